#include "ui/chart/base/tile_cache.h"

#include "ui/chart/device_pixels.h"

#include <QtConcurrentRun>

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

/// The cache holds this much, or two screens with their margins if that is more.
constexpr qsizetype kLeastBudgetBytes = qsizetype{48} << 20;
/// Empty tiles count too, or their number would have no bound.
constexpr qsizetype kLeastTileBytes = 4096;
/// Enough to keep the worker busy between frames, few enough to drop when the view has moved on.
constexpr int kMaxJobs = 8;
/// Tiles this near the view are made before a pan needs them.
constexpr double kAheadPx = 128;

int floorToInt(double value)
{
    return static_cast<int>(std::floor(value));
}

} // namespace

TileCache::TileCache(QThreadPool& worker)
    : m_worker(worker)
{
}

TileCache::~TileCache()
{
    for (QFutureWatcher<Tile>* job : std::as_const(m_jobs)) {
        // Waiting for a job that has not begun would run it here, beside the worker's own.
        job->cancel();
        job->waitForFinished();
    }
}

void TileCache::setRenderer(TileRenderer renderer)
{
    m_renderer = std::move(renderer);
    forget();
}

void TileCache::forget()
{
    ++m_generation;
    m_tiles.clear();
    m_wanted.clear();
    m_problem.clear();
}

void TileCache::paint(QPainter& painter, const Viewport& viewport, double pixelRatio, QColor blank)
{
    if (!m_renderer) {
        return;
    }
    if (std::exchange(m_pixelRatio, pixelRatio) != pixelRatio) {
        forget();
    }
    const int level = viewport.level();
    const int across = Viewport::tilesAcross(level);
    const double side = Viewport::tilePx(level);
    const QRectF view = viewport.rect().translated(viewport.origin());
    const QRectF reach = view.adjusted(-kAheadPx, -kAheadPx, kAheadPx, kAheadPx);
    const auto toDevice = [&](int column, int row) {
        const QPointF corner = (QPointF(column, row) * side - view.topLeft()) * pixelRatio;
        return QPoint(floorToInt(corner.x()), floorToInt(corner.y()));
    };

    const DevicePixels devicePixels(painter);
    std::vector<std::pair<double, TileKey>> missing;
    qsizetype bytes = 0;
    for (int row = floorToInt(reach.top() / side); row * side < reach.bottom(); ++row) {
        for (int column = floorToInt(reach.left() / side); column * side < reach.right();
             ++column) {
            const TileKey key{level, (column % across + across) % across, row};
            const QRectF square(column * side, row * side, side, side);
            const QRect place(toDevice(column, row), toDevice(column + 1, row + 1) - QPoint(1, 1));
            bytes += qsizetype{4} * place.width() * place.height();
            const QImage* image = m_tiles.object(key);
            if (!image) {
                missing.emplace_back(QLineF(square.center(), view.center()).length(), key);
            }
            if (!square.intersects(view)) {
                continue;
            }
            if (image) {
                painter.drawImage(place, *image);
                continue;
            }
            if (blank.isValid()) {
                painter.fillRect(place, blank);
            }
            paintStandIn(painter, key, place);
        }
    }
    m_tiles.setMaxCost(std::max(kLeastBudgetBytes, 2 * bytes));

    std::ranges::sort(missing, std::greater(), &std::pair<double, TileKey>::first);
    m_wanted.clear();
    for (const auto& [distance, key] : missing) {
        m_wanted.push_back(key);
    }
    startJobs();
}

void TileCache::paintStandIn(QPainter& painter, TileKey key, const QRect& place)
{
    constexpr int finer = 2 * Viewport::kLevelsPerOctave;
    constexpr int coarser = 5 * Viewport::kLevelsPerOctave;
    for (int step = 1; step <= std::min(coarser, key.level); ++step) {
        if (paintFromLevel(painter, key, place, key.level - step)) {
            return;
        }
    }
    for (int step = 1; step <= finer; ++step) {
        if (paintFromLevel(painter, key, place, key.level + step)) {
            return;
        }
    }
}

bool TileCache::paintFromLevel(QPainter& painter, TileKey key, const QRect& place, int level)
{
    const QRectF wanted = key.world();
    const int across = Viewport::tilesAcross(level);
    bool painted = false;
    for (int row = floorToInt(wanted.top() * across); row < wanted.bottom() * across; ++row) {
        for (int column = floorToInt(wanted.left() * across); column < wanted.right() * across;
             ++column) {
            const TileKey other{level, column, row};
            const QImage* image = m_tiles.object(other);
            if (!image || image->isNull()) {
                continue;
            }
            const QRectF shared = wanted & other.world();
            const auto within = [&](const QRectF& world, const QRectF& pixels) {
                const double scale = pixels.width() / world.width();
                return QRectF(pixels.topLeft() + (shared.topLeft() - world.topLeft()) * scale,
                              shared.size() * scale);
            };
            painter.drawImage(within(wanted, place), *image, within(other.world(), image->rect()));
            painted = true;
        }
    }
    return painted;
}

void TileCache::startJobs()
{
    while (!m_wanted.empty() && m_jobs.size() < kMaxJobs) {
        const TileKey key = m_wanted.back();
        m_wanted.pop_back();
        if (m_jobs.contains(key) || m_tiles.contains(key)) {
            continue;
        }
        auto* job = new QFutureWatcher<Tile>(this);
        m_jobs.insert(key, job);
        connect(job, &QFutureWatcherBase::finished, this, [this, key, generation = m_generation] {
            QFutureWatcher<Tile>* done = m_jobs.take(key);
            done->deleteLater();
            if (generation == m_generation) {
                const Tile tile = done->result();
                m_tiles.insert(key, new QImage(tile.image),
                               std::max(kLeastTileBytes, tile.image.sizeInBytes()));
                if (!tile.problem.isEmpty()) {
                    m_problem = tile.problem;
                }
            }
            startJobs();
            emit changed();
        });
        job->setFuture(QtConcurrent::run(&m_worker, m_renderer, key, m_pixelRatio));
    }
}

} // namespace watchdeck
