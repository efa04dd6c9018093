#include "app/console/console.h"

#include "app/console/bridge_switch.h"
#include "app/console/incident_recordings.h"
#include "app/station/config/config_file.h"
#include "app/station/feeds/recording.h"
#include "app/station/review/review_feed.h"
#include "core/watch/incident_head.h"
#include "core/watch/mob/man_overboard.h"
#include "ui/alerts/alert_banner.h"
#include "ui/bridge/bridge_window.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/links/link_dialog.h"
#include "ui/theme/widgets.h"
#include "ui/training/course_window.h"
#include "ui/training/trainer.h"
#include "ui/window/desk_window.h"
#include "ui/window/mode_bar.h"
#include "ui/window/top_bar.h"

#include <QApplication>
#include <QFileInfo>
#include <QKeyEvent>
#include <QTimer>

namespace watchdeck {

namespace {

constexpr int kMaxTitleLength = 60;
constexpr int kMaxNoticeLength = 600;

void bringForward(QWidget& window)
{
    window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
    window.raise();
    window.activateWindow();
}

void tellWhatIsMissing(Desk& desk, const IncidentHead& head)
{
    QString text;
    for (const std::string& sentence : head.missing) {
        text += toQt(sentence) + ' ';
    }
    if (!text.isEmpty()) {
        emit desk.notice(text.simplified().left(kMaxNoticeLength), true);
    }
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
            m_sounded.clear();
            open(m_live, std::make_unique<Desk>(Desk::Mode::Live, config, std::move(station)));
            connect(&live()->desk(), &Desk::alertsChanged, this, &Console::breakThrough);
            // A station that steps down finds other alerts under the numbers that it knew.
            connect(&live()->desk(), &Desk::startingAfresh, this, [this] { m_sounded.clear(); });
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
            IncidentHead named;
            if (const IncidentHead* head = source->head()) {
                named = *head;
                config->watch = head->settings.value_or(config->watch);
                config->name = head->title.empty()
                                   ? config->name
                                   : toQt(head->title).simplified().left(kMaxTitleLength);
            }
            auto station =
                reviewingStation(std::move(source), path, *config, ModeBar::kReplaySpeed);
            open(m_playback,
                 std::make_unique<Desk>(Desk::Mode::Replay, *config, std::move(station)));
            solveRecordingsOf(*playback(), path, named);
            tellWhatIsMissing(playback()->desk(), named);
        });
}

void Console::open(Place& place, std::unique_ptr<Desk> desk)
{
    retire(place);
    place.window = std::make_unique<DeskWindow>(std::move(desk));
    DeskWindow* window = place.window.get();
    connect(window, &DeskWindow::mobPressed, this, [this, window] { pressMobOf(*window); });
    connect(window, &DeskWindow::connectRequested, this,
            [this, window] { connectReceiver(*window); });
    connect(window, &DeskWindow::openRequested, this, [this, window] { chooseLog(*window); });
    connect(window, &DeskWindow::demonstrationRequested, this, &Console::openDemonstration);
    connect(window, &DeskWindow::trainingRequested, this, [this] { openCourse(); });
    connect(window, &DeskWindow::exerciseRequested, this,
            [this](const QString& path) { openCourse().start(path); });
    connect(window, &DeskWindow::closed, this, [this, &place] {
        const bool wasExercise = place.trainer != nullptr;
        retire(place);
        if (wasExercise && m_course) {
            // The attempt is written in the background, and then belongs in the list.
            QTimer::singleShot(500ms, &openCourse(), &training::CourseWindow::reload);
        }
        finishIfNothingIsOpen();
    });
    tiePlayback();
    if (window->desk().config().watch.role == Role::Bridge) {
        addBridge(place, std::make_unique<BridgeSwitch>(*window));
    }
    if (place.bridge && &place == &m_live) {
        place.bridge->showBridge();
    } else {
        window->show();
        window->activateWindow();
    }
}

void Console::finishIfNothingIsOpen()
{
    if (!m_live.window && !m_playback.window && !(m_course && m_course->isVisible())) {
        emit finished();
    }
}

void Console::addBridge(Place& place, std::unique_ptr<BridgeSwitch> bridge)
{
    place.bridge = std::move(bridge);
    connect(place.bridge.get(), &BridgeSwitch::mobPressed, this,
            [this, window = place.window.get()] { pressMobOf(*window); });
    tiePlayback();
}

/// The window may be in the middle of the very signal that ends it, so it is deleted later.
void Console::retire(Place& place)
{
    if (!place.window) {
        return;
    }
    place.window->disconnect(this);
    place.window->desk().disconnect(this);
    faceOf(*place.window).hide();
    if (place.trainer) {
        place.trainer->leave();
        place.trainer.release()->deleteLater();
    }
    if (place.bridge) {
        place.bridge->standAsideFor(nullptr);
        place.bridge.release()->deleteLater();
    }
    place.window.release()->deleteLater();
    tiePlayback();
}

void Console::tiePlayback() const
{
    if (playback() != nullptr) {
        playback()->standAsideFor(live() != nullptr ? &live()->desk() : nullptr);
    }
    if (m_playback.bridge) {
        m_playback.bridge->standAsideFor(live() != nullptr ? &live()->desk() : nullptr);
    }
}

BridgeWindow* Console::bridgeFor(const DeskWindow* window) const
{
    const Place& place = window == live() ? m_live : m_playback;
    return place.bridge ? place.bridge->shown() : nullptr;
}

QWidget& Console::faceOf(DeskWindow& window) const
{
    BridgeWindow* bridge = bridgeFor(&window);
    return bridge != nullptr ? static_cast<QWidget&>(*bridge) : window;
}

Desk& Console::deskOf(DeskWindow& window) const
{
    BridgeWindow* bridge = bridgeFor(&window);
    return bridge != nullptr ? bridge->desk() : window.desk();
}

void Console::connectReceiver(DeskWindow& from)
{
    if (live() != nullptr) {
        bringForward(faceOf(*live()));
        live()->addLink();
        return;
    }
    const auto saver = [this](const QString&,
                              const std::optional<LinkConfig>& link) -> Result<void> {
        if (live() != nullptr) {
            return live()->desk().saveLink({}, link);
        }
        auto opened = createConfig(m_configPath).and_then([&] { return openLive(); });
        if (!opened) {
            return opened;
        }
        live()->showLinks();
        return live()->desk().saveLink({}, link).map([this] { retire(m_playback); });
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
    const std::set<int> before = std::exchange(m_sounded, {});
    bool isNew = false;
    bool isDistress = false;
    for (const auto& [id, alert] : live()->desk().picture().alerts().open()) {
        if (alert.isSounding() && !before.contains(id)) {
            isNew = true;
            isDistress = isDistress || alert.priority == Priority::Distress;
        }
        if (alert.isSounding() || before.contains(id)) {
            m_sounded.insert(id);
        }
    }
    if (!isNew) {
        return;
    }
    if (m_playback.trainer) {
        playback()->desk().station().setSpeed(0); // The trainee's clock must not run meanwhile.
    }
    if (isDistress && m_live.bridge && bridgeFor(live()) == nullptr) {
        m_live.bridge->showBridge();
    }
    QWidget& face = faceOf(*live());
    QApplication::alert(&face);
    if (inUse() != live() || (isDistress && face.isMinimized())) {
        bringForward(face);
    }
}

/// The button in an exercise is part of its drill.
void Console::pressMobOf(DeskWindow& window)
{
    if (window.desk().mode() == Desk::Mode::Exercise) {
        window.desk().send(MarkMob{});
    } else {
        markMob();
    }
}

/// A hand that goes for this key means a real person, whichever window is in front.
void Console::markMob()
{
    DeskWindow* window = live() != nullptr ? live() : playback();
    deskOf(*window).send(MarkMob{});
    if (window != inUse()) {
        bringForward(faceOf(*window));
    }
}

/// A real caller goes before a simulated one, whichever window is in front.
void Console::takeCall()
{
    for (DeskWindow* window : {live(), inUse()}) {
        if (window != nullptr && bridgeFor(window) == nullptr && takeNextCall(window->desk())) {
            if (window != inUse()) {
                bringForward(*window);
            }
            return;
        }
    }
}

DeskWindow* Console::inUse() const
{
    for (const QWidget* widget = QApplication::activeWindow(); widget != nullptr;
         widget = widget->parentWidget()) {
        if (playback() != nullptr && widget == &faceOf(*playback())) {
            return playback();
        }
    }
    return live() != nullptr ? live() : playback();
}

void Console::pressKey(int key)
{
    const Alert* real = live() != nullptr ? live()->desk().topAlert() : nullptr;
    DeskWindow* meant = real != nullptr && real->needsAcknowledgement() ? live() : inUse();
    const BridgeWindow* bridge = bridgeFor(meant);
    const Alert* top = bridge != nullptr ? bridge->bannerAlert() : meant->desk().topAlert();
    if (key == Qt::Key_F12) {
        markMob();
    } else if (key == Qt::Key_F5) {
        Theme::instance().cycleMode();
    } else if (key == Qt::Key_F6) {
        takeCall();
    } else if (key == Qt::Key_F2) {
        if (top != nullptr && top->needsAcknowledgement()) {
            deskOf(*meant).send(Acknowledge{top->id});
        }
    } else if (key == Qt::Key_F4) {
        meant->topBar().banner().showOnChart();
        if (meant != inUse()) {
            bringForward(faceOf(*meant));
        }
    } else {
        for (DeskWindow* window : {live(), playback()}) {
            if (window != nullptr) {
                deskOf(*window).send(Silence{});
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
        (!isPlain || press.key() < Qt::Key_F2 || press.key() > Qt::Key_F6)) {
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
