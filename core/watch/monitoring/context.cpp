#include "core/watch/monitoring/context.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

std::string FleetContext::nameOf(const Unit& unit) const
{
    const Vessel* vessel = fleet.find(unit.id);
    return vessel != nullptr ? vessel->label() : unit.id;
}

Alert FleetContext::about(const Unit& unit, std::string_view type)
{
    Alert alert{.type = std::string(type), .subject = unit.id, .source = unit.link};
    if (unit.fix) {
        alert.position = unit.fix->position;
        alert.positionAt = unit.fix->time;
    }
    return alert;
}

void FleetContext::log(const Unit& unit, std::string_view event, std::string_view text) const
{
    hub.record(UnitEvent{unit.id, std::string(event), fmt::format("{} {}", nameOf(unit), text)});
}

bool FleetContext::isFromBeacon(const UnitPosition& heard) const
{
    using base_unit::Event;
    const Event event = heard.message.heading.event;
    if (event != Event::PollResponse && event != Event::CommandDone) {
        return event == Event::Beacon;
    }
    if (heard.unit.beacon) {
        return true;
    }
    const Vessel* vessel = fleet.find(heard.unit.id);
    return vessel != nullptr && vessel->beaconImei == heard.unit.id;
}

std::optional<UnitFix> fixIn(const base_unit::PositionMessage& message, Time time)
{
    if (!message.validFix || !message.position) {
        return std::nullopt;
    }
    return UnitFix{time, *message.position,
                   std::round(message.speedKmh / base_unit::kKmhPerKnot * 10) / 10,
                   static_cast<double>(message.courseDeg)};
}

Duration intervalOf(const Schedule& schedule, const Settings& settings)
{
    return schedule.interval > 0s ? schedule.interval : settings.monitoring.reportInterval;
}

std::vector<const LinkChanged*> gatewaysOf(const Unit& unit, const Fleet& fleet,
                                           const LinkHealth& links)
{
    const Vessel* vessel = fleet.find(unit.id);
    const bool isVessel = vessel != nullptr && vessel->unitId() == unit.id;
    const bool hasPhone = unit.id.starts_with('+') || (isVessel && !vessel->smsNumber.empty());
    const bool hasTerminal = isInmarsatAddress(unit.id) || (isVessel && !vessel->inmarsat.empty());
    // A unit that has been heard on one satellite link is taken to be on no other.
    const auto lastLink = links.all().find(unit.link);
    const bool isTied =
        lastLink != links.all().end() && lastLink->second.report.addressing == Addressing::Imei;
    std::vector<const LinkChanged*> gateways;
    for (const auto& [name, link] : links.all()) {
        const Addressing addressing = link.report.addressing;
        bool serves = (addressing == Addressing::Phone && hasPhone) ||
                      (addressing == Addressing::Inmarsat && hasTerminal) ||
                      (addressing == Addressing::Imei && !unit.id.starts_with('+') &&
                       !isInmarsatAddress(unit.id));
        const std::string& only = link.report.unit;
        serves =
            serves && (only.empty() || only == unit.id || (isVessel && only == vessel->smsNumber));
        if (isVessel && !vessel->bearers.empty()) {
            serves = serves && std::ranges::count(vessel->bearers, name) > 0;
        } else if (isTied && addressing == Addressing::Imei) {
            serves = serves && name == unit.link;
        }
        if (serves) {
            gateways.push_back(&link);
        }
    }
    return gateways;
}

bool areAllDown(const std::vector<const LinkChanged*>& gateways)
{
    return !gateways.empty() && std::ranges::all_of(gateways, [](const LinkChanged* link) {
        return link->fault == LinkFault::Down;
    });
}

} // namespace watchdeck
