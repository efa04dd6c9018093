#pragma once

#include "ui/chart/overlay/alert_marks.h"

#include <QSet>

namespace watchdeck {

struct Canvas;

/// Targets and own ship, with as much detail as their number in view allows.
void paintTraffic(Canvas& canvas, const std::vector<AlertMark>& marks,
                  const QSet<std::uint32_t>& inFleet);

/// The target or own ship nearest the point, if one is within reach of a click.
[[nodiscard]] const Target* targetAt(const ChartState& state, QPointF point);

} // namespace watchdeck
