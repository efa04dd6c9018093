#pragma once

#include "core/watch/tracks/target.h"

#include <QColor>
#include <QPointF>

/// What is drawn round a target's symbol. Each takes a target that has a fix.
namespace watchdeck {

struct Canvas;

/// A course vector ends where the target will be after this long.
inline constexpr Duration kVectorTime = 6min;

/// Past positions, as far back as `span` before the last fix.
void paintTrack(Canvas& canvas, const Target& target, Duration span, const QColor& colour);
/// From a position back through the points that are no older than `since`.
void paintTrack(Canvas& canvas, const Track& track, Position from, Time since,
                const QColor& colour);
/// The hull to scale, if its size and heading are known and it is larger than the symbol.
void paintHull(Canvas& canvas, const Target& target, QPointF at, const QColor& colour);
/// The course vector, heading line and turn flag.
void paintVectors(Canvas& canvas, const Target& target, QPointF at, const QColor& colour,
                  bool bold);

} // namespace watchdeck
