#pragma once

#include "core/search/cloud.h"
#include "core/search/pattern.h"

namespace watchdeck::search {

/// The part of its time on scene that a unit spends on its legs (JP 3-50, 532).
inline constexpr double kSearchingPart = 0.85;

/// A track along which somebody looked.
struct Sweep {
    /// A real track is not believed across a longer silence.
    static constexpr Duration kLongestGap = 10min;

    double widthNm = 0;
    std::vector<Waypoint> track;
    bool isReported = false; ///< It is where the unit said that it was, and no plan.

    bool operator==(const Sweep&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("sweep_width_nm", self.widthNm);
        field("track", self.track);
        field("reported", self.isReported);
    }
};

/// The waypoints of a pattern with their times.
[[nodiscard]] std::vector<Waypoint> sailed(const Pattern& pattern, Time commences, double speedKn);
/// As much of a track as lies before a time.
[[nodiscard]] std::vector<Waypoint> until(std::span<const Waypoint> track, Time end);

/// Multiplies each weight by the chance that the sweep missed that particle. Returns the weight
/// that it took: the probability of success, if the weights sum to 1.
double discount(const Cloud& cloud, const Sweep& sweep, std::span<float> weights);

/// The same for each particle, and summing to 1.
[[nodiscard]] std::vector<float> evenWeights(const Cloud& cloud);
/// Makes them sum to 1 again.
void normalise(std::span<float> weights);

/// The part of the weight that is inside a pattern's outline at some time between the two.
[[nodiscard]] double containment(const Cloud& cloud, std::span<const float> weights,
                                 const Pattern& pattern, Time from, Time to);

} // namespace watchdeck::search
