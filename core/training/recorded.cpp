#include "core/training/recorded.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/base_unit/message.h"
#include "core/search/field.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/intake.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/tracks/tracks.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

using Track = std::vector<search::Waypoint>;

constexpr Duration kPointEvery = 30s;
constexpr Duration kSetOver = 10min;
constexpr std::size_t kAskEvery = 4096;

void extend(Track& track, search::Waypoint point, Duration every = {})
{
    if (track.empty() || point.time > track.back().time + every) {
        track.push_back(point);
    }
    if (track.size() > Recorded::kMaxPoints) {
        std::size_t index = 0;
        std::erase_if(track, [&](const auto&) { return index++ % 2 == 1; });
    }
}

/// An exercise's clock is never set, so a step of the recorded one is taken out.
Reader steadied(Reader reader)
{
    return [reader = std::move(reader), shift = Duration()]() mutable -> std::optional<Input> {
        while (auto input = reader()) {
            const auto* command = std::get_if<Command>(&input->content);
            if (command == nullptr || command->name != StepClock::kName) {
                input->time += shift;
                return input;
            }
            shift -= fromJson<StepClock>(command->arguments).value_or(StepClock()).by;
        }
        return std::nullopt;
    };
}

/// A reason is in the language of the officer who gave it.
bool saysFalse(const std::string& reason)
{
    const std::string lower = toLower(reason);
    return std::ranges::any_of(
        std::array{"false", "falsa", "falso", "fausse"},
        [&](const char* word) { return lower.find(word) != std::string::npos; });
}

/// It works in English, since an alert's title may become a matter's name, which is a key.
class Scout {
public:
    explicit Scout(Recorded& recorded)
        : m_recorded(recorded)
        , m_watch(recorded.settings)
    {
        const StandardWords standard;
        for (const Fact& fact : recorded.state) {
            m_watch.apply(fact);
        }
        for (const auto& [id, alert] : m_watch.alerts().open()) {
            follow(alert);
        }
    }

    void handle(const Input& input)
    {
        const StandardWords standard;
        std::ignore = m_watch.handle(input);
        if (const auto* frame = std::get_if<Frame>(&input.content);
            frame != nullptr && frame->protocol == "base-unit" &&
            m_recorded.settings.role == Role::Centre) {
            listen(*frame, input.time);
        }
        for (const Fact& fact : m_watch.takeFacts()) {
            observe(fact);
        }
        if (const auto& targets = m_watch.tracks().targets();
            !m_recorded.centre && !targets.empty() && targets.front().fix) {
            m_recorded.centre = targets.front().fix->position;
        }
    }

    void finish()
    {
        m_recorded.hasUnits = !m_watch.cases().units().empty();
        for (const auto& [id, whole] : m_watch.cases().all()) {
            learn(whole);
        }
        for (const auto& [id, session] : m_watch.ecalls().all()) {
            learn(session);
        }
        for (const Recorded::Matter& matter : m_recorded.matters) {
            if (!matter.track.empty()) {
                m_recorded.centre = matter.track.front().position;
                break;
            }
        }
    }

private:
    void listen(const Frame& frame, Time time)
    {
        for (const base_unit::Message& message : base_unit::decode(frame.bytes)) {
            const auto* said = std::get_if<base_unit::PositionMessage>(&message);
            // A fall is told with the person's place, and not the vessel's.
            if (said != nullptr && said->position && said->heading.event != base_unit::Event::Mob) {
                const bool isBeacon = said->heading.event == base_unit::Event::Beacon;
                extend((isBeacon ? m_recorded.beacons : m_recorded.heard)[frame.from],
                       {time, *said->position});
            }
        }
    }

    void observe(const Fact& fact)
    {
        if (const auto* changed = fact.as<AlertChanged>()) {
            Recorded::Matter* matter = follow(changed->alert);
            const bool isHeardAgain =
                changed->alert.type == "overdue" && changed->change == AlertChanged::Change::Ended;
            if (matter != nullptr &&
                ((isHeardAgain && matter->subjects.size() == 1) || saysFalse(changed->reason))) {
                matter->isReal = false;
            }
        } else if (const auto* updated = fact.as<AlertUpdated>()) {
            follow(updated->alert);
        } else if (const auto* heard = fact.as<AlertHeard>()) {
            follow(heard->alert);
        }
    }

    Recorded::Matter* follow(const Alert& alert)
    {
        if (alert.test || (alert.priority != Priority::Distress && alert.type != "overdue")) {
            return nullptr;
        }
        auto& matters = m_recorded.matters;
        if (!m_matterOf.contains(alert.id) && !enter(alert)) {
            return nullptr;
        }
        Recorded::Matter& matter = matters[m_matterOf.at(alert.id)];
        if (std::ranges::count(matter.subjects, alert.subject) == 0) {
            matter.subjects.push_back(alert.subject);
        }
        matter.isReal = matter.isReal && !alert.cancelled;
        if (alert.position && (alert.type != "overdue" || matter.track.empty())) {
            extend(matter.track, {alert.positionAt.value_or(alert.heardAt), *alert.position},
                   kPointEvery);
        }
        return &matter;
    }

    bool enter(const Alert& alert)
    {
        auto& matters = m_recorded.matters;
        const cases::Case whole = cases::caseFrom(m_watch, alert);
        const std::string name = alert.type == "ecall"
                                     ? std::string(kCrashOf) + formatTimeOfDay(alert.raisedAt)
                                     : whole.casualty.name;
        auto matter = std::ranges::find(matters, name, &Recorded::Matter::name);
        if (matter == matters.end()) {
            if (matters.size() == Recorded::kMaxMatters) {
                return false;
            }
            matter = matters.insert(matter,
                                    {.name = name, .type = alert.type, .raisedAt = alert.raisedAt});
        }
        if (matter->object.empty() || alert.type != "overdue") {
            matter->isReal = true;
            matter->object = whole.start.object;
            matter->persons = std::max(whole.atRisk(), 1);
        }
        m_matterOf[alert.id] = static_cast<std::size_t>(matter - matters.begin());
        return true;
    }

    void learn(const cases::Case& whole)
    {
        for (const cases::Link& link : whole.links) {
            if (m_matterOf.contains(link.alert) && (whole.outcome == cases::Outcome::FalseAlert ||
                                                    whole.outcome == cases::Outcome::Safe)) {
                m_recorded.matters[m_matterOf.at(link.alert)].isReal = false;
            }
        }
        const cases::Conditions& typed = whole.conditions;
        if (!typed.wind.empty() && !m_recorded.weather) {
            const auto current =
                typed.current.empty() ? search::TypedFlow() : typed.current.front();
            m_recorded.weather = {typed.wind.front().directionDeg,
                                  typed.wind.front().speedKn,
                                  current.directionDeg,
                                  current.speedKn,
                                  typed.visibilityNm.value_or(Weather().visibilityNm),
                                  typed.seaM.value_or(Weather().seaM)};
        }
    }

    void learn(const ecall::Session& session)
    {
        const auto isIncoming = [&](const ecall::Call& call) {
            return call.origin == ecall::Origin::Incoming && call.startedAt >= m_recorded.from;
        };
        const auto first = std::ranges::find_if(session.calls, isIncoming);
        if (first == session.calls.end()) {
            return;
        }
        Recorded::Caller caller{
            .link = first->link,
            .first = {.kind = ecall::CallEvent::Kind::Offered,
                      .service = first->service,
                      .identity = fmt::format("recorded-{}", session.id),
                      .imei = first->imei,
                      .number = first->number,
                      .msd = first->messages.empty() ? "" : first->messages.front().hex,
                      .position = first->networkPosition},
            .msd = session.known.bestHex,
            .calledAt = first->startedAt};
        for (auto call = first; call != session.calls.end() && isIncoming(*call) && !call->isUp() &&
                                !call->clearedByCentre;
             ++call) {
            caller.drops.push_back(call->statusSince - call->startedAt);
        }
        m_recorded.callers.push_back(std::move(caller));
    }

    Recorded& m_recorded;
    Watch m_watch;
    std::map<AlertId, std::size_t> m_matterOf;
};

void setObjectives(const Recorded::Matter& matter, bool isAshore, Scenario& scenario)
{
    using Kind = Objective::Kind;
    const auto add = [&](Kind kind, std::optional<Duration> within = {}, std::string step = {}) {
        scenario.objectives.push_back(
            {.kind = kind, .about = matter.name, .within = within, .step = std::move(step)});
    };
    add(Kind::Acknowledge, 1min);
    if (matter.type == "ecall") {
        add(Kind::Step, 1min, "ecall_take");
        add(Kind::Step, 3min, "ecall_dispatch");
    } else if (!matter.isReal) {
        add(Kind::Hold);
    } else if (isAshore) {
        add(Kind::OpenCase, 5min);
        if (!matter.track.empty()) {
            add(Kind::Task, matter.type == "overdue" ? 45min : 10min);
            add(Kind::Find);
        }
    }
}

} // namespace

Pose poseAlong(const Track& track, Time time)
{
    const Time known = std::min(time, track.back().time);
    const Time before = std::max(known - kSetOver, track.front().time);
    const Position here = search::positionAt(track, known);
    if (known - before < kSetOver / 2) {
        return {here};
    }
    const RangeBearing run = rangeBearing(search::positionAt(track, before), here);
    const double speedMs = run.rangeM / toSeconds(known - before);
    return {travel(here, run.bearingDeg, speedMs * toSeconds(time - known)),
            speedMs / search::kMsPerKnot, run.bearingDeg, run.bearingDeg};
}

std::optional<Pose> Recorded::reach(const std::string& address, Time time) const
{
    const auto found = heard.find(address);
    if (found == heard.end()) {
        return std::nullopt;
    }
    const Track& track = found->second;
    const Settings::Monitoring& rules = settings.monitoring;
    const auto next = std::ranges::upper_bound(track, time, {}, &search::Waypoint::time);
    const Time last = next == track.begin() ? from : std::prev(next)->time;
    const Time again = next == track.end() ? to : next->time;
    const bool isSoonHeard = next != track.end() && again - time <= rules.roundTrip;
    const bool missesNone = again - last <= rules.reportInterval + rules.window;
    const auto beacon = beacons.find(address);
    const bool isLost = next == track.end() && beacon != beacons.end();
    return (isSoonHeard || missesNone) && !isLost ? std::optional(poseAlong(track, time))
                                                  : std::nullopt;
}

Result<Recorded> study(Recorded recorded, const std::function<bool()>& goesOn)
{
    recorded.open = [open = std::move(recorded.open)] { return steadied(open()); };
    Scout scout(recorded);
    const Reader reader = recorded.open();
    std::size_t count = 0;
    while (const auto input = reader()) {
        if (count == 0 && recorded.from == Time()) {
            recorded.from = input->time;
        }
        if (input->time > recorded.from + Scenario::kLongest) {
            break;
        }
        recorded.to = std::max(recorded.to, input->time);
        scout.handle(*input);
        if (++count % kAskEvery == 0 && goesOn && !goesOn()) {
            return fail("it was cancelled");
        }
    }
    if (count == 0) {
        return fail("it holds nothing that was heard");
    }
    scout.finish();
    return recorded;
}

Scenario scenarioOf(const Recorded& recorded, const std::string& title)
{
    constexpr Duration timeToSearch = 3h;
    Scenario scenario{.title = title,
                      .summary = phrase("A recorded incident"),
                      .length =
                          std::min(recorded.to - recorded.from + timeToSearch, Scenario::kLongest),
                      .centre = recorded.centre,
                      .weather = recorded.weather.value_or(Weather{.windKn = 0})};
    scenario.briefing = say(
        "This is the watch of {} again, without what its officer did. Boats, beacons and vehicles "
        "answer you, and the units that you task will sail. The recording ends after {}; the "
        "exercise goes on, so that you can finish a search.\n\n{}",
        search::dayAndTime(recorded.from), formatDuration(recorded.to - recorded.from),
        recorded.weather ? recorded.weather->words() + '.'
                         : say("The weather was not recorded: take it as calm and clear."));
    for (const Recorded::Matter& matter : recorded.matters) {
        setObjectives(matter, recorded.settings.role == Role::Centre, scenario);
    }
    return scenario;
}

} // namespace watchdeck::training
