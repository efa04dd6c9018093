#include "core/watch/epirb/joining.h"

#include "core/watch/epirb/wording.h"

namespace watchdeck::epirb {

namespace {

std::string compact(std::string callSign)
{
    std::erase_if(callSign, [](char c) { return c == ' ' || c == '-'; });
    return callSign;
}

const Vessel* onlyVessel(const Fleet& fleet, auto matches)
{
    const Vessel* found = nullptr;
    for (const auto& [id, vessel] : fleet.all()) {
        if (matches(vessel) && std::exchange(found, &vessel) != nullptr) {
            return nullptr;
        }
    }
    return found;
}

} // namespace

const Vessel* vesselOf(const Identity& identity, const Fleet& fleet)
{
    const Vessel* vessel = fleet.find(identity.hexId);
    if (vessel != nullptr && vessel->beaconId == identity.hexId) {
        return vessel;
    }
    const std::string id = identity.hexId.substr(0, kIdDigits);
    vessel = onlyVessel(
        fleet, [&](const Vessel& each) { return !id.empty() && each.beaconId.starts_with(id); });
    if (vessel == nullptr && identity.mmsi) {
        vessel = fleet.find(identity.mmsi->toString());
    }
    if (const std::string sign = compact(identity.callSign); vessel == nullptr && !sign.empty()) {
        vessel =
            onlyVessel(fleet, [&](const Vessel& each) { return compact(each.callSign) == sign; });
    }
    return vessel;
}

const Alert* alertOf(const Identity& identity, const Alerts& alerts)
{
    const Alert key = alertKeyOf(identity);
    return alerts.find(key.type, key.subject, key.instance);
}

} // namespace watchdeck::epirb
