#pragma once

#include "core/geo/ellipse.h"
#include "ui/chart/viewport.h"

namespace watchdeck {

[[nodiscard]] QPolygonF outlineOf(const Viewport& viewport, Position centre,
                                  const Ellipse& ellipse);

} // namespace watchdeck
