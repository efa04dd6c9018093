#pragma once

// From a case to what the drift model and the planner take.

#include "core/search/correction.h"
#include "core/search/regrid.h"
#include "core/watch/cases/case.h"

namespace watchdeck {
class Watch;
}

namespace watchdeck::cases {

/// Taken when nobody has said what it is.
inline constexpr double kAssumedVisibilityNm = 5;

[[nodiscard]] search::Environment environmentOf(const Case& whole);
/// The officer's start or, failing that, the first position of an alert.
[[nodiscard]] search::Start startOf(const Case& whole);

struct Estimate {
    search::DriftRun run;   ///< Without land.
    std::string beaconNote; ///< What the beacon's drift has changed, or why nothing.
    std::string warning;
};

/// It reaches at least a day past `now`. An error says why nothing can drift.
[[nodiscard]] Result<Estimate> estimateOf(const Case& whole, Time now);
/// The place and hours for which it needs a forecast.
[[nodiscard]] Result<search::Window> windowOf(const Case& whole, Time now, double reachNm);

struct Width {
    double nm = 0;
    std::string working;
};

[[nodiscard]] Width sweepWidthOf(const Case& whole, const Assignment& assignment, Time time);
/// All effort so far: the searches that are over, and the tracks of the tasked units.
[[nodiscard]] std::vector<search::Sweep> sweepsOf(const Case& whole, Time now);

/// By AIS if it is heard, else where it was last put.
[[nodiscard]] std::optional<Position> whereIs(const Watch& watch, const Assignment& assignment,
                                              Time now);
[[nodiscard]] std::optional<search::Searcher> searcherOf(const Watch& watch, const Case& whole,
                                                         const Assignment& assignment, Time now);

/// Somebody who could be sent.
struct Helper {
    RescueUnit unit;
    Position position;
    bool isOwn = false;
    search::Waypoint meets; ///< The drifting datum, if it sets out now.
    std::string note;
    bool isBusy = false; ///< It is tasked in another case.
};

/// The station's units and the nearest vessels, the soonest first.
[[nodiscard]] std::vector<Helper> helpersFor(const Watch& watch, const Case& whole,
                                             std::span<const search::Waypoint> datum, Time now);

} // namespace watchdeck::cases
