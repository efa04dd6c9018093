// The part of Chart that drives its QML: the controls and the base map.

#include "ui/chart/chart.h"

#include "ui/chart/base/base_map_url.h"
#include "ui/chart/chart_layer.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/picking.h"
#include "ui/chart/scale_bar.h"
#include "ui/theme/theme.h"

#include <QCursor>
#include <QQmlComponent>
#include <QQmlEngine>

#include <fmt/core.h>

#include <cmath>

namespace watchdeck {

namespace {

constexpr bool kHasQtLocation = HAS_QT_LOCATION;

int bit(Chrome::Command command, bool set)
{
    return set ? 1 << command : 0;
}

} // namespace

void Chart::updateChrome()
{
    const Viewport& viewport = m_state.viewport;
    const double metresPerPixel = viewport.metresPerPixel(viewport.centre().lat);
    const ScaleBar bar = scaleBarWithin(metresPerPixel * Theme::space(30));
    m_chrome.scaleBarPx = bar.lengthM / metresPerPixel;
    m_chrome.scaleBarText = bar.text;

    const auto point = pointer();
    const auto own = m_state.ownPosition();
    const Position position = point ? viewport.positionAt(*point) : viewport.centre();
    m_chrome.cursorText = point ? QString::fromStdString(formatPosition(position)) : QString();
    m_chrome.cursorRange = point && own ? bearingAndRange(*own, position) : QString();

    const ChartTool::Kind kind = m_tool.kind();
    const Pick pick =
        point && !m_dragging && kind == ChartTool::Kind::None ? pickAt(m_state, *point) : Pick();
    m_chrome.tipAt = point.value_or(QPointF());
    m_chrome.tipTitle = pick.title;
    m_chrome.tipDetail = pick.detail;
    Qt::CursorShape cursor =
        pick.selection == Selection() ? Qt::CrossCursor : Qt::PointingHandCursor;
    if (m_dragging) {
        cursor = Qt::ClosedHandCursor;
    }
    m_surface->setCursor(cursor);

    m_chrome.hint = m_tool.hint(m_cross);
    m_chrome.canFinish = m_tool.canFinish();
    m_chrome.problem = m_backdrop.problem();
    QStringList credits{tr("Coastline GSHHG (Wessel and Smith)")};
    if (m_chrome.mapShown && !m_baseMapCredit.isEmpty()) {
        credits << tr("Base map %1").arg(m_baseMapCredit);
    }
    if (m_state.shows(Layer::RasterCharts)) {
        credits << m_backdrop.credits();
    }
    m_chrome.credit = credits.join(" · ");

    m_chrome.unavailable = bit(Chrome::RasterCharts, !m_backdrop.hasCharts()) |
                           bit(Chrome::BaseMap, !m_baseMap) |
                           bit(Chrome::Follow, !own && !m_following);
    m_chrome.checked = bit(Chrome::LayerMenu, m_chrome.layerMenuOpen) |
                       bit(Chrome::Follow, m_following) |
                       bit(Chrome::Measure, kind == ChartTool::Kind::Measure) |
                       bit(Chrome::DrawCircle, kind == ChartTool::Kind::Circle) |
                       bit(Chrome::DrawPolygon, kind == ChartTool::Kind::Polygon);
    for (std::size_t layer = 0; layer < m_state.layers.size(); ++layer) {
        m_chrome.checked |= bit(static_cast<Chrome::Command>(layer), m_state.layers.at(layer));
    }
    emit m_chrome.changed();
}

void Chart::updateBaseMap()
{
    // Qt Location will not look beyond the web-map square, so there it would slip out of line.
    const Viewport& viewport = m_state.viewport;
    const double top = viewport.origin().y();
    const bool shown = m_baseMap && m_state.shows(Layer::BaseMap) && top >= 0 &&
                       top + viewport.rect().height() <= viewport.worldPx();
    m_chrome.mapShown = shown;
    m_backdrop.setUnderBaseMap(shown);
    m_surface->setOpaquePainting(!shown);
    if (shown) {
        const Position centre = viewport.positionAt(viewport.rect().center());
        m_chrome.mapLat = centre.lat;
        m_chrome.mapLon = centre.lon;
        m_chrome.mapZoom = std::log2(viewport.worldPx() / Viewport::tilePx(0));
    }
}

QString Chart::setBaseMapUrl(const QString& url)
{
    m_baseMap.reset();
    const auto done = qScopeGuard([this] { update(); });
    if (url.trimmed().isEmpty()) {
        return {};
    }
    const auto source = parseBaseMapUrl(url);
    if (!source) {
        return source.error();
    }
    if (!kHasQtLocation) {
        return tr("The base map needs Qt Location, which this build's Qt does not have (Debian 13 "
                  "has it). The coastline and raster charts work without it.");
    }
    m_chrome.mapHost = source->host;
    m_chrome.mapCache = source->cacheFolder;
    m_baseMapCredit = source->credit;
    QQmlComponent component(qmlEngine(&m_root), QUrl("qrc:/Watchdeck/Chart/BaseMap.qml"));
    m_baseMap.reset(qobject_cast<QQuickItem*>(component.create()));
    if (!m_baseMap || !m_baseMap->property("usable").toBool()) {
        m_baseMap.reset();
        return tr("The base map cannot be started. Install qml6-module-qtlocation and "
                  "qt6-location-plugins. %1")
            .arg(component.errorString())
            .trimmed();
    }
    m_baseMap->setParentItem(m_underlay);
    return {};
}

} // namespace watchdeck
