#pragma once

#include "ui/chart/chart_state.h"
#include "ui/theme/fleet_entry.h"

#include <QSet>

namespace watchdeck {

struct Canvas;

/// Where a fleet vessel is drawn. With its AIS target it is one symbol, at the fresher position.
struct FleetPlace {
    const FleetEntry* entry = nullptr;
    Position position;
    Time time;
    std::optional<double> courseDeg;
    bool byAis = false;
    QPointF point;
};

/// The fleet in one frame. It is made before the traffic is drawn, which leaves out `targets()`.
class FleetOverlay {
public:
    explicit FleetOverlay(Canvas& canvas);

    /// The MMSIs of the AIS targets for which a fleet symbol stands.
    [[nodiscard]] const QSet<std::uint32_t>& targets() const { return m_targets; }
    /// Harbours, tracks, drift and the coarse position.
    void paintGround() const;
    void paintVessels() const;

private:
    [[nodiscard]] bool isSmall(const FleetPlace& place) const;
    void paintHarbour(const Unit& unit) const;
    void paintDrift(const FleetEntry& entry) const;
    void paintCoarse(const CoarseFix& coarse) const;
    void paintLabels() const;

    Canvas& m_canvas;
    std::vector<FleetPlace> m_places; ///< In view or selected, most urgent first.
    QSet<std::uint32_t> m_targets;
};

[[nodiscard]] std::optional<FleetPlace> placeOf(const ChartScene& scene, const FleetEntry& entry);
/// The vessel or beacon nearest to the point, if one is near.
[[nodiscard]] std::optional<FleetPlace> fleetAt(const ChartState& state, QPointF point);

} // namespace watchdeck
