#include "core/watch/crew/crew_warnings.h"

#include "core/base/language.h"

namespace watchdeck {

namespace {

constexpr std::string_view kUnwatched = "crew_unwatched";

} // namespace

CrewWarnings::CrewWarnings(const BoatContext& context)
    : m_context(context)
{
    context.hub.add(*this);
    context.hub.listens<ReachChanged>([this](const ReachChanged& change) { judge(change.member); });
    context.hub.listens<Settled>([this](const Settled&) { onDeadline(); });
}

std::optional<Time> CrewWarnings::unwatchedFrom(const Member& member) const
{
    const Contact& contact = member.contact;
    if ((contact.reach != Reach::Waiting && contact.reach != Reach::Off) || contact.stoodDown ||
        member.identity.empty() || !m_context.boat.state().atSea ||
        m_context.alertOn(member, "crew_unaccounted") != nullptr) {
        return std::nullopt;
    }
    return m_context.alertOn(member, kUnwatched) != nullptr
               ? m_context.now()
               : contact.since + m_context.rules().alarmAfter;
}

std::optional<Time> CrewWarnings::nextDeadline() const
{
    std::optional<Time> next;
    for (const auto& [number, member] : m_context.crew.all()) {
        if (const auto from = unwatchedFrom(member); from > m_context.now()) {
            next = earliest(next, from);
        }
    }
    return next;
}

void CrewWarnings::onDeadline()
{
    for (const auto& [number, member] : m_context.crew.all()) {
        judge(member);
    }
}

void CrewWarnings::keep(const Member& member, std::string_view type, bool isWanted,
                        const std::function<void(Alert&)>& word)
{
    const Alert* open = m_context.alertOn(member, type);
    if (isWanted && (open == nullptr || open->person != member.name)) {
        Alert alert = BoatContext::about(member, type);
        alert.priority = Priority::Warning;
        alert.selfClearing = alert.patient = true;
        word(alert);
        m_context.alerts.raise(std::move(alert));
    } else if (!isWanted && open != nullptr) {
        m_context.alerts.withdraw(type, kCrew, std::to_string(member.number));
    }
}

void CrewWarnings::judge(const Member& member)
{
    const Contact& contact = member.contact;
    keep(member, "crew_link", contact.reach == Reach::Fading, [&](Alert& alert) {
        alert.title = say("{} is not heard", member.name);
        alert.text = say("If their device stays silent, this becomes a man overboard alarm.");
        alert.advice = say("Look for them now.");
    });
    keep(member, "unprotected", contact.reach == Reach::Flat, [&](Alert& alert) {
        alert.title = say("{} is unprotected", member.name);
        alert.text =
            say("Their device has signed off with a flat battery. A fall would raise no alarm.");
        alert.advice = say("Charge or replace the device.");
    });
    const bool isUnwatched = unwatchedFrom(member).value_or(Time::max()) <= m_context.now();
    keep(member, kUnwatched, isUnwatched, [&](Alert& alert) {
        alert.title = say("{} is not watched", member.name);
        alert.text =
            say("Their device is not heard, is off, or is with another vessel. A fall would "
                "raise no alarm.");
        alert.advice =
            say("Check the device and the radio. If they are not on board, stop watching it.");
    });
    const int limit =
        m_context.alertOn(member, "crew_battery") != nullptr ? kGoodPercent : kLowPercent;
    const auto battery = contact.signal.batteryPercent;
    const bool isInUse = contact.reach != Reach::Flat && contact.reach != Reach::Off;
    keep(member, "crew_battery", isInUse && battery && *battery <= limit, [&](Alert& alert) {
        alert.title = say("Battery low: {}", member.name);
        alert.text = member.isTag() ? say("A tag that runs flat raises a man overboard alarm.")
                                    : say("The device will sign off when it is flat.");
        alert.advice = say("Charge it, or change its battery.");
    });
    keep(member, "crew_one_way", contact.reach == Reach::Linked && contact.signal.unanswered,
         [&](Alert& alert) {
             alert.priority = Priority::Caution;
             alert.title = say("The device of {} does not hear us", member.name);
             alert.text = say("They are watched, but get no texts or acknowledgements.");
         });
}

} // namespace watchdeck
