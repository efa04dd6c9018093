#pragma once

#include "core/watch/tracks/target.h"

#include <QColor>
#include <QPointF>

class QPainter;

/// The symbols of IMO SN.1/Circ.243, in device-independent pixels.
namespace watchdeck::symbols {

/// No target's symbol reaches further from its position.
inline constexpr double kReachPx = 12;
inline constexpr double kBeaconRadiusPx = 10;
inline constexpr double kRingRadiusPx = 17;
inline constexpr double kFlashRadiusPx = 22;
inline constexpr double kTriangleLengthPx = 16;
/// How near a click must be.
inline constexpr double kPickPx = 12;

inline constexpr double kThinPx = 1;
inline constexpr double kMediumPx = 1.5;
inline constexpr double kBoldPx = 2.5;

/// All that tells one target's symbol from another's.
struct Look {
    static constexpr int kDirections = 72;

    TargetKind kind = TargetKind::ClassA;
    int direction = 0;
    bool lost = false;
    bool virtualAid = false;
    bool small = false; ///< For a crowded chart.

    [[nodiscard]] static Look of(const Target& target, Time now);
    /// Different for different looks, and under `kCount`.
    [[nodiscard]] std::size_t index() const;
    static constexpr std::size_t kCount = std::size_t{8} * 8 * kDirections;
};

/// Heading if it is known, else course, else north.
[[nodiscard]] double orientationDeg(const TargetFix& fix);
/// One pixel along a bearing.
[[nodiscard]] QPointF along(double bearingDeg);
[[nodiscard]] QColor colourOf(TargetKind kind);

void drawTarget(QPainter& painter, QPointF at, const Look& look);
void drawDangerous(QPainter& painter, QPointF at, double orientation, bool lit, bool lost);
void drawBeacon(QPainter& painter, QPointF at, const QColor& colour);
void drawEventMark(QPainter& painter, QPointF at, const QColor& colour);
void drawRing(QPainter& painter, QPointF at, const QColor& colour);
/// The part of an unacknowledged alert's symbol that comes and goes.
void drawFlash(QPainter& painter, QPointF at, const QColor& colour);
void drawArrow(QPainter& painter, QPointF at, double bearingDeg, const QColor& colour);
void drawSelection(QPainter& painter, QPointF at, double reachPx);
void drawCross(QPainter& painter, QPointF at, const QColor& colour);
void drawHandle(QPainter& painter, QPointF at, bool minor, bool active);

} // namespace watchdeck::symbols
