#include "core/watch/monitoring/overdue.h"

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
        fmt::format("The report due at {}Z has not come, and polls have brought no position.",
                    formatIsoTime(plan.dueAt).substr(11, 5));
    if (const Fence* zone = unit.fix ? m_context.fences.zoneAt(unit.fix->position) : nullptr) {
        text += fmt::format(" It was last in the safe zone {}.", zone->name);
    }
    if (unit.heardAt > plan.dueAt) {
        text += " Its unit has been heard since, with no fresh position.";
    }
    const Vessel* vessel = m_context.fleet.find(unit.id);
    const Target* target =
        vessel != nullptr && vessel->mmsi ? m_context.tracks.find(*vessel->mmsi) : nullptr;
    if (target != nullptr && target->fix) {
        text +=
            fmt::format(" Heard on AIS at {}Z.", formatIsoTime(target->fix->time).substr(11, 5));
    }
    return text;
}

void Overdue::raise(const Unit& unit) const
{
    Alert alert = m_context.about(unit, kType);
    alert.patient = unit.schedule.graceUntil.has_value();
    alert.priority = alert.patient ? Priority::Warning : Priority::Alarm;
    alert.title = "Overdue: " + m_context.nameOf(unit);
    alert.text = textFor(unit);
    alert.advice = "Call the vessel, then its owner. If neither shows it safe, hand over to search "
                   "and rescue.";
    alert.selfClearing = true;
    const Vessel* vessel = m_context.fleet.find(unit.id);
    for (const std::string& beacon : {unit.id, vessel != nullptr ? vessel->beaconImei : unit.id}) {
        if (const Alert* afloat = m_context.alerts.find("epirb", beacon)) {
            alert.group = afloat->id;
        }
    }
    if (const auto gateways = gatewaysOf(unit, m_context.fleet, m_context.links);
        areAllDown(gateways)) {
        alert.title += " (gateway down)";
        if (const Alert* down = m_context.alerts.find(kLinkDown, gateways.front()->report.link)) {
            alert.group = alert.group.value_or(down->id);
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
        // A poll that waited out the failure has gone by itself.
        if (failure.ended &&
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
        names += fmt::format(" and {} more", units.size() - kMostNamed);
    }
    Alert alert = *down;
    alert.advice = "Polls and acknowledgements wait, and go when it returns. Check the gateway, "
                   "its network and its account.";
    alert.title += fmt::format(": {} at sea", units.size());
    alert.text += fmt::format(". These vessels cannot be heard: {}.", names);
    m_context.alerts.raise(std::move(alert));
}

} // namespace watchdeck
