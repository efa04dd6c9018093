#pragma once

#include "ui/chart/search_scene.h"
#include "ui/chart/viewport.h"

class QColor;
class QPainter;

namespace watchdeck {

struct Canvas;
struct ChartState;

/// In bands that hold 25, 50, 75, 90 and 99 %.
void paintProbability(QPainter& painter, const Viewport& viewport,
                      const search::ProbabilityMap& map, const QColor& colour);

/// The patterns on the chart, and one that is being moved or turned by its handles.
class SearchOverlay {
public:
    /// False if there is no handle at the point.
    bool grab(const ChartState& state, QPointF point);
    void moveHeld(const ChartState& state, QPointF point);
    [[nodiscard]] bool isHolding() const { return m_held.has_value(); }
    /// The pattern as it was let go.
    std::optional<SearchScene::Plan> release() { return std::exchange(m_held, std::nullopt); }

    void paint(Canvas& canvas) const;

private:
    std::optional<SearchScene::Plan> m_held;
    bool m_isTurning = false;
};

} // namespace watchdeck
