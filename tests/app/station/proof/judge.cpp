#include "tests/app/station/proof/judge.h"

#include "tests/app/station/proof/rig.h"

namespace watchdeck::proof {

namespace {

/// The defaults of docs/alerts.md.
constexpr Duration kEscalatesAfter = 60s;
constexpr Duration kSilenceLasts = 30s;
/// A voyage lasts no longer, so no earlier stop can bear on its alarm.
constexpr Duration kLongestVoyage = 8h;

} // namespace

std::string Judge::callerOf(const Alert& alert)
{
    return alert.type == "epirb" ? alert.subject.substr(0, 15) : alert.subject;
}

void Judge::heard(const std::string& caller, Duration at)
{
    m_calls.try_emplace(caller, Call{at});
}

void Judge::expect(DueAlarm alarm)
{
    m_awaited.push_back({std::move(alarm)});
}

void Judge::stopped(Duration from, Duration to)
{
    for (auto& [caller, call] : m_calls) {
        for (auto* timer : {&call.escalatesAt, &call.soundsAt}) {
            *timer = *timer ? std::optional(std::max(**timer, to)) : std::nullopt;
        }
    }
    // A gateway may have held the boat's start, and a tag is given a fresh wait.
    for (Awaited& each : m_awaited) {
        if (each.alarm.due - from <
            (each.alarm.type == "mob" ? 2 * kLongestStop : kLongestVoyage)) {
            each.slack += each.alarm.type == "mob" ? 2 * kLongestStop : to - from;
        }
    }
}

void Judge::raised(const Alert& alert, Duration at)
{
    const auto awaited = std::ranges::find_if(m_awaited, [&](const Awaited& each) {
        return each.alarm.type == alert.type &&
               (each.alarm.about == alert.subject || each.alarm.about == alert.person);
    });
    if (awaited != m_awaited.end()) {
        require(abs(at - awaited->alarm.due) <= awaited->slack,
                "{} about {} came at {} s, not {} s", alert.type, alert.subject, toSeconds(at),
                toSeconds(awaited->alarm.due));
        m_awaited.erase(awaited);
        ++met[alert.type + " by timer"];
        return;
    }
    if (alert.priority != Priority::Distress && alert.type != "overdue") {
        return;
    }
    const auto found = m_calls.find(callerOf(alert));
    require(found != m_calls.end() && alert.type != "overdue", "a false alarm: {} about {}: {}",
            alert.type, alert.subject, alert.text);
    Call& call = found->second;
    require(call.alert == 0, "{} about {} was raised twice", alert.type, alert.subject);
    require(at == call.heardAt, "{} about {} was not raised by its first copy", alert.type,
            alert.subject);
    call.alert = alert.id;
    call.escalatesAt = at + kEscalatesAfter;
    ++met[alert.type + " by " + alert.source];
}

void Judge::fired(std::optional<Duration>& timer, const char* name, const Alert& alert, Duration at)
{
    require(timer == at, "the {} of {} about {} came at {} s, not {} s", name, alert.type,
            alert.subject, toSeconds(at), toSeconds(timer.value_or(-1s)));
    timer.reset();
    ++met[name];
}

void Judge::see(const Fact& fact, Duration at)
{
    using Change = AlertChanged::Change;
    const auto* changed = fact.as<AlertChanged>();
    const auto* escalated = fact.as<AlertEscalated>();
    if (changed == nullptr && escalated == nullptr) {
        return;
    }
    const Alert& alert = changed != nullptr ? changed->alert : escalated->alert;
    if (changed != nullptr && changed->change == Change::Raised) {
        raised(alert, at);
        return;
    }
    const auto found = m_calls.find(callerOf(alert));
    if (found == m_calls.end() || found->second.alert != alert.id) {
        return;
    }
    Call& call = found->second;
    if (escalated != nullptr) {
        fired(call.escalatesAt, "escalation", alert, at);
    } else if (changed->change == Change::Silenced) {
        call.soundsAt = at + kSilenceLasts;
    } else if (changed->change == Change::Sounding) {
        fired(call.soundsAt, "end of silence", alert, at);
    } else if (changed->change == Change::Acknowledged) {
        call = {call.heardAt, call.alert, true};
    } else if (changed->change == Change::Returned && alert.type == "ecall") {
        // It is meant to sound at each further call, and while no help is sent.
        call = {.heardAt = call.heardAt, .alert = call.alert, .escalatesAt = at + kEscalatesAfter};
    } else {
        require(alert.state == AlertState::Normal && !fact.operatorName.empty(),
                "with no officer's word: {}", fact.describe().text);
        m_calls.erase(found);
    }
}

void Judge::checkNothingIsOwed(Duration now) const
{
    for (const auto& [caller, call] : m_calls) {
        require(call.alert != 0, "the call of {} raised no distress alert", caller);
        require(call.escalatesAt.value_or(Duration::max()) > now &&
                    call.soundsAt.value_or(Duration::max()) > now,
                "a timer of the alert about {} was lost", caller);
    }
    for (const auto& [alarm, slack] : m_awaited) {
        require(alarm.due + slack > now, "{} about {} never came", alarm.type, alarm.about);
    }
}

} // namespace watchdeck::proof
