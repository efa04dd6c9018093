#pragma once

#include "core/watch/tracks/target.h"

namespace watchdeck {

/// The closest point of approach of two vessels that hold course and speed.
struct Approach {
    double distanceM = 0;
    /// Negative when they are opening; empty when the range does not change.
    std::optional<Duration> timeTo;
};

/// Empty if either's speed is unknown, or its course while it moves.
[[nodiscard]] std::optional<Approach> closestApproach(const TargetFix& own, const TargetFix& other,
                                                      Time now);

} // namespace watchdeck
