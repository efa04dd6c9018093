#include "core/watch/monitoring/standing.h"

#include "core/watch/monitoring/context.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck {

std::vector<const Alert*> alertsAbout(const Watch& watch, const Unit& unit)
{
    std::vector<const Alert*> found = watch.alerts().about(unit.id);
    if (const Vessel* vessel = watch.fleet().find(unit.id)) {
        for (const std::string& identity : {vessel->unitId(), vessel->beaconImei, vessel->beaconId,
                                            vessel->mmsi ? vessel->mmsi->toString() : ""}) {
            if (!identity.empty() && identity != unit.id) {
                std::ranges::copy(watch.alerts().about(identity), std::back_inserter(found));
            }
        }
    }
    std::ranges::sort(found, [](const Alert* a, const Alert* b) { return isMoreUrgent(*a, *b); });
    return found;
}

Standing standingOf(const Watch& watch, const Unit& unit, Time now)
{
    using enum Standing::State;
    const Schedule& plan = unit.schedule;
    const Settings::Monitoring& rules = watch.settings().monitoring;
    Standing standing{.polls = plan.polls, .interval = intervalOf(plan, watch.settings())};
    if (plan.monitored && plan.overdue) {
        standing.state = Overdue;
        standing.step = Standing::Step::Alarm;
        standing.stepAt = plan.graceUntil;
    } else if (plan.monitored && plan.polls == 0 && now < plan.dueAt) {
        standing.state = AtSea;
        standing.stepAt = plan.dueAt;
    } else if (plan.monitored) {
        standing.state = plan.polls > 0 ? Polling : Late;
        standing.step = plan.polls < rules.polls ? Standing::Step::Poll : Standing::Step::Alarm;
        standing.stepAt = plan.ladderAt + plan.polls * rules.roundTrip;
    }
    standing.gatewayDown =
        plan.monitored && areAllDown(gatewaysOf(unit, watch.fleet(), watch.links()));
    if (const auto alerts = alertsAbout(watch, unit);
        !alerts.empty() && alerts.front()->priority == Priority::Distress) {
        standing.state = Distress;
    }
    return standing;
}

} // namespace watchdeck
