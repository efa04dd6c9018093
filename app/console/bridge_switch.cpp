#include "app/console/bridge_switch.h"

#include "ui/bridge/bridge.h"
#include "ui/bridge/bridge_window.h"
#include "ui/desk/desk.h"
#include "ui/sound/sounder.h"
#include "ui/window/desk_window.h"
#include "ui/window/live_bar.h"

#include <QBoxLayout>
#include <QQmlError>

namespace watchdeck {

BridgeSwitch::BridgeSwitch(DeskWindow& window)
    : m_window(window)
{
    connect(&window, &DeskWindow::bridgeRequested, this, &BridgeSwitch::showBridge);
}

BridgeSwitch::BridgeSwitch(DeskWindow& window, std::unique_ptr<Desk> boat)
    : BridgeSwitch(window)
{
    m_boat = std::move(boat);
    m_boat->station().start();
}

BridgeSwitch::~BridgeSwitch() = default;

BridgeWindow* BridgeSwitch::shown() const
{
    return m_bridge && m_bridge->isVisible() ? m_bridge.get() : nullptr;
}

bool BridgeSwitch::load()
{
    m_bridge = std::make_unique<BridgeWindow>(m_boat ? *m_boat : m_window.desk());
    if (!m_bridge->isReady()) {
        emit m_window.desk().notice(tr("The bridge display cannot be shown: %1")
                                        .arg(m_bridge->errors().value(0).toString()),
                                    true);
        m_bridge.reset();
        return false;
    }
    addLiveBar();
    Bridge* bridge = &m_bridge->bridge();
    connect(bridge, &Bridge::mobPressed, this, &BridgeSwitch::mobPressed);
    connect(bridge, &Bridge::deskWanted, this, &BridgeSwitch::showDesk);
    connect(
        bridge, &Bridge::stopWanted, this,
        [this] {
            showDesk();
            m_window.close();
        },
        Qt::QueuedConnection);
    if (m_boat) {
        m_sounder = std::make_unique<Sounder>(*m_boat, nullptr);
        bridge->setProperty("simulates", true);
        using Kind = training::Event::Kind;
        const std::string boat = m_boat->config().name.toStdString();
        const auto toHand = [this, boat](Kind kind) {
            return [this, boat, kind](int device) {
                emit simulated({.kind = kind, .who = boat, .number = device});
            };
        };
        connect(bridge, &Bridge::fallSimulated, this, toHand(Kind::Overboard));
        connect(bridge, &Bridge::buttonSimulated, this, toHand(Kind::Button));
        connect(bridge, &Bridge::homingSimulated, this, [this, boat] {
            emit simulated({.kind = Kind::SearchBeacon,
                            .who = verbatim("a kayaker"),
                            .by = boat,
                            .text = verbatim("Kayak capsized. One person, cold.")});
        });
    }
    connect(bridge, &Bridge::soundTestWanted, m_boat ? m_sounder.get() : &m_window.sounder(),
            &Sounder::test);
    return true;
}

void BridgeSwitch::showBridge()
{
    if (m_bridge || load()) {
        m_bridge->present();
        m_window.hide();
        chooseSound();
    } else {
        m_window.show();
    }
}

void BridgeSwitch::showDesk()
{
    m_window.show();
    m_window.activateWindow();
    if (m_bridge) {
        m_bridge->hide();
    }
    chooseSound();
}

void BridgeSwitch::standAsideFor(Desk* live)
{
    m_live = live;
    chooseSound();
    if (m_bridge) {
        addLiveBar();
    }
}

void BridgeSwitch::addLiveBar()
{
    delete m_bridge->findChild<QWidget*>("liveBar");
    delete m_bridge->layout();
    if (m_live == nullptr) {
        return;
    }
    QWidget* bar = makeLiveBar(*m_live);
    auto* column = new QVBoxLayout(m_bridge.get());
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->setContentsMargins({});
    column->addWidget(bar);
    column->addStretch(1);
    const auto show = [bar, live = m_live] {
        bar->setVisible(live->topAlert() != nullptr && live->topAlert()->needsAcknowledgement());
    };
    connect(m_live, &Desk::alertsChanged, bar, show);
    show();
}

/// The demonstration is heard from where it is seen.
void BridgeSwitch::chooseSound()
{
    if (m_sounder) {
        m_sounder->setMuted(m_live != nullptr || shown() == nullptr);
        m_window.sounder().setMuted(m_live != nullptr || shown() != nullptr);
    }
}

} // namespace watchdeck
