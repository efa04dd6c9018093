#pragma once

#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// The officer's limits for the closest-approach alarm. It is both the command and its fact.
struct CollisionLimits {
    static constexpr std::string_view kName = "collision_limits";
    static constexpr std::string_view kKind = kName;
    static constexpr double kMaxCpaNm = 20;
    static constexpr Duration kMaxTcpa = 2h;

    double cpaNm = 0; ///< 0 turns the alarm off.
    Duration tcpa{};

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field)
    {
        field.required("cpa_nm", self.cpaNm);
        field.required("tcpa_s", self.tcpa);
    }
};

/// Raises `cpa` for a vessel that will pass too close to own ship.
class Collision : public Concern {
public:
    Collision(Hub& hub, Alerts& alerts, const Tracks& tracks);

    [[nodiscard]] CollisionLimits limits() const;

    void save(Snapshot& snapshot) const override;

private:
    [[nodiscard]] Result<void> setLimits(const CollisionLimits& limits);
    void moved(const TargetMoved& move);
    void judge(const Target& target);

    Hub& m_hub;
    Alerts& m_alerts;
    const Tracks& m_tracks;
    std::optional<CollisionLimits> m_chosen;
};

} // namespace watchdeck
