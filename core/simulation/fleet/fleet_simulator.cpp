#include "core/simulation/fleet/fleet_simulator.h"

#include "core/base/text.h"

#include <cmath>

namespace watchdeck::simulation {

namespace {

constexpr std::int64_t kFirstImei = 300'000'990'000'001;
constexpr std::int64_t kBeaconImeiOffset = 1'000'000;
constexpr std::uint32_t kFirstMmsi = 235'800'001;

int countReports(std::string_view payload)
{
    int count = 0;
    for (std::size_t at = 0; at < payload.size(); at += base_unit::kMessageBytes) {
        // Control 9, priority 0, type 01.
        count += (static_cast<std::uint8_t>(payload[at]) & 0xFE) == 0x92 ? 1 : 0;
    }
    return count;
}

} // namespace

FleetSimulator::FleetSimulator(const Plan& plan)
    : m_plan(plan)
    , m_random(plan.seed)
    , m_radios(static_cast<std::size_t>(plan.vessels))
    // A later run into the same station must not look like a repeat of this one.
    , m_reference(static_cast<std::uint32_t>(plan.start.time_since_epoch().count()))
{
    m_boats.reserve(m_radios.size());
    for (int boat = 0; boat < plan.vessels; ++boat) {
        const Fate sinking =
            boat < plan.silentSinkings ? Fate::SinksSilently : Fate::SinksWithBeacon;
        const bool sinks = boat < plan.silentSinkings + plan.beaconSinkings;
        m_boats.emplace_back(m_plan, m_random.next(), sinks ? sinking : Fate::Floats);
        collect(plan.start, boat, 0);
    }
}

bool FleetSimulator::isLandingNext() const
{
    return m_wakings.empty() || (!m_landings.empty() && m_landings.top() < m_wakings.top());
}

std::optional<Time> FleetSimulator::nextEvent() const
{
    const Queue& queue = isLandingNext() ? m_landings : m_wakings;
    return queue.empty() ? std::nullopt : std::optional(queue.top().time);
}

std::optional<Transmission> FleetSimulator::step()
{
    Queue& queue = isLandingNext() ? m_landings : m_wakings;
    const Event event = queue.top();
    queue.pop();
    if (event.kind == Kind::Wake) {
        if (auto& wakeAt = m_radios[event.index].wakeAt; wakeAt == event.time) {
            wakeAt.reset();
            m_boats[event.index].advanceTo(event.time);
            collect(event.time, static_cast<int>(event.index), 0);
        }
        return std::nullopt;
    }
    Transmission arrived = std::move(m_air[event.index]);
    m_freeAir.push_back(event.index);
    if (event.kind == Kind::ReachGateway) {
        return arrived;
    }
    Boat& boat = m_boats[static_cast<std::size_t>(arrived.boat)];
    boat.receive(event.time, arrived.beacon, arrived.payload);
    const bool wasFetched = arrived.beacon == boat.sankAt().has_value();
    collect(event.time, arrived.boat, wasFetched ? arrived.shortNumber : 0);
    return std::nullopt;
}

void FleetSimulator::collect(Time now, int boat, std::uint16_t fetched)
{
    Boat& sender = m_boats[static_cast<std::size_t>(boat)];
    Radio& radio = m_radios[static_cast<std::size_t>(boat)];
    const bool byBeacon = sender.sankAt().has_value();
    for (std::string& payload : sender.takePayloads()) {
        m_reportsSent += countReports(payload);
        transmit(Kind::ReachGateway,
                 {boat, byBeacon, std::move(payload), now, ++m_reference,
                  ++radio.counters.at(byBeacon ? 1 : 0), fetched, sender.nextReportAt()});
    }
    const auto next = sender.nextEvent();
    if (std::exchange(radio.wakeAt, next) != next && next) {
        m_wakings.push({*next, Kind::Wake, static_cast<std::uint32_t>(boat)});
    }
}

void FleetSimulator::send(Time now, Modem to, std::string payload, int shortNumber)
{
    transmit(Kind::ReachVessel, {.boat = to.boat,
                                 .beacon = to.beacon,
                                 .payload = std::move(payload),
                                 .sentAt = now,
                                 .shortNumber = static_cast<std::uint16_t>(shortNumber)});
}

void FleetSimulator::transmit(Kind kind, const Transmission& transmission)
{
    if (m_random.chance(m_plan.loss)) {
        return;
    }
    launch(kind, transmission, m_random.chance(m_plan.hold));
    if (m_random.chance(m_plan.repeat)) {
        launch(kind, transmission, true);
    }
}

void FleetSimulator::launch(Kind kind, const Transmission& transmission, bool isHeld)
{
    // From 5 to 60 s with the usual round trip of 270 s.
    const Duration slowest = std::max(m_plan.periods.roundTrip * 2 / 9, 1ms);
    const double longestHold = toSeconds(m_plan.periods.reportInterval * 2) / toSeconds(slowest);
    const Duration delay =
        isHeld ? fromSeconds(toSeconds(slowest) * std::pow(longestHold, m_random.between(0.0, 1.0)))
               : m_random.between(slowest / 12, slowest);
    if (m_freeAir.empty()) {
        m_freeAir.push_back(static_cast<std::uint32_t>(m_air.size()));
        m_air.emplace_back();
    }
    m_air[m_freeAir.back()] = transmission;
    m_landings.push({transmission.sentAt + delay, kind, m_freeAir.back()});
    m_freeAir.pop_back();
}

Vessel FleetSimulator::record(int boat)
{
    // Ofcom keeps 07700 900000 to 900999 for drama.
    return {.name = fmt::format("SIMULATED {}", boat + 1),
            .mmsi = Mmsi{kFirstMmsi + static_cast<std::uint32_t>(boat)},
            .imei = imeiOf({boat, false}),
            .callSign = fmt::format("Q{:06}", boat + 1),
            .beaconImei = imeiOf({boat, true}),
            .phone = fmt::format("+44 7700 900{:03}", (boat + 1) % 1000),
            .owner = fmt::format("Owner {}", boat + 1)};
}

std::string FleetSimulator::imeiOf(Modem modem)
{
    return std::to_string(kFirstImei + modem.boat + (modem.beacon ? kBeaconImeiOffset : 0));
}

std::optional<FleetSimulator::Modem> FleetSimulator::modemOf(std::string_view imei) const
{
    const std::int64_t offset =
        std::max<std::int64_t>(parseInteger(imei).value_or(0), 0) - kFirstImei;
    if (offset < 0 || offset >= 2 * kBeaconImeiOffset ||
        offset % kBeaconImeiOffset >= m_plan.vessels) {
        return std::nullopt;
    }
    return Modem{static_cast<int>(offset % kBeaconImeiOffset), offset >= kBeaconImeiOffset};
}

} // namespace watchdeck::simulation
