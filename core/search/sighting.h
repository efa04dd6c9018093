#pragma once

#include <cmath>
#include <numbers>

namespace watchdeck::search {

/// A pass sheds its sweep width on a bell of this deviation, in sweep widths. That is wide enough
/// for parallel legs to give 1 - exp(-coverage), the curve of normal conditions.
inline constexpr double kBellWidths = 0.6;
inline constexpr float kReachDeviations = 4;

/// The expected number of sightings in one metre of a searcher's run, at a range.
[[nodiscard]] inline double sightingsPerMetre(double rangeM, double sweepWidthM)
{
    const double deviationM = kBellWidths * sweepWidthM;
    if (rangeM >= kReachDeviations * deviationM) {
        return 0;
    }
    const double deviations = rangeM / deviationM;
    return sweepWidthM * std::exp(-deviations * deviations / 2) /
           (2 * std::numbers::pi * deviationM * deviationM);
}

} // namespace watchdeck::search
