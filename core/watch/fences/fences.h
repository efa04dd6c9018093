#pragma once

#include "core/watch/fences/fence_facts.h"
#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// Raises `geofence` when a vessel enters or leaves an area, or goes too fast in it.
///
/// A crossing alerts at once. The margin and the dwell time only hold back the next one, so a
/// vessel that jitters on the line gives one alert and none comes late.
class Fences : public Concern {
public:
    static constexpr std::size_t kMaxFences = 1000;
    static constexpr std::size_t kMaxVessels = 10000;
    static constexpr std::size_t kMaxNameBytes = 200;

    Fences(Hub& hub, Alerts& alerts, const Tracks& tracks);

    [[nodiscard]] const std::map<FenceId, Fence>& all() const { return m_fences; }

    /// A harbour or safe zone that holds the position, a harbour before any other. May be null.
    [[nodiscard]] const Fence* zoneAt(Position position) const;

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    using Key = std::pair<Mmsi, FenceId>;

    [[nodiscard]] Result<void> set(Fence fence);
    [[nodiscard]] Result<void> remove(FenceId id);
    void endAlertsThatNoLongerHold(FenceId id);

    void moved(const TargetMoved& move);
    void judge(const Fence& fence, const Area& area, const Target& target,
               std::optional<Position> from);
    void judgeCrossing(const Fence& fence, const Area& area, const Target& target, Position from,
                       double distanceM, Presence& presence);
    void judgeSpeed(const Fence& fence, const Target& target, bool inside, Presence& presence);
    void cross(const Fence& fence, const Target& target, Position where, Presence& presence);
    void raise(const Fence& fence, const Target& target, std::string_view rule, Position where,
               std::string title, std::string text);

    [[nodiscard]] Presence presenceOf(Key key) const;
    void store(const Presence& presence);
    void forget(FenceId id);

    Hub& m_hub;
    Alerts& m_alerts;
    const Tracks& m_tracks;
    FenceId m_lastId = 0;
    std::map<FenceId, Fence> m_fences;
    std::map<FenceId, Area> m_areas;
    std::map<Key, Presence> m_presences;
    std::set<std::pair<Time, Key>> m_deadlines;
};

} // namespace watchdeck
