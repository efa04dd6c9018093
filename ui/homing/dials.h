#pragma once

#include "core/watch/homing/guidance.h"

#include <QRectF>

class QPainter;

namespace watchdeck {

// The desk and the bridge draw the same dials, each at its own size.

void paintHomingArrow(QPainter& painter, const QRectF& rect, const homing::Guidance& guidance);
/// The last two minutes of the signal.
void paintSignalPlot(QPainter& painter, const QRectF& rect,
                     std::span<const homing::Strength> strengths, Time now);
/// The name of a colour.
[[nodiscard]] const char* toneOfTrend(const homing::Guidance& guidance);

} // namespace watchdeck
