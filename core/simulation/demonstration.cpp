#include "core/simulation/demonstration.h"

#include "core/base/fields.h"
#include "core/codec/ais/encoder.h"
#include "core/codec/nmea/encoder.h"
#include "core/simulation/demonstration_fleet.h"

#include "core/simulation/demonstration_homing.h"
#include "core/simulation/demonstration_radio.h"
#include "core/watch/outputs/written.h"
#include <cmath>
#include <deque>
#include <map>

namespace watchdeck {

namespace {

using simulation::Actor;
using simulation::Equipment;
using simulation::Pose;
using simulation::Voyage;

constexpr Duration kTrafficHistory = 20min;
constexpr Duration kStaticInterval = 6min;
constexpr int kAircraftAltitudeM = 150;

/// A beacon sends eight messages in 14 s once a minute. In every fourth burst the fifth and sixth
/// are its text (ITU-R M.1371, annex 9).
constexpr int kBurstLength = 8;
constexpr Duration kBurstStep = 2s;

/// ITU-R M.1371, annex 1, tables 1 and 2.
Duration reportInterval(const Actor& actor, const Pose& pose)
{
    switch (actor.equipment) {
    case Equipment::ClassA:
        if (actor.status == ais::kStatusAnchored || actor.status == ais::kStatusMoored) {
            return 3min;
        }
        if (std::abs(pose.turnDegPerMin) > 10) {
            return pose.speedKn > 14 ? 2000ms : 3333ms;
        }
        return pose.speedKn > 14 ? 6s : 10s;
    case Equipment::ClassB:
        return actor.speedKn > 2 ? 30s : 180s;
    case Equipment::Aid:
    case Equipment::VirtualAid:
        return 3min;
    default:
        return 10s;
    }
}

ais::Message movingReport(int type, std::uint32_t mmsi, const Pose& pose, Time time)
{
    return {.type = type,
            .mmsi = {mmsi},
            .position = pose.position,
            .speedKn = pose.speedKn,
            .courseDeg = pose.courseDeg,
            .accurate = true,
            .second = static_cast<int>(time.time_since_epoch() / 1s % 60)};
}

ais::Message positionReport(const Actor& actor, const Pose& pose, Time time)
{
    ais::Message message = movingReport(1, actor.mmsi, pose, time);
    switch (actor.equipment) {
    case Equipment::ClassA:
        message.type = actor.speedKn > 0 ? 1 : 3;
        message.status = actor.status;
        message.headingDeg = static_cast<int>(std::lround(pose.headingDeg));
        message.turnDegPerMin = std::abs(pose.turnDegPerMin) > 5 ? pose.turnDegPerMin : 0;
        break;
    case Equipment::ClassB:
        message.type = 18;
        message.carrierSense = true;
        break;
    case Equipment::Aid:
    case Equipment::VirtualAid:
        message.type = 21;
        message.name = actor.name;
        message.aidType = actor.type;
        message.virtualAid = actor.equipment == Equipment::VirtualAid;
        break;
    case Equipment::BaseStation:
        message.type = 4;
        message.time = time;
        break;
    case Equipment::Aircraft:
        message.type = 9;
        message.altitudeM = kAircraftAltitudeM;
        break;
    }
    return message;
}

/// Beam, draught and the antenna's place follow from the length, in a ship's usual proportions.
ais::Message staticReport(const Actor& actor)
{
    const int halfBeamM = 2 + actor.lengthM / 15;
    const int toSternM = actor.lengthM / 4;
    return {.type = actor.equipment == Equipment::ClassA ? 5 : 24,
            .mmsi = {actor.mmsi},
            .name = std::string(actor.name),
            .callSign = std::string(actor.callSign),
            .destination = std::string(actor.destination),
            .shipType = actor.type,
            .dimensions = ais::Dimensions{actor.lengthM - toSternM, toSternM, halfBeamM, halfBeamM},
            .draughtM = 1.5 + actor.lengthM / 28.0};
}

} // namespace

class Demonstration::State {
public:
    State(Time start, Part part)
        : m_start(start)
        , m_ownShip(m_scenario.ownShip, m_scenario.windFromDeg)
    {
        if (part == Part::All) {
            prepareStation();
        }
        for (const Actor& actor : m_scenario.actors) {
            const std::size_t index = m_voyages.size();
            Voyage& voyage = m_voyages.emplace_back(actor, m_scenario.windFromDeg);
            const Duration first = 650ms * static_cast<int>(index + 1) - kTrafficHistory;
            m_due.emplace(first, Event{&State::sendPosition, index});
            if (actor.lengthM > 0) {
                m_due.emplace(first + 4s, Event{&State::sendStatic, index});
            }
            if (actor.mmsi == m_scenario.manOverboard.vessel && part == Part::All) {
                prepareManOverboard(voyage);
            }
        }
    }

    Input next()
    {
        while (m_ready.empty()) {
            const auto [now, event] = *m_due.begin();
            m_due.erase(m_due.begin());
            m_now = now;
            if (m_fleet) {
                m_fleet->runTo(m_start + now);
            }
            const Duration wait = (this->*event.send)(event);
            m_due.emplace(now + wait, Event{event.send, event.actor, event.count + 1});
        }
        Input input = std::move(m_ready.front());
        m_ready.pop_front();
        return input;
    }

    void carry(const Outgoing& message) { m_fleet->send(message); }
    void carry(const Written& written) { m_homing.obey(written.text, m_start + m_now); }

private:
    /// A transmission that repeats. `send` returns the wait until the next.
    struct Event {
        Duration (State::*send)(const Event&);
        std::size_t actor = 0;
        std::int64_t count = 0;
    };

    void prepareStation()
    {
        for (const Fence& fence : m_scenario.fences) {
            const JsonValue arguments = JsonValue::parse(toJson(fence)).value();
            m_ready.push_back(
                {m_start - kHistory, Command{"set_fence", arguments, "demonstration"}});
        }
        std::ranges::move(simulation::radio::opening(m_start - kHistory),
                          std::back_inserter(m_ready));
        m_due.emplace(simulation::radio::kAlertAt, Event{&State::sendDscAlert});
        m_fleet.emplace(m_scenario, m_start, kHistory, m_ready);
        m_due.emplace(-kTrafficHistory, Event{&State::sendOwnShip});
    }

    void prepareManOverboard(Voyage& vessel)
    {
        const Duration fall = m_scenario.manOverboard.at;
        const Position spot = vessel.at(fall).position;
        m_casualty.emplace(Actor{.equipment = Equipment::Aid, .route = {{{spot.lat, spot.lon}}}},
                           0);
        m_casualty->driftFrom(fall);
        vessel.driftFrom(fall);
        m_due.emplace(fall, Event{&State::sendBeacon});
    }

    void send(std::string sentence)
    {
        m_ready.push_back(
            {m_start + m_now, Frame{"nmea", "demonstration", {}, std::move(sentence)}});
    }

    void send(const ais::Message& message, const Event& event)
    {
        if (message.mmsi.value == m_scenario.silence.mmsi && m_now >= m_scenario.silence.from) {
            return;
        }
        m_sequence = (m_sequence + 1) % 10;
        for (std::string& part :
             ais::encode(message, event.count % 2 == 0 ? 'A' : 'B', m_sequence)) {
            send(std::move(part));
        }
    }

    Duration sendOwnShip(const Event&)
    {
        const Pose pose = steerOwnShip();
        send(nmea::encodeRmc({pose.position, pose.speedKn, pose.courseDeg, m_start + m_now}));
        send(nmea::sentence(fmt::format("$HEHDT,{:.1f},T", pose.headingDeg)));
        const DemonstrationHoming::Helm helm{pose.position, pose.headingDeg};
        if (m_now == DemonstrationHoming::kStartsAt) {
            m_homing.begin(m_start + m_now, helm);
        }
        for (Frame& frame : m_homing.step(m_start + m_now, helm)) {
            m_ready.push_back({m_start + m_now, std::move(frame)});
        }
        return 1s;
    }

    /// She leaves her route for the homing run, and then catches up with it.
    Pose steerOwnShip()
    {
        constexpr double kTurnDeg = 12;
        const Pose planned = m_ownShip.at(m_now);
        const auto goal = m_homing.goal(m_start + m_now);
        if (!goal && (!m_detour || localDistanceM(m_detour->position, planned.position) < 15)) {
            m_detour.reset();
            return planned;
        }
        Pose pose = m_detour.value_or(planned);
        const RangeBearing way = rangeBearing(pose.position, goal.value_or(planned.position));
        const double wantedKn =
            goal ? std::clamp((way.rangeM - 15) / 6, 0.0, planned.speedKn) : planned.speedKn + 5;
        pose.speedKn += std::clamp(wantedKn - pose.speedKn, -1.5, 1.0);
        pose.headingDeg +=
            std::clamp(wrapLongitude(way.bearingDeg - pose.headingDeg), -kTurnDeg, kTurnDeg);
        pose.courseDeg = pose.headingDeg = std::fmod(pose.headingDeg + 360, 360);
        pose.position = travel(pose.position, pose.courseDeg, pose.speedKn * kMetresPerNm / 3600);
        m_detour = pose;
        return pose;
    }

    Duration sendPosition(const Event& event)
    {
        const Actor& actor = m_scenario.actors[event.actor];
        const Pose pose = m_voyages[event.actor].at(m_now);
        send(positionReport(actor, pose, m_start + m_now), event);
        return reportInterval(actor, pose);
    }

    Duration sendStatic(const Event& event)
    {
        ais::Message message = staticReport(m_scenario.actors[event.actor]);
        send(message, event);
        if (message.type == 24) {
            message.name.clear(); // Which makes it part B.
            send(message, event);
        }
        return kStaticInterval;
    }

    Duration sendDscAlert(const Event& event)
    {
        std::ranges::move(simulation::radio::alert(m_start + m_now), std::back_inserter(m_ready));
        // It repeats once, by when somebody should have acknowledged it.
        return event.count == 0 ? simulation::radio::kAlertRepeats : 365 * 24h;
    }

    Duration sendBeacon(const Event& event)
    {
        const std::int64_t place = event.count % kBurstLength;
        const bool isText = event.count / kBurstLength % 4 == 0 && (place == 4 || place == 5);
        ais::Message message = movingReport(isText ? 14 : 1, m_scenario.manOverboard.beacon,
                                            m_casualty->at(m_now), m_start + m_now);
        message.status = ais::kStatusBeaconActive;
        message.text = "MOB ACTIVE";
        send(message, event);
        return place + 1 < kBurstLength ? kBurstStep : 1min - kBurstStep * place;
    }

    simulation::Scenario m_scenario = simulation::plymouth();
    Time m_start;
    Duration m_now{};
    Voyage m_ownShip;
    std::optional<Pose> m_detour;
    DemonstrationHoming m_homing;
    std::vector<Voyage> m_voyages;
    std::optional<Voyage> m_casualty;
    std::multimap<Duration, Event> m_due;
    std::deque<Input> m_ready;
    std::optional<simulation::DemonstrationFleet> m_fleet;
    int m_sequence = 0;
};

Demonstration::Demonstration(Time start, Part part)
    : m_state(std::make_unique<State>(start, part))
{
}

Demonstration::Demonstration(Demonstration&& other) noexcept = default;
Demonstration& Demonstration::operator=(Demonstration&& other) noexcept = default;
Demonstration::~Demonstration() = default;

Input Demonstration::next()
{
    return m_state->next();
}

void Demonstration::send(const Outgoing& message)
{
    m_state->carry(message);
}

void Demonstration::write(const Written& written)
{
    if (written.link == DemonstrationHoming::kLink) {
        m_state->carry(written);
    }
}

Position Demonstration::centre()
{
    return simulation::plymouth().centre;
}

} // namespace watchdeck
