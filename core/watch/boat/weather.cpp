#include "core/watch/boat/weather.h"

#include "core/base/text.h"

#include <cmath>
#include <complex>

namespace watchdeck {

namespace {

/// North is real and east imaginary, so that the argument is a bearing.
using Vector = std::complex<double>;

constexpr double kMsPerKnot = kMetresPerNm / 3600;
constexpr double kMostKn = 200;
constexpr Duration kStep = 5s;
/// Of a person in the water: the share of the wind, and the scatter about it (Allen 2005).
constexpr double kLeeway = 0.0096;
constexpr double kLeewayErrorMs = 0.12;
/// Allowances of ours for what no instrument tells.
constexpr double kUnknownWindMs = 0.1;
constexpr double kUnknownCurrentMs = 0.5;
constexpr double kStartErrorM = 20;

Vector vectorOf(double degrees, double speed)
{
    return std::polar(speed, degrees * kRadiansPerDegree);
}

Flow flowOf(Vector vector, Time time)
{
    return {std::fmod(std::round(std::arg(vector) / kRadiansPerDegree) + 360, 360),
            std::round(std::abs(vector) * 100) / 100, time};
}

std::optional<Vector> vectorIn(std::string_view angle, std::string_view speed)
{
    const auto degrees = parseNumber(angle);
    const auto value = parseNumber(speed);
    return degrees >= -360 && degrees <= 360 && value >= 0 && value <= kMostKn
               ? std::optional(vectorOf(*degrees, *value))
               : std::nullopt;
}

} // namespace

Weather::Weather(Hub& hub, const Tracks& tracks)
    : m_hub(hub)
    , m_tracks(tracks)
{
    hub.add(*this);
    hub.applies<Flows>([this](const Flows& flows) { m_flows = flows; });
    hub.listens<OtherSentence>([this](const OtherSentence& sentence) { hear(sentence.fields); });
}

std::optional<Flow> Weather::windOfMwv(const nmea::Fields& fields) const
{
    const Target& own = m_tracks.ownShip();
    const auto offBow = vectorIn(fields[1], fields[3]);
    if (!offBow || fields[5] == "V" || !own.fix || own.isLost(m_hub.now()) ||
        (!own.fix->headingDeg && !own.fix->courseDeg)) {
        return std::nullopt;
    }
    const double course = own.fix->courseDeg.value_or(0);
    const double metric = fields[4] == "M" ? 1 / kMsPerKnot : 1000 / kMetresPerNm;
    Vector wind = -*offBow * vectorOf(own.fix->headingDeg ? *own.fix->headingDeg : course,
                                      fields[4] == "M" || fields[4] == "K" ? metric : 1);
    if (fields[2] == "R") {
        wind += vectorOf(course, own.fix->speedKn.value_or(0));
    }
    return flowOf(wind, m_hub.now());
}

void Weather::hear(const nmea::Fields& fields)
{
    const Time now = m_hub.now();
    const auto isDue = [&](const std::optional<Flow>& flow) {
        return !flow || now - flow->time >= kStep;
    };
    const auto vector = vectorIn(fields[1], fields[5]);
    Flows flows = m_flows;
    if (fields.kind() == "VDR" && vector && isDue(flows.current)) {
        flows.current = flowOf(*vector, now);
    } else if (fields.kind() == "MWD" && vector && isDue(flows.wind)) {
        flows.wind = flowOf(-*vector, now);
    } else if (const auto wind = fields.kind() == "MWV" ? windOfMwv(fields) : std::nullopt;
               wind && isDue(flows.wind)) {
        flows.wind = wind;
    } else {
        return;
    }
    m_hub.record(flows);
}

Drift Weather::driftOf(Position from, Time then, Time now) const
{
    Drift drift{.hasWind = wind(now).has_value(), .hasCurrent = current(now).has_value()};
    Vector knots;
    if (drift.hasWind) {
        knots += vectorOf(m_flows.wind->towardsDeg, m_flows.wind->speedKn * kLeeway);
    }
    if (drift.hasCurrent) {
        knots += vectorOf(m_flows.current->towardsDeg, m_flows.current->speedKn);
    }
    const double seconds = std::max(toSeconds(now - then), 0.0);
    drift.position =
        travel(from, std::arg(knots) / kRadiansPerDegree, std::abs(knots) * kMsPerKnot * seconds);
    drift.radiusM =
        kStartErrorM + seconds * std::hypot(2 * kLeewayErrorMs, drift.hasWind ? 0 : kUnknownWindMs,
                                            drift.hasCurrent ? 0 : kUnknownCurrentMs);
    return drift;
}

void Weather::shiftTimes(Duration by)
{
    for (std::optional<Flow>* flow : {&m_flows.wind, &m_flows.current}) {
        if (*flow) {
            (*flow)->time += by;
        }
    }
}

void Weather::save(Snapshot& snapshot) const
{
    if (m_flows.wind || m_flows.current) {
        snapshot.add(m_flows);
    }
}

} // namespace watchdeck
