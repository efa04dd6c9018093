#include "ui/chart/base/backdrop.h"

#include "core/base/language.h"
#include "ui/chart/base/coast.h"
#include "ui/chart/base/mbtiles.h"
#include "ui/theme/theme.h"

#include <QPointer>

#include <algorithm>

namespace watchdeck {

namespace {

/// One lasting thread for every chart: netCDF silences HDF5's chatter only on the first thread
/// that calls it.
QThreadPool& coastWorker()
{
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(1);
        pool->setExpiryTimeout(-1);
    }
    return *pool;
}

} // namespace

Backdrop::Backdrop()
    : m_coast(std::make_shared<Coast>())
    , m_coastTiles(coastWorker())
    , m_chartTiles(m_chartWorker)
{
    m_chartWorker.setMaxThreadCount(1);
    connect(&m_coastTiles, &TileCache::changed, this, &Backdrop::changed);
    connect(&m_chartTiles, &TileCache::changed, this, &Backdrop::changed);
    connect(&Theme::instance(), &Theme::changed, this, [this] {
        restyleCoast();
        restyleCharts();
    });
    restyleCoast();
}

QStringList Backdrop::setChartFiles(const QStringList& paths)
{
    QStringList errors;
    m_charts.clear();
    for (const QString& path : paths) {
        if (m_charts.size() == kMaxCharts) {
            errors.append(
                tr("%1: at most %2 charts can be open").arg(path, QString::number(kMaxCharts)));
        } else if (auto chart = Mbtiles::open(path)) {
            m_charts.push_back(std::move(*chart));
        } else {
            errors.append(chart.error());
        }
    }
    // A harbour plan goes over the coastal chart, in whatever order they were named.
    std::ranges::stable_sort(m_charts, {}, &Mbtiles::maxZoom);
    restyleCharts();
    return errors;
}

QStringList Backdrop::credits() const
{
    QStringList credits;
    for (const auto& chart : m_charts) {
        credits.append(chart->credit());
    }
    credits.removeAll(QString());
    credits.removeDuplicates();
    return credits;
}

void Backdrop::setUnderBaseMap(bool under)
{
    if (std::exchange(m_underBaseMap, under) != under) {
        restyleCoast();
    }
}

void Backdrop::restyleCoast()
{
    const QString prefix = m_underBaseMap ? "chartUnder" : "chart";
    const CoastColours colours{Theme::color(prefix + verbatim("Sea")),
                               Theme::color(prefix + verbatim("Land")),
                               Theme::color(prefix + verbatim("Shore"))};
    m_sea = colours.sea;
    m_coastTiles.setRenderer([coast = m_coast, colours](TileKey key, double pixelRatio) {
        return coast->render(key, pixelRatio, colours);
    });
}

void Backdrop::restyleCharts()
{
    m_chartTiles.setRenderer(hasCharts() ? rasterRenderer(m_charts, Theme::color("chartVeil"))
                                         : TileRenderer());
}

void Backdrop::paintCoast(QPainter& painter, const Viewport& viewport, double pixelRatio)
{
    m_coastTiles.paint(painter, viewport, pixelRatio, m_sea);
}

void Backdrop::paintCharts(QPainter& painter, const Viewport& viewport, double pixelRatio)
{
    m_chartTiles.paint(painter, viewport, pixelRatio);
}

QString Backdrop::problem() const
{
    return (m_coastTiles.problem() + '\n' + m_chartTiles.problem()).trimmed();
}

} // namespace watchdeck
