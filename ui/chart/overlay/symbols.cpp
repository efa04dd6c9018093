#include "ui/chart/overlay/symbols.h"

#include "ui/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace watchdeck::symbols {

namespace {

QPen pen(const QColor& colour, double width)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPainterPath polygon(const QPolygonF& points, QPointF at, double turnDeg = 0, double scale = 1)
{
    QPainterPath path;
    path.addPolygon(
        QTransform::fromTranslate(at.x(), at.y()).rotate(turnDeg).scale(scale, scale).map(points));
    path.closeSubpath();
    return path;
}

QPainterPath triangle(QPointF at, double turnDeg, double scale)
{
    constexpr double length = kTriangleLengthPx;
    return polygon(
        {{0, -length * 0.58}, {length * 0.3, length * 0.42}, {-length * 0.3, length * 0.42}}, at,
        turnDeg, scale);
}

QPainterPath circle(QPointF at, double radius)
{
    QPainterPath path;
    path.addEllipse(at, radius, radius);
    return path;
}

/// Two strokes at right angles, the first along `turnDeg`.
QPainterPath cross(QPointF at, double reach, double turnDeg)
{
    QPainterPath path;
    for (const double bearing : {turnDeg, turnDeg + 90}) {
        path.moveTo(at - along(bearing) * reach);
        path.lineTo(at + along(bearing) * reach);
    }
    return path;
}

QPainterPath circleWithCross(QPointF at, double radius)
{
    QPainterPath path = circle(at, radius);
    path.addPath(cross(at, radius, 45));
    return path;
}

/// With a casing in the colour of the sea, which keeps the line clear of whatever is behind it.
void strokeCased(QPainter& painter, const QPainterPath& path, const QColor& colour, double width)
{
    painter.strokePath(path, pen(Theme::color("chartHalo"), width + 2.5));
    painter.strokePath(path, pen(colour, width));
}

QPainterPath outlineOf(QPointF at, const Look& look, double scale)
{
    const double turnDeg = look.direction * 360.0 / Look::kDirections;
    switch (look.kind) {
    case TargetKind::ClassA:
        return triangle(at, turnDeg, scale);
    case TargetKind::ClassB:
        return triangle(at, turnDeg, scale * 0.82);
    case TargetKind::BaseStation:
        return polygon({{-5, -5}, {5, -5}, {5, 5}, {-5, 5}}, at, 0, scale);
    case TargetKind::Aid:
        return polygon({{0, -7}, {7, 0}, {0, 7}, {-7, 0}}, at, 0, scale);
    case TargetKind::Aircraft:
        return polygon({{0, -9},
                        {1.5, -7},
                        {1.5, -3},
                        {9, 1.5},
                        {9, 3},
                        {1.5, 1},
                        {1, 6},
                        {4, 8},
                        {4, 9},
                        {0, 8},
                        {-4, 9},
                        {-4, 8},
                        {-1, 6},
                        {-1.5, 1},
                        {-9, 3},
                        {-9, 1.5},
                        {-1.5, -3},
                        {-1.5, -7}},
                       at, turnDeg);
    case TargetKind::Beacon:
        return circleWithCross(at, 7);
    case TargetKind::OwnShip:
        break;
    }
    QPainterPath rings = circle(at, 9);
    rings.addPath(circle(at, 4.5));
    return rings;
}

} // namespace

Look Look::of(const Target& target, Time now)
{
    const auto step =
        static_cast<int>(std::lround(orientationDeg(*target.fix) * kDirections / 360));
    return {target.kind, (step % kDirections + kDirections) % kDirections, target.isLost(now),
            target.kind == TargetKind::Aid && target.particulars.virtualAid};
}

std::size_t Look::index() const
{
    const std::size_t flags = (lost ? 1U : 0U) | (virtualAid ? 2U : 0U) | (small ? 4U : 0U);
    return (static_cast<std::size_t>(kind) * 8 + flags) * kDirections +
           static_cast<std::size_t>(direction);
}

double orientationDeg(const TargetFix& fix)
{
    return fix.headingDeg ? *fix.headingDeg : fix.courseDeg.value_or(0);
}

QPointF along(double bearingDeg)
{
    return {std::sin(bearingDeg * kRadiansPerDegree), -std::cos(bearingDeg * kRadiansPerDegree)};
}

QColor colourOf(TargetKind kind)
{
    constexpr std::array names{"chartClassA",   "chartClassB", "chartAid",    "chartAid",
                               "chartAircraft", "chartLost",   "chartOwnShip"};
    return Theme::color(names.at(static_cast<std::size_t>(kind)));
}

void drawTarget(QPainter& painter, QPointF at, const Look& look)
{
    const double scale = look.small ? 0.62 : 1;
    const QColor colour = look.lost ? Theme::color("chartLost") : colourOf(look.kind);
    const QPainterPath outline = outlineOf(at, look, scale);
    const bool solid =
        !look.lost && (look.kind == TargetKind::ClassA || look.kind == TargetKind::Aircraft);
    QPen edge = pen(colour, look.small || solid || look.lost ? kThinPx : kMediumPx);
    if (look.kind == TargetKind::OwnShip) {
        edge.setWidthF(2);
    } else if (look.virtualAid) {
        edge.setDashPattern({1, 2});
    }
    painter.strokePath(outline, pen(Theme::color("chartHalo"), edge.widthF() + 1.5));
    painter.fillPath(outline, solid ? colour : Theme::color("chartHalo"));
    painter.strokePath(outline, edge);

    if (look.kind == TargetKind::Aid) {
        painter.strokePath(cross(at, 2.5 * scale, 0), pen(colour, kThinPx));
    } else if (look.kind == TargetKind::BaseStation) {
        painter.fillPath(circle(at, 2 * scale), colour);
    }
    if (look.lost && look.kind != TargetKind::Beacon) {
        painter.strokePath(cross(at, 9 * scale, 45), pen(colour, look.small ? kThinPx : kMediumPx));
    }
}

void drawDangerous(QPainter& painter, QPointF at, double orientation, bool lit, bool lost)
{
    const QColor colour = Theme::color(Priority::Alarm);
    const QPainterPath outline = triangle(at, orientation, 1.45);
    strokeCased(painter, outline, colour, kBoldPx);
    painter.fillPath(outline, lit ? colour : Theme::color("chartHalo"));
    painter.strokePath(outline, pen(colour, kBoldPx));
    if (lost) {
        strokeCased(painter, cross(at, 15, 45), colour, kMediumPx);
    }
}

void drawBeacon(QPainter& painter, QPointF at, const QColor& colour)
{
    painter.fillPath(circle(at, kBeaconRadiusPx), Theme::color("chartHalo"));
    strokeCased(painter, circleWithCross(at, kBeaconRadiusPx), colour, kBoldPx);
}

void drawEventMark(QPainter& painter, QPointF at, const QColor& colour)
{
    QPainterPath path = polygon({{-9, -9}, {9, -9}, {9, 9}, {-9, 9}}, at);
    painter.fillPath(path, Theme::color("chartHalo"));
    path.moveTo(at + QPointF(-9, 9));
    path.lineTo(at + QPointF(9, -9));
    strokeCased(painter, path, colour, kBoldPx);
}

void drawRing(QPainter& painter, QPointF at, const QColor& colour)
{
    painter.strokePath(circle(at, kRingRadiusPx), pen(colour, kBoldPx));
}

void drawFlash(QPainter& painter, QPointF at, const QColor& colour)
{
    QColor glow = colour;
    glow.setAlphaF(0.22F);
    painter.fillPath(circle(at, kFlashRadiusPx), glow);
    painter.strokePath(circle(at, kFlashRadiusPx), pen(colour, kMediumPx));
}

void drawArrow(QPainter& painter, QPointF at, double bearingDeg, const QColor& colour)
{
    const QPainterPath path = polygon({{0, -14}, {10, 10}, {0, 5}, {-10, 10}}, at, bearingDeg);
    strokeCased(painter, path, colour, kThinPx);
    painter.fillPath(path, colour);
}

void drawSelection(QPainter& painter, QPointF at, double reachPx)
{
    QPainterPath path;
    for (const QPointF side : {QPointF(1, 1), QPointF(1, -1), QPointF(-1, 1), QPointF(-1, -1)}) {
        const QPointF corner = QPointF(at.toPoint()) + side * reachPx;
        path.moveTo(corner - QPointF(side.x() * 7, 0));
        path.lineTo(corner);
        path.lineTo(corner - QPointF(0, side.y() * 7));
    }
    strokeCased(painter, path, Theme::color("chartSelection"), 2);
}

void drawCross(QPainter& painter, QPointF at, const QColor& colour)
{
    QPainterPath path;
    for (const double bearing : {0, 90, 180, 270}) {
        path.moveTo(at + along(bearing) * 4);
        path.lineTo(at + along(bearing) * kReachPx);
    }
    strokeCased(painter, path, colour, 2);
}

void drawHandle(QPainter& painter, QPointF at, bool minor, bool active)
{
    const QColor colour = Theme::color("chartTool");
    const QPainterPath path = circle(at, minor && !active ? 3 : 5);
    painter.fillPath(path, active ? colour : Theme::color("chartHalo"));
    painter.strokePath(path, pen(colour, minor ? kThinPx : 2));
}

} // namespace watchdeck::symbols
