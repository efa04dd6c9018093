#pragma once

#include "core/search/cloud.h"

namespace watchdeck::search {

/// Where the casualty is likely to be at one time, on even steps of latitude and longitude.
struct ProbabilityMap {
    Position southWest; ///< The middle of the first cell.
    double rowStepDeg = 0;
    double columnStepDeg = 0;
    int rows = 0;
    int columns = 0;
    /// For each cell, row by row from the south: the probability in all the cells that are
    /// likelier, and in itself. So those up to 0.5 are the smallest area that holds half.
    std::vector<float> ranks;
    Position likeliest;

    /// 1 outside the map.
    [[nodiscard]] double rankAt(Position position) const;
    [[nodiscard]] double areaNm2(double probability) const;
    /// The least convex outline round the cells that hold so much, clockwise and not closed.
    [[nodiscard]] std::vector<Position> outline(double probability) const;
};

[[nodiscard]] ProbabilityMap mapOf(const Cloud& cloud, std::span<const float> weights, Time time);

} // namespace watchdeck::search
