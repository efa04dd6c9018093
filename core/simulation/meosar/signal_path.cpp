#include "core/simulation/meosar/signal_path.h"

namespace watchdeck::simulation {

namespace {

using meosar::Vector;

constexpr double kLight = 299'792'458;
constexpr double kEarthRate = 7.2921151467e-5;
constexpr double kEquatorM = 6'378'137;
constexpr double kEccentricitySquared = 6.69437999014e-3;

/// With the Earth's turn meanwhile.
double lightTime(Vector sender, Vector receiver)
{
    const double sagnac = kEarthRate / kLight * (sender.x * receiver.y - sender.y * receiver.x);
    return ((sender - receiver).norm() + sagnac) / kLight;
}

} // namespace

Site::Site(Position position, double heightM)
{
    const double lat = position.lat * kRadiansPerDegree;
    const double lon = position.lon * kRadiansPerDegree;
    up = {std::cos(lat) * std::cos(lon), std::cos(lat) * std::sin(lon), std::sin(lat)};
    const double radius = kEquatorM / std::sqrt(1 - kEccentricitySquared * up.z * up.z);
    place = up * (radius + heightM);
    place.z -= radius * kEccentricitySquared * up.z;
}

double Site::elevationDeg(Vector satellite) const
{
    const Vector sight = satellite - place;
    return 90 - std::acos(std::min(1.0, up.dot(sight) / sight.norm())) / kRadiansPerDegree;
}

Position positionAt(const Emitter& emitter, double seconds)
{
    return emitter.speedMs == 0
               ? emitter.position
               : travel(emitter.position, emitter.courseDeg, emitter.speedMs * seconds);
}

SignalPath::SignalPath(const Emitter& emitter, const Trajectory& satellite, const Site& station,
                       double arrivalS)
{
    // Each round gains five digits.
    Vector relay;
    for (int round = 0; round < 4; ++round) {
        relay = satellite.position(arrivalS - downS);
        downS = lightTime(relay, station.place);
    }
    for (int round = 0; round < 3; ++round) {
        const Site sender(positionAt(emitter, arrivalS - downS - upS), emitter.heightM);
        upS = lightTime(sender.place, relay);
        elevationDeg = sender.elevationDeg(relay);
    }
}

} // namespace watchdeck::simulation
