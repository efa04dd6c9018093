#include "core/watch/monitoring/float_free.h"

#include "core/base/language.h"
#include "core/watch/outgoing/repeat_due.h"

namespace watchdeck {

namespace {

using base_unit::Event;
using Kind = base_unit::Order::Kind;

constexpr std::string_view kType = "epirb";

} // namespace

FloatFree::FloatFree(const FleetContext& context)
    : m_context(context)
{
    context.hub.listens<UnitPosition>([this](const UnitPosition& heard) { hear(heard); });
    context.hub.listens<RepeatDue>([this](const RepeatDue& due) { judgeSilence(due.message); });
}

void FloatFree::hear(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    const Event event = heard.message.heading.event;
    if (event == Event::Beacon) {
        hearEmergency(heard);
    }
    if (!unit.beacon) {
        return;
    }
    if (m_context.isFromBeacon(heard)) {
        if (const auto fix = fixIn(heard.message, heard.sentAt)) {
            m_context.hub.record(UnitMoved{unit.id, *fix, true});
        }
    } else if ((event == Event::Start || event == Event::Stop || event == Event::Report) &&
               heard.sentAt > unit.beacon->heardAt &&
               m_context.alerts.find(kType, unit.id) == nullptr) {
        m_context.hub.record(BeaconChanged{unit.id});
        m_context.log(unit, "beacon_stowed", say("has its beacon back on board"));
    }
}

void FloatFree::hearEmergency(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    const int sequence = heard.message.heading.number;
    BeaconState beacon = unit.beacon.value_or(BeaconState{heard.sentAt, heard.sentAt});
    if (heard.sentAt < beacon.heardAt) {
        return;
    }
    // Until it is acknowledged it calls every round trip, and after that at its own interval.
    const Duration gap = heard.sentAt - beacon.heardAt;
    const bool isAtItsPace = abs(gap - beacon.interval) < abs(gap - m_context.rules().roundTrip) ||
                             (gap > 0s && gap < m_context.rules().roundTrip * 3 / 4);
    beacon.settled = unit.beacon && sequence != beacon.sequence && (beacon.settled || isAtItsPace);
    beacon.sequence = sequence;
    beacon.heardAt = heard.sentAt;
    // Silenced, and now heard again: someone may have switched it on to say that they are alive.
    const bool hasWoken =
        beacon.shutDown && m_context.post.open(unit.id, Kind::ShutDown) == nullptr;
    beacon.shutDown = beacon.shutDown && !hasWoken;
    m_context.hub.record(BeaconChanged{unit.id, beacon});
    m_context.post.answer(unit.id, Kind::Wake);
    if (hasWoken) {
        m_context.log(unit, "beacon_awake",
                      say("has its beacon transmitting, though it was told to shut down"));
        if (const Alert* alert = m_context.alerts.find(kType, unit.id)) {
            m_context.alerts.renew(*alert);
        }
    }
}

void FloatFree::judgeSilence(const Outgoing& order)
{
    const Unit* unit = order.kind == Kind::ShutDown ? m_context.units.find(order.to) : nullptr;
    if (unit == nullptr || !unit->beacon) {
        return;
    }
    // One message may be lost; two in a row seldom are.
    const Duration enough = std::max(m_context.rules().roundTrip, unit->beacon->interval * 5 / 2);
    if (m_context.now() - unit->beacon->heardAt >= enough) {
        m_context.post.answer(unit->id, Kind::ShutDown);
        m_context.log(*unit, "beacon_silent", say("has its beacon shut down and listening"));
    }
}

Result<void> FloatFree::setShutDown(const Unit& unit, bool shutDown)
{
    if (!unit.beacon) {
        return fail("no float-free beacon has been heard from {}", unit.id);
    }
    BeaconState beacon = *unit.beacon;
    beacon.shutDown = shutDown;
    m_context.hub.record(BeaconChanged{unit.id, beacon});
    m_context.post.send(unit.id, {shutDown ? Kind::ShutDown : Kind::Wake},
                        {.mostAttempts = Post::kMostAttempts});
    return {};
}

void FloatFree::changeInterval(const Unit& unit, Duration interval)
{
    if (unit.beacon) {
        BeaconState beacon = *unit.beacon;
        beacon.interval = interval;
        m_context.hub.record(BeaconChanged{unit.id, beacon});
        m_context.log(unit, "interval",
                      say("has its beacon calling every {}", formatDuration(interval)));
    }
}

} // namespace watchdeck
