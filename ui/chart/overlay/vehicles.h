#pragma once

namespace watchdeck {

struct Canvas;

/// Keeps plates off the chosen vehicle's arrow and earlier positions.
void reserveVehicle(Canvas& canvas);
/// For each eCall session that is open or chosen: how far its position may be out, the direction of
/// travel, and the two earlier positions. The vehicle itself is marked by its alert.
void paintVehicles(Canvas& canvas);

} // namespace watchdeck
