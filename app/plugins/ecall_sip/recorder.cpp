#include "app/plugins/ecall_sip/recorder.h"

#include "app/plugins/common/call_identity.h"
#include "core/base/language.h"
#include "core/codec/sip/g711.h"

#include <fcntl.h>
#include <fnmatch.h>
#include <sndfile.h>

#include <algorithm>

namespace watchdeck::plugin {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;
using Kind = ecall::CallEvent::Kind;

constexpr int kChannels = 2;
constexpr std::size_t kMostWaitingSamples = 32 << 20;
constexpr std::size_t kLongestHours = 4;
constexpr std::size_t kMostSamples = kLongestHours * 3600 * sip::kSampleRateHz * kChannels;
/// The journal may be on the same disk, and matters more.
constexpr std::uintmax_t kSpareMib = 256;
/// Nothing else in the folder is ever erased.
constexpr const char* kNamePattern = "ecall-????????T??????Z-????????.wav";

std::string newName()
{
    const std::time_t now = std::time(nullptr);
    std::tm parts{};
    std::array<char, 32> time{};
    std::strftime(time.data(), time.size(), "%Y%m%dT%H%M%SZ", gmtime_r(&now, &parts));
    return fmt::format("ecall-{}-{:08x}.wav", time.data(), randomNumber());
}

} // namespace

Recorder::Recorder(fs::path folder, std::chrono::milliseconds keep, WatchSide& watch)
    : m_folder(std::move(folder))
    , m_keep(keep)
    , m_watch(watch)
    , m_thread([this](const std::stop_token& stop) { run(stop); })
{
}

bool Recorder::append(Piece piece)
{
    const std::scoped_lock lock(m_mutex);
    const bool fits = m_waitingSamples + piece.samples.size() <= kMostWaitingSamples;
    if (!fits) {
        piece.samples = std::vector<std::int16_t>();
    }
    if (fits || piece.isLast) {
        m_waitingSamples += piece.samples.size();
        m_waiting.push_back(std::move(piece));
        m_hasWork.notify_one();
    }
    return fits;
}

void Recorder::run(const std::stop_token& stop)
{
    const auto period = std::clamp<std::chrono::milliseconds>(m_keep, 1s, 1min);
    for (auto expireAt = std::chrono::steady_clock::now();;) {
        if (std::chrono::steady_clock::now() >= expireAt) {
            expire();
            expireAt = std::chrono::steady_clock::now() + period;
        }
        std::vector<Piece> pieces;
        {
            std::unique_lock lock(m_mutex);
            m_hasWork.wait_until(lock, stop, expireAt, [this] { return !m_waiting.empty(); });
            if (m_waiting.empty() && stop.stop_requested()) {
                return;
            }
            pieces.swap(m_waiting);
            m_waitingSamples = 0;
        }
        for (const Piece& piece : pieces) {
            write(piece);
        }
    }
}

void Recorder::write(const Piece& piece)
{
    const auto [entry, isNew] = m_files.try_emplace(piece.call);
    File& file = entry->second;
    Result<void> outcome = isNew ? create(file) : Result<void>();
    if (file.sound) {
        outcome = extend(file, piece);
    }
    if (!outcome) {
        file.sound.reset();
        const std::string reason = say("the call is not recorded: {}", outcome.error().message);
        m_watch.tell({.kind = Kind::Failed, .call = piece.call, .reason = reason});
    } else if (isNew) {
        m_watch.tell({.kind = Kind::Recording, .call = piece.call, .file = file.path});
    }
    if (piece.isLast) {
        m_files.erase(entry);
    }
}

Result<void> Recorder::create(File& file) const
{
    std::error_code ignored;
    fs::create_directories(m_folder, ignored);
    file.path = m_folder / newName();
    const int descriptor = open(file.path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (descriptor < 0) {
        const std::string cause = std::generic_category().message(errno);
        return fail("{}: {}", m_folder.string(), cause);
    }
    SF_INFO format{.samplerate = sip::kSampleRateHz,
                   .channels = kChannels,
                   .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
    file.sound = {sf_open_fd(descriptor, SFM_WRITE, &format, SF_TRUE), sf_close};
    if (!file.sound) {
        return fail("{}: {}", file.path.string(), sf_strerror(nullptr));
    }
    // So that the file is whole after a crash.
    sf_command(file.sound.get(), SFC_SET_UPDATE_HEADER_AUTO, nullptr, SF_TRUE);
    return {};
}

Result<void> Recorder::extend(File& file, const Piece& piece) const
{
    std::error_code ignored;
    if (fs::space(m_folder, ignored).available < kSpareMib << 20U) {
        return fail("under {} MiB are free in {}", kSpareMib, m_folder.string());
    }
    file.samples += piece.samples.size();
    if (file.samples > kMostSamples) {
        return fail("it has lasted over {} hours", kLongestHours);
    }
    const sf_count_t count = std::ssize(piece.samples);
    if (sf_write_short(file.sound.get(), piece.samples.data(), count) != count) {
        return fail("{}: {}", file.path.string(), sf_strerror(file.sound.get()));
    }
    return {};
}

/// A file's age is that of its last sound, so it needs no list and outlasts a restart.
void Recorder::expire()
{
    const auto oldest = fs::file_time_type::clock::now() - m_keep;
    std::error_code error;
    if (fs::exists(m_folder, error) && !fs::is_directory(m_folder, error)) {
        m_watch.complain(say("No call can be recorded: {} is not a folder", m_folder.string()));
    }
    for (fs::directory_iterator entry(m_folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        const fs::path& path = entry->path();
        const auto isOpen = [&](const auto& each) { return each.second.path == path; };
        std::error_code fault;
        if (fnmatch(kNamePattern, path.filename().c_str(), 0) == 0 &&
            entry->last_write_time(fault) < oldest && !fault &&
            std::ranges::none_of(m_files, isOpen) && !fs::remove(path, fault) && fault) {
            m_watch.complain(
                say("The old recording {} cannot be erased: {}", path.string(), fault.message()));
        }
    }
}

} // namespace watchdeck::plugin
