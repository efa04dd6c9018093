#pragma once

#include "core/watch/gmdss/sea_areas.h"

namespace watchdeck {

struct Canvas;

/// The limits of the sea areas, and the coast stations that make them.
class SeaAreaOverlay {
public:
    void paint(Canvas& canvas);

private:
    /// The part of one station's circle that no other station covers.
    struct Edge {
        gmdss::SeaArea inside = gmdss::SeaArea::A1;
        std::size_t station = 0;
        double radiusM = 0;
        std::optional<std::vector<std::vector<Position>>> arcs; ///< Found when first in view.
    };

    [[nodiscard]] std::vector<std::vector<Position>> arcsOf(const Edge& edge) const;

    void setStations(const std::vector<gmdss::CoastStation>& stations);

    std::vector<gmdss::CoastStation> m_stations;
    std::vector<Edge> m_edges;
};

} // namespace watchdeck
