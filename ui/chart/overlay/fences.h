#pragma once

#include "ui/chart/chart_state.h"

namespace watchdeck {

struct Canvas;

/// False for a circle that is certainly out of view.
[[nodiscard]] bool mayShow(const Shape& shape, const Viewport& viewport);
/// In pixels, to the nearest copy of the line round the world.
[[nodiscard]] double distanceToLine(QPointF point, const QPolygonF& line, const Viewport& viewport);

/// The edge of a shape, with the first position repeated last.
[[nodiscard]] std::vector<Position> outlineOf(const Shape& shape);

/// All but `hidden`, which is being edited.
void paintFences(Canvas& canvas, std::optional<FenceId> hidden);
void paintFenceNames(Canvas& canvas);

/// The fence whose edge is nearest the point, if one is within reach of a click.
[[nodiscard]] const Fence* fenceAt(const ChartState& state, QPointF point);

} // namespace watchdeck
