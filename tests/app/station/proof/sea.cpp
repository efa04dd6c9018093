#include "tests/app/station/proof/sea.h"

#include "core/base/text.h"
#include "core/codec/ais/encoder.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/dsc/sentences.h"
#include "core/codec/dsc/symbols.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/homing/advert.h"
#include "core/codec/nmea/encoder.h"
#include "core/codec/nmea/sentence.h"
#include "core/codec/sit185/message.h"
#include "core/watch/crew/psd_feed.h"

namespace watchdeck::proof {

namespace {

constexpr Position kCentre{50.0, -4.2};
constexpr Duration kLongestDelay = 25s;
/// The defaults of docs/monitoring.md and docs/crew.md.
constexpr Duration kOverdueAfter = 135s + 3 * 270s;
constexpr Duration kOverboardAfter = 30s;
constexpr int kBoats = 40;
/// The worked example of EN 15722.
constexpr std::string_view kMsd =
    "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";

enum Way { AisStatus, AisText, DscSentence, DscSymbols, Hex, Sit185, Meosar, Homing, Ecall, Ways };

Arrival onAir(const char* protocol, std::string bytes, std::string caller = {})
{
    return {{protocol, protocol, {}, std::move(bytes)}, std::move(caller)};
}

Arrival signOf(int hand)
{
    if (hand % 2 == 0) {
        return onAir("tags", "ADV " + Sea::identityOf(hand) + " random -70 -");
    }
    const wire::Beat beat{static_cast<std::uint32_t>(hand), baseIdentityOf({})};
    return onAir("psd", toHex(wire::Deframer().add(wire::frame(wire::pack(beat))).at(0)));
}

} // namespace

Sea::Sea(unsigned seed, Role role, int vessels, bool hasLulls)
    : m_random(seed)
    , m_role(role)
    , m_vessels(vessels)
    , m_hasLulls(hasLulls)
    , m_faller(below(kHands))
{
}

std::string Sea::identityOf(int hand)
{
    return hand % 2 == 0 ? fmt::format("C2:00:00:00:00:{:02X}", hand)
                         : identityOfSerial(static_cast<std::uint32_t>(hand));
}

std::string Sea::nameOf(int hand)
{
    return fmt::format("Hand {}", hand);
}

int Sea::below(int limit)
{
    return static_cast<int>(m_random() % static_cast<unsigned>(limit));
}

Duration Sea::within(Duration span)
{
    return Duration(below(static_cast<int>(span.count())));
}

Position Sea::nearby()
{
    const double bearing = below(360);
    return travel(kCentre, bearing, 2000 + below(20'000));
}

bool Sea::isBusy(Duration at) const
{
    return !m_hasLulls || at % kWeek < kBusyEachWeek;
}

Duration Sea::calmAfter(Duration at) const
{
    return isBusy(at) || at <= m_lastLanding ? 0s : kWeek - at % kWeek;
}

std::vector<std::pair<Duration, Arrival>> Sea::takeUntil(Duration end)
{
    for (; m_hour <= end; m_hour += 1h) {
        isBusy(m_hour) ? makeBusyHour() : makeLull();
    }
    std::vector<std::pair<Duration, Arrival>> due;
    for (; !m_air.empty() && m_air.begin()->first <= end; m_air.erase(m_air.begin())) {
        due.emplace_back(m_air.begin()->first, std::move(m_air.begin()->second));
    }
    return due;
}

void Sea::transmit(Duration at, const Arrival& arrival)
{
    constexpr std::array copies{0, 1, 1, 1, 2};
    for (int left = copies.at(m_random() % copies.size()); left > 0; --left) {
        m_air.emplace(at + (below(4) == 0 ? within(kLongestDelay) : 0s), arrival);
    }
}

/// The parts of a message come together: one that is half heard does not outlive a restart.
void Sea::transmit(Duration at, const ais::Message& message)
{
    const std::vector<std::string> parts = ais::encode(message, 'A', below(10));
    if (parts.size() == 1) {
        transmit(at, onAir("nmea", parts.front()));
        return;
    }
    for (const std::string& part : parts) {
        m_air.emplace(at, onAir("nmea", part));
    }
}

void Sea::makeBusyHour()
{
    makeTraffic();
    makeBroadcasts();
    for (int count = m_role == Role::Bridge ? 6 : below(3); count > 0; --count) {
        makeCall();
    }
    m_role == Role::Bridge ? makeCrew() : makeVoyage();
}

/// A vessel is heard once an hour. A broadcast comes daily, and a call for help every other day.
void Sea::makeLull()
{
    const Mmsi mmsi{static_cast<std::uint32_t>(228'000'000 + m_hour / 6h)};
    const Duration at = m_hour + within(1h);
    transmit(at, {.type = 1, .mmsi = mmsi, .position = nearby(), .speedKn = 12, .status = 0});
    if (below(24) == 0) {
        makeBroadcasts();
    }
    if (below(48) == 0) {
        makeCall();
    }
}

/// Each vessel passes in six hours, and is never seen again.
void Sea::makeTraffic()
{
    for (int lane = 0; lane < m_vessels; ++lane) {
        const Duration sailed = m_hour + lane % 6 * 1h;
        const Mmsi mmsi{static_cast<std::uint32_t>(227'000'000 + sailed / 6h % 900 * 1000 + lane)};
        const Position from = travel(kCentre, 0, 3000 + 150.0 * lane);
        for (Duration at = within(3min); at < 1h; at += 3min) {
            const double runM = below(200) == 0 ? 400'000 : 2.5 * toSeconds(sailed % 6h + at);
            transmit(m_hour + at, {.type = 1,
                                   .mmsi = mmsi,
                                   .position = travel(from, 90, runM),
                                   .speedKn = 4.9,
                                   .courseDeg = 90,
                                   .status = 0});
        }
        transmit(m_hour + within(1h), {.type = 5, .mmsi = mmsi, .name = "PASSING", .shipType = 70});
    }
    transmit(m_hour + within(1h), onAir("nmea", "!AIVDM,1,1,,A,13u?etPv\xFF;0n:dD*00"));
}

void Sea::makeBroadcasts()
{
    const int number = static_cast<int>(m_hour / 1h % 99) + 1;
    const bool isNavtex = below(2) == 0;
    const std::string text =
        isNavtex ? fmt::format("ZCZC EA{:02}\nBUOY ADRIFT IN 49-{:02}.0N 005-20.0W\nNNNN", number,
                               number % 60)
                 : fmt::format("LES 102 - MSG {} - MetWarn/Fore Safety Call to Area: 1 - PosOK\n"
                               "GALE WARNING {}\nNNNN",
                               1000 + m_hour / 1h, number);
    const Duration at = m_hour + within(50min);
    for (int copies = below(3); copies > 0; --copies) {
        for (const std::string_view line : split(text, '\n')) {
            m_air.emplace(at + copies * 4min,
                          onAir(isNavtex ? "navtex" : "egc", std::string(line)));
        }
    }
}

Arrival Sea::callBy(int way)
{
    const std::uint32_t number = ++m_calls;
    const Position place = nearby();
    const Mmsi ship{235'000'000 + number};
    const Mmsi device{970'000'000 + number % 3 * 2'000'000 + number};
    const std::string hex =
        number % 2 == 0
            ? beacon406::encodeFirstGeneration({ship, place})
            : beacon406::encodeSecondGeneration(
                  {.mmsi = ship, .position = place, .serial = static_cast<int>(number % 16'000)});
    const std::string hexId = beacon406::decodeHex(hex).value().hexId;
    const std::string dsc =
        fmt::format("CDDSC,12,{}0,12,05,00,1501200412,1012,,,S,", ship.toString());
    switch (way) {
    case AisStatus:
        return onAir(
            "nmea", ais::encode({.type = 1, .mmsi = device, .position = place, .status = 14}).at(0),
            device.toString());
    case AisText:
        return onAir("nmea", ais::encode({.type = 14, .mmsi = device, .text = "SART ACTIVE"}).at(0),
                     device.toString());
    case DscSentence:
        return onAir("nmea", nmea::sentence('$' + dsc), ship.toString());
    case DscSymbols:
        return onAir(
            "dsc",
            dsc::Reception{dsc::kChannel70Khz, dsc::writeSymbols(dsc::readSentence(dsc).value())}
                .toString(),
            ship.toString());
    case Hex:
        return onAir("beacon406", hex, hexId);
    case Sit185:
        return onAir("sit185",
                     sit185::write({.title = "DISTRESS COSPAS-SARSAT INITIAL LOCATED ALERT",
                                    .number = static_cast<int>(number),
                                    .centre = "XXMCC",
                                    .hexId = hexId,
                                    .places = {{sit185::Place::Kind::Doa, place}}}),
                     hexId);
    case Meosar:
        return onAir("meosar", fmt::format(R"({{"kind":"burst","verified":true,"hex":"{}"}})", hex),
                     hexId);
    case Homing:
        return onAir("homing",
                     "HEARD -80 " +
                         toHex(homing::encode({.beacon = 0xA000'0000 + number,
                                               .body = homing::Call{.position = place}})),
                     homing::formatBeaconId(0xA000'0000 + number));
    default:
        ecall::Msd msd = ecall::decodeMsd(*fromHex(kMsd)).value();
        msd.vin = fmt::format("WVWZZZ1KZ{:08}", number);
        return onAir("ecall", toHex(ecall::encodeMsd(msd).value()), msd.vin);
    }
}

void Sea::makeCall()
{
    const Arrival call = callBy(below(m_role == Role::Bridge ? Ecall : Ways));
    const Duration first = m_hour + within(1h);
    for (int round = below(5); round >= 0; --round) {
        transmit(first + round * 2min, call);
    }
}

Arrival Sea::fromUnit(const std::string& imei, base_unit::Heading heading)
{
    return {{"base-unit", "satellite", imei, encode(base_unit::PositionMessage{heading, kCentre})},
            heading.isDistress() ? imei : "",
            true};
}

/// A boat sails, reports hourly, and stops. She may call for help, or fall silent for a while.
void Sea::makeVoyage()
{
    using base_unit::Event;
    const std::string imei = fmt::format("3002340100000{:02}", m_hour / 1h % kBoats);
    const Duration start = m_hour + within(1h);
    const int reports = below(6);
    const Duration missed = start + (reports + 1) * 1h;
    const bool fallsSilent = below(3) == 0;
    m_voyages[imei] = {fallsSilent ? missed - 10min : Duration::max()};
    m_air.emplace(start, fromUnit(imei, {Event::Start}));
    for (int sequence = 0; sequence < reports; ++sequence) {
        transmit(start + (sequence + 1) * 1h, fromUnit(imei, {Event::Report, sequence}));
    }
    if (below(4) == 0) {
        constexpr std::array events{Event::Panic, Event::Psd, Event::Mob};
        const Arrival call = fromUnit(imei, {events.at(m_random() % events.size())});
        transmit(start + 20min, call);
        transmit(start + 25min, call);
    }
    if (fallsSilent) {
        m_dueAlarms.push_back({"overdue", imei, missed + kOverdueAfter});
    }
    const Duration landing = missed + (fallsSilent ? 1h : -15min);
    m_air.emplace(landing, fromUnit(imei, {Event::Stop}));
    m_lastLanding = std::max(m_lastLanding, landing);
}

/// No boat misses two polls running, so that none that is afloat may become overdue.
void Sea::poll(const std::string& imei, Duration at)
{
    Voyage& voyage = m_voyages.at(imei);
    voyage.missedPoll = !voyage.missedPoll && below(3) == 0;
    if (at < voyage.silentFrom && !voyage.missedPoll) {
        m_air.emplace(at + within(kLongestDelay), fromUnit(imei, {base_unit::Event::PollResponse}));
    }
}

/// Own ship, and her crew, of whom one falls in the first hour.
void Sea::makeCrew()
{
    const Duration fall =
        m_hour > 0h ? 0s : std::chrono::floor<std::chrono::seconds>(5min + within(40min));
    for (Duration at = m_hour; at < m_hour + 1h; at += 1s) {
        m_air.emplace(at, onAir("tags", "SCAN"));
        if (at % 5s == 0s) {
            const Position own = travel(kCentre, 180, 2 * toSeconds(at));
            m_air.emplace(at, onAir("nmea", nmea::encodeRmc({own, 3.9, 180})));
        }
        for (int hand = 0; hand < kHands; ++hand) {
            const bool isHeard = at % 8s == 0s || below(4) == 0;
            if (hand != m_faller ? isHeard : at == fall || (at < fall && isHeard)) {
                m_air.emplace(at, signOf(hand));
            }
        }
    }
    if (m_hour == 0h) {
        m_dueAlarms.push_back({"mob", nameOf(m_faller), fall + kOverboardAfter});
    }
}

} // namespace watchdeck::proof
