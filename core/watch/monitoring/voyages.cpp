#include "core/watch/monitoring/voyages.h"

#include "core/base/language.h"
#include "core/watch/fences/fences.h"
#include "core/watch/monitoring/commands.h"

namespace watchdeck {

namespace {

using base_unit::Event;

constexpr std::string_view kStopAtSea = "stop_at_sea";
constexpr int kUnderWayKmh = 4;
/// A `start` on leaving the fence comes from just outside it, and positions are rounded to 19 m.
constexpr double kHarbourReachM = Unit::kHarbourRadiusM + 30;

} // namespace

Voyages::Voyages(const FleetContext& context, Ladder& ladder)
    : m_context(context)
    , m_ladder(ladder)
{
    context.hub.listens<UnitPosition>([this](const UnitPosition& heard) { hear(heard); });
}

/// Bearers give whole seconds, so for a message that came at once our own clock is the better.
Time Voyages::scheduleTime(Time sentAt) const
{
    return m_context.now() - sentAt < 2s ? m_context.now() : sentAt;
}

void Voyages::hear(const UnitPosition& heard)
{
    const Event event = heard.message.heading.event;
    if (event == Event::Mob || m_context.isFromBeacon(heard)) {
        return;
    }
    if (event == Event::Report) {
        hearReport(heard);
    } else if (event == Event::Start) {
        hearStart(heard);
    } else if (event == Event::Stop) {
        hearStop(heard);
    } else {
        hearOther(heard);
    }
}

void Voyages::move(const UnitPosition& heard, Time fixTime)
{
    const base_unit::PositionMessage& message = heard.message;
    if (const auto fix = fixIn(message, fixTime)) {
        m_context.hub.record(UnitMoved{heard.unit.id, *fix});
    } else if (message.position) {
        // The hours are rounded down, so the fix is taken to be as old as it can be.
        const Time time = fixTime - std::chrono::hours(message.hoursSinceFix + 1);
        const auto& last = heard.unit.fix;
        if (!last || (time > last->time && *message.position != last->position &&
                      message.hoursSinceFix < 7)) {
            m_context.hub.record(UnitMoved{heard.unit.id, {time, *message.position}});
        }
    }
}

void Voyages::start(const Unit& unit, Time at, Time sentAt, std::optional<int> sequence,
                    std::string_view why)
{
    const bool isNews = !unit.schedule.monitored;
    Schedule plan = unit.schedule;
    plan.monitored = true;
    plan.dueAt = at + intervalOf(plan, m_context.hub.settings());
    plan.slot = plan.lateRun = 0;
    plan.sequence = sequence;
    plan.startedAt = sentAt;
    plan.straySequence.reset();
    m_ladder.settle(unit, plan);
    if (isNews) {
        m_context.alerts.clear(kStopAtSea, unit.id);
        m_context.log(unit, "start", say("is at sea and monitored{}", why));
    }
}

void Voyages::stop(const Unit& unit, Time sentAt, std::string_view why)
{
    const bool isNews = unit.schedule.monitored;
    Schedule plan = unit.schedule;
    plan.monitored = false;
    plan.stoppedAt = sentAt;
    plan.stoppedByHand = !why.empty();
    m_ladder.skip(unit, plan, plan.polls > 0 || plan.overdue ? 1 : 0);
    m_ladder.settle(unit, plan);
    if (isNews) {
        m_context.log(unit, "stop", say("is no longer monitored{}", why));
    }
}

void Voyages::changeInterval(const Unit& unit, Duration interval, Time sentAt)
{
    Schedule plan = unit.schedule;
    plan.interval = interval;
    plan.dueAt = scheduleTime(sentAt) + interval;
    plan.lateRun = 0;
    m_ladder.settle(unit, plan);
    m_context.log(unit, "interval", say("now reports every {}", formatDuration(interval)));
}

void Voyages::hearStart(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    const Schedule& plan = unit.schedule;
    const bool isOvertaken =
        plan.monitored && plan.slot > 0 && unit.fix && heard.sentAt < unit.fix->time;
    move(heard, heard.sentAt);
    if (heard.sentAt < plan.startedAt || heard.sentAt < plan.stoppedAt || isOvertaken) {
        return;
    }
    if (!plan.monitored) {
        Condition condition = unit.condition;
        condition.origin = heard.message.position;
        m_context.hub.record(ConditionChanged{unit.id, condition});
    }
    start(unit, scheduleTime(heard.sentAt), heard.sentAt, 0, {});
}

bool Voyages::isInHarbour(const Unit& unit, Position position) const
{
    const auto isNear = [&](std::optional<Position> place) {
        return place && localDistanceM(*place, position) <= kHarbourReachM;
    };
    const Fence* zone = m_context.fences.zoneAt(position);
    return isNear(unit.condition.harbour) || isNear(unit.condition.origin) ||
           (zone != nullptr && zone->zone == Zone::Harbour);
}

void Voyages::hearStop(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    move(heard, heard.sentAt);
    if (heard.sentAt < unit.schedule.startedAt || heard.sentAt < unit.schedule.stoppedAt) {
        m_context.log(unit, "old_stop",
                      say("sent a stop that a later message has overtaken; it is ignored"));
        return;
    }
    const auto position = heard.message.position;
    const bool isCurrent = position && (heard.message.validFix || heard.message.hoursSinceFix == 0);
    if (unit.schedule.monitored && !(isCurrent && isInHarbour(unit, *position))) {
        Alert alert = FleetContext::about(unit, kStopAtSea);
        alert.priority = Priority::Warning;
        alert.title = say("{} stopped outside a harbour", m_context.nameOf(unit));
        alert.text = isCurrent
                         ? say("It has ended its monitoring, but not in any harbour that is known.")
                         : say("It has ended its monitoring, and gave no recent position.");
        alert.advice =
            say("Its silence raises no alarm now. Ask whether it is safely moored; if not, "
                "start monitoring by hand.");
        m_context.alerts.raise(std::move(alert));
    }
    if (position && position != unit.condition.harbour) {
        Condition condition = unit.condition;
        condition.harbour = position;
        m_context.hub.record(ConditionChanged{unit.id, condition});
    }
    stop(unit, heard.sentAt, {});
}

/// All three of its `start` messages may have been lost.
bool Voyages::hasSailedUnannounced(const UnitPosition& heard) const
{
    const Unit& unit = heard.unit;
    const base_unit::PositionMessage& message = heard.message;
    if (!unit.schedule.stoppedAt) {
        return message.heading.event == Event::Report;
    }
    // With no time of sending, it may be a straggler from before the stop.
    const Duration doubt = heard.isTimed ? 0s : intervalOf(unit.schedule, m_context.hub.settings());
    return heard.sentAt > *unit.schedule.stoppedAt + doubt && message.validFix &&
           message.position && (message.speedKmh >= kUnderWayKmh || !unit.schedule.stoppedByHand) &&
           !isInHarbour(unit, *message.position);
}

void Voyages::hearReport(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    Arrival report{heard.message.heading.number, scheduleTime(heard.sentAt), heard.isTimed,
                   intervalOf(unit.schedule, m_context.hub.settings()), m_context.rules().window};
    if (!unit.schedule.monitored && hasSailedUnannounced(heard)) {
        start(unit, report.at, heard.sentAt, std::nullopt,
              say(": it reports, though no start was heard"));
    }
    Schedule plan = unit.schedule;
    if (!plan.monitored || heard.sentAt < plan.startedAt) {
        const bool mayBeOld =
            !heard.isTimed && plan.stoppedAt && heard.sentAt - *plan.stoppedAt < report.interval;
        move(heard, mayBeOld ? *plan.stoppedAt - 1s : heard.sentAt);
        return;
    }

    if (const auto link = m_context.links.all().find(heard.link);
        link != m_context.links.all().end() &&
        link->second.report.addressing == Addressing::Inmarsat) {
        numberByTime(plan, report);
    }
    std::optional<int> offset = offsetOf(plan, report);
    const auto isOnTime = [&](int slots) {
        return abs(report.at - plan.dueAt - slots * report.interval) <= report.interval / 2;
    };
    if (offset < 0) {
        const bool fits = offset && isOnTime(*offset);
        if (!plan.sequence || (!offset && isOnTime(0)) || (!fits && confirmsStray(plan, report))) {
            resynchronise(plan, report);
            offset = 0;
        } else {
            hearEarlierReport(heard, plan, report, offset.value_or(-plan.slot - 1));
            return;
        }
    }
    m_ladder.skip(unit, plan, *offset);
    if (*offset == 0) {
        doubtInterval(unit, plan, report);
    }
    const Duration lateBy = report.at - plan.dueAt;
    move(heard, heard.isTimed || lateBy <= report.window ? heard.sentAt : plan.dueAt);
    if (lateBy < -report.window / 2) {
        plan.dueAt = report.at; // Nothing but a fast clock makes a report early.
    }
    m_context.hub.record(SlotFilled{unit.id, {plan.dueAt, m_context.now()}});
    followDrift(plan, plan.slot, report.at - plan.dueAt, report);
    advance(plan, 1, intervalOf(plan, m_context.hub.settings()));
    plan.straySequence.reset();
    m_ladder.settle(unit, plan);
}

/// A poll's answer may have been taken for that of a longer interval, which the unit never had.
void Voyages::doubtInterval(const Unit& unit, Schedule& schedule, const Arrival& report) const
{
    const Duration early = schedule.dueAt - report.at;
    const bool wasUnderWayAtTheChange = report.interval - early <= m_context.rules().roundTrip;
    if (schedule.interval == 0s || early <= report.interval / 4 || wasUnderWayAtTheChange) {
        return;
    }
    const Time previous = std::max(schedule.startedAt.value_or(Time()),
                                   unit.reports.empty() ? Time() : unit.reports.back().dueAt);
    const Duration pace = std::chrono::round<std::chrono::minutes>(report.at - previous);
    if (pace >= SetInterval::kLeast && pace < report.interval) {
        schedule.interval = pace;
        m_context.log(unit, "interval",
                      say("reports every {}, whatever it was told", formatDuration(pace)));
    }
}

/// It fills the track, and leaves the ladder as it is.
void Voyages::hearEarlierReport(const UnitPosition& heard, Schedule schedule, const Arrival& report,
                                int offset)
{
    const Unit& unit = heard.unit;
    const auto back = static_cast<std::size_t>(-offset);
    const bool isKept = schedule.slot + offset >= 0 && back <= unit.reports.size();
    const Slot slot = isKept ? unit.reports[unit.reports.size() - back]
                             : Slot{schedule.dueAt + offset * report.interval};
    if (!slot.receivedAt) {
        move(heard, std::min(heard.sentAt, slot.dueAt - 1ms));
    }
    if (!slot.receivedAt && isKept) {
        m_context.hub.record(SlotFilled{unit.id, {slot.dueAt, m_context.now()}, back});
        if (schedule.polls == 0 && !schedule.overdue) {
            const Time dueAt = schedule.dueAt;
            followDrift(schedule, schedule.slot + offset, report.at - slot.dueAt, report);
            schedule.ladderAt += schedule.dueAt - dueAt;
        }
    }
    if (schedule != unit.schedule) {
        m_context.hub.record(ScheduleChanged{unit.id, schedule});
    }
}

void Voyages::hearOther(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    const Time at = scheduleTime(heard.sentAt);
    move(heard, heard.sentAt);
    Schedule plan = unit.schedule;
    if (!plan.monitored) {
        if (hasSailedUnannounced(heard)) {
            start(unit, at, heard.sentAt, std::nullopt,
                  say(": it has left its harbour, though no start was heard"));
        }
        return;
    }
    if ((plan.polls > 0 || plan.overdue) && heard.message.validFix && at >= plan.dueAt) {
        // A report that may still be on its way is not given up.
        const Time until = std::min(at, m_context.now() - m_context.rules().window);
        m_ladder.skip(
            unit, plan,
            static_cast<int>((until - plan.dueAt) / intervalOf(plan, m_context.hub.settings())) +
                1);
        m_ladder.settle(unit, plan);
    }
}

} // namespace watchdeck
