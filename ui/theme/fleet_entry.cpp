#include "ui/theme/fleet_entry.h"

#include "core/watch/fleet/fleet.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck {

namespace {

bool isOwnedBy(const Unit& unit, const Vessel* vessel)
{
    return vessel != nullptr && (unit.id == vessel->unitId() || unit.id == vessel->beaconImei);
}

FleetEntry entryOf(const Watch& watch, const Vessel& vessel, Time now)
{
    FleetEntry entry{vessel.id, vessel.label(), vessel.mmsi, vessel.unitId()};
    entry.unit = watch.units().find(entry.address);
    for (const Unit* unit : {entry.unit, watch.units().find(vessel.beaconImei)}) {
        if (unit != nullptr && unit->beacon) {
            entry.beacon = unit;
        }
    }
    if (const Unit* unit = entry.unit != nullptr ? entry.unit : entry.beacon) {
        entry.standing = standingOf(watch, *unit, now);
    }
    return entry;
}

FleetEntry entryOf(const Watch& watch, const Unit& unit, Time now)
{
    return {.key = -unit.number,
            .label = unit.id,
            .address = unit.id,
            .unit = &unit,
            .beacon = unit.beacon ? &unit : nullptr,
            .standing = standingOf(watch, unit, now)};
}

} // namespace

const Vessel* FleetEntry::vesselIn(const Watch& watch) const
{
    const auto found = watch.fleet().all().find(key);
    return found == watch.fleet().all().end() ? nullptr : &found->second;
}

bool FleetEntry::matches(const Watch& watch, const QString& text) const
{
    std::string words = label;
    if (const Vessel* vessel = vesselIn(watch)) {
        for (const std::string* part :
             {&vessel->imei, &vessel->callSign, &vessel->beaconId, &vessel->beaconImei,
              &vessel->smsNumber, &vessel->inmarsat, &vessel->owner, &vessel->homePort}) {
            words.append("\n").append(*part);
        }
        words += mmsi ? '\n' + mmsi->toString() : std::string();
    }
    return QString::fromStdString(words).contains(text, Qt::CaseInsensitive);
}

std::optional<FleetKey> FleetEntry::keyOf(const Watch& watch, const std::string& identity)
{
    const Vessel* vessel = watch.fleet().find(identity);
    if (const Unit* unit = watch.units().find(identity); unit && !isOwnedBy(*unit, vessel)) {
        return -unit->number;
    }
    return vessel != nullptr ? std::optional(vessel->id) : std::nullopt;
}

std::optional<FleetEntry> FleetEntry::find(const Watch& watch, std::optional<FleetKey> key,
                                           Time now)
{
    if (key && *key < 0 && -*key <= std::ssize(watch.units().all())) {
        return entryOf(watch, watch.units().all()[static_cast<std::size_t>(-*key - 1)], now);
    }
    const auto found = watch.fleet().all().find(key.value_or(0));
    return found == watch.fleet().all().end() ? std::nullopt
                                              : std::optional(entryOf(watch, found->second, now));
}

std::vector<FleetEntry> FleetEntry::all(const Watch& watch, Time now)
{
    std::vector<FleetEntry> entries;
    entries.reserve(watch.fleet().all().size());
    for (const auto& [id, vessel] : watch.fleet().all()) {
        entries.push_back(entryOf(watch, vessel, now));
    }
    for (const Unit& unit : watch.units().all()) {
        if (!isOwnedBy(unit, watch.fleet().find(unit.id))) {
            entries.push_back(entryOf(watch, unit, now));
        }
    }
    const auto urgency = [](const FleetEntry& entry) {
        const bool isPolling = entry.standing.state == Standing::State::Polling;
        return std::tuple(entry.standing.state, isPolling ? entry.standing.polls : 0,
                          entry.hasState());
    };
    std::ranges::sort(entries, [&](const FleetEntry& a, const FleetEntry& b) {
        if (urgency(a) != urgency(b)) {
            return urgency(a) > urgency(b);
        }
        const int order = qstricmp(a.label.c_str(), b.label.c_str());
        return order != 0 ? order < 0 : a.key < b.key;
    });
    return entries;
}

} // namespace watchdeck
