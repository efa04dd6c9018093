#include "core/watch/monitoring/unit_distress.h"

#include "core/base/language.h"

#include <algorithm>

namespace watchdeck {

namespace {

using base_unit::Event;
using Turn = UnitCrew::Turn;

/// Only the network's estimate gives a radius, and its symbol is the same in every language.
bool isEstimate(const Alert& alert)
{
    return alert.text.find(" km") != std::string::npos;
}

} // namespace

UnitDistress::UnitDistress(const FleetContext& context, UnitCrew& crew)
    : m_context(context)
    , m_crew(crew)
{
    context.alerts.listAll("input");
    context.hub.listens<UnitPosition>([this](const UnitPosition& heard) {
        const base_unit::Heading heading = heard.message.heading;
        if (heading.isDistress()) {
            raise({heading, heard.unit, heard.sentAt, heard.isTimed, &heard.message});
        } else if (heading.event == Event::AllClear) {
            cancel(heard.unit, heard.sentAt);
        } else if (m_context.isFromBeacon(heard) &&
                   m_context.alerts.find("epirb", heard.unit.id) != nullptr) {
            // The answer to a poll moves the alert, but is no new call.
            Alert alert = *m_context.alerts.find("epirb", heard.unit.id);
            if (const auto fix = heard.unit.beaconFix) {
                alert.position = fix->position;
                alert.positionAt = fix->time;
                m_context.alerts.raise(std::move(alert));
            }
        }
    });
    context.hub.listens<FromUnit<base_unit::BadMessage>>([this](const auto& heard) {
        if (heard.message.distress) {
            raise({*heard.message.distress, heard.unit, heard.sentAt, heard.isTimed});
        }
    });
}

Alert UnitDistress::wordsFor(const Call& call) const
{
    const std::string name = m_context.nameOf(call.unit);
    const int number = call.heading.number;
    Alert alert{.subject = call.unit.id,
                .priority = Priority::Distress,
                .advice = say("Call the vessel. If it does not answer, alert search and rescue."),
                .source = call.unit.link};
    if (call.heading.event == Event::Panic) {
        alert.type = "panic";
        alert.title = say("Panic button: {}", name);
        alert.text = say("The button has been pressed on board.");
    } else if (call.heading.event == Event::Beacon) {
        alert.type = "epirb";
        alert.title = say("Beacon afloat: {}", name);
        alert.text = say("Its float-free beacon has left the vessel, which may have sunk.");
        alert.advice = say("Alert search and rescue at once, and call the vessel.");
    } else if (call.heading.event == Event::Psd) {
        alert.type = "psd";
        alert.text = say("The wearer has pressed its button.");
    } else if (call.heading.event == Event::Mob) {
        alert.type = "mob";
        alert.advice = say("Alert search and rescue at once, and call the vessel.");
    } else {
        const std::string* input = Phrasebook::find(m_context.fleet.phrasebook().inputs, number);
        alert.type = "input";
        alert.priority = Priority::Alarm;
        alert.title =
            fmt::format("{}: {}", input != nullptr ? *input : say("Input {}", number), name);
        alert.text = say("An alarm input has tripped on board.");
    }
    if (call.heading.event != Event::Panic && call.heading.event != Event::Beacon) {
        alert.instance = std::to_string(number);
    }
    return alert;
}

void UnitDistress::place(Alert& alert, const Call& call, const Alert* before, bool isLate) const
{
    const Unit& unit = call.unit;
    const bool isMob = call.heading.event == Event::Mob;
    const auto* message = call.message;
    if (isMob && isLate && before != nullptr && before->position && !isEstimate(*before)) {
        // It never moves the casualty back, but may show that they fell sooner.
        alert.text = before->text;
        alert.since = std::min(before->since.value_or(call.sentAt), call.sentAt);
        return;
    }
    std::string caveat = message == nullptr ? say(" The message is damaged.") : "";
    if (message != nullptr && message->position) {
        alert.position = message->position;
        alert.positionAt =
            call.sentAt - std::chrono::hours(message->validFix ? 0 : message->hoursSinceFix);
        caveat = message->validFix ? "" : say(" It has no fix: this is its last known position.");
    } else if (before != nullptr && before->position) {
        alert.text = before->text.substr(0, before->text.find(translated(kCancelled)));
        alert.since = before->since;
        return;
    } else if (const Vessel* parent = m_context.fleet.find(unit.id);
               const Unit* vessel = parent != nullptr && !unit.fix
                                        ? m_context.units.find(parent->unitId())
                                        : &unit) {
        if (vessel->fix) {
            alert.position = vessel->fix->position;
            alert.positionAt = vessel->fix->time;
            caveat += say(" This is the vessel's last good position.");
        }
    }
    if (!alert.position && unit.coarse) {
        alert.position = unit.coarse->position;
        alert.positionAt = unit.coarse->time;
        caveat += say(" The position is only the network's estimate, within about {:g} km.",
                      unit.coarse->radiusKm);
    }
    if (isMob) {
        // The message carries no time, so the person has been in the water for at least this long.
        const bool isRepeat =
            before != nullptr && before->position == alert.position && before->positionAt;
        const Time since = isRepeat ? std::min(*before->positionAt, call.sentAt) : call.sentAt;
        alert.positionAt = isRepeat ? since : alert.positionAt;
        const bool isSameFall = before != nullptr && before->since && !before->cancelled;
        alert.since = isSameFall ? std::min(*before->since, since) : since;
    } else if (before != nullptr && alert.positionAt < before->positionAt && !isEstimate(*before)) {
        alert.position.reset(); // A delayed repeat never moves it backwards.
        alert.positionAt.reset();
    }
    alert.text += caveat;
}

void UnitDistress::raise(const Call& call)
{
    Condition condition = call.unit.condition;
    Alert alert = wordsFor(call);
    alert.cancelled = call.sentAt < condition.clearedAt;
    const Alert* before = m_context.alerts.find(alert.type, alert.subject, alert.instance);
    // A straggler from a call that has been shown, cancelled and perhaps closed.
    const int code =
        base_unit::Heading{call.heading.event, alert.instance.empty() ? 0 : call.heading.number}
            .code();
    const bool isKnown = std::ranges::count(condition.calls, code) > 0;
    if (alert.cancelled &&
        (before != nullptr || (isKnown && call.sentAt - 1h < condition.distressAt))) {
        return;
    }
    const Turn turn = m_crew.follow(call.unit, call.heading, call.sentAt, call.isTimed,
                                    before != nullptr && !before->cancelled);
    if (turn == Turn::Past) {
        return;
    }
    place(alert, call, turn == Turn::Next ? nullptr : before, turn == Turn::Late);
    m_crew.describe(alert, call.unit);
    if (alert.cancelled) {
        alert.text += translated(kCancelled);
    }
    if (before != nullptr && (before->cancelled || turn == Turn::Next)) {
        m_context.alerts.renew(std::move(alert));
    } else {
        m_context.alerts.raise(std::move(alert));
    }
    if (!isKnown) {
        condition.calls.push_back(code);
    }
    condition.distressAt = std::max(call.sentAt, condition.distressAt.value_or(call.sentAt));
    m_context.hub.record(ConditionChanged{call.unit.id, condition});
    m_crew.recount(call.unit);
    m_crew.tellIfAttended(call.unit, call.heading);
}

void UnitDistress::cancel(const Unit& unit, Time sentAt)
{
    if (sentAt < unit.condition.distressAt) {
        m_context.log(unit, "old_all_clear",
                      say("sent an all clear before its latest call for help; it is ignored"));
        return;
    }
    Condition condition = unit.condition;
    condition.clearedAt = std::max(sentAt, condition.clearedAt.value_or(sentAt));
    m_context.hub.record(ConditionChanged{unit.id, condition});
    m_context.log(unit, "all_clear", say("says that no alert remains on board"));
    for (const Alert* open : m_context.alerts.about(unit.id)) {
        if (open->priority == Priority::Distress || open->type == "input") {
            m_crew.cancel(*open);
        }
    }
    m_crew.recount(unit);
}

} // namespace watchdeck
