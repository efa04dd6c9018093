#include "core/geo/position.h"

#include "core/geo/units.h"

#include <GeographicLib/Geodesic.hpp>
#include <fmt/core.h>

#include <cmath>
#include <tuple>

namespace watchdeck {

namespace {

std::string formatAngle(double degrees, int width, char positive, char negative)
{
    // Rounded as a whole, so that 59.9996 minutes carries into the degrees.
    const auto inSteps = [&](long perDegree) {
        const long steps = std::lround(std::abs(degrees) * static_cast<double>(perDegree));
        return std::tuple(steps / perDegree, steps % perDegree,
                          degrees < 0 && steps > 0 ? negative : positive);
    };
    const PositionFormat format = units().position;
    if (format == PositionFormat::Degrees) {
        const auto [whole, rest, side] = inSteps(100'000);
        return fmt::format("{:0{}}.{:05}°{}", whole, width, rest, side);
    }
    if (format == PositionFormat::Seconds) {
        const auto [whole, tenths, side] = inSteps(36'000);
        return fmt::format("{:0{}}°{:02}′{:02}.{}″{}", whole, width, tenths / 600, tenths / 10 % 60,
                           tenths % 10, side);
    }
    const auto [whole, thousandths, side] = inSteps(60'000);
    return fmt::format("{:0{}}°{:02}.{:03}′{}", whole, width, thousandths / 1000,
                       thousandths % 1000, side);
}

} // namespace

double wrapLongitude(double degrees)
{
    return std::abs(degrees) <= 180 ? degrees : std::remainder(degrees, 360);
}

RangeBearing rangeBearing(Position from, Position to)
{
    RangeBearing result;
    double arrivalDeg = 0;
    GeographicLib::Geodesic::WGS84().Inverse(from.lat, from.lon, to.lat, to.lon, result.rangeM,
                                             result.bearingDeg, arrivalDeg);
    result.bearingDeg = std::fmod(result.bearingDeg + 360, 360);
    return result;
}

Position travel(Position from, double bearingDeg, double distanceM)
{
    Position to;
    GeographicLib::Geodesic::WGS84().Direct(from.lat, from.lon, bearingDeg, distanceM, to.lat,
                                            to.lon);
    return to;
}

Offset localOffset(Position from, Position to)
{
    constexpr double equatorRadiusM = 6378137;
    constexpr double eccentricitySquared = 0.00669437999014;
    const double cosine = std::cos((from.lat + to.lat) / 2 * kRadiansPerDegree);
    const double w = 1 - eccentricitySquared * (1 - cosine * cosine);
    const double metresPerDegree = equatorRadiusM / std::sqrt(w) * kRadiansPerDegree;
    return {wrapLongitude(to.lon - from.lon) * metresPerDegree * cosine,
            (to.lat - from.lat) * metresPerDegree * (1 - eccentricitySquared) / w};
}

double localDistanceM(Position from, Position to)
{
    const Offset offset = localOffset(from, to);
    return std::sqrt(offset.east * offset.east + offset.north * offset.north);
}

Position rounded(Position position)
{
    return {std::round(position.lat * 1e7) / 1e7, std::round(position.lon * 1e7) / 1e7};
}

std::string formatPosition(Position position)
{
    return formatAngle(position.lat, 2, 'N', 'S') + ' ' + formatAngle(position.lon, 3, 'E', 'W');
}

std::string formatBearing(double degrees)
{
    return fmt::format("{:03}°T", (std::lround(degrees) % 360 + 360) % 360);
}

std::string formatRange(double metres)
{
    const Measure unit = distanceUnit();
    const double length = metres / unit.size;
    if (length < (units().distance == DistanceUnit::Kilometres ? 1 : 0.1)) {
        return fmt::format("{:.0f} m", metres);
    }
    return fmt::format("{:.{}f} {}", length, (length < 10 ? 1 : 0) + (length < 100 ? 1 : 0),
                       unit.symbol);
}

} // namespace watchdeck
