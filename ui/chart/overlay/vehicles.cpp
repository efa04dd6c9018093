#include "ui/chart/overlay/vehicles.h"

#include "core/watch/ecall/ecalls.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>

namespace watchdeck {

namespace {

constexpr double kTrustedM = 150;
constexpr double kUntrustedM = 2000;
constexpr double kLongestTrailM = 4500;
constexpr double kDotPx = 4;
constexpr double kArrowPx = 48;
constexpr double kArrowHeadPx = 11;
constexpr int kCircleStepDeg = 5;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Vehicles)
};

const ecall::Session* chosenIn(const ChartState& state)
{
    return state.scene.ecalls != nullptr
               ? state.scene.ecalls->follow(state.selection.ecall.value_or(0))
               : nullptr;
}

/// The vehicle's position, and then where it was before.
QPolygonF trailOf(const Viewport& viewport, const ecall::Evidence& known)
{
    std::vector<Position> places =
        known.msd ? known.msd->earlierPositions() : std::vector<Position>();
    places.insert(places.begin(), *known.position);
    return viewport.lineOf(places);
}

void paintDoubt(Canvas& canvas, const ecall::Evidence& known, double radiusM, const QColor& colour)
{
    std::vector<Position> points;
    for (int degrees = 0; degrees <= 360; degrees += kCircleStepDeg) {
        points.push_back(travel(*known.position, degrees, radiusM));
    }
    const QPolygonF outline = canvas.state.viewport.lineOf(points);
    canvas.tint(outline, colour);
    canvas.stroke(outline, linePen(colour, symbols::kThinPx,
                                   known.isTrusted ? QList<qreal>() : QList<qreal>{5, 4}));
}

void paintArrow(Canvas& canvas, QPointF at, int degrees, const QColor& colour)
{
    const QPointF way = symbols::along(degrees);
    const QPointF neck = at + way * (kArrowPx - kArrowHeadPx);
    const QPointF side = symbols::along(degrees + 90) * kArrowHeadPx / 2;
    canvas.stroke({at + way * symbols::kRingRadiusPx, neck}, linePen(colour, symbols::kBoldPx));
    canvas.painter.setPen(Qt::NoPen);
    canvas.painter.setBrush(colour);
    canvas.painter.drawPolygon(QPolygonF{at + way * kArrowPx, neck + side, neck - side});
    canvas.painter.setBrush(Qt::NoBrush);
}

void paintTrail(Canvas& canvas, const QPolygonF& trail, bool isChosen, const QColor& colour)
{
    if (QLineF(trail.first(), trail.last()).length() < symbols::kReachPx) {
        return;
    }
    canvas.stroke(trail, linePen(colour, symbols::kMediumPx, {2, 2}));
    for (qsizetype index = 1; index < trail.size(); ++index) {
        if (!canvas.state.viewport.rect().contains(trail[index])) {
            continue;
        }
        canvas.painter.setPen(linePen(colour, symbols::kMediumPx));
        canvas.painter.setBrush(index == 1 ? colour : Theme::color("chartHalo"));
        canvas.painter.drawEllipse(trail[index], kDotPx, kDotPx);
        canvas.painter.setBrush(Qt::NoBrush);
        if (isChosen) {
            canvas.label(trail[index], 3 * kDotPx,
                         index == 1 ? Words::tr("Earlier") : Words::tr("Earliest"), colour);
        }
    }
}

void paintVehicle(Canvas& canvas, const ecall::Session& session, bool isChosen)
{
    const ecall::Evidence& known = session.known;
    if (!known.position) {
        return;
    }
    const Viewport& viewport = canvas.state.viewport;
    const QPointF at = viewport.pointOf(*known.position);
    const double pixelM = viewport.metresPerPixel(known.position->lat);
    const double reachPx = kLongestTrailM / pixelM + kArrowPx;
    if (!(viewport.rect() + QMarginsF(1, 1, 1, 1) * reachPx).contains(at)) {
        return;
    }
    QColor colour = Theme::color(session.test ? "chartTest" : "distress");
    if (!session.isOpen()) {
        colour = Theme::color("chartLost");
        symbols::drawCross(canvas.painter, at, colour);
    }
    if (const double radiusM = known.isTrusted ? kTrustedM : kUntrustedM;
        radiusM > symbols::kRingRadiusPx * pixelM) {
        paintDoubt(canvas, known, radiusM, colour);
    }
    paintTrail(canvas, trailOf(viewport, known), isChosen, colour);
    if (const auto degrees = known.msd ? known.msd->directionDeg() : std::nullopt) {
        paintArrow(canvas, at, *degrees, colour);
    }
}

} // namespace

void reserveVehicle(Canvas& canvas)
{
    const ecall::Session* session = chosenIn(canvas.state);
    if (session == nullptr || !session->known.position || !session->known.msd) {
        return;
    }
    const QPolygonF trail = trailOf(canvas.state.viewport, session->known);
    for (const QPointF point : trail) {
        canvas.labels.takeAround(point, kDotPx);
    }
    if (const auto degrees = session->known.msd->directionDeg()) {
        canvas.labels.takeAround(
            trail.first() + symbols::along(*degrees) * (kArrowPx - kArrowHeadPx), kArrowHeadPx);
    }
}

void paintVehicles(Canvas& canvas)
{
    const Ecalls* ecalls = canvas.state.scene.ecalls;
    if (ecalls == nullptr) {
        return;
    }
    const ecall::Session* chosen = chosenIn(canvas.state);
    for (const ecall::SessionId id : ecalls->open()) {
        if (const ecall::Session* session = ecalls->find(id); session != chosen) {
            paintVehicle(canvas, *session, false);
        }
    }
    if (chosen != nullptr) {
        paintVehicle(canvas, *chosen, true);
    }
}

} // namespace watchdeck
