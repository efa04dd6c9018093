#pragma once

#include "core/homing/clues.h"

namespace watchdeck::homing {

/// The point so many metres from the origin.
[[nodiscard]] Position positionAt(Position origin, Offset offset);
/// From a covariance in square metres.
[[nodiscard]] Ellipse ellipseOf(double eastEast, double northNorth, double eastNorth);
[[nodiscard]] bool holds(const Fix& fix, Position position);
/// From -π to π.
[[nodiscard]] double wrapAngle(double radians);

} // namespace watchdeck::homing
