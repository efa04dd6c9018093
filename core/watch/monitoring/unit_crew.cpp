#include "core/watch/monitoring/unit_crew.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/mob/missing.h"

#include <algorithm>
#include <utility>

namespace watchdeck {

namespace {

using base_unit::CrewNote;
using base_unit::Event;
using base_unit::Heading;

/// What describe() writes ends so, and what follows is kept.

int deviceOf(const Alert& alert)
{
    return static_cast<int>(parseInteger(alert.instance).value_or(0));
}

std::optional<Heading> headingOf(const Alert& alert)
{
    const auto event = parseEnum<Event>(alert.type);
    const bool isCall = event == Event::Mob || event == Event::Psd || event == Event::Panic;
    return isCall ? std::optional(Heading{*event, deviceOf(alert)}) : std::nullopt;
}

// An alert's text may have been written in another language, so its sentences are known by shape.

/// Drops a first sentence that gives a time of day.
std::string withoutLead(const std::string& text)
{
    const std::size_t stop = text.find('.');
    return !text.starts_with(' ') && text.find(':') < stop ? text.substr(stop + 1) : text;
}

/// Replaces the sentence that ends in a colon and a number, or adds one.
void putPersons(std::string& text, int persons)
{
    const std::string sentence = ' ' + say("Persons on board: {}", persons) + '.';
    for (auto at = text.find(": "); at != std::string::npos; at = text.find(": ", at + 1)) {
        const std::size_t stop = std::min(text.find('.', at), text.size());
        if (parseInteger(text.substr(at + 2, stop - at - 2))) {
            const std::size_t from = text.rfind('.', at) + 1;
            text.replace(from, stop + 1 - from, sentence);
            return;
        }
    }
    text += sentence;
}

} // namespace

UnitCrew::UnitCrew(const FleetContext& context)
    : m_context(context)
{
    Hub& hub = context.hub;
    hub.listens<FromUnit<base_unit::TextMessage>>([this](const auto& heard) {
        if (const auto note = base_unit::crewNoteIn(heard.message)) {
            hear(heard, *note);
        }
    });
    hub.listens<AlertTaken>([this](const AlertTaken& taken) {
        if (const Alert* alert = m_context.alerts.find(taken.id)) {
            tell(*alert);
        }
    });
    hub.listens<WearersChanged>([this](const WearersChanged& changed) {
        if (const Unit* unit = m_context.units.find(changed.subject)) {
            recount(*unit);
        }
    });
}

void UnitCrew::takeName(Wearer& wearer, const std::string& subject, const CrewNote& note)
{
    if (note.part == 0) {
        m_nameBefore = m_context.wearers.of(subject).at(note.device).name;
        m_nameSoFar.clear();
        wearer = {.device = note.device, .fellAt = wearer.fellAt};
    }
    m_nameSoFar.resize(note.part * CrewNote::kPartLength, ' ');
    m_nameSoFar += note.text;
    // The register's spelling is better than the capitals that a vessel can send.
    wearer.name = base_unit::sendableName(m_nameBefore) == m_nameSoFar ? m_nameBefore : m_nameSoFar;
}

UnitCrew::Turn UnitCrew::turnOf(const CrewList& list, const CallHeard& call, bool isTimed)
{
    const auto last = std::ranges::find(list.calls, call.code, &CallHeard::code);
    if (last == list.calls.end()) {
        return Turn::Same;
    }
    const bool isOvertaken = call.sentAt < last->sentAt;
    if (call.marked != last->marked) {
        return isOvertaken ? Turn::Past : Turn::Next;
    }
    if (call.beganAt && last->beganAt && call.beganAt != last->beganAt) {
        if (call.beganAt > last->beganAt) {
            return Turn::Next;
        }
        // An earlier time in what is surely a newer message: the vessel's clock was set back.
        return isTimed && call.sentAt > last->sentAt ? Turn::Same : Turn::Past;
    }
    return isOvertaken ? Turn::Late : Turn::Same;
}

void UnitCrew::noteTime(const FromUnit<base_unit::TextMessage>& heard, Heading heading,
                        Duration timeOfDay)
{
    // The nearest such time, since the vessel's clock may be ahead of ours.
    const Time began = std::chrono::round<std::chrono::days>(heard.sentAt - timeOfDay) + timeOfDay;
    m_noted = {heard.unit.id, {heading.code(), heard.sentAt, began}};
}

UnitCrew::Turn UnitCrew::follow(const Unit& unit, Heading heading, Time sentAt, bool isTimed,
                                bool isOpen)
{
    const auto noted = std::exchange(m_noted, std::nullopt);
    const bool isMob = heading.event == Event::Mob;
    if (!isMob && heading.event != Event::Psd && heading.event != Event::Panic) {
        return Turn::Same;
    }
    CrewList list = m_context.wearers.of(unit.id);
    Wearer wearer = list.at(heading.number);
    CallHeard call{.code = heading.code(), .sentAt = sentAt, .marked = isMob && wearer.marked};
    if (noted && noted->subject == unit.id && noted->call.code == call.code &&
        noted->call.sentAt == sentAt) {
        call.beganAt = noted->call.beganAt;
    }
    const Turn turn = isOpen ? turnOf(list, call, isTimed) : Turn::Same;
    if (turn == Turn::Late || turn == Turn::Past) {
        return turn;
    }
    if (isMob && call.beganAt) {
        const bool isLikely = *call.beganAt <= sentAt && sentAt - *call.beganAt <= kLongestAgo;
        wearer.fellAt = isLikely ? call.beganAt : std::nullopt;
        list.put(wearer);
    }
    if (const auto last = std::ranges::find(list.calls, call.code, &CallHeard::code);
        last == list.calls.end()) {
        list.calls.push_back(call);
    } else {
        call.beganAt = call.beganAt || !isOpen ? call.beganAt : last->beganAt;
        *last = call;
    }
    m_context.wearers.set(std::move(list));
    return turn;
}

void UnitCrew::hear(const FromUnit<base_unit::TextMessage>& heard, const CrewNote& note)
{
    CrewList list = m_context.wearers.of(heard.unit.id);
    Wearer wearer = list.at(note.device);
    const Alert* open = m_context.alerts.find("mob", heard.unit.id, std::to_string(note.device));
    switch (note.kind) {
    case CrewNote::Kind::Name:
        takeName(wearer, list.subject, note);
        break;
    case CrewNote::Kind::Skipper:
        wearer.skipper = true;
        break;
    case CrewNote::Kind::Marked:
        wearer.marked = true;
        break;
    case CrewNote::Kind::Back:
        wearer.back = true;
        break;
    case CrewNote::Kind::Fell:
        noteTime(heard, {Event::Mob, note.device}, note.timeOfDay);
        return;
    case CrewNote::Kind::Pressed:
        noteTime(heard, {Event::Psd, note.device}, note.timeOfDay);
        return;
    case CrewNote::Kind::Panicked:
        noteTime(heard, {Event::Panic}, note.timeOfDay);
        return;
    case CrewNote::Kind::Closed:
        // Like an all clear, it does not take back a call that was sent after it.
        if (open != nullptr && heard.sentAt >= heard.unit.condition.distressAt) {
            cancel(*open);
            recount(heard.unit);
        }
        return;
    case CrewNote::Kind::Attend:
        list.wantsAttendance = true;
        break;
    default:
        return;
    }
    list.put(wearer);
    m_context.wearers.set(std::move(list));
}

std::optional<int> UnitCrew::remainingWith(const Alert& alert, const Unit& unit) const
{
    const CrewList list = m_context.wearers.of(unit.id);
    Missing missing;
    const auto count = [&](const Alert& each) {
        const Wearer wearer = list.at(deviceOf(each));
        missing.count(!wearer.marked, each.since.value_or(each.raisedAt));
        if (wearer.back) {
            missing.hearDevice();
        }
    };
    for (const Alert* open : m_context.alerts.about(unit.id)) {
        if (open->type == "mob" && !open->cancelled && open->instance != alert.instance) {
            count(*open);
        }
    }
    count(alert);
    if (unit.condition.devicesInUse > missing.devices()) {
        missing.hearDevice();
    }
    return missing.remainingOf(unit.condition.personsOnBoard);
}

void UnitCrew::describe(Alert& alert, const Unit& unit) const
{
    const bool isMob = alert.type == "mob";
    if (const auto persons = unit.condition.personsOnBoard) {
        putPersons(alert.text, *persons);
    }
    if (!isMob && alert.type != "psd") {
        return;
    }
    const Wearer wearer = m_context.wearers.of(unit.id).at(deviceOf(alert));
    const bool isMarked = isMob && wearer.marked;
    alert.person = isMarked ? "" : wearer.name;
    alert.skipper = wearer.skipper && !isMarked;
    if (isMob && alert.since && wearer.fellAt && *wearer.fellAt > *alert.since - kLongestAgo) {
        alert.since = std::min(*alert.since, *wearer.fellAt);
    }
    alert.remaining = isMob ? remainingWith(alert, unit) : std::nullopt;
    const std::string unnamed = isMarked ? say("MOB key") : say("device {}", wearer.device);
    alert.title =
        fmt::format("{}: {}, {}{}{}", isMob ? say("Man overboard") : say("Personal alarm"),
                    m_context.nameOf(unit), alert.person.empty() ? unnamed : alert.person,
                    gravityOf(alert), isMob && wearer.back ? say(". Device in reach") : "");
    if (!isMob || !alert.since) {
        return;
    }
    alert.text = say("In the water since {}Z at least.", formatTimeOfDay(*alert.since)) +
                 withoutLead(alert.text);
}

void UnitCrew::recount(const Unit& unit)
{
    for (const Alert* open : m_context.alerts.about(unit.id)) {
        if (open->cancelled || !headingOf(*open)) {
            continue;
        }
        Alert alert = *open;
        describe(alert, unit);
        if (alert.title != open->title || alert.text != open->text ||
            alert.remaining != open->remaining) {
            m_context.alerts.raise(std::move(alert));
        }
    }
}

void UnitCrew::cancel(const Alert& open)
{
    if (open.cancelled) {
        return;
    }
    Alert alert = open;
    alert.cancelled = true;
    alert.remaining.reset();
    alert.text += translated(kCancelled);
    alert.advice = say("Confirm with the vessel that all is well, then close the alert.");
    m_context.alerts.raise(std::move(alert));
    if (open.type == "mob") {
        CrewList list = m_context.wearers.of(open.subject);
        const Wearer wearer = list.at(deviceOf(open));
        list.put({wearer.device, wearer.name, wearer.skipper});
        m_context.wearers.set(std::move(list));
    }
}

void UnitCrew::tell(const Alert& alert)
{
    const auto heading = headingOf(alert);
    const Unit* unit = m_context.units.find(alert.subject);
    const CrewList list = m_context.wearers.of(alert.subject);
    if (!heading || unit == nullptr || alert.cancelled || !list.wantsAttendance) {
        return;
    }
    base_unit::Order order{base_unit::Order::Kind::Attended, heading->code()};
    if (const auto call = std::ranges::find(list.calls, int{order.code}, &CallHeard::code);
        call != list.calls.end() && call->beganAt) {
        order.text = base_unit::clockDigits(*call->beganAt);
    }
    m_context.post.send(unit->id, order, {.replyLink = unit->link});
}

void UnitCrew::tellIfAttended(const Unit& unit, Heading heading)
{
    for (const Alert* open : m_context.alerts.about(unit.id)) {
        if (headingOf(*open) == heading && !open->needsAcknowledgement()) {
            tell(*open);
        }
    }
}

} // namespace watchdeck
