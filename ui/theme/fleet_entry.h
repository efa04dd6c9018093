#pragma once

#include "core/watch/fleet/vessel.h"
#include "core/watch/monitoring/standing.h"
#include "ui/theme/selection.h"

#include <QString>

namespace watchdeck {

/// One boat as the list, chart and details show it: a record of the register with its units, or a
/// unit that is in no record. It may be kept, since units never move in memory.
struct FleetEntry {
    FleetKey key = 0;
    std::string label;
    std::optional<Mmsi> mmsi;
    std::string address;          ///< Of its base unit. Empty if it has none.
    const Unit* unit = nullptr;   ///< Null until it has been heard or ordered about.
    const Unit* beacon = nullptr; ///< Null until its float-free beacon has been heard.
    Standing standing;

    [[nodiscard]] const UnitFix* fix() const { return unit && unit->fix ? &*unit->fix : nullptr; }
    [[nodiscard]] const UnitFix* beaconFix() const
    {
        return beacon && beacon->beaconFix ? &*beacon->beaconFix : nullptr;
    }
    /// False for a vessel of which nothing is known, which is therefore not known to be in port.
    [[nodiscard]] bool hasState() const
    {
        return standing.state != Standing::State::InPort ||
               (unit && (unit->heardAt || unit->schedule.stoppedAt));
    }
    /// The record, or null.
    [[nodiscard]] const Vessel* vesselIn(const Watch& watch) const;
    /// True if its name or an identity, or its owner, holds the text in any case.
    [[nodiscard]] bool matches(const Watch& watch, const QString& text) const;

    /// Whose unit or identity that is.
    [[nodiscard]] static std::optional<FleetKey> keyOf(const Watch& watch,
                                                       const std::string& identity);
    [[nodiscard]] static std::optional<FleetEntry> find(const Watch& watch,
                                                        std::optional<FleetKey> key, Time now);
    /// Most urgent first, then by name.
    [[nodiscard]] static std::vector<FleetEntry> all(const Watch& watch, Time now);
};

} // namespace watchdeck
