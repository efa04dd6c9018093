#include "ui/chart/chart.h"

#include "ui/chart/chart_layer.h"
#include "ui/chart/framing.h"
#include "ui/chart/overlay/alert_overlay.h"
#include "ui/chart/overlay/beacons.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fences.h"
#include "ui/chart/overlay/fleet.h"
#include "ui/chart/overlay/graticule.h"
#include "ui/chart/overlay/traffic.h"
#include "ui/chart/overlay/vehicles.h"
#include "ui/chart/picking.h"
#include "ui/theme/theme.h"

#include "ui/chart/overlay/homing.h"
#include "ui/chart/overlay/warnings.h"
#include <QQuickWindow>

namespace watchdeck {

namespace {

constexpr Duration kHalfFlash = 500ms;
constexpr double kOceanWideM = 400 * kMetresPerNm;
constexpr double kCloseUpM = 24 * kMetresPerNm;
/// Own ship is brought back to the centre when it is within this part of the view from an edge.
constexpr double kFollowMargin = 0.2;
constexpr int kLevelsPerStep = 2;

} // namespace

Chart::Chart(ChartScene scene, QQuickItem& root, Chrome& chrome)
    : m_root(root)
    , m_chrome(chrome)
    , m_surface(root.findChild<ChartLayer*>("surface"))
    , m_underlay(root.findChild<ChartLayer*>("underlay"))
    , m_state{std::move(scene)}
    , m_tool(m_state.viewport)
{
    for (const char* name :
         {"toolStrip", "layerMenu", "footer", "hintBar", "problemPlate", "simulationMark"}) {
        m_controls.append(root.findChild<QQuickItem*>(name));
    }
    m_surface->setPainter([this](QPainter& painter) { paint(painter); });
    m_underlay->setOpaquePainting(true);
    m_underlay->setPainter([this](QPainter& painter) {
        m_backdrop.paintCoast(painter, m_state.viewport, pixelRatio());
    });

    m_flashTimer.setInterval(kHalfFlash);
    connect(&m_flashTimer, &QTimer::timeout, this, [this] {
        m_state.flashLit = !m_state.flashLit;
        m_surface->update();
    });
    connect(&m_backdrop, &Backdrop::changed, this, &Chart::update);
    connect(&m_chrome, &Chrome::commanded, this,
            [this](int command) { run(static_cast<Chrome::Command>(command)); });
    connect(&Theme::instance(), &Theme::changed, this, [this] {
        m_sprites.reset(m_sprites.pixelRatio());
        update();
    });
}

Chart::~Chart()
{
    m_surface->setPainter({});
    m_underlay->setPainter({});
}

void Chart::update()
{
    if (m_cross) {
        m_tool.moveHeld(m_state.viewport.rect().center());
    }
    updateBaseMap();
    updateChrome();
    m_dirty = true;
    m_surface->update();
    m_underlay->update();
}

void Chart::refresh(Time now)
{
    m_state.now = now;
    if (const auto own = m_state.ownPosition(); own && m_following) {
        const QRectF view = m_state.viewport.rect();
        const QMarginsF edge(view.width(), view.height(), view.width(), view.height());
        if (m_awaitingOwnShip) {
            setFollowOwnShip(true);
        } else if (!(view - edge * kFollowMargin).contains(m_state.viewport.pointOf(*own))) {
            m_state.viewport.setCentre(*own);
        }
    }
    if (const auto edited = m_tool.editedFence();
        edited && !m_state.scene.fences->contains(*edited)) {
        m_tool.start(ChartTool::Kind::None);
    }
    update();
}

void Chart::resize(QSizeF size)
{
    m_state.viewport.resize(size);
    if (m_firstFrame && !m_painted) {
        m_state.viewport.fit(*m_firstFrame);
    }
    update();
}

void Chart::show(const QRectF& world)
{
    m_following = false;
    m_firstFrame = world;
    m_state.viewport.fit(world);
    update();
}

void Chart::showPosition(Position position)
{
    if (m_state.viewport.widthM() > kOceanWideM) {
        show(frameAround(position, kCloseUpM));
        return;
    }
    m_following = false;
    m_state.viewport.setCentre(position);
    if (m_firstFrame) {
        m_firstFrame->moveCenter(Viewport::project(position));
    }
    update();
}

void Chart::setFollowOwnShip(bool follow)
{
    if (const auto own = m_state.ownPosition(); own && follow) {
        showPosition(*own);
    }
    m_following = follow;
    m_awaitingOwnShip = !m_state.ownPosition();
    update();
}

void Chart::forgetFrame()
{
    m_firstFrame.reset();
    m_following = false;
}

void Chart::panByUser(QPointF by)
{
    forgetFrame();
    m_state.viewport.pan(by);
    update();
    emit moved();
}

void Chart::zoomByUser(int levels, QPointF anchor)
{
    const auto own = m_following ? m_state.ownPosition() : std::nullopt;
    m_state.viewport.zoom(levels, own ? m_state.viewport.pointOf(*own) : anchor);
    update();
    emit moved();
}

void Chart::choose(QPointF point)
{
    const Pick pick = pickAt(m_state, point);
    if (m_tool.kind() != ChartTool::Kind::None && !pick.leadsTo) {
        m_tool.put(point);
        update();
        return;
    }
    if (m_extra.click) {
        m_extra.click(rounded(m_state.viewport.positionAt(point)), point);
        return;
    }
    if (pick.leadsTo) {
        showPosition(*pick.leadsTo);
        emit moved();
    } else if (pick.selection == Selection()) {
        m_state.mark.reset();
        update();
    }
    emit selectionRequested(pick.selection);
}

void Chart::toggleTool(ChartTool::Kind kind)
{
    m_tool.start(m_tool.kind() == kind ? ChartTool::Kind::None : kind);
}

void Chart::run(Chrome::Command command)
{
    if (((m_chrome.unavailable >> command) & 1) != 0) {
        return;
    }
    const bool menuWasOpen = m_chrome.layerMenuOpen;
    m_chrome.layerMenuOpen = menuWasOpen && command < Chrome::LayerMenu;
    switch (command) {
    case Chrome::LayerMenu:
        m_chrome.layerMenuOpen = !menuWasOpen;
        break;
    case Chrome::ZoomIn:
    case Chrome::ZoomOut:
        zoomByUser(command == Chrome::ZoomIn ? kLevelsPerStep : -kLevelsPerStep,
                   m_state.viewport.rect().center());
        break;
    case Chrome::ShowTraffic:
        if (const auto frame = frameTraffic(m_state.scene)) {
            show(*frame);
            emit moved();
        }
        break;
    case Chrome::Follow:
        setFollowOwnShip(!m_following);
        emit moved();
        break;
    case Chrome::Measure:
        toggleTool(ChartTool::Kind::Measure);
        break;
    case Chrome::DrawCircle:
        toggleTool(ChartTool::Kind::Circle);
        break;
    case Chrome::DrawPolygon:
        toggleTool(ChartTool::Kind::Polygon);
        break;
    case Chrome::Finish:
        m_tool.finish();
        break;
    case Chrome::Cancel:
        if (!menuWasOpen && m_tool.kind() == ChartTool::Kind::None) {
            m_state.mark.reset();
            m_cross = false;
        } else if (!menuWasOpen) {
            m_tool.start(ChartTool::Kind::None);
        }
        break;
    default:
        m_state.layers.at(command) = !m_state.layers.at(command);
    }
    update();
}

void Chart::setMouse(std::optional<QPointF> point)
{
    m_mouse = point;
    const bool hadCross = std::exchange(m_cross, false);
    if (hadCross) {
        m_tool.release();
    }
    // Only a tool follows the mouse on the painted layer.
    if (hadCross || m_tool.kind() != ChartTool::Kind::None) {
        update();
    } else {
        updateChrome();
    }
}

std::optional<QPointF> Chart::pointer() const
{
    return m_cross ? m_state.viewport.rect().center() : m_mouse;
}

double Chart::pixelRatio() const
{
    return m_root.window()->effectiveDevicePixelRatio();
}

void Chart::paint(QPainter& painter)
{
    m_painted = true;
    m_dirty = false;
    m_state.covered.clear();
    for (const QQuickItem* control : std::as_const(m_controls)) {
        if (control->isVisible()) {
            m_state.covered.append(control->mapRectToScene(control->boundingRect()));
        }
    }
    const Viewport& viewport = m_state.viewport;
    if (m_sprites.pixelRatio() != pixelRatio()) {
        m_sprites.reset(pixelRatio());
    }
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform, false);
    if (m_chrome.mapShown) {
        painter.fillRect(viewport.rect(), Theme::color("chartVeil"));
    } else {
        m_backdrop.paintCoast(painter, viewport, pixelRatio());
    }
    if (m_state.shows(Layer::RasterCharts)) {
        m_backdrop.paintCharts(painter, viewport, pixelRatio());
    }

    Canvas canvas{painter, m_state, m_sprites, LabelGrid(viewport)};
    for (const QRectF& rect : std::as_const(m_state.covered)) {
        canvas.labels.take(rect);
    }
    reserveBeaconFix(canvas);
    reserveVehicle(canvas);
    const AlertOverlay alerts(canvas);
    paintSearchSurface(canvas);
    if (m_state.shows(Layer::Graticule)) {
        paintGraticule(canvas);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    m_seaAreas.paint(canvas);
    paintWarnings(canvas);
    paintFences(canvas, m_tool.editedFence());
    const FleetOverlay fleet(canvas);
    fleet.paintGround();
    m_search.paint(canvas);
    paintBeacons(canvas);
    paintHoming(canvas);
    paintVehicles(canvas);
    paintTraffic(canvas, alerts.marks(), fleet);
    if (m_extra.paint) {
        m_extra.paint(canvas);
    }
    paintFenceNames(canvas);
    if (m_state.mark && viewport.rect().contains(viewport.pointOf(*m_state.mark))) {
        const QPointF at = viewport.pointOf(*m_state.mark);
        const QColor colour = Theme::color("chartTool");
        symbols::drawCross(painter, at, colour);
        canvas.plateBeside(at, QString::fromStdString(formatPosition(*m_state.mark)), colour);
    }
    m_tool.paint(canvas, pointer());
    if (m_cross) {
        symbols::drawCross(painter, viewport.rect().center(), Theme::color("chartOwnShip"));
    }
    alerts.paint();

    if (!alerts.flashes()) {
        m_flashTimer.stop();
        m_state.flashLit = true;
    } else if (!m_flashTimer.isActive()) {
        m_flashTimer.start();
    }
}

} // namespace watchdeck
