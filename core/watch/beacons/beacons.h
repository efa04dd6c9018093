#pragma once

#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// Published for each message of a beacon. Whoever knows its wearer may take it, and it then has
/// no alert of its own.
struct BeaconCalls {
    Mmsi mmsi;
    const Alert& alert;
    bool isActive = false;
    bool& isTaken;
};

/// AIS SART, MOB and EPIRB beacons, and safety messages from anyone.
class Beacons {
public:
    /// How long a test or a safety message stays listed after it was last heard.
    static constexpr Duration kShownFor = 30min;

    Beacons(Hub& hub, Alerts& alerts, const Tracks& tracks);

private:
    void fromBeacon(BeaconKind kind, const Received<ais::Message>& received);
    void fromOther(const Received<ais::Message>& received);
    void safetyMessage(const Received<ais::Message>& received);
    /// An alert about the sender, at its last believed position.
    [[nodiscard]] Alert about(const Received<ais::Message>& received, std::string_view type) const;
    [[nodiscard]] std::string nameOf(Mmsi mmsi) const;

    Hub& m_hub;
    Alerts& m_alerts;
    const Tracks& m_tracks;
};

} // namespace watchdeck
