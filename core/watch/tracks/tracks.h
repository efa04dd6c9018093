#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/radio/nmea_feed.h"
#include "core/watch/tracks/track_facts.h"

namespace watchdeck {

/// Published when a target, or own ship, has a new position.
struct TargetMoved {
    const Target& target;
    std::optional<Position> from; ///< Empty for its first fix.
    Time fromTime;
};

/// Every AIS target and own ship: where it is, where it has been and what it is.
class Tracks : public Concern {
public:
    Tracks(Hub& hub, Alerts& alerts);

    /// In no useful order, and without own ship.
    [[nodiscard]] const std::vector<Target>& targets() const { return m_targets; }
    [[nodiscard]] const Target& ownShip() const { return m_ownShip; }
    [[nodiscard]] std::optional<Mmsi> ownMmsi() const { return m_ownMmsi; }
    /// Finds `kOwnShip` too. The pointer holds until the next fact.
    [[nodiscard]] const Target* find(Mmsi mmsi) const;

    /// Takes a position unless it is older than the last, or is a jump not yet confirmed.
    void reportPosition(Mmsi mmsi, TargetKind kind, TargetFix fix);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void receive(const Received<ais::Message>& received);
    void reportParticulars(Mmsi mmsi, TargetKind kind, const ais::Message& message);
    [[nodiscard]] bool believes(const Target& target, const TargetFix& fix);
    [[nodiscard]] bool hasRoomFor(Mmsi mmsi);
    [[nodiscard]] Doubt doubtAbout(Mmsi mmsi) const;

    Target& obtain(Mmsi mmsi, TargetKind kind);
    void drop(Mmsi mmsi);

    Hub& m_hub;
    Alerts& m_alerts;
    std::vector<Target> m_targets;
    std::unordered_map<std::uint32_t, std::size_t> m_indices;
    std::map<Mmsi, Doubt> m_doubts;
    Target m_ownShip{kOwnShip, TargetKind::OwnShip};
    std::optional<Mmsi> m_ownMmsi;
    /// Only targets held by an alert remain, so the sweep each minute would find nothing to drop.
    bool m_allHeld = true;
};

} // namespace watchdeck
