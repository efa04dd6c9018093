#pragma once

#include "core/geo/shape.h"

#include <string>

namespace watchdeck::msi {

/// Where a text says that things are.
struct Places {
    static constexpr std::size_t kMaxPositions = 500;

    std::vector<Position> positions; ///< In the order of the text.
    /// What looks like a position but is damaged, impossible or only half of one.
    std::vector<std::string> doubtful;
    /// None has a doubtful corner.
    std::vector<Shape> areas;
    std::vector<std::vector<Position>> lines;
};

/// Whole and decimal degrees, which forecasts use for their limits, are not taken.
[[nodiscard]] Places findPlaces(std::string_view written);

} // namespace watchdeck::msi
