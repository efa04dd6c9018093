#include "core/simulation/meosar/orbit.h"

#include <array>

namespace watchdeck::simulation {

namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kDayS = 86'400;
// WGS 72, in which two-line elements are fitted.
constexpr double kGravity = 3.986008e14;
constexpr double kRadiusM = 6'378'135;
constexpr double kJ2 = 1.082616e-3;

constexpr Time kJ2000 = std::chrono::sys_days(std::chrono::January / 1 / 2000) + 12h;
constexpr double kSiderealAtJ2000 = 280.46061837 * kRadiansPerDegree;
constexpr double kSiderealRate = 360.98564736629 * kRadiansPerDegree / kDayS;

struct Constellation {
    std::string_view name;
    int planes = 0;
    int inPlane = 0;
    double inclinationDeg = 0;
    double firstNodeDeg = 0;
    double revolutionsADay = 0;
    double downlinkHz = 0;
};

constexpr std::array kConstellations{
    Constellation{"Galileo", 3, 8, 56, 0, 1.70475, 1544.1e6},
    Constellation{"GPS", 6, 5, 55, 20, 2.00563, 1544.9e6},
    Constellation{"GLONASS", 3, 8, 64.8, 45, 2.13102, 1544.9e6},
    Constellation{"BeiDou", 3, 8, 55, 95, 1.86231, 1544.21e6},
};

} // namespace

std::vector<Orbit> nominalOrbits()
{
    std::vector<Orbit> orbits;
    for (const Constellation& system : kConstellations) {
        const int count = system.planes * system.inPlane;
        for (int number = 0; number < count; ++number) {
            const int plane = number / system.inPlane;
            orbits.push_back({
                .name = fmt::format("{} {:02}", system.name, number + 1),
                .epoch = kJ2000,
                .inclinationDeg = system.inclinationDeg,
                .nodeDeg = system.firstNodeDeg + 360.0 * plane / system.planes,
                .meanAnomalyDeg = 360.0 * number / system.inPlane + 360.0 * plane / count,
                .revolutionsADay = system.revolutionsADay,
                .downlinkHz = system.downlinkHz,
            });
        }
    }
    return orbits;
}

Trajectory::Trajectory(const Orbit& orbit, Time start)
    : m_eccentricity(orbit.eccentricity)
    , m_inclination(orbit.inclinationDeg * kRadiansPerDegree)
{
    // The mean motion of a two-line set is Kozai's, which has the drift of the anomaly in it.
    const double motion = orbit.revolutionsADay * kTurn / kDayS;
    const double kepler = std::cbrt(kGravity / (motion * motion));
    const double flatness = 1 - m_eccentricity * m_eccentricity;
    const double oblate = 0.75 * kJ2 * std::pow(kRadiusM / (kepler * flatness), 2);
    const double cosine = std::cos(m_inclination);
    m_axisM = kepler * (1 - oblate * std::sqrt(flatness) * (3 * cosine * cosine - 1) / 3);

    const double age = toSeconds(start - orbit.epoch);
    const auto angle = [&](double degrees, double rate) {
        return Angle{std::fmod(degrees * kRadiansPerDegree + rate * age, kTurn), rate};
    };
    m_anomaly = angle(orbit.meanAnomalyDeg, motion);
    m_perigee = angle(orbit.perigeeDeg, oblate * motion * (5 * cosine * cosine - 1));
    m_node = angle(orbit.nodeDeg, -2 * oblate * motion * cosine);
    m_node.atStart -=
        std::fmod(kSiderealAtJ2000 + kSiderealRate * toSeconds(start - kJ2000), kTurn);
    m_node.rate -= kSiderealRate;
}

meosar::Vector Trajectory::position(double seconds) const
{
    const double mean = m_anomaly.at(seconds);
    double anomaly = mean;
    double step = m_eccentricity;
    for (int round = 0; round < 30 && std::abs(step) > 1e-13; ++round) {
        step = (anomaly - m_eccentricity * std::sin(anomaly) - mean) /
               (1 - m_eccentricity * std::cos(anomaly));
        anomaly -= step;
    }
    const double along = m_axisM * (std::cos(anomaly) - m_eccentricity);
    const double across =
        m_axisM * std::sqrt(1 - m_eccentricity * m_eccentricity) * std::sin(anomaly);
    const double perigee = m_perigee.at(seconds);
    const double x = along * std::cos(perigee) - across * std::sin(perigee);
    const double inPlane = along * std::sin(perigee) + across * std::cos(perigee);
    const double y = inPlane * std::cos(m_inclination);
    const double node = m_node.at(seconds);
    return {x * std::cos(node) - y * std::sin(node), x * std::sin(node) + y * std::cos(node),
            inPlane * std::sin(m_inclination)};
}

meosar::State Trajectory::state(double seconds) const
{
    constexpr double step = 0.1;
    return {seconds, position(seconds),
            (position(seconds + step) - position(seconds - step)) * (0.5 / step)};
}

} // namespace watchdeck::simulation
