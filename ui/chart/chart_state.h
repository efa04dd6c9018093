#pragma once

#include "ui/chart/chart_scene.h"
#include "ui/chart/viewport.h"
#include "ui/theme/selection.h"

#include <QList>

#include <array>

namespace watchdeck {

/// What the user can switch off, in the order of the menu and of the keys 1 to 6.
enum class Layer { Tracks, Vectors, Labels, Graticule, RasterCharts, BaseMap, Warnings, SeaAreas };

/// The names in a saved view.
inline constexpr std::array kLayerNames{"tracks",        "vectors",  "labels",   "graticule",
                                        "raster_charts", "base_map", "warnings", "sea_areas"};

/// Everything that decides what the overlays look like.
struct ChartState {
    ChartScene scene;
    Viewport viewport;
    Time now;
    Selection selection;
    std::optional<Position> mark; ///< Where go-to led.
    std::array<bool, kLayerNames.size()> layers{true, true, true, true, true, true, true, true};
    bool flashLit = true;
    QList<QRectF> covered; ///< What the controls hide.

    [[nodiscard]] bool shows(Layer layer) const
    {
        return layers.at(static_cast<std::size_t>(layer));
    }

    [[nodiscard]] std::optional<Position> ownPosition() const
    {
        const Target* own = scene.ownShip;
        return own && own->fix ? std::optional(own->fix->position) : std::nullopt;
    }
};

} // namespace watchdeck
