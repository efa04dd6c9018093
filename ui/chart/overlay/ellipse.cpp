#include "ui/chart/overlay/ellipse.h"

#include <QPolygonF>

#include <cmath>

namespace watchdeck {

QPolygonF outlineOf(const Viewport& viewport, Position centre, const Ellipse& ellipse)
{
    constexpr int kStepDeg = 5;
    std::vector<Position> points;
    for (int degrees = 0; degrees <= 360; degrees += kStepDeg) {
        const double along = ellipse.majorM * std::cos(degrees * kRadiansPerDegree);
        const double across = ellipse.minorM * std::sin(degrees * kRadiansPerDegree);
        points.push_back(travel(centre,
                                ellipse.bearingDeg + std::atan2(across, along) / kRadiansPerDegree,
                                std::hypot(along, across)));
    }
    return viewport.lineOf(points);
}

} // namespace watchdeck
