#include "core/homing/attitude.h"

#include "core/geo/position.h"

#include <cmath>

namespace watchdeck::homing {

double trueBearingDeg(double relativeDeg, double elevationDeg, const Attitude& attitude,
                      bool isElevationUnsigned)
{
    struct Level {
        double ahead;
        double right;
        double up;
    };
    const double azimuth = relativeDeg * kRadiansPerDegree;
    const double roll = attitude.rollDeg * kRadiansPerDegree;
    const double pitch = attitude.pitchDeg * kRadiansPerDegree;
    const auto levelled = [&](double elevation) {
        const double ahead = std::cos(elevation) * std::cos(azimuth);
        const double right = std::cos(elevation) * std::sin(azimuth);
        const double up = std::sin(elevation) * std::cos(roll) - right * std::sin(roll);
        return Level{ahead * std::cos(pitch) - up * std::sin(pitch),
                     right * std::cos(roll) + std::sin(elevation) * std::sin(roll),
                     ahead * std::sin(pitch) + up * std::cos(pitch)};
    };
    Level level = levelled(elevationDeg * kRadiansPerDegree);
    if (const Level other = levelled(-elevationDeg * kRadiansPerDegree);
        isElevationUnsigned && std::abs(other.up) < std::abs(level.up)) {
        level = other;
    }
    return wrapBearing(attitude.headingDeg +
                       std::atan2(level.right, level.ahead) / kRadiansPerDegree);
}

double wrapBearing(double degrees)
{
    return std::fmod(std::fmod(degrees, 360) + 360, 360);
}

} // namespace watchdeck::homing
