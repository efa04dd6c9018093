#include "ui/cases/land.h"

#include "ui/chart/base/gshhg.h"
#include "ui/chart/viewport.h"

#include <QImage>
#include <QPainter>
#include <QPainterPath>
#include <QStandardPaths>

namespace watchdeck {

namespace {

constexpr int kCells = 2048;
/// Wider than this, the full resolution would be lost in the cells.
constexpr double kWidestFullDeg = 6;

/// In degrees from the anchor, with room for the particles that a larger cloud has further out.
QRectF boundsOf(const search::Cloud& cloud)
{
    QPolygonF points;
    for (const auto& frame : cloud.frames) {
        for (const search::Particle particle : frame) {
            points << (std::isnan(particle.x) ? QPointF() : QPointF(particle.x, particle.y));
        }
    }
    const QRectF bounds = points.boundingRect();
    const double x = bounds.width() / 3 + 0.02;
    const double y = bounds.height() / 3 + 0.02;
    return bounds.adjusted(-x, -y, x, y) & QRectF(-60, -89 - cloud.anchor.lat, 120, 178);
}

} // namespace

Result<search::LandMask> landAround(const search::Cloud& cloud)
{
    const QRectF box = boundsOf(cloud).translated(cloud.anchor.lon, cloud.anchor.lat);
    const QString path = QStandardPaths::locate(
        QStandardPaths::GenericDataLocation,
        QString("gmt-gshhg/binned_GSHHS_%1.nc").arg(box.height() < kWidestFullDeg ? 'f' : 'h'));
    const auto file = path.isEmpty() ? fail("it is not installed") : GshhgFile::open(path);
    if (!file) {
        return fail(file.error());
    }
    search::LandMask land{{box.top(), wrapLongitude(box.left())},
                          box.height() / kCells,
                          box.width() / kCells,
                          kCells,
                          kCells};
    QImage image(kCells, kCells, QImage::Format_Alpha8);
    image.fill(0);
    QPainter painter(&image);
    const int size = (*file)->binSizeDeg();
    const int columns = 360 / size;
    for (auto row = static_cast<int>((90 - box.bottom()) / size); row * size < 90 - box.top();
         ++row) {
        for (auto column = static_cast<int>((box.left() + 540) / size);
             column * size < box.right() + 540; ++column) {
            const auto rings = (*file)->readBin(row, column % columns);
            if (!rings) {
                return fail(rings.error());
            }
            const int worlds = column / columns - 1;
            QPainterPath shore;
            for (CoastRing ring : *rings) {
                for (QPointF& point : ring.points) {
                    point = {((point.x() + worlds) * 360 - 180 - box.left()) / land.columnStepDeg,
                             (Viewport::unproject(point).lat - box.top()) / land.rowStepDeg};
                }
                shore.addPolygon(ring.points);
                shore.closeSubpath();
            }
            painter.fillPath(shore, Qt::black);
        }
    }
    painter.end();
    land.isLand.assign(image.constBits(), image.constBits() + image.sizeInBytes());
    return land;
}

} // namespace watchdeck
