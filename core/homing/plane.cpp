#include "core/homing/plane.h"

#include <cmath>

namespace watchdeck::homing {

Position positionAt(Position origin, Offset offset)
{
    return travel(origin, std::atan2(offset.east, offset.north) / kRadiansPerDegree,
                  std::hypot(offset.east, offset.north));
}

Ellipse ellipseOf(double eastEast, double northNorth, double eastNorth)
{
    constexpr double kDeviationsFor95 = 2.4477;
    const double mean = (eastEast + northNorth) / 2;
    const double half = std::hypot((northNorth - eastEast) / 2, eastNorth);
    const double bearing = std::atan2(2 * eastNorth, northNorth - eastEast) / 2;
    const auto axis = [](double variance) {
        return std::ceil(kDeviationsFor95 * std::sqrt(std::max(variance, 1e-4)) * 10) / 10;
    };
    return {axis(mean + half), axis(mean - half),
            std::round(std::fmod(bearing / kRadiansPerDegree + 180, 180) * 10) / 10};
}

bool holds(const Fix& fix, Position position)
{
    const Offset offset = localOffset(fix.position, position);
    const double axis = fix.ellipse.bearingDeg * kRadiansPerDegree;
    return std::hypot((offset.east * std::sin(axis) + offset.north * std::cos(axis)) /
                          fix.ellipse.majorM,
                      (offset.east * std::cos(axis) - offset.north * std::sin(axis)) /
                          fix.ellipse.minorM) <= 1;
}

double wrapAngle(double radians)
{
    return radians - 2 * std::numbers::pi * std::round(radians / (2 * std::numbers::pi));
}

} // namespace watchdeck::homing
