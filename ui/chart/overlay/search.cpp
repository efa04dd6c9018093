#include "ui/chart/overlay/search.h"

#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/theme.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// A pattern smaller than this on screen has no handles, which would hide it.
constexpr double kLeastHandledPx = 14;
constexpr double kHandleGapPx = 18;

/// On the centre and, ahead of it, the one that turns it.
std::optional<std::pair<QPointF, QPointF>> handlesOf(const Viewport& viewport,
                                                     const search::Pattern& pattern)
{
    const QPointF centre = viewport.pointOf(pattern.centre);
    const QPointF ahead = symbols::along(pattern.headingDeg);
    double reachPx = 0;
    double sizePx = 0;
    for (const Position corner : pattern.outline()) {
        const QPointF out = viewport.pointOf(corner) - centre;
        reachPx = std::max(reachPx, QPointF::dotProduct(out, ahead));
        sizePx = std::max(sizePx, out.manhattanLength());
    }
    if (sizePx < kLeastHandledPx) {
        return std::nullopt;
    }
    return std::pair(centre, centre + ahead * (reachPx + kHandleGapPx));
}

QPolygonF ringOf(const Viewport& viewport, std::vector<Position> corners)
{
    if (!corners.empty()) {
        corners.push_back(corners.front());
    }
    return viewport.lineOf(corners);
}

void paintPlan(Canvas& canvas, const SearchScene::Plan& plan, bool hasHandles)
{
    const Viewport& viewport = canvas.state.viewport;
    const QColor colour = Theme::color(plan.colour);
    const QPolygonF legs = viewport.lineOf(plan.pattern.waypoints());
    canvas.stroke(ringOf(viewport, plan.pattern.outline()),
                  linePen(colour, symbols::kThinPx, {1, 3}));
    canvas.stroke(legs, linePen(colour, symbols::kMediumPx,
                                plan.isTasked ? QList<qreal>() : QList<qreal>{4, 2}));
    if (viewport.rect().contains(legs.first())) {
        canvas.painter.setPen(QPen(Theme::color("chartHalo"), symbols::kMediumPx));
        canvas.painter.setBrush(colour);
        canvas.painter.drawEllipse(legs.first(), 4.5, 4.5);
        canvas.painter.setBrush(Qt::NoBrush);
        canvas.label(legs.first(), symbols::kReachPx, "CSP " + plan.name, colour);
    }
    if (const auto handles = hasHandles ? handlesOf(viewport, plan.pattern) : std::nullopt) {
        const QPointF stalk = symbols::along(plan.pattern.headingDeg) * kHandleGapPx;
        canvas.stroke(QPolygonF({handles->second - stalk, handles->second}),
                      linePen(colour, symbols::kThinPx));
        for (const QPointF at : {handles->first, handles->second}) {
            if (viewport.rect().contains(at)) {
                symbols::drawHandle(canvas.painter, at, at == handles->second, false);
            }
        }
    }
}

void paintDrift(Canvas& canvas, const SearchScene& scene)
{
    const Viewport& viewport = canvas.state.viewport;
    const QColor ink = Theme::color("chartDatum");
    canvas.stroke(viewport.lineOf(scene.start), linePen(ink, symbols::kBoldPx));
    canvas.stroke(viewport.lineOf(scene.drift), linePen(ink, symbols::kMediumPx, {1, 2}));
    canvas.stroke(ringOf(viewport, scene.worksheetArea), linePen(ink, symbols::kThinPx, {6, 4}));
    if (const QPointF at =
            scene.start.empty() ? QPointF(-1, -1) : viewport.pointOf(scene.start.front());
        viewport.rect().contains(at)) {
        canvas.painter.setPen(QPen(ink, symbols::kMediumPx));
        canvas.painter.drawEllipse(at, 4, 4);
    }
    if (const QPointF at =
            scene.drift.empty() ? QPointF(-1, -1) : viewport.pointOf(scene.drift.back());
        viewport.rect().contains(at)) {
        symbols::drawCross(canvas.painter, at, ink);
        canvas.label(at, symbols::kReachPx, scene.datumLabel, ink);
    }
}

} // namespace

std::optional<std::pair<Position, double>> SearchScene::extent() const
{
    std::vector<Position> places = map ? map->outline(0.95) : std::vector<Position>();
    places.insert(places.end(), start.begin(), start.end());
    for (const Plan& plan : plans) {
        std::ranges::copy(plan.pattern.outline(), std::back_inserter(places));
    }
    if (places.empty()) {
        return std::nullopt;
    }
    Offset least;
    Offset most;
    for (const Position place : places) {
        const Offset at = localOffset(places.front(), place);
        least = {std::min(least.east, at.east), std::min(least.north, at.north)};
        most = {std::max(most.east, at.east), std::max(most.north, at.north)};
    }
    const Offset middle{(least.east + most.east) / 2, (least.north + most.north) / 2};
    return std::pair(search::moved(places.front(), middle),
                     std::max({most.east - least.east, most.north - least.north, 1500.0}) * 0.6);
}

void paintProbability(QPainter& painter, const Viewport& viewport,
                      const search::ProbabilityMap& map, const QColor& colour)
{
    const auto corner = [&](int column, int row) {
        return viewport.pointOf({map.southWest.lat + row * map.rowStepDeg,
                                 wrapLongitude(map.southWest.lon + column * map.columnStepDeg)});
    };
    const QRectF whole(corner(0, map.rows - 1), corner(map.columns - 1, 0));
    // From close in it would only hide the chart.
    const auto strength =
        static_cast<float>(std::clamp(2 * viewport.rect().width() / whole.width(), 0.4, 1.0));
    const QRect box = whole.intersected(viewport.rect()).toAlignedRect();
    if (box.isEmpty()) {
        return;
    }
    constexpr std::array limits{0.25F, 0.5F, 0.75F, 0.9F, 0.99F};
    constexpr std::array opacities{0.62F, 0.47F, 0.33F, 0.2F, 0.09F, 0.F};
    std::array<QRgb, opacities.size()> bands{};
    std::ranges::transform(opacities, bands.begin(), [&](float opacity) {
        QColor band = colour;
        band.setAlphaF(opacity * strength);
        return qPremultiply(band.rgba());
    });
    std::vector<double> columns;
    for (int x = box.left(); x <= box.right(); ++x) {
        const double east =
            wrapLongitude(viewport.positionAt({x + 0.5, 0}).lon - map.southWest.lon);
        columns.push_back(std::clamp(east / map.columnStepDeg, 0.0, map.columns - 1.001));
    }
    QImage image(box.size(), QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < image.height(); ++y) {
        const double lat = viewport.positionAt({0, box.top() + y + 0.5}).lat;
        const double row =
            std::clamp((lat - map.southWest.lat) / map.rowStepDeg, 0.0, map.rows - 1.001);
        const auto up = static_cast<float>(row - std::floor(row));
        const float* south = &map.ranks[static_cast<std::size_t>(row) * map.columns];
        const float* north = south + map.columns;
        auto* pixel = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (const double column : columns) {
            const auto at = static_cast<int>(column);
            const float left = south[at] + (north[at] - south[at]) * up;
            const float right = south[at + 1] + (north[at + 1] - south[at + 1]) * up;
            const float rank = left + (right - left) * static_cast<float>(column - at);
            *pixel++ = bands[std::ranges::lower_bound(limits, rank) - limits.begin()];
        }
    }
    painter.drawImage(box.topLeft(), image);
}

bool SearchOverlay::grab(const ChartState& state, QPointF point)
{
    const SearchScene* scene = state.scene.search;
    if (scene == nullptr || !scene->canMove) {
        return false;
    }
    double nearestPx = symbols::kPickPx;
    for (const SearchScene::Plan& plan : scene->plans) {
        const auto handles = handlesOf(state.viewport, plan.pattern);
        for (const bool turns : {false, true}) {
            const double awayPx =
                handles ? QLineF(turns ? handles->second : handles->first, point).length()
                        : nearestPx;
            if (awayPx < nearestPx) {
                nearestPx = awayPx;
                m_held = plan;
                m_isTurning = turns;
            }
        }
    }
    return isHolding();
}

void SearchOverlay::moveHeld(const ChartState& state, QPointF point)
{
    search::Pattern& pattern = m_held->pattern;
    const Position place = state.viewport.positionAt(point);
    if (m_isTurning) {
        pattern.headingDeg =
            search::wrapBearing(std::round(rangeBearing(pattern.centre, place).bearingDeg));
    } else {
        pattern = pattern.movedTo(place);
    }
}

void SearchOverlay::paint(Canvas& canvas) const
{
    const SearchScene* scene = canvas.state.scene.search;
    if (scene == nullptr) {
        return;
    }
    if (scene->map) {
        paintProbability(canvas.painter, canvas.state.viewport, *scene->map,
                         Theme::color("chartProbability"));
    }
    for (const std::vector<Position>& track : scene->searched) {
        canvas.stroke(canvas.state.viewport.lineOf(track),
                      linePen(Theme::color("chartCovered"), symbols::kMediumPx));
    }
    for (const SearchScene::Plan& plan : scene->plans) {
        paintPlan(canvas, m_held && m_held->assignment == plan.assignment ? *m_held : plan,
                  scene->canMove);
    }
    paintDrift(canvas, *scene);
}

} // namespace watchdeck
