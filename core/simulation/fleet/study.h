#pragma once

#include "core/base/result.h"
#include "core/simulation/fleet/plan.h"

#include <map>
#include <vector>

namespace watchdeck::simulation {

struct Restarts {
    int count = 0;
    Duration longestDowntime = 2min;
    bool asText = false; ///< The snapshot goes through JSON.
};

/// An overdue alarm, and when the rules say that it should have come.
struct Timing {
    int boat = 0;
    Time raisedAt;
    Time deadline;
    bool sunk = false;

    [[nodiscard]] Duration difference() const { return raisedAt - deadline; }
};

/// What an oracle that knows the truth, and nothing of the watch's schedules, makes of a run.
struct Findings {
    std::int64_t reports = 0; ///< That the units sent.
    std::int64_t payloadsHeard = 0;
    std::int64_t ordersSent = 0;

    int sunk = 0;
    /// Nothing of the last voyage reached the shore, so no station could know of it.
    int sunkUnheard = 0;
    int sunkTooLate = 0; ///< The deadline lies after the end of the run.
    std::vector<int> missed;
    int beaconsHeard = 0;
    int beaconsMissed = 0;

    std::int64_t falseAlarms = 0; ///< Overdue alarms about boats that were afloat.
    /// Those of them about a boat whose newest message said that it had stopped.
    std::int64_t alarmsInPort = 0;
    std::vector<Timing> timings; ///< Of every other overdue alarm.
    std::map<std::string, std::int64_t> alertsByType;

    [[nodiscard]] double falseAlarmShare() const
    {
        return reports > 0 ? static_cast<double>(falseAlarms) / static_cast<double>(reports) : 0;
    }
};

/// The method is in docs/simulator.md. It fails if the watch refuses an input.
[[nodiscard]] Result<Findings> runStudy(const Plan& plan, const Restarts& restarts);

} // namespace watchdeck::simulation
