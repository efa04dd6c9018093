#include "core/meosar/sky.h"

#include <GeographicLib/Geocentric.hpp>

#include <algorithm>
#include <array>

namespace watchdeck::meosar {

namespace {

constexpr double kEarthRadiansPerS = 7.2921151467e-5;
constexpr double kUsualLightTimeS = 0.075;

/// The Earth turns while the signal travels.
double lightTimeS(Vector sender, Vector receiver)
{
    const double turningM =
        kEarthRadiansPerS / kLightMs * (sender.x * receiver.y - sender.y * receiver.x);
    return ((receiver - sender).norm() + turningM) / kLightMs;
}

} // namespace

Place Place::of(Position position, double heightM)
{
    Place place{position};
    GeographicLib::Geocentric::WGS84().Forward(position.lat, position.lon, heightM, place.at.x,
                                               place.at.y, place.at.z);
    const double lat = position.lat * kRadiansPerDegree;
    const double lon = position.lon * kRadiansPerDegree;
    place.east = {-std::sin(lon), std::cos(lon), 0};
    place.north = {-std::sin(lat) * place.east.y, std::sin(lat) * place.east.x, std::cos(lat)};
    place.up = {std::cos(lat) * place.east.y, -std::cos(lat) * place.east.x, std::sin(lat)};
    return place;
}

Place Place::below(Vector point)
{
    Position there;
    double heightM = 0;
    GeographicLib::Geocentric::WGS84().Reverse(point.x, point.y, point.z, there.lat, there.lon,
                                               heightM);
    return of(there);
}

Place Place::moved(double eastM, double northM) const
{
    return below(at + east * eastM + north * northM);
}

Sky::Sky(const Recording& recording)
    : m_recording(recording)
    , m_station(Place::of(recording.station, recording.stationHeightM))
    , m_biases(recording.channels.size())
{
}

Sky Sky::withStationMoved(Vector way) const
{
    Sky moved = *this;
    moved.m_station.at = m_station.at + way;
    return moved;
}

void Sky::setBias(int channel, const Bias& bias)
{
    m_biases[channel] = bias;
    ++m_calibrations;
}

State Sky::stateOf(int channel, double timeS) const
{
    // Hermite's cubic, through the two states on either side.
    const std::vector<State>& states = m_recording.channels[channel].states;
    const auto after =
        std::ranges::upper_bound(states.begin() + 1, states.end() - 1, timeS, {}, &State::timeS);
    const State& a = *(after - 1);
    const State& b = *after;
    const double span = b.timeS - a.timeS;
    const double t = timeS - a.timeS;
    const Vector mean = (b.position - a.position) * (1 / span);
    const Vector second = (mean * 3 - a.velocity * 2 - b.velocity) * (1 / span);
    const Vector third = (a.velocity + b.velocity - mean * 2) * (1 / (span * span));
    return {timeS, a.position + (a.velocity + (second + third * t) * t) * t,
            a.velocity + (second * 2 + third * (3 * t)) * t};
}

Track Sky::trackOf(int channel, const Emitter& emitter) const
{
    constexpr double stepS = 0.25;
    const Place& place = emitter.place;
    const Vector velocity = place.east * emitter.eastMs + place.north * emitter.northMs;
    std::array<double, 3> delayS{};
    std::array<double, 3> cycles{};
    for (int point = 0; point < 3; ++point) {
        const double fromS = (point - 1) * stepS;
        const Vector beacon = place.at + velocity * fromS;
        const State near = stateOf(channel, emitter.timeS + fromS + kUsualLightTimeS);
        const Vector satellite =
            near.position + near.velocity * (lightTimeS(beacon, near.position) - kUsualLightTimeS);
        const double upS = lightTimeS(beacon, satellite);
        const double downS = lightTimeS(satellite, m_station.at);
        delayS[point] = upS + downS;
        cycles[point] = emitter.carrierHz * fromS - m_recording.centreHz * upS -
                        m_recording.channels[channel].downlinkHz * downS;
    }
    const double pace = 1 + (delayS[2] - delayS[0]) / (2 * stepS);
    return {emitter.timeS + delayS[1] + m_biases[channel].delayS, pace,
            (cycles[2] - cycles[0]) / (2 * stepS) / pace + m_biases[channel].hz,
            (cycles[2] - 2 * cycles[1] + cycles[0]) / (stepS * stepS)};
}

double Sky::downlinkHz(int channel, double timeS) const
{
    const State satellite = stateOf(channel, timeS - kUsualLightTimeS);
    const Vector away = satellite.position - m_station.at;
    return m_biases[channel].hz - m_recording.channels[channel].downlinkHz / kLightMs *
                                      away.dot(satellite.velocity) / away.norm();
}

double Sky::uplinkHz(const State& satellite, Vector beacon) const
{
    const Vector away = satellite.position - beacon;
    return -m_recording.centreHz / kLightMs * away.dot(satellite.velocity) / away.norm();
}

std::vector<int> Sky::visibleFrom(const Place& place, double timeS) const
{
    std::vector<int> visible;
    for (int channel = 0; channel < channels(); ++channel) {
        const Vector way = stateOf(channel, timeS).position - place.at;
        if (way.dot(place.up) > kMaskSine * way.norm()) {
            visible.push_back(channel);
        }
    }
    return visible;
}

std::pair<double, double> Sky::directionOf(int channel, const Place& from, double timeS) const
{
    const Vector way = stateOf(channel, timeS).position - from.at;
    return {std::fmod(std::atan2(way.dot(from.east), way.dot(from.north)) / kRadiansPerDegree + 360,
                      360),
            std::asin(way.dot(from.up) / way.norm()) / kRadiansPerDegree};
}

} // namespace watchdeck::meosar
