#pragma once

#include "ui/chart/base/tile.h"

#include <QCache>
#include <QFutureWatcher>
#include <QObject>

#include <vector>

class QPainter;
class QThreadPool;

namespace watchdeck {

/// Draws a layer from tiles that a worker makes. Until a tile comes, one of another scale stands
/// in for it.
class TileCache : public QObject {
    Q_OBJECT

public:
    /// The pool has one thread and outlives the cache.
    explicit TileCache(QThreadPool& worker);
    ~TileCache() override;

    /// Forgets every tile. An empty renderer draws nothing.
    void setRenderer(TileRenderer renderer);
    /// Where there is nothing to draw yet it fills with `blank`, if that is valid.
    void paint(QPainter& painter, const Viewport& viewport, double pixelRatio, QColor blank = {});

    [[nodiscard]] bool isIdle() const { return m_jobs.isEmpty() && m_wanted.empty(); }
    [[nodiscard]] QString problem() const { return m_problem; }

signals:
    void changed();

private:
    void forget();
    void paintStandIn(QPainter& painter, TileKey key, const QRect& place);
    [[nodiscard]] bool paintFromLevel(QPainter& painter, TileKey key, const QRect& place,
                                      int level);
    void startJobs();

    QThreadPool& m_worker;
    TileRenderer m_renderer;
    double m_pixelRatio = 1;
    int m_generation = 0;
    QCache<TileKey, QImage> m_tiles;
    std::vector<TileKey> m_wanted; ///< The most urgent last.
    QHash<TileKey, QFutureWatcher<Tile>*> m_jobs;
    QString m_problem;
};

} // namespace watchdeck
