#include "ui/bridge/bridge_chart.h"

#include "ui/bridge/rescue.h"
#include "ui/chart/chart_layer.h"
#include "ui/chart/framing.h"
#include "ui/chart/overlay/alert_overlay.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fences.h"
#include "ui/chart/overlay/fleet.h"
#include "ui/chart/overlay/traffic.h"
#include "ui/chart/scale_bar.h"
#include "ui/desk/desk.h"
#include "ui/theme/screen_memory.h"
#include "ui/theme/widgets.h"
#include "ui/window/chart_pane.h"

#include <QQuickWindow>

#include "ui/bridge/bridge_homing.h"
#include "ui/chart/overlay/homing.h"
#include "ui/chart/overlay/warnings.h"
#include <cmath>

namespace watchdeck {

namespace {

constexpr double kLeastWidthM = 0.375 * kMetresPerNm;
constexpr double kMostWidthM = 96 * kMetresPerNm;
constexpr double kLeastRescueM = 160;
/// The chart is as high as this many of the desk's pixels, give or take a step.
constexpr double kLogicalHeight = 390;

} // namespace

BridgeChart::BridgeChart(const Desk& desk, const Rescue& rescue, const BridgeHoming& homing,
                         ChartLayer& layer)
    : m_desk(desk)
    , m_rescue(rescue)
    , m_homing(homing)
    , m_layer(layer)
    , m_state{sceneOf(desk)}
{
    // The desk reports any file that cannot be used.
    std::ignore = m_backdrop.setChartFiles(desk.config().chartFiles +
                                           screen_memory::recall("raster_charts").toStringList());
    layer.setOpaquePainting(true);
    layer.setPainter([this](QPainter& painter) { paint(painter); });
    connect(&m_backdrop, &Backdrop::changed, this, [this] { m_layer.update(); });
    connect(&layer, &QQuickItem::widthChanged, this, &BridgeChart::refresh);
    connect(&layer, &QQuickItem::heightChanged, this, &BridgeChart::refresh);
    connect(&Theme::instance(), &Theme::changed, this, [this] {
        m_sprites.reset(m_sprites.pixelRatio());
        m_layer.update();
    });
}

BridgeChart::~BridgeChart()
{
    m_layer.setPainter({});
}

void BridgeChart::zoom(int steps)
{
    m_widthM = std::clamp(m_widthM / std::exp2(steps), kLeastWidthM, kMostWidthM);
    refresh();
}

void BridgeChart::refresh()
{
    if (m_layer.width() < 1 || m_layer.height() < 1) {
        return;
    }
    m_magnification = std::max(std::round(2 * m_layer.height() / kLogicalHeight) / 2, 1.0);
    m_state.now = m_desk.now();
    m_state.viewport.resize(m_layer.size() / m_magnification);
    const homing::Quarry* quarry = m_homing.shown();
    const auto extent =
        quarry != nullptr ? extentOf(*quarry, m_state.ownPosition()) : std::vector<Position>();
    // At a rescue's scale a vector leaves the picture, and a track cuts the corners.
    for (const Layer layer : {Layer::Vectors, Layer::Tracks}) {
        m_state.layers.at(static_cast<std::size_t>(layer)) = !m_rescue.drift && extent.empty();
    }
    if (!extent.empty()) {
        keepInView(extent);
    } else {
        m_rescue.drift ? frameRescue() : frame();
    }
    m_layer.update();
}

void BridgeChart::frame()
{
    m_isFramingRescue = false;
    if (const auto own = m_state.ownPosition()) {
        m_state.viewport.fit(frameAround(*own, m_widthM));
    } else if (const auto traffic = frameTraffic(m_state.scene)) {
        m_state.viewport.fit(*traffic);
    }
}

void BridgeChart::frameRescue()
{
    const Drift& drift = *m_rescue.drift;
    std::vector<Position> wanted = m_rescue.turn ? m_rescue.turn->path : std::vector<Position>();
    wanted.push_back(m_state.ownPosition().value_or(drift.position));
    wanted.push_back(m_rescue.alert()->position.value_or(drift.position));
    for (const double bearing : {0, 90, 180, 270}) {
        wanted.push_back(
            travel(drift.position, bearing, std::max(drift.radiusM, kLeastRescueM / 4)));
    }
    keepInView(wanted);
}

void BridgeChart::keepInView(const std::vector<Position>& wanted)
{
    // The picture holds still for as long as everything is well inside it, and fills enough of it.
    Viewport& viewport = m_state.viewport;
    const QRectF view = viewport.rect();
    const QRectF taken = viewport.lineOf(wanted).boundingRect();
    const QMarginsF edge(view.width(), view.height() * 1.5, view.width(), view.height() * 1.5);
    const bool fills = taken.width() > view.width() / 3 || taken.height() > view.height() / 3;
    if (std::exchange(m_isFramingRescue, true) && (view - edge * 0.08).contains(taken) && fills) {
        return;
    }
    const QPointF anchor = Viewport::project(wanted.back());
    QPolygonF world;
    for (const Position position : wanted) {
        const QPointF point = Viewport::project(position);
        world << QPointF(point.x() - std::round(point.x() - anchor.x()), point.y());
    }
    const QRectF box = world.boundingRect();
    viewport.fit(box +
                 QMarginsF(box.width(), box.height() * 1.5, box.width(), box.height() * 1.5) * 0.2);
}

void BridgeChart::paintRescue(Canvas& canvas) const
{
    const Viewport& viewport = m_state.viewport;
    const Drift& drift = *m_rescue.drift;
    const QColor colour = Theme::color(Priority::Distress);
    std::vector<Position> ring;
    for (int bearing = 0; bearing <= 360; bearing += 6) {
        ring.push_back(travel(drift.position, bearing, drift.radiusM));
    }
    canvas.tint(viewport.lineOf(ring), colour);
    canvas.stroke(viewport.lineOf(ring), linePen(colour, symbols::kThinPx, {4, 3}));
    canvas.stroke(viewport.lineOf(std::array{m_rescue.alert()->position.value_or(drift.position),
                                             drift.position}),
                  linePen(colour, symbols::kMediumPx));
    if (m_rescue.turn) {
        canvas.stroke(viewport.lineOf(m_rescue.turn->path),
                      linePen(Theme::color("chartSelection"), symbols::kBoldPx, {3, 2}));
    }
    if (const auto own = m_state.ownPosition(); own && m_rescue.headingDeg) {
        const QPointF at = viewport.pointOf(*own);
        const QPointF bow = at + symbols::along(*m_rescue.headingDeg) * Theme::space(9);
        canvas.stroke(QPolygonF({at, bow}),
                      linePen(Theme::color("chartOwnShip"), symbols::kMediumPx));
        symbols::drawArrow(canvas.painter, bow, *m_rescue.headingDeg, Theme::color("chartOwnShip"));
    }
    canvas.painter.setPen(linePen(Theme::color("chartHalo"), symbols::kMediumPx));
    canvas.painter.setBrush(colour);
    canvas.painter.drawEllipse(viewport.pointOf(drift.position), Theme::space(1.25),
                               Theme::space(1.25));
}

void BridgeChart::paintScale(Canvas& canvas) const
{
    const Viewport& viewport = m_state.viewport;
    const double metresPerPixel = viewport.metresPerPixel(viewport.centre().lat);
    const ScaleBar bar = scaleBarWithin(viewport.widthM() / 4);
    const QPointF from = viewport.rect().bottomLeft() + QPointF(Theme::space(3), -Theme::space(3));
    const QPointF to = from + QPointF(bar.lengthM / metresPerPixel, 0);
    const QPointF tick(0, -Theme::space(1));
    canvas.stroke(QPolygonF({from + tick, from, to, to + tick}),
                  linePen(Theme::color("chartInk"), symbols::kMediumPx));
    const QImage words = canvas.sprites.words(bar.text, Theme::color("chartInk"));
    canvas.stamp(
        words, from + QPointF(Theme::space(1), -canvas.sizeOf(words).height() - Theme::space(0.5)));
}

void BridgeChart::paint(QPainter& painter)
{
    const Viewport& viewport = m_state.viewport;
    const double ratio = m_layer.window()->effectiveDevicePixelRatio() * m_magnification;
    if (m_sprites.pixelRatio() != ratio) {
        m_sprites.reset(ratio);
    }
    m_state.covered.clear();
    for (const QQuickItem* item : m_layer.childItems()) {
        if (item->isVisible()) {
            m_state.covered.append(
                {item->position() / m_magnification, item->size() / m_magnification});
        }
    }
    painter.scale(m_magnification, m_magnification);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform, false);
    m_backdrop.paintCoast(painter, viewport, ratio);
    m_backdrop.paintCharts(painter, viewport, ratio);

    Canvas canvas{painter, m_state, m_sprites, LabelGrid(viewport)};
    for (const QRectF& rect : std::as_const(m_state.covered)) {
        canvas.labels.take(rect);
    }
    const AlertOverlay alerts(canvas);
    painter.setRenderHint(QPainter::Antialiasing);
    paintWarnings(canvas);
    paintFences(canvas, std::nullopt);
    if (m_rescue.drift) {
        paintRescue(canvas);
    }
    paintHoming(canvas);
    paintTraffic(canvas, alerts.marks(), FleetOverlay(canvas));
    alerts.paint();
    paintScale(canvas);
}

} // namespace watchdeck
