#pragma once

#include "core/watch/monitoring/standing.h"

#include <QColor>
#include <QPointF>

class QPainter;

/// The symbols of vessels that report by satellite: a hull, so that none is taken for AIS.
namespace watchdeck::symbols {

inline constexpr int kFleetDirections = 24;

[[nodiscard]] QColor colourOf(Standing::State state);
/// Each state has its own shape. With no course the hull is round.
void drawFleetVessel(QPainter& painter, QPointF at, Standing::State state,
                     std::optional<double> courseDeg);

} // namespace watchdeck::symbols
