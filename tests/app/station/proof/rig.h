#pragma once

#include "app/station/station_loop.h"
#include "core/watch/outgoing/outgoing.h"

#include <deque>

namespace watchdeck::proof {

/// A broken invariant.
struct Violation : std::runtime_error {
    using std::runtime_error::runtime_error;
};

template <class... Args>
void require(bool holds, fmt::format_string<Args...> format, Args&&... args)
{
    if (!holds) {
        throw Violation(fmt::format(format, std::forward<Args>(args)...));
    }
}

/// The station's real loop, journal writer and SQLite journal, on a clock and a disk that the
/// caller rules. A twin watch that never stops is told the same, and must decide the same.
class Rig {
public:
    Rig(const Settings& settings, std::string journal, Duration keepPositions);
    ~Rig();

    /// From the journal, which must give back the twin's state.
    void start(Time time, const std::vector<std::string>& links);
    /// With no last snapshot, and perhaps in the middle of one.
    void crash();
    void stop();
    /// Each returns when all that it led to has been shown.
    void play(std::vector<Input> inputs, Time until);
    void command(const Command& command);

    void breakDisk();
    /// Returns when the station has made its journal whole again.
    void mendDisk();

    /// After stop(). The log must be all that was shown. If the disk never failed and nothing
    /// expired, the stored inputs must also replay to every fact.
    void checkJournal() const;

    [[nodiscard]] std::vector<Fact> takeShown() { return std::exchange(m_shown, {}); }
    [[nodiscard]] std::vector<Outgoing> takeSent() { return std::exchange(m_sent, {}); }
    [[nodiscard]] const Watch& twin() const { return m_twin; }

private:
    class Disk;
    class Lines;

    struct DiskState {
        std::atomic<bool> isBroken = false;
        std::atomic<bool> hasRefused = false;
        std::atomic<int> snapshots = 0;
    };

    /// Stands for a list of facts that is too long to keep.
    struct Tally {
        std::size_t count = 0;
        std::size_t hash = 0;

        void add(std::string_view line);
        bool operator==(const Tally&) const = default;
    };

    void show(const Update& update);
    void settle();
    void await(const char* what, const std::function<bool()>& isDone);

    std::string m_journal;
    Duration m_keepPositions;
    Watch m_twin;
    DiskState m_disk;
    std::deque<Input> m_waiting;
    Time m_now;
    Time m_until;
    std::deque<Fact> m_decided; ///< By the twin, and not yet matched.
    std::deque<Fact> m_unmatched;
    std::vector<Fact> m_shown;
    std::vector<Outgoing> m_sent;
    Tally m_logged;
    Tally m_all;
    bool m_isSaved = true;
    bool m_hasGap = false; ///< Routine inputs were lost to the disk, or have expired.
    std::unique_ptr<StationLoop> m_loop;
};

} // namespace watchdeck::proof
