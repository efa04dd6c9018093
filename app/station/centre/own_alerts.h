#pragma once

#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/watch.h"

#include <map>

namespace watchdeck {

/// The faults of a computer that follows, which concern no other desk and may have no way to reach
/// one. They go through a watch of their own, and are shown with negative numbers.
class OwnAlerts {
public:
    static constexpr std::string_view kInstance = "desk";

    explicit OwnAlerts(const Settings& settings);

    /// True if the command names one of these alerts.
    [[nodiscard]] static bool isAboutOne(const Command& command);
    [[nodiscard]] Result<void> obey(Time now, Command command);
    void report(Time now, const Fault& fault);

    /// Obeys the MOB key here alone, until the leader can be told. A press that it has already is
    /// only given the position.
    [[nodiscard]] Result<void> mark(Time now, const Command& command, Time pressedAt);
    /// When the key was pressed, if the command names a mark that is waiting.
    [[nodiscard]] std::optional<Time> pressOf(const Command& command) const;
    [[nodiscard]] std::size_t waitingMarks() const { return m_marks.size(); }
    /// The leader has them.
    void closeMarks(Time now);
    /// The leader will not be told, so they stay until someone closes them.
    void keepMarks() { m_marks.clear(); }

    /// What has changed since the last call.
    [[nodiscard]] std::vector<Fact> take(Time now);
    /// The open ones, for a picture that begins again.
    [[nodiscard]] std::vector<Fact> state() const;
    /// Ends them all, and gives the facts that say so.
    [[nodiscard]] std::vector<Fact> withdraw(Time now);

private:
    Watch m_watch;
    std::map<AlertId, Time> m_marks;
};

} // namespace watchdeck
