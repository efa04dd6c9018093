#pragma once

#include "ui/chart/base/backdrop.h"
#include "ui/chart/chart_state.h"
#include "ui/chart/overlay/sprites.h"

namespace watchdeck {

class BridgeHoming;
class ChartLayer;
class Desk;
struct Canvas;
struct Rescue;

/// The bridge's chart. It needs no handling: it follows own ship, and in a rescue keeps her and the
/// casualty in view.
class BridgeChart : public QObject {
    Q_OBJECT

public:
    /// All four outlive it.
    BridgeChart(const Desk& desk, const Rescue& rescue, const BridgeHoming& homing,
                ChartLayer& layer);
    ~BridgeChart() override;

    void refresh();
    /// Positive is closer.
    void zoom(int steps);
    [[nodiscard]] const Viewport& viewport() const { return m_state.viewport; }

private:
    void frame();
    void frameRescue();
    void keepInView(const std::vector<Position>& wanted);
    void paint(QPainter& painter);
    void paintRescue(Canvas& canvas) const;
    void paintScale(Canvas& canvas) const;

    const Desk& m_desk;
    const Rescue& m_rescue;
    const BridgeHoming& m_homing;
    ChartLayer& m_layer;
    ChartState m_state;
    Backdrop m_backdrop;
    Sprites m_sprites;
    double m_widthM = 6 * kMetresPerNm;
    /// Symbols and words are drawn this much larger than at the desk.
    double m_magnification = 1;
    bool m_isFramingRescue = false;
};

} // namespace watchdeck
