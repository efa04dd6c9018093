#pragma once

#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// Makes one own position out of the several that a boat's instruments send.
class OwnShip : public Concern {
public:
    static constexpr Duration kLostAfter = 30s;

    OwnShip(Hub& hub, Alerts& alerts, Tracks& tracks);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void offer(TargetFix fix, const std::string& link, const std::string& address);

    Hub& m_hub;
    Alerts& m_alerts;
    Tracks& m_tracks;
    Time m_startedAt;

    // Sentences waiting to be joined to the next fix. Like the parts of an AIS message they are
    // stale within seconds, so they are not facts.
    nmea::Motion m_motion;
    Time m_motionAt;
    double m_headingDeg = 0;
    Time m_headingAt;
};

} // namespace watchdeck
