#pragma once

#include "core/meosar/sky.h"

namespace watchdeck::meosar {

/// A point of the search grid, and the satellites that see it.
struct Cell {
    Place place;
    std::vector<int> channels;
};

/// Points about so far apart, over all of the Earth that enough satellites see: three, or every one
/// if there are fewer. With one satellite there is nothing to search, and one cell.
[[nodiscard]] std::vector<Cell> cellsOf(const Sky& sky, double timeS, double spacingM);

} // namespace watchdeck::meosar
