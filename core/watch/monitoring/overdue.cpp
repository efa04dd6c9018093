#include "core/watch/monitoring/overdue.h"

#include "core/base/language.h"
#include "core/watch/fences/fences.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::string_view kLinkDown = "link_down";
constexpr std::size_t kMostNamed = 20;

} // namespace

Overdue::Overdue(const FleetContext& context)
    : m_context(context)
{
    context.alerts.listAll(std::string(kType));
    context.hub.listens<LinkFailure>(
        [this](const LinkFailure& failure) { gatewayChanged(failure); });
}

std::string Overdue::textFor(const Unit& unit) const
{
    const Schedule& plan = unit.schedule;
    std::string text =
        say("The report due at {}Z has not come, and polls have brought no position.",
            formatHourMinute(plan.dueAt));
    if (const Fence* zone = unit.fix ? m_context.fences.zoneAt(unit.fix->position) : nullptr) {
        text += say(" It was last in the safe zone {}.", zone->name);
    }
    if (unit.heardAt > plan.dueAt) {
        text += say(" Its unit has been heard since, with no fresh position.");
    }
    const Vessel* vessel = m_context.fleet.find(unit.id);
    const Target* target =
        vessel != nullptr && vessel->mmsi ? m_context.tracks.find(*vessel->mmsi) : nullptr;
    if (target != nullptr && target->fix) {
        text += say(" Heard on AIS at {}Z.", formatHourMinute(target->fix->time));
    }
    return text;
}

void Overdue::raise(const Unit& unit) const
{
    Alert alert = FleetContext::about(unit, kType);
    alert.patient = unit.schedule.graceUntil.has_value();
    alert.priority = alert.patient ? Priority::Warning : Priority::Alarm;
    alert.title = say("Overdue: {}", m_context.nameOf(unit));
    alert.text = textFor(unit);
    alert.advice =
        say("Call the vessel, then its owner. If neither shows it safe, hand over to search "
            "and rescue.");
    alert.selfClearing = true;
    // A failure that came after the alarm does not explain it.
    const Alert* before = m_context.alerts.find(kType, unit.id);
    const bool isOpen = m_context.alerts.isPresent(kType, unit.id);
    const auto explains = [&](const LinkChanged* link) {
        const bool isDown = link->fault == LinkFault::Down || link->report.state == LinkState::Down;
        return isDown && (!isOpen || before->group || link->since <= before->raisedAt);
    };
    if (const auto gateways = gatewaysOf(unit, m_context.fleet, m_context.links);
        !gateways.empty() && std::ranges::all_of(gateways, explains)) {
        alert.title += say(" (gateway down)");
        if (const Alert* down = m_context.alerts.find(kLinkDown, gateways.front()->report.link)) {
            alert.group = down->id;
        }
    }
    m_context.alerts.raise(std::move(alert));
}

void Overdue::gatewayChanged(const LinkFailure& failure) const
{
    std::vector<const Unit*> unheard;
    for (const Unit& unit : m_context.units.all()) {
        auto gateways = unit.schedule.monitored ? gatewaysOf(unit, m_context.fleet, m_context.links)
                                                : std::vector<const LinkChanged*>();
        const bool isItsOwn = std::erase_if(gateways, [&](const LinkChanged* link) {
                                  return link->report.link == failure.link;
                              }) > 0;
        if (isItsOwn && (gateways.empty() || areAllDown(gateways))) {
            unheard.push_back(&unit);
        }
    }
    if (!failure.ended && !unheard.empty()) {
        nameUnheard(failure.link, unheard);
    }
    for (const Unit* unit : unheard) {
        if (unit->schedule.overdue) {
            raise(*unit);
        }
        // A poll that waited out the failure has gone by itself, and may have been answered.
        const bool isHeard = unit->heardAt >= m_context.links.all().at(failure.link).since - 1s;
        if (failure.ended && !isHeard &&
            m_context.post.open(unit->id, base_unit::Order::Kind::Poll) == nullptr) {
            m_context.post.send(unit->id, {}, {});
        }
    }
}

void Overdue::nameUnheard(const std::string& link, const std::vector<const Unit*>& units) const
{
    const Alert* down = m_context.alerts.find(kLinkDown, link);
    if (down == nullptr) {
        return;
    }
    std::string names;
    for (const Unit* unit : std::span(units).first(std::min(kMostNamed, units.size()))) {
        names += (names.empty() ? "" : ", ") + m_context.nameOf(*unit);
    }
    if (units.size() > kMostNamed) {
        names += say(" and {} more", units.size() - kMostNamed);
    }
    Alert alert = *down;
    alert.advice =
        say("Polls and acknowledgements wait, and go when it returns. Check the gateway, "
            "its network and its account.");
    alert.title += say(": {} at sea", units.size());
    alert.text += say(". These vessels cannot be heard: {}.", names);
    m_context.alerts.raise(std::move(alert));
}

} // namespace watchdeck
