#include "core/simulation/fleet/closed_loop.h"

#include "core/base/text.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/incident.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/outgoing/outgoing.h"

namespace watchdeck::simulation {

namespace {

constexpr const char* kLink = "satellite";
/// Keeps each line of an incident file short.
constexpr std::size_t kVesselsInImport = 10;

} // namespace

ClosedLoop::ClosedLoop(const Plan& plan, Observer observer, bool acknowledging)
    : m_observer(std::move(observer))
    , m_acknowledging(acknowledging)
    , m_postmarks(plan.postmarks)
    , m_fleet(plan)
    , m_watch(std::make_unique<Watch>(Settings{.monitoring = plan.periods}))
{
    startWatch(plan.start);
    ImportFleet import;
    for (int boat = 0; boat < plan.vessels; ++boat) {
        import.vessels.push_back(FleetSimulator::record(boat));
        if (import.vessels.size() == kVesselsInImport || boat + 1 == plan.vessels) {
            tell({plan.start, makeCommand(std::exchange(import, {}), "simulator")});
        }
    }
}

void ClosedLoop::startWatch(Time now)
{
    tell({now, makeCommand(Start{{kLink}, "simulator"})});
    tell({now, makeCommand(ReportLink{
                   .link = kLink, .state = LinkState::Listening, .addressing = Addressing::Imei})});
}

void ClosedLoop::runTo(Time time)
{
    auto deadline = m_watch->nextDeadline();
    for (auto next = earliest(deadline, m_fleet.nextEvent()); next && *next <= time;
         next = earliest(deadline, m_fleet.nextEvent())) {
        if (next == deadline) {
            m_watch->advanceTo(*next);
            heedFacts();
        } else if (auto transmission = m_fleet.step()) {
            hear(*next, std::move(*transmission));
        } else {
            continue;
        }
        deadline = m_watch->nextDeadline();
    }
    tell({time, makeCommand(Tick{})});
}

void ClosedLoop::restart(Duration downtime, bool asText)
{
    const Time back = m_watch->now() + downtime;
    const Settings settings = m_watch->settings();
    std::vector<Fact> snapshot = m_watch->snapshot();
    m_watch = std::make_unique<Watch>(settings);
    for (Fact& stored : snapshot) {
        Result<Fact> fact = std::move(stored);
        if (asText) {
            std::string line;
            fact->appendJson(line);
            fact = m_watch->parseFact(line);
        }
        const auto applied = fact.map([&](const Fact& read) { m_watch->apply(read); });
        m_status = m_status ? applied : m_status;
    }
    std::vector<Transmission> kept;
    while (m_fleet.nextEvent().value_or(back) < back) {
        if (auto transmission = m_fleet.step()) {
            kept.push_back(std::move(*transmission));
        }
    }
    startWatch(back);
    for (Transmission& transmission : kept) {
        hear(back, std::move(transmission));
    }
}

void ClosedLoop::hear(Time now, Transmission transmission)
{
    if (m_observer.hearing) {
        m_observer.hearing(transmission);
    }
    auto postmark = std::make_shared<Postmark>();
    postmark->sentAt = std::chrono::floor<std::chrono::seconds>(transmission.sentAt);
    postmark->reference = std::to_string(transmission.reference);
    postmark->counter = transmission.counter;
    if (transmission.shortNumber != 0) {
        postmark->delivered = transmission.shortNumber;
    }
    tell(
        {now,
         Frame{"base-unit", kLink, FleetSimulator::imeiOf({transmission.boat, transmission.beacon}),
               std::move(transmission.payload), m_postmarks ? std::move(postmark) : nullptr}});
}

void ClosedLoop::tell(const Input& input)
{
    handle(input);
    heedFacts();
}

void ClosedLoop::handle(const Input& input)
{
    if (m_observer.told) {
        m_observer.told(input);
    }
    if (const auto handled = m_watch->handle(input); !handled && m_status) {
        m_status = fail("at {} the watch refused an input: {}", formatIsoTime(input.time),
                        handled.error().message);
    }
}

void ClosedLoop::heedFacts()
{
    for (auto facts = m_watch->takeFacts(); !facts.empty(); facts = m_watch->takeFacts()) {
        for (const Fact& fact : facts) {
            if (m_observer.decided) {
                m_observer.decided(fact);
            }
            if (const auto* sent = fact.as<Sent>()) {
                const Outgoing& message = sent->message;
                m_fleet.send(fact.time, m_fleet.modemOf(message.to).value(),
                             fromHex(message.hex).value(), shortNumberOf(message.id));
                handle({fact.time, makeCommand(ReportDelivery{message.id, Stage::Taken, kLink})});
            } else if (const auto* changed = fact.as<AlertChanged>()) {
                const Alert* alert = m_watch->alerts().find(changed->alert.id);
                if (m_acknowledging && alert != nullptr && alert->needsAcknowledgement()) {
                    handle({fact.time, makeCommand(Acknowledge{alert->id}, "simulator")});
                }
            }
        }
    }
}

} // namespace watchdeck::simulation
