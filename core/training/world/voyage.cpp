#include "core/training/world/voyage.h"

#include "core/codec/ais/message.h"

#include <algorithm>

namespace watchdeck::training {

using search::bearingOf;
using search::kMsPerKnot;
using search::wrapBearing;

Voyage::Voyage(const Craft& craft, double windFromDeg)
    : m_turnS(40 + craft.lengthM)
    , m_phase(craft.mmsi.value_or(Mmsi()).value % 997)
    , m_windFromDeg(windFromDeg)
{
    const auto& route = craft.route;
    m_points.push_back(route[0].position);
    m_wanderM = craft.ais <= Ais::ClassB && craft.status != ais::kStatusMoored ? 8 : 0;
    if (route.size() == 1) {
        return;
    }
    const auto loopTo = static_cast<std::size_t>(craft.loopTo);
    m_arrivalS.push_back(0);
    for (std::size_t leg = 0; leg < route.size() - (craft.isOneWay ? 1 : 0); ++leg) {
        const Position from = m_points.back();
        const Position to = route[leg + 1 < route.size() ? leg + 1 : loopTo].position;
        const double limitKn = route[leg].limitKn;
        const double speedKn = limitKn > 0 ? std::min(limitKn, craft.speedKn) : craft.speedKn;
        const double lengthM = std::max(localDistanceM(route[leg].position, to), 0.01);
        m_points.push_back({to.lat, from.lon + wrapLongitude(to.lon - from.lon)});
        m_arrivalS.push_back(m_arrivalS.back() + lengthM / (speedKn * kMsPerKnot));
    }
    if (!craft.isOneWay) {
        m_loopStartS = m_arrivalS.at(loopTo);
    }
    const auto leg = std::min(static_cast<std::size_t>(craft.startLeg), m_arrivalS.size() - 2);
    m_startS =
        std::lerp(m_arrivalS[leg], m_arrivalS[leg + 1], craft.startLeg - static_cast<double>(leg));
}

double Voyage::wave(double seconds, double periodS) const
{
    return std::sin(2 * std::numbers::pi * seconds / (periodS * (1 + m_phase / 2000)) + m_phase);
}

Position Voyage::onRoute(double seconds) const
{
    if (!m_loopStartS) {
        seconds = std::clamp(seconds, 0.0, m_arrivalS.back());
    } else if (seconds >= m_arrivalS.back() || *m_loopStartS == 0) {
        const double loopS = m_arrivalS.back() - *m_loopStartS;
        seconds -= loopS * std::floor((seconds - *m_loopStartS) / loopS);
    }
    const auto next = std::upper_bound(m_arrivalS.begin() + 1, m_arrivalS.end() - 1, seconds);
    const auto leg = static_cast<std::size_t>(next - m_arrivalS.begin()) - 1;
    const double share = (seconds - m_arrivalS[leg]) / (m_arrivalS[leg + 1] - m_arrivalS[leg]);
    return {std::clamp(std::lerp(m_points[leg].lat, m_points[leg + 1].lat, share), -89.0, 89.0),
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
    constexpr double metresPerDegree = 60 * kMetresPerNm;
    const double wanderDeg = m_wanderM / metresPerDegree;
    return {position.lat + wanderDeg * wave(seconds, 470),
            wrapLongitude(position.lon + wanderDeg * wave(seconds, 310) /
                                             std::cos(position.lat * kRadiansPerDegree))};
}

Pose Voyage::at(Duration time) const
{
    constexpr double stepS = 5;
    const double seconds = toSeconds(time);
    const Position position = positionAt(seconds);
    const Offset before = localOffset(positionAt(seconds - stepS), position);
    const Offset after = localOffset(position, positionAt(seconds + stepS));
    const Offset run{before.east + after.east, before.north + after.north};

    Pose pose{position, search::lengthOf(run) / (2 * stepS) / kMsPerKnot, bearingOf(run)};
    if (m_points.size() > 1) {
        pose.headingDeg = wrapBearing(pose.courseDeg + 1.5 * wave(seconds, 45));
        pose.turnDegPerMin = wrapLongitude(bearingOf(after) - bearingOf(before)) * 60 / stepS;
    } else {
        pose.headingDeg = wrapBearing(m_windFromDeg + 1.5 * m_wanderM * wave(seconds, 600));
    }
    return pose;
}

} // namespace watchdeck::training
