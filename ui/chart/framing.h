#pragma once

#include "ui/chart/chart_scene.h"

#include <QRectF>

/// What to have in view, as rectangles in the viewport's world units.
namespace watchdeck {

/// As wide as asked, and of no height.
[[nodiscard]] QRectF frameAround(Position centre, double widthM);
[[nodiscard]] QRectF frameShape(const Shape& shape);
/// The bulk of the targets, without the far stragglers that ducting and corrupt reports give;
/// centred on own ship if it has a fix. Empty if nothing has one.
[[nodiscard]] std::optional<QRectF> frameTraffic(const ChartScene& scene);

} // namespace watchdeck
