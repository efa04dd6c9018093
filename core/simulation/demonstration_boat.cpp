#include "core/simulation/demonstration_boat.h"

#include "core/base/text.h"
#include "core/codec/ais/encoder.h"
#include "core/codec/nmea/encoder.h"
#include "core/watch/boat/commands.h"
#include "core/watch/crew/commands.h"
#include "core/watch/crew/crew.h"
#include "core/watch/incident.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr const char* kOperator = "demonstration";
constexpr auto kRoute = std::to_array<Position>(
    {{50.3020, -4.2060}, {50.2985, -4.2450}, {50.2945, -4.2400}, {50.2975, -4.2030}});
constexpr double kCruiseKn = 7;
constexpr double kMsPerKnot = kMetresPerNm / 3600;
constexpr double kSetDeg = 80;
constexpr double kCurrentKn = 0.6;
constexpr double kWindFromDeg = 240;
constexpr double kWindKn = 14;
constexpr std::uint32_t kFirstBeacon = 972990501;
/// From the fall: the helm goes over, and the person's AIS beacon has a fix.
constexpr Duration kHelmAfter = 36s;
constexpr Duration kBeaconAfter = 50s;
constexpr Duration kRecoveryTakes = 15s;
constexpr double kAlongsideM = 12;

} // namespace

Vessel DemonstrationBoat::record()
{
    return {.name = "BRASS LIMPET",
            .mmsi = Mmsi{235990600},
            .imei = "300000980000006",
            .callSign = "MZQG6",
            .homePort = "Plymouth",
            .description = "14 m crabber, blue hull"};
}

Settings DemonstrationBoat::settings()
{
    const Vessel vessel = record();
    return {.role = Role::Bridge,
            .collision = {.cpaNm = 0.1},
            .boat = {Settings::Boat::Unit::Watchdeck, vessel.name, vessel.callSign,
                     vessel.mmsi->toString(), vessel.description}};
}

DemonstrationBoat::DemonstrationBoat(Time start)
    : m_now(start)
    , m_traffic(start, Demonstration::Part::Traffic)
    , m_nextTraffic(m_traffic.next())
    , m_position(kRoute.front())
    , m_headingDeg(rangeBearing(kRoute[0], kRoute[1]).bearingDeg)
    , m_speedKn(kCruiseKn)
{
    step();
    muster();
}

void DemonstrationBoat::muster()
{
    const std::string iBeacon = "1AFF4C000215" + std::string(32, '7') + "00010002C5";
    const std::string eddystone = "1116AAFE20000B4A" + std::string(20, '0');
    m_hands = {{.device = vessel::PersonalDevice(0x5D000001)},
               {.device = vessel::PersonalDevice(0x5D000002)},
               {"C2:00:00:00:00:03", iBeacon, {}, -66},
               {"C2:00:00:00:00:04", eddystone, {}, -78}};
    constexpr auto names = std::to_array({"Skipper", "Mate", "Engineer", "Deckhand"});
    for (std::uint32_t number = 0; number < m_hands.size(); ++number) {
        Hand& hand = m_hands[number];
        if (hand.device) {
            hand.device->setBattery(m_now, number == 0 ? 92 : 64);
            hand.device->switchOn(m_now);
        } else {
            hear("tags", "bluetooth",
                 fmt::format("ADV {} random -40 {}", hand.address, hand.advertisement));
        }
        const Enrol enrol{static_cast<int>(number), names.at(number),
                          hand.device ? identityOfSerial(0x5D000001 + number) : hand.address, false,
                          Mmsi{kFirstBeacon + number}.toString()};
        m_ready.push_back({m_now, makeCommand(enrol, kOperator)});
    }
    m_ready.push_back({m_now, makeCommand(PutToSea{static_cast<int>(m_hands.size())}, kOperator)});
}

Input DemonstrationBoat::next()
{
    if (m_ready.empty()) {
        m_now += 1s;
        step();
    }
    Input input = std::move(m_ready.front());
    m_ready.pop_front();
    return input;
}

void DemonstrationBoat::hear(const char* protocol, const char* link, std::string bytes)
{
    m_ready.push_back({m_now, Frame{protocol, link, {}, std::move(bytes)}});
}

void DemonstrationBoat::step()
{
    for (; m_nextTraffic.time <= m_now; m_nextTraffic = m_traffic.next()) {
        m_ready.push_back(std::move(m_nextTraffic));
    }
    drift();
    steer();
    hear("nmea", "instruments", nmea::sentence(fmt::format("$HEHDT,{:.1f},T", m_headingDeg)));
    hear("nmea", "instruments", nmea::encodeRmc({m_position, m_speedKn, m_headingDeg, m_now}));
    hear("nmea", "instruments",
         nmea::sentence(fmt::format("$WIMWD,{},T,,M,{},N,,M", kWindFromDeg, kWindKn)));
    hear("nmea", "instruments",
         nmea::sentence(fmt::format("$IIVDR,{},T,,M,{},N", kSetDeg, kCurrentKn)));
    for (Frame& frame : m_homing.step(m_now, {m_position, m_headingDeg})) {
        m_ready.push_back({m_now, std::move(frame)});
    }
    hear("tags", "bluetooth", "SCAN");
    for (std::size_t hand = 0; hand < m_hands.size(); ++hand) {
        transmit(m_hands[hand], !m_swimmer || m_swimmer->hand != hand);
    }
}

void DemonstrationBoat::drift()
{
    if (!m_swimmer) {
        return;
    }
    Swimmer& swimmer = *m_swimmer;
    // A little more than the bridge will estimate, as the sea would have it.
    swimmer.position = travel(travel(swimmer.position, kSetDeg + 10, 1.1 * kCurrentKn * kMsPerKnot),
                              kWindFromDeg + 180, 0.012 * kWindKn * kMsPerKnot);
    const Duration afloat = m_now - swimmer.since;
    if (afloat >= kBeaconAfter && (afloat - kBeaconAfter) % 1min < 16s && afloat % 2s == 0s) {
        const ais::Message message{
            .type = 1,
            .mmsi = {kFirstBeacon + static_cast<std::uint32_t>(swimmer.hand)},
            .position = swimmer.position,
            .status = ais::kStatusBeaconActive};
        hear("nmea", "demonstration", ais::encode(message, 'A', 0).front());
    }
    const bool isAlongside =
        afloat > kHelmAfter && localDistanceM(m_position, swimmer.position) < 2 * kAlongsideM;
    swimmer.alongside += isAlongside ? 1s : 0s;
    if (swimmer.alongside >= kRecoveryTakes) {
        m_swimmer.reset();
    }
}

void DemonstrationBoat::steer()
{
    const auto casualty = m_swimmer && m_now - m_swimmer->since >= kHelmAfter
                              ? m_swimmer->position
                              : m_homing.goal(m_now);
    const bool isReturning = casualty.has_value();
    const RangeBearing way = rangeBearing(m_position, casualty.value_or(kRoute.at(m_leg)));
    const double turnRadiusM = Settings::Boat{}.turnRadiusM;
    if (!isReturning && way.rangeM < 3 * turnRadiusM) {
        m_leg = (m_leg + 1) % kRoute.size();
    }
    const double wantedKn =
        isReturning ? std::clamp((way.rangeM - kAlongsideM) / 6, 0.0, kCruiseKn) : kCruiseKn;
    m_speedKn += std::clamp(wantedKn - m_speedKn, -1.0, 0.5);
    const double mostDeg = kCruiseKn * kMsPerKnot / turnRadiusM / kRadiansPerDegree;
    const double offBowDeg = wrapLongitude(way.bearingDeg - m_headingDeg);
    // With the casualty dead astern she turns to starboard, as the bridge advises.
    const double turnDeg =
        isReturning && offBowDeg < -170 ? mostDeg : std::clamp(offBowDeg, -mostDeg, mostDeg);
    m_headingDeg = std::fmod(m_headingDeg + turnDeg + 360, 360);
    m_position = travel(m_position, m_headingDeg, m_speedKn * kMsPerKnot);
}

void DemonstrationBoat::transmit(Hand& hand, bool isInReach)
{
    if (hand.device) {
        hand.device->advanceTo(m_now);
        for (const wire::Packet& packet : hand.device->takePackets()) {
            if (isInReach) {
                hear("psd", "devices", toHex(wire::Deframer().add(wire::frame(packet)).front()));
            }
        }
    } else if (isInReach && m_random.chance(0.9)) {
        hear("tags", "bluetooth",
             fmt::format("ADV {} random {:.0f} {}", hand.address,
                         hand.signalDbm + m_random.between(-4.0, 4.0), hand.advertisement));
    }
}

void DemonstrationBoat::write(const Written& written)
{
    if (written.link == DemonstrationHoming::kLink) {
        m_homing.obey(written.text, m_now);
    }
    for (const std::string& body : wire::Deframer().add(fromHex(written.hex).value_or(""))) {
        const auto packet = wire::parseBody(body);
        for (Hand& hand : m_hands) {
            if (packet && hand.device) {
                hand.device->receive(m_now, *packet);
            }
        }
    }
}

void DemonstrationBoat::fall(int device)
{
    if (!m_swimmer && std::cmp_less(static_cast<unsigned>(device), m_hands.size())) {
        m_swimmer = {static_cast<std::size_t>(device), m_position, m_now};
    }
}

void DemonstrationBoat::holdButton(int device)
{
    if (const auto hand = static_cast<std::size_t>(device);
        hand < m_hands.size() && m_hands[hand].device) {
        m_hands[hand].device->setButton(m_now, false);
        m_hands[hand].device->setButton(m_now, true);
    }
}

} // namespace watchdeck
