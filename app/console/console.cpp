#include "app/console/console.h"

#include "app/station/config/config_file.h"
#include "app/station/feeds/recording.h"
#include "core/simulation/demonstration.h"
#include "core/watch/mob/man_overboard.h"
#include "ui/alerts/alert_banner.h"
#include "ui/desk/desk.h"
#include "ui/links/link_dialog.h"
#include "ui/theme/widgets.h"
#include "ui/window/chart_pane.h"
#include "ui/window/desk_window.h"
#include "ui/window/mode_bar.h"
#include "ui/window/top_bar.h"

#include <QApplication>
#include <QFileInfo>
#include <QKeyEvent>

namespace watchdeck {

namespace {

constexpr double kDemonstrationWidthM = 20 * kMetresPerNm;

class DemonstrationSource : public InputSource {
public:
    explicit DemonstrationSource(Time start)
        : m_demonstration(start)
    {
    }

    std::optional<Item> next() override { return Item{0, m_demonstration.next()}; }
    void send(const Outgoing& message) override { m_demonstration.send(message); }

private:
    Demonstration m_demonstration;
};

void bringForward(QWidget& window)
{
    window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
    window.raise();
    window.activateWindow();
}

} // namespace

Console::Console(QString configPath)
    : m_configPath(std::move(configPath))
{
    qApp->installEventFilter(this);
}

Console::~Console() = default;

Result<void> Console::openLive()
{
    return loadConfig(m_configPath).and_then([this](const Config& config) {
        return Station::live(config).map([&](std::unique_ptr<Station> station) {
            m_newestSounding = 0;
            open(m_live, std::make_unique<Desk>(Desk::Mode::Live, config, std::move(station)));
            connect(&m_live->desk(), &Desk::alertsChanged, this, &Console::breakThrough);
        });
    });
}

Result<void> Console::openLog(const QString& path)
{
    auto config = QFileInfo::exists(m_configPath) ? loadConfigForReplay(m_configPath) : Config{};
    if (!config) {
        return fail(config.error());
    }
    config->name = QFileInfo(path).fileName();
    return openRecording(QFile::encodeName(path).toStdString())
        .map([&](std::unique_ptr<InputSource> source) {
            auto station = Station::playing(*config, std::move(source), ModeBar::kReplaySpeed);
            open(m_playback,
                 std::make_unique<Desk>(Desk::Mode::Replay, *config, std::move(station)));
        });
}

void Console::openDemonstration()
{
    const Config config{.name = tr("Demonstration")};
    const Time start = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    auto station = Station::playing(config, std::make_unique<DemonstrationSource>(start), 1, start);
    open(m_playback, std::make_unique<Desk>(Desk::Mode::Demonstration, config, std::move(station)));
    m_playback->chart().showAround(Demonstration::centre(), kDemonstrationWidthM);
    m_playback->chart().keepView();
}

void Console::open(std::unique_ptr<DeskWindow>& place, std::unique_ptr<Desk> desk)
{
    retire(place);
    place = std::make_unique<DeskWindow>(std::move(desk));
    DeskWindow* window = place.get();
    connect(window, &DeskWindow::mobPressed, this, &Console::markMob);
    connect(window, &DeskWindow::connectRequested, this,
            [this, window] { connectReceiver(*window); });
    connect(window, &DeskWindow::openRequested, this, [this, window] { chooseLog(*window); });
    connect(window, &DeskWindow::demonstrationRequested, this, &Console::openDemonstration);
    connect(window, &DeskWindow::closed, this, [this, &place] {
        retire(place);
        if (!m_live && !m_playback) {
            emit finished();
        }
    });
    tiePlayback();
    window->show();
    window->activateWindow();
}

/// The window may be in the middle of the very signal that ends it, so it is deleted later.
void Console::retire(std::unique_ptr<DeskWindow>& place)
{
    if (place) {
        place->disconnect(this);
        place->desk().disconnect(this);
        place->hide();
        place.release()->deleteLater();
        tiePlayback();
    }
}

void Console::tiePlayback()
{
    if (m_playback) {
        m_playback->standAsideFor(m_live ? &m_live->desk() : nullptr);
    }
}

void Console::connectReceiver(DeskWindow& from)
{
    if (m_live) {
        bringForward(*m_live);
        m_live->addLink();
        return;
    }
    const auto saver = [this](const QString&,
                              const std::optional<LinkConfig>& link) -> Result<void> {
        if (m_live) {
            return m_live->desk().saveLink({}, link);
        }
        auto opened = createConfig(m_configPath).and_then([&] { return openLive(); });
        if (!opened) {
            return opened;
        }
        m_live->showLinks();
        return m_live->desk().saveLink({}, link).map([this] { retire(m_playback); });
    };
    (new LinkDialog(std::nullopt, saver, &from))->show();
}

void Console::chooseLog(DeskWindow& from)
{
    chooseFileToOpen(&from, tr("Open a log"),
                     tr("Logs (*.nmea *.nm4 *.ais *.log *.txt *.jsonl *.gz);;All files (*)"),
                     [this, &from](const QString& path) {
                         if (const auto opened = openLog(path); !opened) {
                             emit from.desk().notice(toQt(opened.error().message), true);
                         }
                     });
}

/// A real alert must not go unseen behind a replay or another program.
void Console::breakThrough()
{
    const int before = m_newestSounding;
    bool isDistress = false;
    for (const auto& [id, alert] : m_live->desk().picture().alerts().open()) {
        if (id > before && alert.isSounding()) {
            m_newestSounding = id;
            isDistress = isDistress || alert.priority == Priority::Distress;
        }
    }
    if (m_newestSounding == before) {
        return;
    }
    QApplication::alert(m_live.get());
    if (inUse() != m_live.get() || (isDistress && m_live->isMinimized())) {
        bringForward(*m_live);
    }
}

/// A hand that goes for this key means a real person, whichever window is in front.
void Console::markMob()
{
    DeskWindow* window = m_live ? m_live.get() : m_playback.get();
    window->desk().send(MarkMob{});
    if (window != inUse()) {
        bringForward(*window);
    }
}

DeskWindow* Console::inUse() const
{
    for (const QWidget* widget = QApplication::activeWindow(); widget != nullptr;
         widget = widget->parentWidget()) {
        if (widget == m_playback.get()) {
            return m_playback.get();
        }
    }
    return m_live ? m_live.get() : m_playback.get();
}

void Console::pressKey(int key)
{
    const Alert* real = m_live ? m_live->desk().topAlert() : nullptr;
    DeskWindow* meant = real != nullptr && real->needsAcknowledgement() ? m_live.get() : inUse();
    AlertBanner& banner = meant->topBar().banner();
    if (key == Qt::Key_F12) {
        markMob();
    } else if (key == Qt::Key_F5) {
        Theme::instance().cycleMode();
    } else if (key == Qt::Key_F2) {
        banner.acknowledge();
    } else if (key == Qt::Key_F4) {
        banner.showOnChart();
        if (meant != inUse()) {
            bringForward(*meant);
        }
    } else {
        for (DeskWindow* window : {m_live.get(), m_playback.get()}) {
            if (window != nullptr) {
                window->topBar().banner().silence();
            }
        }
    }
}

bool Console::eventFilter(QObject* watched, QEvent* event)
{
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) ||
        inUse() == nullptr) {
        return QObject::eventFilter(watched, event);
    }
    const auto& press = *static_cast<QKeyEvent*>(event);
    const bool isPlain =
        !press.modifiers().testAnyFlags(Qt::AltModifier | Qt::ControlModifier | Qt::MetaModifier);
    if (press.key() != Qt::Key_F12 &&
        (!isPlain || press.key() < Qt::Key_F2 || press.key() > Qt::Key_F5)) {
        return false;
    }
    // A key held down must not acknowledge one alert after another.
    if (event->type() == QEvent::KeyPress && !press.isAutoRepeat()) {
        pressKey(press.key());
    }
    event->accept();
    return true;
}

} // namespace watchdeck
