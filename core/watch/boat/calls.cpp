#include "core/watch/boat/calls.h"

#include "core/base/text.h"

#include <utility>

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
    if (std::exchange(call.beganAt, beginningOf(alert)) != beginningOf(alert)) {
        call.received = call.attended = false;
        call.position.reset();
    }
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

std::optional<int> Calls::numberToBorrow() const
{
    // The highest free one. With a full crew, that of someone who is the least likely to need it.
    std::optional<std::pair<int, int>> best;
    for (int number = 0; number < base_unit::kDevices; ++number) {
        const Member* member = m_context.crew.find(number);
        if (member == nullptr || m_context.alertOn(*member, "mob") == nullptr) {
            const int rank = member == nullptr ? 2 : int{member->contact.reach != Reach::Fading};
            if (m_context.boat.callFor({Event::Mob, number}) == nullptr) {
                best = std::max(best, std::optional(std::pair(rank, number)));
            }
        }
    }
    return best ? std::optional(best->second) : std::nullopt;
}

void Calls::open(const Alert& alert)
{
    Call call{.heading = {parseEnum<Event>(alert.type).value_or(Event::Panic)}, .alert = alert.id};
    if (alert.subject == kCrew) {
        call.heading.number = static_cast<int>(parseInteger(alert.instance).value_or(0));
    } else if (call.heading.event == Event::Mob) {
        const auto number = numberToBorrow();
        if (!number) {
            return;
        }
        call.marked = true;
        call.heading.number = *number;
    }
    // A device takes its number back from a mark, which then borrows another.
    if (const Call* other = m_context.boat.callFor(call.heading);
        other == nullptr || other->marked) {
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
