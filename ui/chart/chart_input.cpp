#include "ui/chart/chart_input.h"

#include "ui/chart/chart.h"
#include "ui/chart/chart_layer.h"
#include "ui/theme/theme.h"

#include <QGuiApplication>
#include <QKeyEvent>

namespace watchdeck {

namespace {

/// A notch of the wheel is 120, and gives two levels.
constexpr int kWheelPerLevel = 60;
constexpr double kLeastDragPx = 5;

bool isPlain(const QKeyEvent& event)
{
    return !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier |
                                           Qt::MetaModifier);
}

std::optional<Chrome::Command> commandFor(int key)
{
    static const QHash<int, Chrome::Command> commands{
        {Qt::Key_Plus, Chrome::ZoomIn},    {Qt::Key_Equal, Chrome::ZoomIn},
        {Qt::Key_Minus, Chrome::ZoomOut},  {Qt::Key_T, Chrome::ShowTraffic},
        {Qt::Key_O, Chrome::Follow},       {Qt::Key_R, Chrome::Measure},
        {Qt::Key_C, Chrome::DrawCircle},   {Qt::Key_P, Chrome::DrawPolygon},
        {Qt::Key_L, Chrome::LayerMenu},    {Qt::Key_Return, Chrome::Finish},
        {Qt::Key_Enter, Chrome::Finish},   {Qt::Key_Escape, Chrome::Cancel},
        {Qt::Key_1, Chrome::Tracks},       {Qt::Key_2, Chrome::Vectors},
        {Qt::Key_3, Chrome::Labels},       {Qt::Key_4, Chrome::Graticule},
        {Qt::Key_5, Chrome::RasterCharts}, {Qt::Key_6, Chrome::BaseMap},
        {Qt::Key_7, Chrome::Warnings},     {Qt::Key_8, Chrome::SeaAreas}};
    return commands.contains(key) ? std::optional(commands[key]) : std::nullopt;
}

} // namespace

ChartInput::ChartInput(Chart& chart)
    : m_chart(chart)
{
    chart.surface().setAcceptedMouseButtons(Qt::LeftButton | Qt::RightButton);
    chart.surface().setAcceptHoverEvents(true);
    chart.surface().installEventFilter(this);
}

bool ChartInput::eventFilter(QObject* watched, QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::MouseMove:
        drag(static_cast<QMouseEvent*>(event)->position());
        break;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::MouseButtonDblClick:
        break;
    case QEvent::HoverEnter:
    case QEvent::HoverMove:
        // Qt Quick repeats the last hover with every frame.
        if (const QPointF point = static_cast<QHoverEvent*>(event)->position();
            std::exchange(m_hoveredAt, point) != point) {
            if (m_pressedAt && QGuiApplication::mouseButtons() == Qt::NoButton) {
                // The release went elsewhere, as when a dialog opens during a drag.
                letGo();
            }
            m_chart.setMouse(point);
        }
        break;
    case QEvent::HoverLeave:
        if (!m_chart.usesCross()) {
            m_chart.setMouse(std::nullopt);
        }
        break;
    case QEvent::Wheel: {
        const auto* wheel = static_cast<QWheelEvent*>(event);
        m_wheel += wheel->angleDelta().y();
        if (const int levels = m_wheel / kWheelPerLevel; levels != 0) {
            m_wheel %= kWheelPerLevel;
            m_chart.zoomByUser(levels, wheel->position());
        }
        break;
    }
    default:
        return QObject::eventFilter(watched, event);
    }
    event->accept();
    return true;
}

void ChartInput::press(const QMouseEvent& event)
{
    m_chart.setMouse(event.position());
    if (m_chart.chrome().layerMenuOpen) {
        m_chart.run(Chrome::LayerMenu);
    } else if (event.button() == Qt::LeftButton) {
        m_pressedAt = event.position();
        m_dragged = false;
        if (m_chart.tool().kind() == ChartTool::Kind::None) {
            m_chart.patterns().grab(m_chart.state(), event.position());
            m_holdsExtra = m_chart.extra().grab && m_chart.extra().grab(event.position());
        }
        m_chart.tool().grab(event.position());
    }
}

void ChartInput::drag(QPointF point)
{
    if (!m_pressedAt || (!m_dragged && (point - *m_pressedAt).manhattanLength() < kLeastDragPx)) {
        return;
    }
    m_dragged = true;
    m_chart.setDragging(true);
    const QPointF from = *std::exchange(m_pressedAt, point);
    if (m_chart.tool().isHolding()) {
        m_chart.tool().moveHeld(point);
    } else if (m_holdsExtra) {
        m_chart.extra().drag(rounded(m_chart.state().viewport.positionAt(point)), false);
    } else if (m_chart.patterns().isHolding()) {
        m_chart.patterns().moveHeld(m_chart.state(), point);
        m_chart.update();
    } else {
        m_chart.panByUser(from - point);
    }
    m_chart.setMouse(point);
}

void ChartInput::release(const QMouseEvent& event)
{
    ChartTool& tool = m_chart.tool();
    if (event.button() == Qt::RightButton) {
        if (tool.kind() == ChartTool::Kind::None) {
            emit contextMenuRequested(event.position());
        } else {
            tool.remove(event.position());
            m_chart.update();
        }
        return;
    }
    const bool clicked = m_pressedAt && !m_dragged && !tool.isHolding();
    if (const auto plan = m_chart.patterns().release(); plan && m_dragged) {
        emit m_chart.patternMoved(plan->assignment, plan->pattern);
    }
    letGo();
    if (clicked) {
        m_chart.choose(event.position());
    }
}

void ChartInput::letGo()
{
    if (std::exchange(m_holdsExtra, false) && m_dragged && m_pressedAt) {
        m_chart.extra().drag(rounded(m_chart.state().viewport.positionAt(*m_pressedAt)), true);
    }
    m_pressedAt.reset();
    m_chart.patterns().release();
    m_chart.tool().release();
    m_chart.setDragging(false);
    m_chart.update();
}

bool ChartInput::claims(const QKeyEvent& event) const
{
    const bool busy =
        m_chart.tool().kind() != ChartTool::Kind::None || m_chart.chrome().layerMenuOpen;
    const std::array keys{Qt::Key_Escape, Qt::Key_Return, Qt::Key_Enter,
                          Qt::Key_Space,  Qt::Key_Delete, Qt::Key_Backspace};
    return busy && isPlain(event) && std::ranges::find(keys, event.key()) != keys.end();
}

bool ChartInput::panByKey(const QKeyEvent& event)
{
    static const QHash<int, QPointF> ways{{Qt::Key_Left, {-1, 0}},
                                          {Qt::Key_Right, {1, 0}},
                                          {Qt::Key_Up, {0, -1}},
                                          {Qt::Key_Down, {0, 1}}};
    if (!ways.contains(event.key())) {
        return false;
    }
    m_chart.useCross();
    m_chart.panByUser(ways[event.key()] *
                      Theme::space(event.modifiers().testFlag(Qt::ShiftModifier) ? 1 : 12));
    return true;
}

bool ChartInput::keyPressed(const QKeyEvent& event)
{
    if (!isPlain(event)) {
        return false;
    }
    if (const auto command = commandFor(event.key())) {
        if (!m_chart.pointer() && *command >= Chrome::Measure && *command <= Chrome::DrawPolygon) {
            m_chart.useCross();
        }
        m_chart.run(*command);
        return true;
    }
    switch (event.key()) {
    case Qt::Key_Space:
        m_chart.useCross();
        m_chart.choose(*m_chart.pointer());
        break;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        if (m_chart.tool().kind() == ChartTool::Kind::None) {
            return false;
        }
        m_chart.tool().remove(m_chart.pointer());
        break;
    case Qt::Key_N:
        if (const auto handle = m_chart.tool().nextHandle()) {
            m_chart.useCross();
            m_chart.forgetFrame();
            m_chart.state().viewport.setCentre(*handle);
            break;
        }
        return false;
    default:
        return panByKey(event);
    }
    m_chart.update();
    return true;
}

} // namespace watchdeck
