#pragma once

#include "core/training/world/voyage.h"
#include "ui/chart/chart_view.h"

namespace watchdeck {
struct Canvas;
}

namespace watchdeck::training {

/// What a chart with no watch behind it needs, and must have before it is made.
struct BareScene {
    std::vector<Target> noTargets;
    Target noOwnShip;
    std::map<AlertId, Alert> noAlerts;
    std::map<FenceId, Fence> fences;
};

/// A chart of a made-up world, which its heirs draw.
class WorldChart : private BareScene, public ChartView {
public:
    WorldChart();

    /// They are numbered from 1.
    void setFences(const std::vector<Fence>& all);
    void frame(const Scenario& scenario);

protected:
    static void paintCraft(Canvas& canvas, const Pose& pose, Ais ais, bool isFaint);
    static void paintName(Canvas& canvas, Position place, const std::string& name,
                          const char* colour);
    static void paintWeather(Canvas& canvas, const Weather& weather);
    /// Within reach of a click.
    [[nodiscard]] bool isAt(Position place, QPointF point) const;
};

} // namespace watchdeck::training
