#include "core/training/referee.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/training/steps.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/situation.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/watch.h"

namespace watchdeck::training {

namespace {

using Kind = Happening::Kind;
using State = cases::Assignment::State;

/// A case with no alert and no known name is about a casualty that lies this near.
constexpr double kNearM = 20 * kMetresPerNm;
constexpr std::size_t kParticles = 2000;
/// A datum is judged this far ahead, since at the start any drift is right.
constexpr Duration kLeastAhead = 20min;
constexpr Duration kMostAhead = 6h;

std::optional<Position> datumOf(const cases::Case& whole, Time now, Time then)
{
    auto estimate = cases::estimateOf(whole, now);
    if (!estimate) {
        return std::nullopt;
    }
    search::DriftRun& run = estimate->run;
    run.particles = kParticles;
    run.until = std::max(then, run.start.track.back().time) + 1h;
    const auto cloud = search::drift(run);
    return cloud ? std::optional(search::spreadOf(*cloud, search::evenWeights(*cloud), then).mean)
                 : std::nullopt;
}

} // namespace

bool isAboutTraffic(const Alert& alert)
{
    return alert.type == "cpa" || alert.type == "geofence" || alert.type == "lost_target";
}

void Referee::write(Time time, Kind kind, std::string name, std::string about, std::string text)
{
    text.resize(std::min(text.find('\n'), text.size()));
    m_world.note({time - m_world.start, kind, std::move(name), std::move(about), std::move(text)});
}

std::string Referee::nearest(Position place, bool isAshore) const
{
    std::string found;
    double leastM = kNearM;
    const auto consider = [&](const std::string& name, Position position) {
        if (const double rangeM = localDistanceM(place, position); rangeM < leastM) {
            leastM = rangeM;
            found = name;
        }
    };
    for (const auto& [name, position] : m_world.crashes) {
        if (isAshore) {
            consider(name, position);
        }
    }
    for (const Casualty& casualty : m_world.casualties) {
        if (!isAshore) {
            consider(casualty.about, casualty.track.front().position);
        }
    }
    return found;
}

std::string Referee::about(const Alert& alert) const
{
    std::string known = isAboutTraffic(alert) ? "" : m_world.about(alert.subject);
    if (!known.empty() || alert.priority != Priority::Distress || !alert.position) {
        return known;
    }
    return nearest(*alert.position, alert.type == ecall::kAlertType);
}

std::string Referee::about(const cases::Case& whole) const
{
    for (const cases::Link& link : whole.links) {
        if (const auto found = m_alerts.find(link.alert);
            found != m_alerts.end() && !found->second.empty()) {
            return found->second;
        }
    }
    if (const Craft* craft = m_world.scenario.find(whole.casualty.name)) {
        return craft->name;
    }
    const std::string known = m_world.about(whole.casualty.mmsi.value_or(Mmsi()).toString());
    const auto last = whole.lastKnown();
    return !known.empty() || !last ? known : nearest(last->position, whole.isAshore);
}

std::string Referee::about(const Command& command) const
{
    const JsonValue& given = command.arguments;
    const auto number = [&](std::string_view key) {
        return static_cast<int>(given[key].integer().value_or(0));
    };
    if (const cases::Case* whole = watch().cases().find(number("case"))) {
        return about(*whole);
    }
    if (const auto found = m_alerts.find(number("alert")); found != m_alerts.end()) {
        return found->second;
    }
    if (const ecall::Session* session = watch().ecalls().follow(number("session"))) {
        return about(Alert{.type = std::string(ecall::kAlertType),
                           .subject = session->subject,
                           .priority = Priority::Distress,
                           .position = session->known.position});
    }
    for (const char* key : {"subject", "casualty", "beacon"}) {
        if (const auto subject = given[key].string()) {
            return m_world.about(std::string(*subject));
        }
    }
    // On a bridge, what names nobody is about own ship.
    const Craft* own = m_world.scenario.station.isAboard ? m_world.scenario.bridge() : nullptr;
    return own != nullptr ? own->name : "";
}

void Referee::observe(const Fact& fact)
{
    using Change = AlertChanged::Change;
    if (const auto* changed = fact.as<AlertChanged>()) {
        const Alert& alert = changed->alert;
        std::string& known = m_alerts[alert.id];
        known = known.empty() ? about(alert) : known;
        if (alert.priority == Priority::Distress) {
            m_calls.insert(alert.id);
        }
        const bool isReport = alert.type == kReportType;
        if (changed->change == Change::Raised &&
            (isReport || alert.priority != Priority::Caution)) {
            write(fact.time, Kind::Alert, isReport && known.empty() ? "report" : "alert", known,
                  isReport ? alert.title + ". " + alert.text : alert.title);
        } else if (changed->change == Change::Acknowledged ||
                   changed->change == Change::Transferred) {
            write(fact.time, Kind::Action, "acknowledge", known,
                  say("Acknowledged: {}", alert.title));
        }
    } else if (const auto* edited = fact.as<cases::CaseChanged>()) {
        observe(*watch().cases().find(edited->record.id), fact);
    } else if (const auto* stored = fact.as<cases::CaseStored>()) {
        observe(stored->whole, fact);
    }
}

void Referee::observe(const cases::Case& whole, const Fact& fact)
{
    const std::string name = about(whole);
    const auto [entry, isNew] = m_cases.try_emplace(whole.id);
    if (isNew && fact.as<cases::CaseStored>() != nullptr) {
        write(fact.time, Kind::Action, "open_case", name, fact.describe().text);
    }
    const std::vector<cases::Assignment> before = std::exchange(entry->second, whole.assignments);
    for (const cases::Assignment& each : whole.assignments) {
        const cases::Assignment* old = cases::findItem(before, each.id);
        const bool isTasked = each.state == State::Tasked;
        const bool isPlanned = each.pattern && (old == nullptr || old->pattern != each.pattern);
        if (isPlanned) {
            write(fact.time, Kind::Action, "plan", name,
                  say("Planned for {}: {}", each.unit.name, each.pattern->words()));
        }
        if (isTasked && (old == nullptr || old->state != State::Tasked)) {
            write(fact.time, Kind::Action, "task", name, say("Tasked {}", each.unit.name));
        }
    }
    judgeDatum(whole, name, fact.time);
}

void Referee::judgeDatum(const cases::Case& whole, const std::string& name, Time now)
{
    const Casualty* casualty = m_world.casualty(name);
    const auto last = whole.lastKnown();
    if (casualty == nullptr || casualty->foundAt || !last) {
        return;
    }
    std::optional<Time> there;
    for (const cases::Assignment& each : whole.assignments) {
        const auto searcher = cases::searcherOf(watch(), whole, each, now);
        if (each.state == State::Tasked && searcher) {
            there = earliest(there, each.commences.value_or(searcher->arrivalAt(last->position)));
        }
    }
    const Time then = std::clamp(there.value_or(now), now + kLeastAhead, now + kMostAhead);
    if (const auto datum = there ? datumOf(whole, now, then) : std::nullopt) {
        using search::operator*;
        const Offset drift = casualty->velocityMs * toSeconds(then - now);
        m_datums[name] = {rounded(*datum), rounded(search::moved(casualty->position, drift))};
    }
}

bool Referee::isTooSoon(const Command& command, const std::string& name) const
{
    const auto outcome = command.arguments["outcome"].string();
    const bool givesUp =
        (command.name == "close" &&
         m_calls.contains(static_cast<int>(command.arguments["alert"].integer().value_or(0)))) ||
        (command.name == "case_close" && outcome != "handed_over") ||
        command.name == "shut_down_beacon";
    return givesUp && std::ranges::any_of(m_world.casualties, [&](const Casualty& each) {
               return each.about == name && !each.foundAt;
           });
}

void Referee::observe(const Command& command, std::span<const Fact> facts)
{
    std::string text;
    for (const Fact& fact : facts) {
        if (text.empty() && !fact.isRoutine() && !fact.operatorName.empty()) {
            text = fact.describe().text;
        }
        observe(fact);
    }
    // Their facts tell of these.
    constexpr auto toldByFacts = std::to_array<std::string_view>(
        {"acknowledge", "silence", "open_case", "report_case", "case_assign"});
    const Step* step = findStep(command.name);
    if (std::ranges::count(toldByFacts, command.name) > 0 || (step == nullptr && text.empty()) ||
        command.operatorName.empty()) {
        return;
    }
    if (const std::string whom = about(command); isTooSoon(command, whom)) {
        write(watch().now(), Kind::Action, std::string(kTooSoon), whom,
              say("While somebody was still adrift: {}", text));
        return;
    }
    if (command.name == "bridge_text") {
        text = say("Sent: {}", command.arguments["text"].string().value_or(""));
    }
    std::string name = command.name;
    for (const char* key : {"call", "step", "phase", "outcome"}) {
        if (const auto which = command.arguments[key].string()) {
            name += fmt::format(":{}", *which);
            break;
        }
    }
    write(watch().now(), Kind::Action, name, about(command),
          text.empty() ? translated(step->words) : text);
}

} // namespace watchdeck::training
