#include "app/station/review/tape.h"

#include "app/station/journal/payload.h"
#include "app/station/scratch_journal.h"

#include <QFile>
#include <QStorageInfo>

#include <cerrno>
#include <cstring>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

namespace watchdeck {

namespace {

struct BlockHead {
    std::uint32_t bytes = 0;
    std::uint16_t isKeyframe = 0;
    std::uint16_t isPacked = 0;
};

struct EntryHead {
    std::uint32_t kind = 0;
    std::uint32_t bytes = 0;
    Time at;
    Duration clockOffset{};
};

template <class Head>
std::string_view bytesOf(const Head& head)
{
    return {reinterpret_cast<const char*>(&head), sizeof head};
}

std::string lastSystemError()
{
    return std::generic_category().message(errno);
}

} // namespace

Tape::Tape(std::int64_t mostBytes)
    : m_place(QFile::encodeName(scratchPlace()).toStdString())
    , m_mostBytes(
          std::min<std::int64_t>(mostBytes, QStorageInfo(scratchPlace()).bytesAvailable() / 2))
{
    std::string path = m_place + "/watchdeck-XXXXXX";
    m_file = ::mkostemp(path.data(), O_CLOEXEC);
    if (m_file < 0 || ::unlink(path.c_str()) != 0) {
        m_problem = lastSystemError();
    }
}

Tape::~Tape()
{
    if (m_file >= 0) {
        ::close(m_file);
    }
}

void Tape::add(std::string& block, const Entry& entry)
{
    block += bytesOf(EntryHead{static_cast<std::uint32_t>(entry.kind),
                               static_cast<std::uint32_t>(entry.bytes.size()), entry.at,
                               entry.clockOffset});
    block += entry.bytes;
}

Result<void> Tape::append(std::string_view block, Holds holds)
{
    std::string bytes = packLines(block);
    bytes.insert(0, bytesOf(BlockHead{static_cast<std::uint32_t>(bytes.size()),
                                      holds == Holds::Keyframe, bytes != block}));
    if (m_problem.empty() && m_size + std::ssize(bytes) > m_mostBytes) {
        return fail("its index would take more than the {} MB that it may have in {}",
                    m_mostBytes / 1'000'000, m_place);
    }
    for (std::size_t done = 0; done < bytes.size() && m_problem.empty();) {
        const ssize_t count = ::pwrite(m_file, bytes.data() + done, bytes.size() - done,
                                       m_size + static_cast<off_t>(done));
        if (count >= 0) {
            done += static_cast<std::size_t>(count);
        } else if (errno != EINTR) {
            m_problem = lastSystemError();
        }
    }
    if (!m_problem.empty()) {
        return fail("its index cannot be written in {}: {}", m_place, m_problem);
    }
    m_size += std::ssize(bytes);
    return {};
}

Result<void> TapeReader::readBlock()
{
    const auto read = [this](void* into, std::size_t count, std::int64_t from) {
        return std::cmp_equal(::pread(m_tape.m_file, into, count, from), count);
    };
    BlockHead head;
    std::string packed;
    const std::int64_t body = m_next + static_cast<std::int64_t>(sizeof head);
    bool isRead = read(&head, sizeof head, m_next) && body + head.bytes <= m_tape.size();
    m_next = body + head.bytes;
    m_isInKeyframe = m_isInKeyframe && head.isKeyframe != 0;
    if (isRead && head.isKeyframe != 0 && !m_isInKeyframe) {
        return {};
    }
    packed.resize(isRead ? head.bytes : 0);
    isRead = isRead && read(packed.data(), packed.size(), body);
    if (!isRead) {
        return fail("its index in {} cannot be read", m_tape.m_place);
    }
    return (head.isPacked != 0 ? unpackLines(packed) : Result<std::string>(packed))
        .map([this](std::string block) {
            m_block = std::move(block);
            m_place = 0;
        });
}

const Tape::Entry* TapeReader::peek()
{
    while (m_place + sizeof(EntryHead) > m_block.size()) {
        if (!m_status || m_next >= m_tape.size()) {
            return nullptr;
        }
        m_status = readBlock();
    }
    EntryHead head;
    std::memcpy(&head, m_block.data() + m_place, sizeof head);
    m_entry = {static_cast<Tape::Entry::Kind>(head.kind), head.at, head.clockOffset,
               std::string_view(m_block).substr(m_place + sizeof head, head.bytes)};
    return &m_entry;
}

void TapeReader::pop()
{
    m_place += sizeof(EntryHead) + m_entry.bytes.size();
}

} // namespace watchdeck
