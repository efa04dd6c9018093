#include "core/simulation/voyage.h"

#include "core/codec/ais/message.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::simulation {

namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kMetresPerSecondPerKn = kMetresPerNm / 3600;
/// The stream runs round an ellipse once in a tide, so what drifts never reaches the shore.
constexpr double kTidePeriodS = 12.42 * 3600;
constexpr Offset kPeakStreamKn{0.6, 0.2};

Position moved(Position from, Offset by)
{
    constexpr double metresPerDegree = 60 * kMetresPerNm;
    return {from.lat + by.north / metresPerDegree,
            from.lon + by.east / metresPerDegree / std::cos(from.lat * kRadiansPerDegree)};
}

double normalised(double degrees)
{
    return degrees - 360 * std::floor(degrees / 360);
}

double bearingOf(Offset offset)
{
    return normalised(std::atan2(offset.east, offset.north) / kRadiansPerDegree);
}

} // namespace

Voyage::Voyage(const Actor& actor, double windFromDeg)
    : m_turnS(40 + actor.lengthM)
    , m_phase(actor.mmsi % 997)
    , m_windFromDeg(windFromDeg)
{
    const auto& waypoints = actor.route.waypoints;
    m_points.push_back({waypoints[0].lat, waypoints[0].lon});
    const bool isVessel =
        actor.equipment == Equipment::ClassA || actor.equipment == Equipment::ClassB;
    m_wanderM = isVessel && actor.status != ais::kStatusMoored ? 8 : 0;
    if (waypoints.size() == 1) {
        return;
    }
    m_arrivalS.push_back(0);
    for (std::size_t leg = 0; leg < waypoints.size(); ++leg) {
        const Waypoint& to = waypoints[leg + 1 < waypoints.size() ? leg + 1 : actor.route.loopTo];
        const double limitKn = waypoints[leg].limitKn;
        const double speedKn = limitKn > 0 ? std::min(limitKn, actor.speedKn) : actor.speedKn;
        const double lengthM = localDistanceM(m_points.back(), {to.lat, to.lon});
        m_points.push_back({to.lat, to.lon});
        m_arrivalS.push_back(m_arrivalS.back() + lengthM / (speedKn * kMetresPerSecondPerKn));
    }
    m_loopStartS = m_arrivalS.at(actor.route.loopTo);
    const auto leg = static_cast<std::size_t>(actor.startLeg);
    m_startS = std::lerp(m_arrivalS.at(leg), m_arrivalS.at(leg + 1), std::fmod(actor.startLeg, 1));
}

double Voyage::wave(double seconds, double periodS) const
{
    return std::sin(kTurn * seconds / (periodS * (1 + m_phase / 2000)) + m_phase);
}

Position Voyage::onRoute(double seconds) const
{
    const double loopS = m_arrivalS.back() - m_loopStartS;
    if (seconds >= m_arrivalS.back() || m_loopStartS == 0) {
        seconds -= loopS * std::floor((seconds - m_loopStartS) / loopS);
    }
    const auto next = std::upper_bound(m_arrivalS.begin() + 1, m_arrivalS.end() - 1, seconds);
    const auto leg = static_cast<std::size_t>(next - m_arrivalS.begin()) - 1;
    const double share = (seconds - m_arrivalS[leg]) / (m_arrivalS[leg + 1] - m_arrivalS[leg]);
    return {std::lerp(m_points[leg].lat, m_points[leg + 1].lat, share),
            std::lerp(m_points[leg].lon, m_points[leg + 1].lon, share)};
}

Position Voyage::positionAt(double seconds) const
{
    Position position = m_points.front();
    if (m_points.size() > 1) {
        // Running a little early or late varies the speed. Averaging over the time of a turn
        // rounds the corners, and takes way off in them as a rudder does.
        constexpr int samples = 24;
        const double along = m_startS + seconds + 2.5 * wave(seconds, 400);
        position = {};
        for (int sample = 0; sample < samples; ++sample) {
            const Position point = onRoute(along + m_turnS * ((sample + 0.5) / samples - 0.5));
            position = {position.lat + point.lat / samples, position.lon + point.lon / samples};
        }
    }
    Offset offset{m_wanderM * wave(seconds, 310), m_wanderM * wave(seconds, 470)};
    if (m_driftFromS && seconds > *m_driftFromS) {
        const double angle = kTurn * (seconds - *m_driftFromS) / kTidePeriodS;
        const double metresPerKn = kMetresPerSecondPerKn * kTidePeriodS / kTurn;
        offset.east += kPeakStreamKn.east * metresPerKn * std::sin(angle);
        offset.north += kPeakStreamKn.north * metresPerKn * (std::cos(angle) - 1);
    }
    return moved(position, offset);
}

Pose Voyage::at(Duration time) const
{
    constexpr double stepS = 5;
    const double seconds = toSeconds(time);
    const Position position = positionAt(seconds);
    const Offset before = localOffset(positionAt(seconds - stepS), position);
    const Offset after = localOffset(position, positionAt(seconds + stepS));
    const Offset run{before.east + after.east, before.north + after.north};

    Pose pose{position, std::hypot(run.east, run.north) / (2 * stepS) / kMetresPerSecondPerKn,
              bearingOf(run)};
    if (m_points.size() > 1) {
        pose.headingDeg = normalised(pose.courseDeg + 1.5 * wave(seconds, 45));
        pose.turnDegPerMin = wrapLongitude(bearingOf(after) - bearingOf(before)) * 60 / stepS;
    } else {
        pose.headingDeg = normalised(m_windFromDeg + 1.5 * m_wanderM * wave(seconds, 600));
    }
    return pose;
}

} // namespace watchdeck::simulation
