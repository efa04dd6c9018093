#include "ui/chart/base/coast.h"

#include <QPainter>
#include <QPainterPath>
#include <QStandardPaths>

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr std::string_view kLetters = "clihf";
/// The width of the world in pixels from which each finer resolution is used: about where the
/// coarser one's tolerance (25, 5, 1 and 0.2 km) grows to a pixel at middle latitudes.
constexpr std::array kFinerFromPx{1e3, 5e3, 2.2e4, 1e5};
/// From here on the steps of the grid that the shore was traced on would show.
constexpr double kRoundedFromPx = 6e5;
/// Rounding takes no more than this from a leg: 60 m at the equator, in world units.
constexpr double kMostCut = 1.5e-6;
constexpr qsizetype kMaxCachedPoints = 2'000'000;
constexpr double kLeastIslandPx = 1;
constexpr double kLeastLakePx = 6;
constexpr double kInlandOpacity = 0.45;
constexpr double kMarginPx = 4;

int sidesOutside(QPointF point, const QRectF& rect)
{
    return (point.x() < rect.left() ? 1 : 0) | (point.x() > rect.right() ? 2 : 0) |
           (point.y() < rect.top() ? 4 : 0) | (point.y() > rect.bottom() ? 8 : 0);
}

/// Chaikin's corner cutting. The ends of the shore stay where they meet the next bin's.
void roundCorners(CoastRing& ring)
{
    if (ring.shorePoints < 3) {
        return;
    }
    QPolygonF points{ring.points.first()};
    for (qsizetype index = 1; index + 1 < ring.shorePoints; ++index) {
        const QPointF corner = ring.points[index];
        for (const qsizetype neighbour : {index - 1, index + 1}) {
            const QPointF leg = ring.points[neighbour] - corner;
            points.append(corner + leg * kMostCut / std::max(4 * kMostCut, leg.manhattanLength()));
        }
    }
    const qsizetype shorePoints = points.size() + 1;
    ring.points = points + ring.points.mid(ring.shorePoints - 1);
    ring.shorePoints = shorePoints;
}

/// Adds a ring to the land and returns its shore, leaving out what cannot show in the tile.
QPolygonF trace(const CoastRing& ring, const QTransform& toTile, const QRectF& tile,
                QPainterPath& land)
{
    const QPolygonF points = toTile.map(ring.points);
    QPolygonF kept;
    QPolygonF shore;
    for (qsizetype index = 0; index < points.size(); ++index) {
        const QPointF point = points[index];
        if (index > 0 && index + 1 < ring.shorePoints) {
            const bool unseen = sidesOutside(kept.constLast(), tile) & sidesOutside(point, tile) &
                                sidesOutside(points[index + 1], tile);
            if (unseen || (point - kept.constLast()).manhattanLength() < 0.7) {
                continue;
            }
        }
        kept.append(point);
        if (index < ring.shorePoints) {
            shore.append(point);
        }
    }
    land.addPolygon(kept);
    land.closeSubpath();
    return shore;
}

} // namespace

Coast::Coast()
    : m_bins(kMaxCachedPoints)
{
}

const Coast::Resolution& Coast::resolution(int index)
{
    Resolution& entry = m_resolutions.at(static_cast<std::size_t>(index));
    if (std::exchange(entry.tried, true)) {
        return entry;
    }
    const char letter = kLetters.at(static_cast<std::size_t>(index));
    const QString path = QStandardPaths::locate(
        QStandardPaths::GenericDataLocation, QString("gmt-gshhg/binned_GSHHS_%1.nc").arg(letter));
    if (path.isEmpty()) {
        entry.problem = tr("Coastline data is missing. Install the packages gmt-gshhg-low, "
                           "gmt-gshhg-high and gmt-gshhg-full, then start again.");
    } else if (auto file = GshhgFile::open(path)) {
        entry.file = std::move(*file);
    } else {
        entry.problem = tr("The coastline in %1 cannot be read (%2). Install it again.")
                            .arg(path, QString::fromStdString(file.error().message));
    }
    return entry;
}

QList<CoastRing> Coast::ringsIn(int index, bool rounded, const QRectF& world, QString& problem)
{
    const GshhgFile& file = *resolution(index).file;
    const int columns = 360 / file.binSizeDeg();
    const auto rowAt = [&](double y) {
        const double fromPoleDeg = 90 - Viewport::unproject({0, y}).lat;
        return std::min(static_cast<int>(fromPoleDeg / file.binSizeDeg()), columns / 2 - 1);
    };
    QList<CoastRing> rings;
    for (int row = rowAt(world.top()); row <= rowAt(world.bottom()); ++row) {
        for (int column = std::max(0, static_cast<int>(world.left() * columns));
             column < columns && column < world.right() * columns; ++column) {
            const int key = (index << 20) | (rounded ? 1 << 19 : 0) | (row * columns + column);
            if (const QList<CoastRing>* cached = m_bins.object(key)) {
                rings += *cached;
            } else if (auto bin = file.readBin(row, column)) {
                qsizetype cost = 16;
                for (CoastRing& ring : *bin) {
                    if (rounded) {
                        roundCorners(ring);
                        roundCorners(ring);
                    }
                    cost += ring.points.size() + 8;
                }
                m_bins.insert(key, new QList<CoastRing>(*bin), cost);
                rings += *bin;
            } else {
                problem = tr("Part of the coastline cannot be read (%1). Install it again.")
                              .arg(QString::fromStdString(bin.error().message));
            }
        }
    }
    return rings;
}

Tile Coast::render(TileKey key, double pixelRatio, const CoastColours& colours)
{
    const int side = key.sidePx(pixelRatio);
    const double scale = side / key.world().width();
    int index =
        static_cast<int>(std::ranges::upper_bound(kFinerFromPx, scale) - kFinerFromPx.begin());
    Tile tile{QImage(side, side, QImage::Format_RGB32), resolution(index).problem};
    tile.image.fill(colours.sea);
    while (index >= 0 && !resolution(index).file) {
        --index;
    }
    if (index < 0) {
        return tile;
    }

    const QTransform toTile =
        QTransform::fromScale(scale, scale).translate(-key.world().x(), -key.world().y());
    const QRectF reach = QRectF(0, 0, side, side) + QMarginsF(1, 1, 1, 1) * kMarginPx;
    const QRectF world = toTile.inverted().mapRect(reach);
    QPainterPath land;
    QList<std::pair<QPolygonF, bool>> shores;
    for (const CoastRing& ring : ringsIn(index, scale >= kRoundedFromPx, world, tile.problem)) {
        const double sizePx = std::max(ring.bounds.width(), ring.bounds.height()) * scale;
        const bool speck = ring.shorePoints > 0 && ring.points.isClosed() &&
                           sizePx < (ring.inland ? kLeastLakePx : kLeastIslandPx) * pixelRatio;
        if (!speck && ring.bounds.intersects(world)) {
            shores.append({trace(ring, toTile, reach, land), ring.inland});
        }
    }

    // Filled with hard edges, so that bins meet without a seam; the shore line smooths the rest.
    QPainter painter(&tile.image);
    painter.fillPath(land, colours.land);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours.shore, std::max(1.0, pixelRatio * 0.8), Qt::SolidLine, Qt::FlatCap,
                        Qt::BevelJoin));
    for (const auto& [shore, inland] : std::as_const(shores)) {
        painter.setOpacity(inland ? kInlandOpacity : 1);
        painter.drawPolyline(shore);
    }
    painter.end();
    return tile;
}

} // namespace watchdeck
