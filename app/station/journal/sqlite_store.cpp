#include "app/station/journal/sqlite_store.h"

#include "app/station/journal/schema.h"
#include "app/station/journal/sqlite_reader.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <fcntl.h>
#include <fstream>
#include <sys/file.h>
#include <unistd.h>

namespace watchdeck {

using Kind = StoreError::Kind;
using sql::failure;

std::int64_t markedTail(const std::filesystem::path& journal)
{
    std::error_code ignored;
    std::string mark(20, ' ');
    std::ifstream(std::filesystem::weakly_canonical(journal, ignored).string() + ".lock")
        .read(mark.data(), std::ssize(mark));
    return parseInteger(mark).value_or(0);
}

StoreResult<void> checkTail(std::int64_t lastSeq, std::int64_t known)
{
    if (known > lastSeq) {
        return failure(Kind::Damaged, say("records {} to {} are missing", lastSeq + 1, known));
    }
    return {};
}

SqliteStore::SqliteStore(std::filesystem::path path)
    : m_path(std::move(path))
{
}

SqliteStore::~SqliteStore()
{
    m_database.reset();
    if (m_lockFile >= 0) {
        ::close(m_lockFile);
    }
}

StoreResult<void> SqliteStore::lock()
{
    if (m_lockFile >= 0) {
        return {};
    }
    std::error_code ignored;
    std::filesystem::create_directories(m_path.parent_path(), ignored);
    // Two names for one file must meet at one lock.
    if (auto real = std::filesystem::weakly_canonical(m_path, ignored); !real.empty()) {
        m_path = std::move(real);
    }
    const int file =
        ::open((m_path.string() + ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0) {
        return failure(Kind::Unwritable, std::generic_category().message(errno));
    }
    if (::flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        ::close(file);
        return failure(Kind::Refused,
                       say("it is in use by another Watchdeck, and a journal has one "
                           "writer; stop that one, or name another journal"));
    }
    m_lockFile = file;
    return {};
}

StoreResult<void> SqliteStore::connect(bool shared)
{
    m_database.reset();
    m_shared = shared;
    auto database = sqlite::Database::open(m_path, sqlite::Database::Access::Write);
    if (!database) {
        return tl::unexpected(database.error());
    }
    const auto steps = journalMigrations();
    return database->execute(shared ? "" : "PRAGMA locking_mode = EXCLUSIVE")
        .and_then([&] { return journalVersion(*database, steps.size()); })
        .and_then([&](std::size_t) {
            return database->execute(
                "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; "
                "PRAGMA journal_size_limit = 33554432; PRAGMA secure_delete = ON");
        })
        .and_then([&] { return migrate(*database, steps); })
        .map([&] { m_database = std::move(*database); });
}

StoreResult<void> SqliteStore::readTail()
{
    return tailOf(*m_database).map([&](Tail tail) { m_tail = std::move(tail); });
}

void SqliteStore::markTail() const
{
    const std::string mark = fmt::format("{:020}", m_tail.seq);
    std::ignore = ::pwrite(m_lockFile, mark.data(), mark.size(), 0);
}

StoreResult<void> SqliteStore::restore(const FactReader& read)
{
    std::error_code ignored;
    const bool isNew = !std::filesystem::exists(m_path, ignored);
    auto opened = lock().and_then([&] { return connect(true); });
    // On a full disk the file that lets others read along cannot be made, but ours can be read.
    if (!opened && opened.error().kind == Kind::Unwritable && m_lockFile >= 0 && connect(false)) {
        opened = {};
    }
    if (!opened) {
        return opened;
    }
    auto result = readState(*m_database, read).and_then([&] { return readTail(); });
    if (isNew) {
        markTail();
    }
    result = result.and_then([&] { return checkTail(m_tail.seq, markedTail(m_path)); });
    m_restored = result.has_value();
    return result;
}

StoreResult<void> SqliteStore::readyToWrite()
{
    if (m_database && m_database->hasMoved()) {
        return failure(Kind::Damaged, say("it was removed or replaced while in use"));
    }
    if (!m_database || !m_shared) {
        if (auto opened = lock().and_then([&] { return connect(true); }); !opened) {
            return opened;
        }
    }
    if (!m_restored) {
        if (auto tail = readTail(); !tail || m_tail.seq > 0) {
            return tail ? failure(Kind::Damaged, say("it could not be read when the watch started"))
                        : tail;
        }
        m_restored = true;
    }
    return {};
}

StoreResult<void> SqliteStore::write(const Work& work)
{
    return readyToWrite().and_then(
        [&] { return m_database->transact([&] { return work(*m_database); }); });
}

StoreResult<void> SqliteStore::append(std::span<const Record> records)
{
    return SqlStore::append(records).map([&] { markTail(); });
}

StoreResult<void> SqliteStore::save(const SnapshotPart& part)
{
    return SqlStore::save(part).map([&] {
        if (m_needsScrubbing && part.index == part.count - 1) {
            m_needsScrubbing = !scrub();
        }
    });
}

bool SqliteStore::scrub() const
{
    const auto patience = m_database->integer("PRAGMA busy_timeout").value_or(0);
    const auto isBusy = m_database->execute("PRAGMA busy_timeout = 0").and_then([&] {
        return m_database->integer("PRAGMA wal_checkpoint(TRUNCATE)");
    });
    std::ignore = m_database->execute(fmt::format("PRAGMA busy_timeout = {}", patience));
    return isBusy == 0;
}

StoreResult<int> SqliteStore::erase(Time through, int most)
{
    return SqlStore::erase(through, most).map([&](int count) {
        m_needsScrubbing = m_needsScrubbing || count > 0;
        return count;
    });
}

StoreResult<std::string> SqliteStore::setAside()
{
    m_database.reset();
    std::error_code error;
    std::string name;
    for (int number = 1; name.empty() || std::filesystem::exists(name, error); ++number) {
        name = fmt::format("{}.damaged-{}", m_path.string(), number);
    }
    std::filesystem::rename(m_path, name, error);
    const bool isGone = error == std::errc::no_such_file_or_directory;
    if (error && !isGone) {
        return failure(Kind::Unwritable,
                       say("it is damaged and cannot be moved: {}", error.message()));
    }
    for (const std::string suffix : {"-wal", "-shm"}) {
        std::filesystem::rename(m_path.string() + suffix, name + suffix, error);
    }
    if (!std::filesystem::exists(m_path.string() + ".lock", error)) {
        ::close(std::exchange(m_lockFile, -1)); // The next write makes the lock again.
    }
    m_restored = true;
    m_tail = {};
    markTail();
    return isGone ? std::string() : name;
}

} // namespace watchdeck
