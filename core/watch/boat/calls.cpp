#include "core/watch/boat/calls.h"

#include "core/base/text.h"

namespace watchdeck {

namespace {

using base_unit::Event;

bool callsForHelp(const Alert& alert)
{
    return !alert.cancelled &&
           (isOwnOverboard(alert) || (alert.type == "psd" && alert.subject == kCrew) ||
            (alert.type == "panic" && alert.subject == kOwnShip.toString()));
}

} // namespace

Calls::Calls(const BoatContext& context, BaseStation& unit)
    : m_context(context)
    , m_unit(unit)
{
    context.hub.listens<Settled>([this](const Settled&) { settle(); });
}

Call Calls::brought(Call call, const Alert& alert) const
{
    const Member* member = call.marked ? nullptr : m_context.crew.find(call.heading.number);
    call.seen = !alert.needsAcknowledgement();
    if (call.heading.event == Event::Mob) {
        call.back = member != nullptr && member->contact.reach == Reach::Back;
        if (alert.position &&
            (!call.position || localDistanceM(*call.position, *alert.position) > kMovedM)) {
            call.position = alert.position;
        }
    }
    return call;
}

void Calls::open(const Alert& alert)
{
    Call call{.heading = {parseEnum<Event>(alert.type).value_or(Event::Panic)}, .alert = alert.id};
    if (alert.subject == kCrew) {
        call.heading.number = static_cast<int>(parseInteger(alert.instance).value_or(0));
    } else if (call.heading.event == Event::Mob) {
        // A mark borrows the highest free number. With none free, it is told as a panic.
        int number = base_unit::kDevices - 1;
        while (number >= 0 && (m_context.crew.find(number) != nullptr ||
                               m_context.boat.callFor({Event::Mob, number}) != nullptr)) {
            --number;
        }
        call.marked = number >= 0;
        call.heading =
            call.marked ? base_unit::Heading{Event::Mob, number} : base_unit::Heading{Event::Panic};
    }
    if (m_context.boat.callFor(call.heading) == nullptr) {
        call = brought(call, alert);
        m_context.boat.setCall(call);
        m_unit.tellCall(call, nullptr);
    }
}

void Calls::settle()
{
    // New calls come first, so that no all clear is sent while anyone needs help.
    for (const Alert& alert : m_context.alerts.select(callsForHelp)) {
        if (m_context.boat.callFor(alert.id) == nullptr) {
            open(alert);
        }
    }
    for (const Call& before : std::vector(m_context.boat.state().calls)) {
        const Alert* alert = m_context.alerts.find(before.alert);
        if (alert == nullptr || alert->cancelled) {
            m_context.boat.dropCall(before.heading);
            m_unit.endCall(before);
        } else if (const Call call = brought(before, *alert); call != before) {
            m_context.boat.setCall(call);
            m_unit.tellCall(call, &before);
        }
    }
}

} // namespace watchdeck
