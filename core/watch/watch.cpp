#include "core/watch/watch.h"

#include "core/base/text.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/beacons/beacons.h"
#include "core/watch/boat/aboard.h"
#include "core/watch/cases/clerk.h"
#include "core/watch/collision/collision.h"
#include "core/watch/ecall/centre.h"
#include "core/watch/epirb/feeds.h"
#include "core/watch/fences/fences.h"
#include "core/watch/gmdss/radio_desk.h"
#include "core/watch/homing/searcher.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/monitoring/monitoring.h"
#include "core/watch/monitoring/wearers.h"
#include "core/watch/notify/notifier.h"
#include "core/watch/radio/nmea_feed.h"
#include "core/watch/tracks/own_ship.h"
#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// Every concern, each after those that it asks. They hear a message in this order too.
struct Watch::Parts {
    const Watch& watch;
    Hub hub;
    Alerts alerts{hub};
    Logbook logbook{hub, alerts};
    LinkHealth links{hub, alerts};
    NmeaFeed nmea{hub};
    Tracks tracks{hub, alerts};
    OwnShip ownShip{hub, alerts, tracks};
    Beacons beacons{hub, alerts, tracks};
    ManOverboard manOverboard{hub, alerts, tracks};
    Collision collision{hub, alerts, tracks};
    Fences fences{hub, alerts, tracks};
    Fleet fleet{hub};
    Epirbs epirbs{hub};
    epirb::Feeds epirbFeeds{hub, alerts, fleet, epirbs};
    Ecalls ecalls{hub};
    ecall::Centre ecallCentre{hub, alerts, ecalls};
    Units units{hub};
    Post post{hub, alerts, fleet};
    Wearers wearers{hub, fleet};
    Monitoring monitoring{{hub, alerts, fleet, units, post, tracks, fences, links, wearers}, watch};
    Crew crew{hub};
    Boat boat{hub, alerts};
    Aboard aboard{{hub, alerts, tracks, links, crew, boat}, post};
    gmdss::RadioDesk radioDesk{hub, alerts, tracks, fleet, links};
    homing::Searcher searcher{hub, alerts, tracks};
    Notifier notifier{hub, alerts};
    Cases caseFiles{hub};
    cases::Centre caseCentre{{hub, alerts, caseFiles, watch}};
};

Watch::Watch(const Settings& settings)
    : m_parts(new Parts{*this, Hub(settings)})
{
    keepClock();
}

void Watch::clear()
{
    Settings kept = settings();
    Parts* place = m_parts.get();
    std::destroy_at(place);
    new (place) Parts{*this, Hub(std::move(kept))};
    keepClock();
}

void Watch::keepClock()
{
    Hub& hub = m_parts->hub;
    hub.applies<ClockStepped>([&hub](const ClockStepped& step) {
        for (Concern* concern : hub.m_concerns) {
            concern->shiftTimes(step.by);
        }
    });
    hub.knows<Written>();
    hub.obeys<StepClock>(
        [&hub](const StepClock& step) {
            hub.m_now += step.by;
            hub.record(ClockStepped{step.by});
        },
        Issuer::Station);
}

Watch::~Watch() = default;

Result<void> Watch::handle(const Input& input)
{
    Hub& hub = m_parts->hub;
    if (const auto* command = std::get_if<Command>(&input.content)) {
        if (command->name == Start::kName) {
            // Nothing happened while the station was stopped: what fell due fires after the start.
            hub.m_now = std::max(hub.m_now, input.time);
        } else {
            advanceTo(input.time);
        }
        const std::size_t factsBefore = hub.m_facts.size();
        auto result = obey(*command);
        settle(factsBefore);
        advanceTo(hub.m_now);
        return result;
    }
    advanceTo(input.time);
    const auto& frame = std::get<Frame>(input.content);
    const auto protocol = hub.m_protocols.find(frame.protocol);
    if (protocol == hub.m_protocols.end()) {
        return fail("this version does not know the protocol \"{}\"",
                    printable(frame.protocol, 40));
    }
    const std::size_t factsBefore = hub.m_facts.size();
    auto result = protocol->second(frame);
    settle(factsBefore);
    return result;
}

void Watch::settle(std::size_t factsBefore)
{
    Hub& hub = m_parts->hub;
    // What one part does in answer may concern another that has had its turn.
    constexpr int mostRounds = 4;
    for (int round = 0; round < mostRounds && hub.m_settings.role == Role::Bridge &&
                        std::exchange(factsBefore, hub.m_facts.size()) != hub.m_facts.size();
         ++round) {
        hub.publish(Settled{});
    }
}

Result<void> Watch::obey(const Command& command)
{
    Hub& hub = m_parts->hub;
    const auto handler = hub.m_commands.find(command.name);
    if (handler == hub.m_commands.end()) {
        return fail("there is no command \"{}\"", printable(command.name, 40));
    }
    hub.m_operatorName = command.operatorName;
    const auto result = handler->second.obey(command.arguments);
    hub.m_operatorName.clear();
    return result ? result : fail("{}: {}", command.name, result.error().message);
}

void Watch::advanceTo(Time time)
{
    Hub& hub = m_parts->hub;
    for (auto next = nextDeadline(); next && *next <= std::max(time, hub.m_now);
         next = nextDeadline()) {
        std::vector<Concern*> due;
        for (Concern* concern : hub.m_concerns) {
            if (concern->nextDeadline() == next) {
                due.push_back(concern);
            }
        }
        hub.m_now = std::max(hub.m_now, *next);
        const std::size_t factsBefore = hub.m_facts.size();
        for (Concern* concern : due) {
            concern->onDeadline();
        }
        settle(factsBefore);
        if (hub.m_facts.size() == factsBefore && nextDeadline() == next) {
            break; // A concern that cannot meet its deadline must not hang the watch.
        }
    }
    hub.m_now = std::max(hub.m_now, time);
}

std::optional<Time> Watch::nextDeadline() const
{
    std::optional<Time> next;
    for (const Concern* concern : m_parts->hub.m_concerns) {
        next = earliest(next, concern->nextDeadline());
    }
    return next;
}

std::vector<Fact> Watch::takeFacts()
{
    return std::exchange(m_parts->hub.m_facts, {});
}

bool Watch::isStationCommand(const std::string& name) const
{
    const auto& commands = m_parts->hub.m_commands;
    const auto handler = commands.find(name);
    return handler != commands.end() && handler->second.issuer == Issuer::Station;
}

void Watch::apply(const Fact& fact)
{
    m_parts->hub.m_now = fact.time;
    m_parts->hub.apply(fact);
}

Result<Fact> Watch::parseFact(std::string_view line) const
{
    const auto json = JsonValue::parse(line);
    if (!json) {
        return fail(json.error());
    }
    const std::string_view kind = (*json)["kind"].string().value_or("");
    const auto& types = m_parts->hub.m_factTypes;
    const auto type = types.find(kind);
    const auto time = parseIsoTime((*json)["t"].string().value_or(""));
    if (type == types.end() || !time) {
        return fail("a fact of kind \"{}\" is unknown or has no time", printable(kind, 40));
    }
    return type->second->read(*json).map([&](std::shared_ptr<const void> body) {
        return Fact{*time, std::string((*json)["operator"].string().value_or("")), type->second,
                    std::move(body)};
    });
}

std::vector<Fact> Watch::snapshot() const
{
    Snapshot snapshot(now());
    for (const Concern* concern : m_parts->hub.m_concerns) {
        concern->save(snapshot);
    }
    return snapshot.take();
}

Time Watch::now() const
{
    return m_parts->hub.now();
}

const Settings& Watch::settings() const
{
    return m_parts->hub.settings();
}

const Alerts& Watch::alerts() const
{
    return m_parts->alerts;
}

const Tracks& Watch::tracks() const
{
    return m_parts->tracks;
}

const Fences& Watch::fences() const
{
    return m_parts->fences;
}

const Collision& Watch::collision() const
{
    return m_parts->collision;
}

const LinkHealth& Watch::links() const
{
    return m_parts->links;
}

const Fleet& Watch::fleet() const
{
    return m_parts->fleet;
}

const Epirbs& Watch::epirbs() const
{
    return m_parts->epirbs;
}

const Ecalls& Watch::ecalls() const
{
    return m_parts->ecalls;
}

const gmdss::State& Watch::gmdss() const
{
    return m_parts->radioDesk.store.state();
}

const homing::State& Watch::homing() const
{
    return m_parts->searcher.store.state();
}

const Cases& Watch::cases() const
{
    return m_parts->caseFiles;
}

const Units& Watch::units() const
{
    return m_parts->units;
}

const Post& Watch::post() const
{
    return m_parts->post;
}

const Wearers& Watch::wearers() const
{
    return m_parts->wearers;
}

const Crew& Watch::crew() const
{
    return m_parts->crew;
}

const Boat& Watch::boat() const
{
    return m_parts->boat;
}

const Weather& Watch::weather() const
{
    return m_parts->aboard.weather;
}

} // namespace watchdeck
