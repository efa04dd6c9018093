#include "app/station/centre/own_alerts.h"

#include "core/watch/alerts/alerts.h"
#include "core/watch/incident.h"
#include "core/watch/mob/man_overboard.h"

namespace watchdeck {

namespace {

template <class Body>
Fact shown(Time time, Body body)
{
    body.alert.id = -body.alert.id;
    body.alert.instance.insert(0, OwnAlerts::kInstance);
    if (body.alert.subject == kKeySubject) {
        body.alert.text =
            say("ONLY THIS DESK KNOWS. It is passed on when a station can be reached. {}",
                body.alert.text);
    }
    return Fact::make(time, std::move(body));
}

template <class Body>
void showIf(const Fact& fact, std::vector<Fact>& facts)
{
    if (const Body* body = fact.as<Body>()) {
        facts.push_back(shown(fact.time, *body));
        facts.back().operatorName = fact.operatorName;
    }
}

} // namespace

OwnAlerts::OwnAlerts(const Settings& settings)
    : m_watch(Settings{.alerts = settings.alerts})
{
}

bool OwnAlerts::isAboutOne(const Command& command)
{
    return command.arguments["alert"].integer().value_or(0) < 0;
}

Result<void> OwnAlerts::obey(Time now, Command command)
{
    if (isAboutOne(command)) {
        const auto id = static_cast<AlertId>(
            -std::max<std::int64_t>(*command.arguments["alert"].integer(), -INT32_MAX));
        if (command.name != Acknowledge::kName && command.name != Silence::kName &&
            command.name != Close::kName) {
            return fail("{}: this alert is about this desk only", command.name);
        }
        command.arguments =
            makeCommand(Close{id, std::string(command.arguments["reason"].string().value_or(""))})
                .arguments;
    }
    return m_watch.handle({now, std::move(command)});
}

void OwnAlerts::report(Time now, const Fault& fault)
{
    std::ignore = m_watch.handle({now, makeCommand(fault)});
}

Result<void> OwnAlerts::mark(Time now, const Command& command, Time pressedAt)
{
    for (const auto& [id, time] : m_marks) {
        if (time == pressedAt) {
            const auto position = fromJson<MarkMob>(command.arguments).value_or(MarkMob{}).position;
            return position ? m_watch.handle({now, makeCommand(PlaceAlert{id, *position})})
                            : Result<void>{};
        }
    }
    const auto& open = m_watch.alerts().open();
    const AlertId last = open.empty() ? 0 : open.rbegin()->first;
    auto outcome = m_watch.handle({now, command});
    if (!open.empty() && open.rbegin()->first > last) {
        m_marks.emplace(open.rbegin()->first, pressedAt);
    }
    return outcome;
}

std::optional<Time> OwnAlerts::pressOf(const Command& command) const
{
    for (const auto& [id, time] : m_marks) {
        if (command.arguments["alert"].integer() == -id) {
            return time;
        }
    }
    return std::nullopt;
}

void OwnAlerts::closeMarks(Time now)
{
    for (const auto& [id, time] : std::exchange(m_marks, {})) {
        std::ignore = m_watch.handle({now, makeCommand(Close{id, say("Passed on to the watch")})});
    }
}

std::vector<Fact> OwnAlerts::take(Time now)
{
    m_watch.advanceTo(now);
    std::vector<Fact> facts;
    for (const Fact& fact : m_watch.takeFacts()) {
        showIf<AlertChanged>(fact, facts);
        showIf<AlertUpdated>(fact, facts);
        showIf<AlertEscalated>(fact, facts);
        showIf<AlertHeard>(fact, facts);
    }
    return facts;
}

std::vector<Fact> OwnAlerts::state() const
{
    std::vector<Fact> facts;
    for (const auto& [id, alert] : m_watch.alerts().open()) {
        facts.push_back(shown(m_watch.now(), AlertChanged{alert, AlertChanged::Change::Restored}));
    }
    return facts;
}

std::vector<Fact> OwnAlerts::withdraw(Time now)
{
    std::vector<Fact> facts = take(now);
    for (Alert& alert : m_watch.alerts().select([](const Alert&) { return true; })) {
        alert.state = AlertState::Normal;
        const AlertChanged ended{std::move(alert), AlertChanged::Change::Ended};
        m_watch.apply(Fact::make(now, ended));
        facts.push_back(shown(now, ended));
    }
    return facts;
}

} // namespace watchdeck
