#pragma once

#include "core/watch/monitoring/overdue.h"

namespace watchdeck {

/// The deadlines of monitored vessels: polls after a missed report, and then the alarm.
class Ladder : public Concern {
public:
    explicit Ladder(const FleetContext& context);

    /// Stores a schedule whose due time may have moved, and starts, keeps or ends the climb to
    /// suit.
    void settle(const Unit& unit, Schedule schedule);
    /// Passes over reports that have not come.
    void skip(const Unit& unit, Schedule& schedule, int count);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;

private:
    void climb(const Unit& unit);
    void file(const std::string& id);

    FleetContext m_context;
    Overdue m_overdue{m_context};
    /// By time and the unit's number; and each unit's entry, by its number.
    using Deadlines = std::set<std::pair<Time, int>>;
    Deadlines m_deadlines;
    std::vector<std::optional<Deadlines::iterator>> m_filed;
};

} // namespace watchdeck
