#include "ui/bridge/bridge_window.h"

#include "core/base/language.h"
#include "ui/bridge/bridge.h"
#include "ui/bridge/bridge_chart.h"
#include "ui/bridge/bridge_homing.h"
#include "ui/bridge/bridge_words.h"
#include "ui/bridge/rescue.h"
#include "ui/chart/chart_layer.h"
#include "ui/chart/quick.h"
#include "ui/desk/desk.h"
#include "ui/theme/style.h"

#include <QCloseEvent>
#include <QPainter>
#include <QQmlEngine>
#include <QQuickImageProvider>
#include <QScreen>

// Written by Qt's type registrar. Nothing else would draw it out of a static library.
void qml_register_types_Watchdeck_Bridge();

namespace watchdeck {

namespace {

/// The smallest screen that the layout is made for, in its grid's units.
constexpr QSizeF kGrid(170, 96);

/// Gives QML the desk's icons, asked for as `NAME/RRGGBB`.
class SymbolProvider : public QQuickImageProvider {
public:
    SymbolProvider()
        : QQuickImageProvider(Image)
    {
    }

    QImage requestImage(const QString& id, QSize* size, const QSize& requestedSize) override
    {
        *size = requestedSize.expandedTo({1, 1});
        QImage image(*size, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paintIcon(painter, image.rect(), id.section('/', 0, 0), QColor('#' + id.section('/', 1)));
        painter.end();
        return image;
    }
};

void prepareBridge()
{
    prepareQuick();
    static const bool prepared = (qml_register_types_Watchdeck_Bridge(), true);
    Q_UNUSED(prepared)
}

} // namespace

BridgeWindow::BridgeWindow(Desk& desk)
    : QQuickWidget((prepareBridge(), nullptr))
    , m_desk(desk)
    , m_rescue(std::make_unique<Rescue>())
    , m_isFullScreen(desk.mode() == Desk::Mode::Live)
{
    setWindowTitle(tr("%1 – Watchdeck bridge").arg(desk.config().name));
    setMinimumSize((kGrid * 4).toSize());
    setResizeMode(SizeRootObjectToView);
    engine()->addImportPath(":/");
    engine()->addImageProvider("symbol", new SymbolProvider);
    m_bridge = engine()->singletonInstance<Bridge*>(
        qmlTypeId("Watchdeck.Bridge", 1, 0, verbatim("Bridge")));
    m_bridge->attach(desk);
    m_homing = std::make_unique<BridgeHoming>(desk, *m_bridge);
    refresh();
    setSource(QUrl("qrc:/Watchdeck/Bridge/Main.qml"));
    if (rootObject() == nullptr) {
        return;
    }
    const auto layer = [this](const char* name) -> ChartLayer& {
        return *rootObject()->findChild<ChartLayer*>(name);
    };
    m_homing->attach(layer("homingArrow"), layer("homingPlot"));
    m_chart = std::make_unique<BridgeChart>(desk, *m_rescue, *m_homing, layer("chart"));
    connect(m_bridge, &Bridge::isHomingChanged, m_chart.get(), &BridgeChart::refresh);

    connect(&desk, &Desk::ticked, this, &BridgeWindow::tick);
    connect(&desk, &Desk::logged, this, [this] {
        m_shownSecond = 0;
        tick();
    });
    connect(&desk, &Desk::startedAfresh, this, [this] {
        *m_rescue = {};
        refresh();
    });
    connect(&desk, &Desk::flashed, this,
            [this] { m_bridge->setProperty("lit", m_desk.isFlashLit()); });
    connect(&desk, &Desk::notice, this, [this](const QString& text, bool isError) {
        if (isError) {
            emit m_bridge->refused(text);
        }
    });
    connect(m_bridge, &Bridge::zoomed, m_chart.get(), &BridgeChart::zoom);
    connect(m_bridge, &Bridge::casualtyChosen, this, [this](int alert) {
        m_rescue->chosen = alert;
        refresh();
    });
    connect(m_bridge, &Bridge::fullScreenToggled, this, [this] {
        m_isFullScreen = !m_isFullScreen;
        present();
    });
}

BridgeWindow::~BridgeWindow()
{
    // The QML goes before the singletons that its bindings read.
    m_chart.reset();
    setSource({});
}

const Alert* BridgeWindow::bannerAlert() const
{
    return m_rescue->bannerAlert(m_desk);
}

void BridgeWindow::present()
{
    // Without a window manager, nothing else would size it.
    setGeometry(m_isFullScreen ? screen()->geometry() : screen()->availableGeometry());
    m_isFullScreen ? showFullScreen() : showMaximized();
    raise();
    activateWindow();
}

/// Nothing on it shows less than a second.
void BridgeWindow::tick()
{
    const std::int64_t second = m_desk.now().time_since_epoch() / 1s;
    if (isVisible() && std::exchange(m_shownSecond, second) != second) {
        refresh();
    }
}

void BridgeWindow::refresh()
{
    m_rescue->update(m_desk);
    const BridgeWords words(m_desk);
    m_bridge->setProperty("ship", words.ship());
    m_bridge->setProperty("crew", words.crew());
    m_bridge->setProperty("nearby", words.nearby());
    m_bridge->setProperty("texts", words.texts());
    m_bridge->setProperty("alerts", words.alerts(*m_rescue));
    m_bridge->setProperty("rescue", words.rescue(*m_rescue));
    m_homing->refresh();
    m_bridge->setProperty("voyage", words.voyage());
    m_bridge->setProperty("lit", m_desk.isFlashLit());
    if (m_chart) {
        m_chart->refresh();
    }
}

void BridgeWindow::resizeEvent(QResizeEvent* event)
{
    engine()
        ->singletonInstance<QObject*>(qmlTypeId("Watchdeck.Bridge", 1, 0, verbatim("Style")))
        ->setProperty("unit", std::min(width() / kGrid.width(), height() / kGrid.height()));
    QQuickWidget::resizeEvent(event);
}

void BridgeWindow::showEvent(QShowEvent* event)
{
    refresh();
    QQuickWidget::showEvent(event);
}

/// The desk is where the watch is stopped, after a question.
void BridgeWindow::closeEvent(QCloseEvent* event)
{
    event->ignore();
    emit m_bridge->stopWanted();
}

} // namespace watchdeck
