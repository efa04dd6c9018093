#include "core/watch/monitoring/ladder.h"

#include "core/watch/fences/fences.h"
#include "core/watch/monitoring/schedule.h"

namespace watchdeck {

namespace {

constexpr auto kPoll = base_unit::Order::Kind::Poll;

/// How many polls are due by then, the one that goes with the alarm included.
int stepsBy(Time time, const Schedule& plan, const Settings::Monitoring& rules)
{
    return static_cast<int>(
               std::min<std::int64_t>((time - plan.ladderAt) / rules.roundTrip, rules.polls)) +
           1;
}

} // namespace

Ladder::Ladder(const FleetContext& context)
    : m_context(context)
{
    context.hub.add(*this);
    context.hub.applies<ScheduleChanged>(
        [this](const ScheduleChanged& fact) { file(fact.subject); });
    context.hub.applies<UnitRestored>([this](const UnitRestored& fact) { file(fact.unit.id); });
}

void Ladder::skip(const Unit& unit, Schedule& schedule, int count)
{
    const Duration interval = intervalOf(schedule, m_context.hub.settings());
    for (int index = std::max(0, count - static_cast<int>(Unit::kMaxSlots)); index < count;
         ++index) {
        m_context.hub.record(SlotFilled{unit.id, {schedule.dueAt + index * interval}});
    }
    advance(schedule, count, interval);
}

void Ladder::settle(const Unit& unit, Schedule schedule)
{
    const Time now = m_context.now();
    const Settings::Monitoring& rules = m_context.rules();
    const bool wasOverdue = unit.schedule.overdue;
    const bool wasClimbing = wasOverdue || unit.schedule.polls > 0;
    const Time ladderAt = schedule.dueAt + rules.window;
    const bool isUpToDate = !schedule.monitored || ladderAt > now;
    if (isUpToDate) {
        schedule.ladderAt = ladderAt;
        schedule.polls = 0;
        schedule.overdue = false;
        schedule.graceUntil.reset();
    } else if (!wasClimbing) {
        // Old news, as after an outage: the rest of the backlog is right behind it.
        schedule.ladderAt = now + std::max<Duration>(rules.window, 1ms);
    } else if (!wasOverdue && ladderAt > schedule.ladderAt) {
        schedule.ladderAt = ladderAt;
        schedule.polls = std::min(stepsBy(now, schedule, rules), rules.polls);
    }
    m_context.hub.record(ScheduleChanged{unit.id, schedule});
    if (isUpToDate && wasClimbing) {
        m_context.post.answer(unit.id, kPoll);
        m_overdue.clear(unit);
    } else if (wasOverdue) {
        m_overdue.raise(unit);
        // Its unit is alive, or was lately: one more poll may settle it.
        if (m_context.post.open(unit.id, kPoll) == nullptr) {
            m_context.post.send(unit.id, {}, {});
        }
    }
}

void Ladder::climb(const Unit& unit)
{
    const Settings::Monitoring& rules = m_context.rules();
    Schedule plan = unit.schedule;
    if (plan.overdue) {
        plan.graceUntil.reset();
        m_context.hub.record(ScheduleChanged{unit.id, plan});
        m_overdue.raise(unit);
        return;
    }
    // Steps that fell due while the station was stopped are taken as one.
    const int steps = stepsBy(m_context.now(), plan, rules);
    plan.polls = std::min(steps, rules.polls);
    plan.overdue = steps > rules.polls;
    if (plan.overdue && unit.fix && m_context.fences.zoneAt(unit.fix->position) != nullptr) {
        const Time until = plan.ladderAt + rules.polls * rules.roundTrip + rules.safeDelay;
        plan.graceUntil = until > m_context.now() ? std::optional(until) : std::nullopt;
    }
    m_context.hub.record(ScheduleChanged{unit.id, plan});
    if (plan.overdue) {
        m_overdue.raise(unit);
    }
    m_context.post.send(unit.id, {}, {.turn = steps - 1});
}

void Ladder::file(const std::string& id)
{
    const Unit& unit = *m_context.units.find(id);
    const Schedule& plan = unit.schedule;
    std::optional<Time> deadline;
    if (plan.monitored) {
        deadline = plan.overdue ? plan.graceUntil
                                : plan.ladderAt + plan.polls * m_context.rules().roundTrip;
    }
    const auto number = static_cast<std::size_t>(unit.number);
    m_filed.resize(std::max(m_filed.size(), number + 1));
    if (const auto old = std::exchange(m_filed[number], std::nullopt)) {
        m_deadlines.erase(*old);
    }
    if (deadline) {
        m_filed[number] = m_deadlines.emplace(*deadline, unit.number).first;
    }
}

std::optional<Time> Ladder::nextDeadline() const
{
    return m_deadlines.empty() ? std::nullopt : std::optional(m_deadlines.begin()->first);
}

void Ladder::onDeadline()
{
    while (!m_deadlines.empty() && m_deadlines.begin()->first <= m_context.now()) {
        climb(m_context.units.all().at(static_cast<std::size_t>(m_deadlines.begin()->second - 1)));
    }
}

void Ladder::shiftTimes(Duration /*by*/)
{
    for (const Unit& unit : m_context.units.all()) {
        file(unit.id);
    }
}

} // namespace watchdeck
