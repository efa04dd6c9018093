#pragma once

#include "ui/chart/chart_state.h"

namespace watchdeck {

struct Canvas;

namespace gmdss {
struct Notice;
}

/// The positions, lines and areas of the safety messages in force, and of the selected one.
void paintWarnings(Canvas& canvas);
/// Null if none of them is under the point.
[[nodiscard]] const gmdss::Notice* warningAt(const ChartState& state, QPointF point);
/// A circle round all that a message places.
[[nodiscard]] std::optional<Shape> extentOf(const gmdss::Notice& notice);

} // namespace watchdeck
