#pragma once

#include "ui/chart/beacon_scene.h"
#include "ui/chart/chart_state.h"

namespace watchdeck {

struct Canvas;

/// From 0 to 1: the chosen burst's heat map fades away as one zooms in past its cells.
[[nodiscard]] double surfaceStrength(const ChartState& state);
void paintSearchSurface(Canvas& canvas);
/// Keeps plates off the chosen beacon's computed position.
void reserveBeaconFix(Canvas& canvas);
/// Positions and ellipses, and the satellites' directions from the chosen beacon.
void paintBeacons(Canvas& canvas);
/// May be null.
[[nodiscard]] const BeaconPlace* beaconAt(const ChartState& state, QPointF point);

} // namespace watchdeck
