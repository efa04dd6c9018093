#pragma once

#include "app/plugins/ecall_sip/watch_side.h"

#include <condition_variable>
#include <filesystem>
#include <map>
#include <mutex>
#include <thread>

struct sf_private_tag;

namespace watchdeck::plugin {

/// Writes the sound of calls to WAV files and erases them when they are old, on a thread of its
/// own, so that a slow disk holds up no call.
class Recorder {
public:
    struct Piece {
        std::string call;
        /// In pairs: the vehicle, and what the vehicle heard.
        std::vector<std::int16_t> samples;
        bool isLast = false;
    };

    Recorder(std::filesystem::path folder, std::chrono::milliseconds keep, WatchSide& watch);

    /// A call's first piece makes its file. False if its sound is dropped, as too much waits.
    bool append(Piece piece);

private:
    struct File {
        std::filesystem::path path;
        /// Null once the recording has failed.
        std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> sound{nullptr, nullptr};
        std::size_t samples = 0;
    };

    void run(const std::stop_token& stop);
    void write(const Piece& piece);
    [[nodiscard]] Result<void> create(File& file) const;
    [[nodiscard]] Result<void> extend(File& file, const Piece& piece) const;
    void expire();

    std::filesystem::path m_folder;
    std::chrono::milliseconds m_keep;
    WatchSide& m_watch;
    std::map<std::string, File> m_files;
    std::mutex m_mutex;
    std::condition_variable_any m_hasWork;
    std::vector<Piece> m_waiting;
    std::size_t m_waitingSamples = 0;
    std::jthread m_thread; ///< Ended first, when it has written what waits.
};

} // namespace watchdeck::plugin
