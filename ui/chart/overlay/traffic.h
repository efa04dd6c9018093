#pragma once

#include "ui/chart/overlay/alert_marks.h"

namespace watchdeck {

struct Canvas;
class FleetOverlay;

/// Targets and own ship, with as much detail as their number in view allows. The fleet is painted
/// among them, so that its labels find room before those of passing traffic.
void paintTraffic(Canvas& canvas, const std::vector<AlertMark>& marks, const FleetOverlay& fleet);

/// The target or own ship nearest the point, if one is within reach of a click.
[[nodiscard]] const Target* targetAt(const ChartState& state, QPointF point);

} // namespace watchdeck
