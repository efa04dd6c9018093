#include "ui/chart/overlay/homing.h"

#include "core/watch/homing/state.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/ellipse.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace watchdeck {
namespace {

using homing::Quarry;

constexpr std::size_t kMostLines = 12;
constexpr double kMarkPx = 4;

void paintCovered(Canvas& canvas, const homing::State& state)
{
    const Viewport& viewport = canvas.state.viewport;
    const double widthPx =
        2 * canvas.state.scene.homingReachM / viewport.metresPerPixel(viewport.centre().lat);
    // Closer in, the band is all that there is to see.
    if (state.covered.empty() || widthPx > 4 * viewport.rect().width()) {
        return;
    }
    const QRectF near = viewport.rect() + QMarginsF(1, 1, 1, 1) * 2 * std::max(widthPx, 100.0);
    QPainterPath path;
    bool isDrawing = false;
    for (const homing::Covered& each : state.covered) {
        const QPointF point = viewport.pointOf(each.position);
        if (!near.contains(point)) {
            isDrawing = false;
        } else if (!std::exchange(isDrawing, true) || each.startsLeg) {
            path.moveTo(point);
            path.lineTo(point + QPointF(0.1, 0));
        } else if (QLineF(path.currentPosition(), point).length() > 2) {
            path.lineTo(point);
        }
    }
    QColor colour = Theme::color("chartCovered");
    colour.setAlphaF(0.16F);
    canvas.painter.strokePath(
        path, QPen(colour, std::max(widthPx, 2.0), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void paintLine(Canvas& canvas, const Quarry& quarry, const homing::Sight& sight, const QPen& pen)
{
    const auto& fix = quarry.estimate.fix;
    const double reachM = sight.isTyped ? 30 * kMetresPerNm : 1000;
    const double lengthM =
        fix ? 1.25 * localDistanceM(sight.from, fix->position) + fix->ellipse.majorM : reachM;
    std::vector<Position> line;
    for (const double part : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        line.push_back(travel(sight.from, sight.bearingDeg, part * lengthM));
    }
    canvas.stroke(canvas.state.viewport.lineOf(line), pen);
}

void paintQuarry(Canvas& canvas, const Quarry& quarry)
{
    const Viewport& viewport = canvas.state.viewport;
    const QColor colour = Theme::color(quarry.heard.isTest ? "chartTest" : "chartHoming");
    const std::vector<homing::Sight>& sights = quarry.clues.sights;
    const bool isTyped = quarry.heard.mode == homing::Mode::Typed;
    QColor faint = colour;
    faint.setAlphaF(isTyped ? 1.0F : 0.4F);
    for (std::size_t index = 0; index < sights.size(); index += 1 + sights.size() / kMostLines) {
        paintLine(canvas, quarry, sights[index], linePen(faint, symbols::kThinPx));
    }
    if (const auto line = homing::steadyLine(sights)) {
        paintLine(canvas, quarry, isTyped ? sights.back() : *line,
                  linePen(colour, symbols::kMediumPx));
    }
    const auto isInView = [&](Position position) {
        return viewport.rect().contains(viewport.pointOf(position));
    };
    if (const auto& claims = quarry.clues.claims;
        !claims.empty() && isInView(claims.back().position)) {
        const QPointF corner(kMarkPx, kMarkPx);
        const QPointF at = viewport.pointOf(claims.back().position);
        canvas.stroke(QRectF(at - corner, at + corner), linePen(colour, symbols::kMediumPx));
    }
    if (const auto& fix = quarry.estimate.fix) {
        const QPolygonF outline = outlineOf(viewport, fix->position, fix->ellipse);
        canvas.tint(outline, colour);
        canvas.stroke(outline, linePen(colour, symbols::kBoldPx));
        if (isInView(fix->position)) {
            const QPointF at = viewport.pointOf(fix->position);
            symbols::drawCross(canvas.painter, at, colour);
            if (!quarry.heard.isBeacon()) {
                canvas.label(at, symbols::kReachPx, QString::fromStdString(quarry.id()), colour);
            }
        }
    }
}

} // namespace

void paintHoming(Canvas& canvas)
{
    const homing::State* state = canvas.state.scene.homing;
    if (state == nullptr) {
        return;
    }
    paintCovered(canvas, *state);
    for (const auto& [id, quarry] : state->quarries) {
        if (!quarry.handling.isClosed) {
            paintQuarry(canvas, quarry);
        }
    }
}

std::vector<Position> extentOf(const Quarry& quarry, std::optional<Position> searcher)
{
    constexpr double kLeastRoundM = 60;
    std::vector<Position> extent;
    const auto addRound = [&](Position centre, double radiusM) {
        for (const double bearing : {0, 90, 180, 270}) {
            extent.push_back(travel(centre, bearing, std::max(radiusM, kLeastRoundM)));
        }
    };
    if (searcher) {
        addRound(*searcher, quarry.estimate.fix ? 0 : 300);
    }
    if (const auto& fix = quarry.estimate.fix) {
        addRound(fix->position, fix->ellipse.majorM);
    }
    for (const homing::Sight& sight : quarry.clues.sights) {
        if (quarry.heard.mode == homing::Mode::Typed || (!searcher && !quarry.estimate.fix)) {
            addRound(sight.from, 0);
        }
    }
    return extent;
}

} // namespace watchdeck
