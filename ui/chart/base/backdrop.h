#pragma once

#include "ui/chart/base/tile_cache.h"

#include <QStringList>
#include <QThreadPool>

#include <memory>

namespace watchdeck {

class Coast;
class Mbtiles;

/// What lies under the overlays: the coast and the raster charts.
class Backdrop : public QObject {
    Q_OBJECT

public:
    static constexpr int kMaxCharts = 64;

    Backdrop();

    /// Returns a message for each file that cannot be used.
    [[nodiscard]] QStringList setChartFiles(const QStringList& paths);
    [[nodiscard]] bool hasCharts() const { return !m_charts.empty(); }
    [[nodiscard]] QStringList credits() const;
    /// Under a base map the coast keeps its day colours, since the map's veil dims both.
    void setUnderBaseMap(bool under);

    void paintCoast(QPainter& painter, const Viewport& viewport, double pixelRatio);
    void paintCharts(QPainter& painter, const Viewport& viewport, double pixelRatio);

    [[nodiscard]] bool isIdle() const { return m_coastTiles.isIdle() && m_chartTiles.isIdle(); }
    [[nodiscard]] QString problem() const;

signals:
    void changed();

private:
    void restyleCoast();
    void restyleCharts();

    std::shared_ptr<Coast> m_coast;
    std::vector<std::shared_ptr<Mbtiles>> m_charts;
    bool m_underBaseMap = false;
    QColor m_sea;
    QThreadPool m_chartWorker;
    TileCache m_coastTiles;
    TileCache m_chartTiles;
};

} // namespace watchdeck
