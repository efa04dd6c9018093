#pragma once

#include "core/search/drift.h"

namespace watchdeck::search {

/// What the real drift of a beacon says about the current.
struct Correction {
    static constexpr Duration kShortest = 10min;
    /// Older fixes tell of another state of the tide.
    static constexpr Duration kLongest = 3h;
    /// Nothing drifts faster than this: the beacon is on board something under way.
    static constexpr double kFastestKn = 8;

    Offset observedMs; ///< The beacon's mean drift.
    Offset shiftMs;    ///< To be added to the current.
    double currentErrorKn = 0;
    Duration over{};
};

/// Compares the fixes with how `object` would have drifted along them, and believes the difference
/// as far as the fixes are better than the current is known.
[[nodiscard]] Result<Correction> correctionFrom(std::span<const Waypoint> fixes, double fixErrorNm,
                                                const Object& object,
                                                const Environment& environment,
                                                double currentErrorKn);

} // namespace watchdeck::search
