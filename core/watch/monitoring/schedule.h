#pragma once

// The arithmetic of reports: which one a message is, and what it does to the schedule.

#include "core/watch/monitoring/unit.h"

namespace watchdeck {

struct Arrival {
    int sequence = 0;
    Time at; ///< When it was sent if `isTimed`, else when it came.
    bool isTimed = false;
    Duration interval{};
    Duration window{};
};

/// How many reports after the one that is due this is: 0 is that one, -1 the one before. Empty if
/// it belongs to no slot of this voyage.
[[nodiscard]] std::optional<int> offsetOf(const Schedule& schedule, const Arrival& report);

/// Moves on by so many reports.
void advance(Schedule& schedule, int count, Duration interval);
/// Makes this the report that is due.
void resynchronise(Schedule& schedule, const Arrival& report);

/// For a terminal that does not number its reports. One that is later than the last to have been
/// due sets the schedule; any other gets the number of the nearest slot.
void numberByTime(Schedule& schedule, Arrival& report);

/// Notes a report that came out of its time. True if it is the second in step, so that it is the
/// schedule that is wrong.
[[nodiscard]] bool confirmsStray(Schedule& schedule, const Arrival& report);

/// Notes how late the report of a slot was, and moves the schedule if the unit's clock has drifted.
/// Delay comes and goes; drift shows as three reports in a row, each later than the last.
void followDrift(Schedule& schedule, int slot, Duration lateBy, const Arrival& report);

} // namespace watchdeck
