#pragma once

#include "core/watch/cases/assessment.h"
#include "core/watch/cases/situation.h"

namespace watchdeck {

/// All that is worked out from a case. Each part is kept from the last reckoning if what it rests
/// on has not changed.
struct Reckoning {
    cases::CaseId id = 0;
    std::string problem; ///< Why there is no cloud.

    cases::Estimate estimate;
    std::shared_ptr<const search::Cloud> cloud;

    std::vector<search::Sweep> sweeps;
    std::vector<float> weights; ///< After the sweeps.
    std::vector<search::Waypoint> datum;

    std::vector<search::Sweep> plans;
    cases::Assessment assessment;

    [[nodiscard]] std::string warnings() const;
    /// The same for another time. It needs the cloud.
    [[nodiscard]] cases::Assessment assessedAt(Time time) const;
};

/// It may take a second, so use it off the GUI thread. `last` may be null.
[[nodiscard]] std::shared_ptr<const Reckoning> reckon(const cases::Case& whole, Time now,
                                                      Time shownAt, const Reckoning* last,
                                                      const std::atomic<bool>& cancelled);

/// As much of a unit's pattern as is not yet counted as searched.
[[nodiscard]] search::Sweep stillToSail(const cases::Case& whole, const cases::Assignment& each,
                                        Time now);

} // namespace watchdeck
