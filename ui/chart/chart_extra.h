#pragma once

#include "core/geo/position.h"

#include <QPointF>

#include <functional>

namespace watchdeck {

struct Canvas;

/// Something more that a chart draws, and that the pointer can work. Each part may be left out.
struct ChartExtra {
    std::function<void(Canvas&)> paint;
    /// In place of choosing what lies there.
    std::function<void(Position place, QPointF point)> click;
    /// True if it takes hold of something, which a drag then moves in place of the chart.
    std::function<bool(QPointF point)> grab;
    std::function<void(Position place, bool isDropped)> drag;
};

} // namespace watchdeck
