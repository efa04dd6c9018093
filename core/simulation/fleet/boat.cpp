#include "core/simulation/fleet/boat.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::simulation {

namespace {

using State = vessel::BaseUnit::State;

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kMetresPerDegree = 60 * kMetresPerNm;
constexpr double kMetresPerSecondPerKn = kMetresPerNm / 3600;
constexpr std::int64_t kMillion = 1'000'000;
constexpr double kForgetsToStart = 0.2;
constexpr double kPastFenceM = 205;
/// With short periods a boat goes faster than a real one, so that it is soon clear of its fence.
constexpr double kLeastReachM = 5000;
constexpr double kLoopWidth = 0.15;
constexpr double kBeaconDriftKn = 0.8;
constexpr double kBeaconDriftDeg = 100;

struct Port {
    Position roads;
    double seawardDeg;
};

/// Off Newlyn, Falmouth, Mevagissey, Looe, Plymouth, Salcombe and Brixham.
constexpr auto kPorts = std::to_array<Port>({{{50.100, -5.535}, 175},
                                             {{50.135, -5.030}, 150},
                                             {{50.268, -4.770}, 135},
                                             {{50.345, -4.440}, 170},
                                             {{50.325, -4.160}, 195},
                                             {{50.210, -3.772}, 180},
                                             {{50.410, -3.495}, 85}});

} // namespace

Boat::Boat(const Plan& plan, std::uint64_t seed, Fate fate)
    : m_plan(plan)
    , m_random(seed)
    , m_fate(fate)
    , m_unit({plan.periods.reportInterval, plan.periods.roundTrip})
{
    const Port& port = kPorts.at(m_random.next() % kPorts.size());
    m_berth = {port.roads.lat + m_random.between(-0.002, 0.002),
               port.roads.lon + m_random.between(-0.003, 0.003)};
    m_seawardDeg = port.seawardDeg;
    m_driftPpm = std::lround(m_random.between(-1.0, 1.0) * plan.mostDriftPpm);
    // Early enough for the alarm to fall within the run, even after a whole stay in port.
    const Duration margin = std::min(plan.periods.reportInterval * 16, plan.length / 2);
    m_doomedFrom = plan.start + m_random.between(0s, plan.length - margin);
    m_unit.setFix(plan.start, vessel::Fix{m_berth});
    planVoyage(plan.start, 0s, plan.periods.reportInterval);
}

void Boat::planVoyage(Time from, Duration leastStay, Duration mostStay)
{
    const Duration interval = m_plan.periods.reportInterval;
    const Duration length = m_random.between(interval * 12, interval * 120);
    m_sailsAt = from + m_random.between(leastStay, mostStay);
    m_returnsAt = m_sailsAt + length;
    const double topSpeed = m_random.between(5.0, 9.0) * kMetresPerSecondPerKn;
    m_reachM = std::clamp(topSpeed * toSeconds(length) / std::numbers::pi, kLeastReachM,
                          m_random.between(20e3, 70e3));
    m_bearingDeg = m_seawardDeg + m_random.between(-15.0, 15.0);
    const double east = std::sin(m_bearingDeg * kRadiansPerDegree) / kMetresPerDegree;
    const double north = std::cos(m_bearingDeg * kRadiansPerDegree) / kMetresPerDegree;
    const double narrowing = std::cos(m_berth.lat * kRadiansPerDegree);
    m_metreOut = {east / narrowing, north};
    m_metreAcross = {north / narrowing, -east};
    m_step = Step::Sail;
    m_stepAt = m_sailsAt;
}

/// A voyage is a teardrop, with its point at the berth.
vessel::Fix Boat::fixAt(Time time) const
{
    const Time afloat = std::min(time, m_sankAt.value_or(time));
    const double lengthS = toSeconds(m_returnsAt - m_sailsAt);
    const double angle = kTurn * std::clamp(toSeconds(afloat - m_sailsAt) / lengthS, 0.0, 1.0);
    const double sine = std::sin(angle);
    const double cosine = std::cos(angle);
    const double out = m_reachM * (1 - cosine) / 2;
    const double across = kLoopWidth * out * sine;
    const Position position{m_berth.lat + out * m_metreOut.north + across * m_metreAcross.north,
                            m_berth.lon + out * m_metreOut.east + across * m_metreAcross.east};
    if (time > afloat) {
        const double driftM = kBeaconDriftKn * kMetresPerSecondPerKn * toSeconds(time - afloat);
        return {travel(position, kBeaconDriftDeg, driftM), kBeaconDriftKn, kBeaconDriftDeg};
    }
    const double outRate = m_reachM * sine / 2;
    const double acrossRate = kLoopWidth * (outRate * sine + out * cosine);
    const double rate = std::sqrt(outRate * outRate + acrossRate * acrossRate);
    return {position, rate * kTurn / lengthS / kMetresPerSecondPerKn,
            m_bearingDeg + std::atan2(acrossRate, outRate) / kRadiansPerDegree};
}

void Boat::takeStep(Time now)
{
    const Duration interval = m_plan.periods.reportInterval;
    switch (m_step) {
    case Step::Sail:
        if (m_unit.state() != State::InPort || !m_random.chance(kForgetsToStart)) {
            m_unit.start(toLocal(now));
        }
        // Waking here shows the unit a fix outside its fence, as a receiver would have done.
        m_step = Step::PassFence;
        m_stepAt = now + fromSeconds(toSeconds(m_returnsAt - m_sailsAt) / kTurn *
                                     std::acos(1 - 2 * kPastFenceM / m_reachM));
        break;
    case Step::PassFence:
        m_step = m_fate != Fate::Floats && m_doomedFrom < m_returnsAt ? Step::Sink : Step::Berth;
        m_stepAt = m_step == Step::Sink
                       ? std::max(m_doomedFrom, now + m_random.between(1ms, interval))
                       : m_returnsAt;
        break;
    case Step::Berth:
        m_unit.stop(toLocal(now));
        planVoyage(now, interval * 2, interval * 8);
        break;
    case Step::Sink:
        m_sankAt = now;
        if (m_fate == Fate::SinksWithBeacon) {
            const Duration roundTrip = m_plan.periods.roundTrip;
            m_beacon = std::make_unique<vessel::FloatFreeBeacon>(
                roundTrip, std::min<Duration>(2min, roundTrip));
            m_beacon->setFix(now, fixAt(now));
            m_beacon->activate(now);
        }
        break;
    }
}

void Boat::advanceTo(Time now)
{
    if (m_beacon) {
        m_beacon->setFix(now, fixAt(now));
        m_beacon->advanceTo(now);
    } else if (!m_sankAt) {
        const Time local = toLocal(now);
        m_unit.setFix(local, fixAt(now));
        if (m_stepAt <= now) {
            takeStep(now);
        }
        m_unit.advanceTo(local);
        heedUnit(local);
    }
}

void Boat::heedUnit(Time local)
{
    using Kind = vessel::Indication::Kind;
    for (const vessel::Indication& indication : m_unit.takeIndications()) {
        if (indication.kind == Kind::CrewDetailsWanted) {
            std::ignore = m_unit.setCrew(2 + static_cast<int>(m_random.next() % 5));
        } else if (indication.kind == Kind::StartFailed) {
            m_unit.start(local);
        } else if (indication.kind == Kind::StopFailed) {
            m_unit.stop(local);
        }
    }
}

void Boat::receive(Time now, bool byBeacon, std::string_view payload)
{
    advanceTo(now);
    // A refusal has no way back to the shore, which sees only that no answer comes.
    if (byBeacon && m_beacon) {
        std::ignore = m_beacon->receive(now, payload);
    } else if (!byBeacon && !m_sankAt) {
        std::ignore = m_unit.receive(toLocal(now), payload);
    }
}

std::optional<Time> Boat::nextEvent() const
{
    if (m_sankAt) {
        return m_beacon ? m_beacon->nextDeadline() : std::nullopt;
    }
    const auto deadline = m_unit.nextDeadline();
    return deadline ? std::min(m_stepAt, toTrue(*deadline)) : m_stepAt;
}

std::vector<std::string> Boat::takePayloads()
{
    if (m_sankAt) {
        return m_beacon ? m_beacon->takePayloads() : std::vector<std::string>();
    }
    return m_unit.takePayloads();
}

std::optional<Time> Boat::nextReportAt() const
{
    const auto due = m_unit.nextReportAt();
    return due && m_unit.state() != State::Stopping ? std::optional(toTrue(*due)) : std::nullopt;
}

Time Boat::toLocal(Time time) const
{
    return time + (time - m_plan.start) * m_driftPpm / kMillion;
}

Time Boat::toTrue(Time local) const
{
    Time time = local - (local - m_plan.start) * m_driftPpm / (kMillion + m_driftPpm);
    while (toLocal(time) < local) {
        time += 1ms;
    }
    return time;
}

} // namespace watchdeck::simulation
