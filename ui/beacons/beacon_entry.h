#pragma once

#include "core/watch/epirb/epirb_facts.h"
#include "ui/chart/beacon_scene.h"

namespace watchdeck {

class Watch;
struct Alert;
struct Vessel;

/// A 406 MHz beacon, an unread burst or an interferer, as list, chart and details show it. Good
/// until the picture changes.
struct BeaconEntry {
    std::string key;
    /// One of the two is set.
    const epirb::Beacon* beacon = nullptr;
    const epirb::InterfererHeard* interferer = nullptr;
    const Vessel* vessel = nullptr;
    const Alert* alert = nullptr; ///< If one is open.

    /// The latest that our solver found. May be null.
    [[nodiscard]] const meosar::Burst* burst() const
    {
        return beacon && beacon->burst ? &*beacon->burst : nullptr;
    }
    [[nodiscard]] const std::vector<meosar::ChannelUse>& channels() const;
    /// From which the channels' directions are given. Empty if that is the ground station.
    [[nodiscard]] std::optional<Position> origin() const;
    [[nodiscard]] Time heardAt() const;
    [[nodiscard]] std::vector<BeaconPlace> places() const;

    [[nodiscard]] static std::optional<BeaconEntry> find(const Watch& watch,
                                                         const std::string& key);
    /// Empty unless the alert is about a 406 MHz beacon.
    [[nodiscard]] static std::string keyOf(const Watch& watch, const Alert& alert);
    /// Those with the most urgent alerts first, then the latest.
    [[nodiscard]] static std::vector<BeaconEntry> all(const Watch& watch);
};

} // namespace watchdeck
