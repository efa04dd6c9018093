#include "core/simulation/demonstration_fleet.h"

#include "core/base/text.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/incident.h"
#include "core/watch/links/link_health.h"

namespace watchdeck::simulation {

namespace {

constexpr const char* kLink = "satellite";
constexpr const char* kOperator = "demonstration";
/// Each way. Quick for a satellite, so that an officer sees the answer come.
constexpr Duration kLatency = 4s;
/// Orders in the air. More than this at once are lost.
constexpr std::size_t kMaxInAir = 1000;

} // namespace

DemonstrationFleet::DemonstrationFleet(const Scenario& scenario, Time start, Duration history,
                                       std::deque<Input>& out)
    : m_start(start)
    , m_now(start - history)
    , m_out(out)
    , m_standIn(std::make_unique<Watch>(Settings{}))
{
    ImportFleet import;
    for (const Reporter& reporter : scenario.reporters) {
        import.vessels.push_back(reporter.record);
        m_boats.push_back(
            {reporter, Voyage(reporter.actor, scenario.windFromDeg), vessel::BaseUnit()});
    }
    tell({m_now, makeCommand(ReportLink{.link = kLink,
                                        .state = LinkState::Connected,
                                        .detail = "A simulated gateway",
                                        .addressing = Addressing::Imei})});
    tell({m_now, makeCommand(import, kOperator)});
    tell({m_now, makeCommand(SetPhrasebook{scenario.phrasebook}, kOperator)});
}

std::optional<Time> DemonstrationFleet::nextEvent(const Boat& boat) const
{
    const auto& cues = boat.script.cues;
    const auto cue =
        boat.cues < cues.size() ? std::optional(m_start + cues[boat.cues].at) : std::nullopt;
    return earliest(cue, boat.unit.nextDeadline());
}

std::optional<Time> DemonstrationFleet::nextEvent() const
{
    auto next = m_standIn ? m_standIn->nextDeadline() : std::nullopt;
    next = m_toShore.empty() ? next : earliest(next, m_toShore.begin()->first);
    next = m_toBoats.empty() ? next : earliest(next, m_toBoats.begin()->first);
    for (const Boat& boat : m_boats) {
        next = earliest(next, nextEvent(boat));
    }
    return next;
}

void DemonstrationFleet::runTo(Time time)
{
    if (time >= m_start) {
        m_standIn.reset();
    }
    for (auto next = nextEvent(); next && *next <= time; next = nextEvent()) {
        m_now = *next;
        step();
    }
    m_now = time;
}

void DemonstrationFleet::step()
{
    while (!m_toShore.empty() && m_toShore.begin()->first <= m_now) {
        tell(std::move(m_toShore.extract(m_toShore.begin()).mapped()));
    }
    while (!m_toBoats.empty() && m_toBoats.begin()->first <= m_now) {
        const Outgoing message = std::move(m_toBoats.extract(m_toBoats.begin()).mapped());
        for (Boat& boat : m_boats) {
            if (boat.script.record.imei == message.to) {
                wake(boat, fromHex(message.hex).value_or(""));
            }
        }
    }
    for (Boat& boat : m_boats) {
        if (nextEvent(boat) == m_now) {
            wake(boat);
        }
    }
    if (m_standIn) {
        m_standIn->advanceTo(m_now);
        for (const Fact& fact : m_standIn->takeFacts()) {
            if (const auto* sent = fact.as<Sent>()) {
                m_carriedBeforeStart.emplace(sent->message.id, sent->message.attempt);
                carry(sent->message);
            }
        }
    }
}

void DemonstrationFleet::wake(Boat& boat, std::string_view order)
{
    const Reporter& script = boat.script;
    const Duration time = m_now - m_start;
    const Pose pose = boat.voyage.at(time);
    boat.unit.setFix(m_now, script.berth && time >= script.berth->from
                                ? vessel::Fix{script.berth->position}
                                : vessel::Fix{pose.position, pose.speedKn, pose.courseDeg});
    for (; boat.cues < script.cues.size() && script.cues[boat.cues].at <= time; ++boat.cues) {
        const Cue& cue = script.cues[boat.cues];
        if (cue.act == Cue::Act::Start) {
            boat.unit.start(m_now);
            std::ignore = boat.unit.setCrew(cue.number);
        } else if (cue.act == Cue::Act::Stop) {
            boat.unit.stop(m_now);
        } else {
            std::ignore = boat.unit.sendText({false, cue.number, std::string(cue.text)});
        }
    }
    if (!order.empty()) {
        std::ignore = boat.unit.receive(m_now, order);
    }
    boat.unit.advanceTo(m_now);
    const bool isHeard = time < script.unheardFrom || time >= script.unheardUntil;
    for (std::string& payload : boat.unit.takePayloads()) {
        if (isHeard) {
            m_toShore.emplace(
                m_now + kLatency,
                Input{m_now + kLatency,
                      Frame{"base-unit", kLink, script.record.imei, std::move(payload),
                            std::make_shared<const Postmark>(Postmark{.sentAt = m_now})}});
        }
    }
}

void DemonstrationFleet::send(const Outgoing& message)
{
    if (!m_carriedBeforeStart.contains({message.id, message.attempt})) {
        carry(message);
    }
}

void DemonstrationFleet::carry(const Outgoing& message)
{
    tell({m_now, makeCommand(ReportDelivery{message.id, Stage::Taken, kLink})});
    if (m_toBoats.size() < kMaxInAir) {
        m_toBoats.emplace(m_now + kLatency, message);
    }
}

void DemonstrationFleet::tell(Input input)
{
    if (m_standIn) {
        std::ignore = m_standIn->handle(input); // The station shows any refusal.
    }
    m_out.push_back(std::move(input));
}

} // namespace watchdeck::simulation
