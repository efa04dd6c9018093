#include "ui/chart/chart_view.h"

#include "core/base/language.h"
#include "ui/chart/chart.h"
#include "ui/chart/chart_input.h"
#include "ui/chart/framing.h"
#include "ui/chart/icon_provider.h"
#include "ui/chart/quick.h"
#include "ui/theme/theme.h"

#include <QLabel>
#include <QQmlEngine>
#include <QQuickItem>
#include <QQuickWidget>
#include <QVBoxLayout>

#include <cmath>

namespace watchdeck {

namespace {

std::optional<double> numberIn(const QVariantMap& map, const QString& key)
{
    bool isNumber = false;
    const double value = map.value(key).toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

ChartView::ChartView(ChartScene scene, QWidget* parent)
    : QWidget(parent)
{
    prepareQuick();
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Chart"));
    setMinimumSize(Theme::space(80), Theme::space(60));

    m_quick = new QQuickWidget(this);
    m_quick->setFocusPolicy(Qt::NoFocus);
    m_quick->setResizeMode(QQuickWidget::SizeRootObjectToView);
    m_quick->engine()->addImportPath(":/");
    m_quick->engine()->addImageProvider("chart", new IconProvider);
    m_quick->setSource(QUrl("qrc:/Watchdeck/Chart/Main.qml"));
    if (!m_quick->rootObject()) {
        m_quick->hide();
        auto* label = new QLabel(tr("The chart cannot be shown. Run installer/run to install what "
                                    "is missing.\n%1")
                                     .arg(m_quick->errors().value(0).toString()));
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setAlignment(Qt::AlignCenter);
        (new QVBoxLayout(this))->addWidget(label);
        return;
    }

    auto* chrome = m_quick->engine()->singletonInstance<Chrome*>(
        qmlTypeId("Watchdeck.Chart", 1, 0, verbatim("Chrome")));
    m_chart = std::make_unique<Chart>(std::move(scene), *m_quick->rootObject(), *chrome);
    m_input = std::make_unique<ChartInput>(*m_chart);
    connect(m_chart.get(), &Chart::selectionRequested, this, &ChartView::selectionRequested);
    connect(m_chart.get(), &Chart::moved, this, &ChartView::moved);
    connect(m_chart.get(), &Chart::patternMoved, this, &ChartView::patternMoved);
    connect(&m_chart->tool(), &ChartTool::fenceDrawn, this, &ChartView::fenceDrawn);
    connect(&m_chart->tool(), &ChartTool::fenceReshaped, this, &ChartView::fenceReshaped);
    connect(m_input.get(), &ChartInput::contextMenuRequested, this, &ChartView::requestMenu);
    m_chart->resize(size());
}

ChartView::~ChartView() = default;

bool ChartView::isReady() const
{
    return m_chart != nullptr;
}

bool ChartView::isSettled() const
{
    return m_chart && m_chart->isSettled();
}

void ChartView::refresh(Time now)
{
    if (m_chart) {
        m_chart->refresh(now);
    }
}

void ChartView::setSelection(const Selection& selection)
{
    if (m_chart) {
        m_chart->state().selection = selection;
        m_chart->update();
    }
}

void ChartView::setSimulated(bool simulated)
{
    if (m_chart) {
        m_chart->chrome().simulated = simulated;
        m_chart->update();
    }
}

void ChartView::showPosition(Position position)
{
    if (m_chart && position.isValid()) {
        m_chart->showPosition(position);
    }
}

void ChartView::markPosition(Position position)
{
    if (m_chart && position.isValid()) {
        m_chart->state().mark = position;
        m_chart->showPosition(position);
    }
}

void ChartView::showAround(Position position, double widthM)
{
    if (m_chart && position.isValid() && std::isfinite(widthM)) {
        m_chart->show(frameAround(position, widthM));
    }
}

void ChartView::showCircle(Position centre, double radiusM)
{
    if (m_chart && centre.isValid() && std::isfinite(radiusM)) {
        const QRectF line = frameAround(centre, 2 * radiusM);
        m_chart->show(line.adjusted(0, -line.width() / 2, 0, line.width() / 2));
    }
}

void ChartView::showTraffic()
{
    if (const auto frame = m_chart ? frameTraffic(m_chart->state().scene) : std::nullopt) {
        m_chart->show(*frame);
    }
}

const Fence* ChartView::findFence(FenceId id) const
{
    const auto* fences = m_chart ? m_chart->state().scene.fences : nullptr;
    return fences && fences->contains(id) ? &fences->at(id) : nullptr;
}

void ChartView::showFence(FenceId id)
{
    if (const Fence* fence = findFence(id)) {
        m_chart->show(frameShape(fence->shape));
    }
}

void ChartView::setFollowOwnShip(bool follow)
{
    if (m_chart) {
        m_chart->setFollowOwnShip(follow);
    }
}

Position ChartView::centre() const
{
    return m_chart ? m_chart->state().viewport.centre() : Position();
}

std::optional<QPointF> ChartView::pointOf(Position position) const
{
    if (!m_chart) {
        return std::nullopt;
    }
    const Viewport& viewport = m_chart->state().viewport;
    const QPointF point = viewport.pointOf(position);
    return viewport.rect().contains(point) ? std::optional(point) : std::nullopt;
}

QVariantMap ChartView::saveView() const
{
    if (!m_chart) {
        return {};
    }
    const ChartState& state = m_chart->state();
    QVariantMap view{
        {"lat", centre().lat},
        {"lon", centre().lon},
        {"zoom", static_cast<double>(state.viewport.level()) / Viewport::kLevelsPerOctave}};
    for (std::size_t layer = 0; layer < kLayerNames.size(); ++layer) {
        view.insert(kLayerNames.at(layer), state.layers.at(layer));
    }
    return view;
}

void ChartView::restoreView(const QVariantMap& view)
{
    if (!m_chart) {
        return;
    }
    ChartState& state = m_chart->state();
    for (std::size_t layer = 0; layer < kLayerNames.size(); ++layer) {
        state.layers.at(layer) = view.value(kLayerNames.at(layer), state.layers.at(layer)).toBool();
    }
    const auto lat = numberIn(view, "lat");
    const auto lon = numberIn(view, "lon");
    const auto zoom = numberIn(view, "zoom");
    if (lat && lon && zoom && Position{*lat, *lon}.isValid()) {
        m_chart->forgetFrame();
        state.viewport.setLevel(
            qRound(std::clamp<double>(*zoom * Viewport::kLevelsPerOctave, 0, Viewport::kMaxLevel)));
        state.viewport.setCentre({*lat, *lon});
    }
    m_chart->update();
}

QStringList ChartView::setChartFiles(const QStringList& paths)
{
    if (!m_chart) {
        return {};
    }
    QStringList errors = m_chart->backdrop().setChartFiles(paths);
    m_chart->update();
    return errors;
}

QString ChartView::setBaseMapUrl(const QString& url)
{
    return m_chart ? m_chart->setBaseMapUrl(url) : QString();
}

void ChartView::setExtra(ChartExtra extra)
{
    if (m_chart) {
        m_chart->extra() = std::move(extra);
    }
}

void ChartView::drawFence(FenceShape shape)
{
    if (m_chart) {
        m_chart->tool().start(shape == FenceShape::Circle ? ChartTool::Kind::Circle
                                                          : ChartTool::Kind::Polygon);
        m_chart->update();
        setFocus();
    }
}

void ChartView::editFence(FenceId id)
{
    const Fence* fence = findFence(id);
    if (!fence || !validate(fence->shape)) {
        return;
    }
    m_chart->tool().edit(*fence);
    if (!pointOf(fence->shape.isCircle() ? *fence->shape.centre : fence->shape.corners.front())) {
        showFence(id);
    }
    m_chart->update();
    setFocus();
}

void ChartView::requestMenu(QPointF point)
{
    emit contextMenuRequested(rounded(m_chart->state().viewport.positionAt(point)),
                              mapToGlobal(point.toPoint()));
}

bool ChartView::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && m_input &&
        m_input->claims(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void ChartView::resizeEvent(QResizeEvent* event)
{
    m_quick->setGeometry(rect());
    if (m_chart) {
        m_chart->resize(event->size());
    }
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    if (!m_input || !m_input->keyPressed(*event)) {
        QWidget::keyPressEvent(event);
    }
}

void ChartView::contextMenuEvent(QContextMenuEvent* event)
{
    // The right button is dealt with where it is released, since tools use it too.
    if (m_chart && event->reason() == QContextMenuEvent::Keyboard) {
        requestMenu(QRectF(rect()).center());
    }
}

} // namespace watchdeck
