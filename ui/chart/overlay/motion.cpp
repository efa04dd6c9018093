#include "ui/chart/overlay/motion.h"

#include "ui/chart/overlay/canvas.h"

namespace watchdeck {

namespace {

/// Below this a course is mostly the noise of the fix.
constexpr double kLeastSpeedKn = 0.5;
constexpr double kLeastHullPx = 26;
constexpr double kLeastDotSpacingPx = 7;
constexpr double kDotRadiusPx = 1.4;
constexpr double kFlagPx = 6;

} // namespace

void paintTrack(Canvas& canvas, const Target& target, Duration span, const QColor& colour)
{
    paintTrack(canvas, target.track, target.fix->position, target.fix->time - span, colour);
}

void paintTrack(Canvas& canvas, const Track& track, Position from, Time since, const QColor& colour)
{
    std::vector<Position> positions{from};
    const auto& points = track.points();
    for (auto past = points.rbegin(); past != points.rend() && past->time() >= since; ++past) {
        positions.push_back(past->position());
    }
    const QPolygonF line = canvas.state.viewport.lineOf(positions);
    const QRectF bounds = line.boundingRect();
    if (bounds.width() + bounds.height() < symbols::kReachPx) {
        return;
    }
    canvas.stroke(line, linePen(colour, symbols::kThinPx));
    canvas.painter.setPen(Qt::NoPen);
    canvas.painter.setBrush(colour);
    QPointF last = line.first();
    for (const QPointF point : line) {
        if ((point - last).manhattanLength() >= kLeastDotSpacingPx &&
            canvas.state.viewport.rect().contains(point)) {
            canvas.painter.drawEllipse(point, kDotRadiusPx, kDotRadiusPx);
            last = point;
        }
    }
    canvas.painter.setBrush(Qt::NoBrush);
}

void paintHull(Canvas& canvas, const Target& target, QPointF at, const QColor& colour)
{
    const auto& size = target.particulars.dimensions;
    if (!size || !target.fix->headingDeg || !target.isVessel() || target.isLost(canvas.state.now)) {
        return;
    }
    const double scale = 1 / canvas.state.viewport.metresPerPixel(target.fix->position.lat);
    const double length = size->toBow + size->toStern;
    const double beam = size->toPort + size->toStarboard;
    if (length * scale < kLeastHullPx || beam <= 0) {
        return;
    }
    const double bow = -size->toBow;
    const double stern = size->toStern;
    const double port = -size->toPort;
    const double starboard = size->toStarboard;
    const double shoulder = bow + std::min(length * 0.25, beam * 1.2);
    const QPolygonF hull = QTransform::fromTranslate(at.x(), at.y())
                               .rotate(*target.fix->headingDeg)
                               .scale(scale, scale)
                               .map(QPolygonF{{port + beam / 2, bow},
                                              {starboard, shoulder},
                                              {starboard, stern},
                                              {port, stern},
                                              {port, shoulder}});
    if (hull.boundingRect().intersects(canvas.state.viewport.rect())) {
        QColor deck = colour;
        deck.setAlphaF(0.2F);
        canvas.painter.setPen(linePen(colour, symbols::kThinPx));
        canvas.painter.setBrush(deck);
        canvas.painter.drawPolygon(hull);
        canvas.painter.setBrush(Qt::NoBrush);
    }
}

void paintVectors(Canvas& canvas, const Target& target, QPointF at, const QColor& colour, bool bold)
{
    const TargetFix& fix = *target.fix;
    if (target.isLost(canvas.state.now)) {
        return;
    }
    const double speedKn = fix.speedKn.value_or(0);
    const double runM = speedKn < kLeastSpeedKn
                            ? 0
                            : speedKn * kMetresPerNm * toSeconds(kVectorTime) / toSeconds(1h);
    const double runPx = runM / canvas.state.viewport.metresPerPixel(fix.position.lat);
    if (fix.courseDeg && runPx > symbols::kReachPx) {
        canvas.stroke({at, at + symbols::along(*fix.courseDeg) * runPx},
                      linePen(colour, bold ? 2 : symbols::kThinPx, {4, 3}));
    }

    // A heading line longer than the vector would pass for one.
    const double headingPx = symbols::kTriangleLengthPx * 2.5;
    if (!fix.headingDeg || (!bold && runPx <= headingPx)) {
        return;
    }
    const QPointF tip = at + symbols::along(*fix.headingDeg) * headingPx;
    QPolygonF line{at, tip};
    if (const int turn = fix.turnDirection.value_or(0); turn != 0) {
        line.append(tip + symbols::along(*fix.headingDeg + 90.0 * turn) * kFlagPx);
    }
    const QPen pen = linePen(colour, symbols::kThinPx);
    canvas.stroke(line, pen);
    if (target.kind == TargetKind::OwnShip) {
        const QPointF abeam = symbols::along(*fix.headingDeg + 90.0) * symbols::kTriangleLengthPx;
        canvas.stroke({at - abeam, at + abeam}, pen);
    }
}

} // namespace watchdeck
