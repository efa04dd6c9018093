#include "ui/chart/overlay/beacons.h"

#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/ellipse.h"
#include "ui/theme/theme.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr double kSymbolPx = 5;
constexpr double kDiamondPx = 9;
/// A satellite on the horizon has the longest ray.
constexpr double kShortestRayPx = 16;
constexpr double kLongestRayPx = 70;

void drawSymbol(QPainter& painter, QPointF at, BeaconPlace::Kind kind, const QColor& colour)
{
    const QRectF box(at - QPointF(kSymbolPx, kSymbolPx), QSizeF(2, 2) * kSymbolPx);
    painter.setPen(linePen(colour, symbols::kMediumPx));
    painter.setBrush(kind == BeaconPlace::Kind::Computed ? colour : Theme::color("chartHalo"));
    switch (kind) {
    case BeaconPlace::Kind::Computed:
        painter.drawEllipse(at, kSymbolPx / 2, kSymbolPx / 2);
        break;
    case BeaconPlace::Kind::Encoded:
        painter.drawRect(box);
        break;
    case BeaconPlace::Kind::Reported:
        painter.drawEllipse(box);
        break;
    case BeaconPlace::Kind::SolvedHere:
        // Open, so that the recorded fix shows through it.
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(
            QPolygonF{{0, -kDiamondPx}, {kDiamondPx, 0}, {0, kDiamondPx}, {-kDiamondPx, 0}}
                .translated(at));
        break;
    case BeaconPlace::Kind::Interferer:
        painter.drawPolygon(
            QPolygonF{box.topLeft(), box.bottomRight(), box.topRight(), box.bottomLeft()});
        break;
    }
    painter.setBrush(Qt::NoBrush);
}

void paintDirections(Canvas& canvas, const BeaconScene& scene)
{
    const Viewport& viewport = canvas.state.viewport;
    const QPointF centre = viewport.pointOf(*scene.origin);
    const double start = symbols::kFlashRadiusPx + Theme::space(1);
    for (const meosar::ChannelUse& channel : scene.channels) {
        if (channel.elevationDeg < 0) {
            continue;
        }
        QColor colour = Theme::color(channel.used ? "chartBeacon" : "chartLost");
        colour.setAlphaF(0.55F);
        const QPointF way = symbols::along(channel.azimuthDeg);
        const QPointF end = centre + way * (start + std::lerp(kLongestRayPx, kShortestRayPx,
                                                              channel.elevationDeg / 90));
        canvas.stroke(
            {centre + way * start, end},
            linePen(colour, symbols::kThinPx, channel.used ? QList<qreal>() : QList<qreal>{3, 3}));
        if (channel.used && viewport.rect().contains(end)) {
            canvas.painter.setBrush(colour);
            canvas.painter.drawEllipse(end, 2, 2);
            canvas.painter.setBrush(Qt::NoBrush);
        }
    }
}

/// True if it cannot be told from another position of its beacon, which lies beside it in the list.
bool isCrowded(const Viewport& viewport, std::span<const BeaconPlace> places, std::size_t index)
{
    const auto covers = [&](std::size_t other) {
        return other < places.size() && places[other].key == places[index].key &&
               QLineF(viewport.pointOf(places[other].position),
                      viewport.pointOf(places[index].position))
                       .length() < 2 * kSymbolPx;
    };
    return covers(index - 1) || covers(index + 1);
}

} // namespace

void reserveBeaconFix(Canvas& canvas)
{
    if (const BeaconScene* scene = canvas.state.scene.beacons; scene && scene->origin) {
        canvas.labels.takeAround(canvas.state.viewport.pointOf(*scene->origin), kSymbolPx);
    }
}

void paintBeacons(Canvas& canvas)
{
    const BeaconScene* scene = canvas.state.scene.beacons;
    if (scene == nullptr) {
        return;
    }
    const Viewport& viewport = canvas.state.viewport;
    if (scene->origin && surfaceStrength(canvas.state) < 1) {
        paintDirections(canvas, *scene);
    }
    const QColor colour = Theme::color("chartBeacon");
    for (std::size_t index = 0; index < scene->places.size(); ++index) {
        const BeaconPlace& place = scene->places[index];
        const QPointF at = viewport.pointOf(place.position);
        const bool isSecond = place.kind == BeaconPlace::Kind::SolvedHere;
        if (place.ellipse &&
            place.ellipse->majorM > kSymbolPx * viewport.metresPerPixel(place.position.lat)) {
            const QPolygonF outline = outlineOf(viewport, place.position, *place.ellipse);
            if (isSecond) {
                canvas.stroke(outline, linePen(colour, symbols::kMediumPx, {3, 3}));
            } else {
                canvas.tint(outline, colour);
                canvas.stroke(outline, linePen(colour, place.key == canvas.state.selection.beacon
                                                           ? symbols::kBoldPx
                                                           : symbols::kMediumPx));
            }
        }
        if (viewport.rect().contains(at)) {
            drawSymbol(canvas.painter, at, place.kind, colour);
            canvas.labels.takeAround(at, kSymbolPx);
            // Under its alert's symbol it has no room close by.
            if ((isSecond || !isCrowded(viewport, scene->places, index)) &&
                !canvas.label(at, 2 * kSymbolPx, place.label, colour)) {
                canvas.label(at, symbols::kFlashRadiusPx + kSymbolPx, place.label, colour);
            }
        }
    }
}

const BeaconPlace* beaconAt(const ChartState& state, QPointF point)
{
    if (state.scene.beacons == nullptr) {
        return nullptr;
    }
    const auto distance = [&](const BeaconPlace& place) {
        return QLineF(point, state.viewport.pointOf(place.position)).length();
    };
    const auto& places = state.scene.beacons->places;
    const auto nearest = std::ranges::min_element(places, {}, distance);
    return nearest != places.end() && distance(*nearest) <= symbols::kPickPx ? &*nearest : nullptr;
}

} // namespace watchdeck
