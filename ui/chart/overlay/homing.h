#pragma once

#include "core/geo/position.h"

#include <optional>
#include <vector>

namespace watchdeck {

struct Canvas;

namespace homing {
struct Quarry;
}

/// The ground covered, and each quarry's bearing lines, ellipse and own position.
void paintHoming(Canvas& canvas);
/// What a chart must show of a quarry, and of the searcher if that is known. May be empty.
[[nodiscard]] std::vector<Position> extentOf(const homing::Quarry& quarry,
                                             std::optional<Position> searcher);

} // namespace watchdeck
