#include "ui/chart/framing.h"

#include "ui/chart/overlay/fences.h"
#include "ui/chart/viewport.h"
#include "ui/theme/fleet_entry.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr double kMargin = 1.2;
constexpr double kLeastTrafficM = 3 * kMetresPerNm;
constexpr double kMostRoundOwnShipM = 96 * kMetresPerNm;

QRectF centredOn(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

double quantile(std::vector<double> values, double fraction)
{
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(
                                            static_cast<double>(values.size() - 1) * fraction);
    std::ranges::nth_element(values, place);
    return *place;
}

/// The median of the points in each direction, taking longitudes about their mean direction.
QPointF middleOf(const std::vector<QPointF>& points)
{
    constexpr double turn = 2 * std::numbers::pi;
    QPointF sum;
    for (const QPointF point : points) {
        sum += QPointF(std::cos(point.x() * turn), std::sin(point.x() * turn));
    }
    const double meanX = std::atan2(sum.y(), sum.x()) / turn;
    std::vector<double> xs;
    std::vector<double> ys;
    for (const QPointF point : points) {
        xs.push_back(std::remainder(point.x() - meanX, 1));
        ys.push_back(point.y());
    }
    return {meanX + quantile(xs, 0.5), quantile(ys, 0.5)};
}

} // namespace

QRectF frameAround(Position centre, double widthM)
{
    const Viewport any;
    return centredOn(Viewport::project(centre),
                     {widthM / any.metresPerPixel(centre.lat) / any.worldPx(), 0});
}

QRectF frameShape(const Shape& shape)
{
    QPolygonF outline;
    for (const Position position : outlineOf(shape)) {
        QPointF point = Viewport::project(position);
        if (!outline.isEmpty()) {
            point.rx() -= std::round(point.x() - outline.constLast().x());
        }
        outline.append(point);
    }
    const QRectF bounds = outline.boundingRect();
    return centredOn(bounds.center(), bounds.size() * kMargin * kMargin);
}

std::optional<QRectF> frameTraffic(const ChartScene& scene)
{
    std::vector<QPointF> points;
    if (scene.targets) {
        for (const Target& target : *scene.targets) {
            if (target.fix) {
                points.push_back(Viewport::project(target.fix->position));
            }
        }
    }
    if (scene.fleet) {
        for (const FleetEntry& entry : *scene.fleet) {
            for (const UnitFix* fix : {entry.fix(), entry.beaconFix()}) {
                if (fix) {
                    points.push_back(Viewport::project(fix->position));
                }
            }
        }
    }
    const bool aboard = scene.ownShip && scene.ownShip->fix;
    if (points.empty() && !aboard) {
        return std::nullopt;
    }
    const QPointF middle =
        aboard ? Viewport::project(scene.ownShip->fix->position) : middleOf(points);
    const auto across = [&](double metres) {
        return frameAround(Viewport::unproject(middle), metres).width();
    };

    std::vector<double> distances;
    for (QPointF& point : points) {
        point = {std::remainder(point.x() - middle.x(), 1), point.y() - middle.y()};
        distances.push_back(std::hypot(point.x(), point.y()));
    }
    // A straggler is more than three times as far out as three quarters of the targets.
    double limit = points.empty() ? 0 : 3 * quantile(distances, 0.75) + across(kLeastTrafficM);
    if (aboard) {
        limit = std::min(limit, across(kMostRoundOwnShipM / 2));
    }
    QPolygonF bulk{QPointF()};
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (distances[index] <= limit) {
            bulk << points[index] << (aboard ? -points[index] : points[index]);
        }
    }
    const QRectF bounds = bulk.boundingRect();
    const double least = across(kLeastTrafficM);
    return centredOn(middle + bounds.center(),
                     (bounds.size() * kMargin).expandedTo({least, least}));
}

} // namespace watchdeck
