#include "ui/window/desk_window.h"

#include "app/station/beacons/recording_jobs.h"
#include "app/station/centre/seat.h"
#include "app/station/operator.h"
#include "core/watch/links/link_health.h"
#include "ui/alerts/alert_banner.h"
#include "ui/alerts/alerts_panel.h"
#include "ui/beacons/beacon_tools.h"
#include "ui/beacons/beacons_panel.h"
#include "ui/cases/case_work.h"
#include "ui/cases/cases_panel.h"
#include "ui/desk/desk.h"
#include "ui/details/details_panel.h"
#include "ui/ecall/call_bar.h"
#include "ui/ecall/ecall_panel.h"
#include "ui/fences/fences_panel.h"
#include "ui/fleet/fleet_panel.h"
#include "ui/links/links_panel.h"
#include "ui/log/log_panel.h"
#include "ui/sound/sounder.h"
#include "ui/theme/screen_memory.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/search_box.h"
#include "ui/traffic/traffic_panel.h"
#include "ui/window/centre_bar.h"
#include "ui/window/chart_pane.h"
#include "ui/window/dock.h"
#include "ui/window/live_bar.h"
#include "ui/window/notice.h"
#include "ui/window/top_bar.h"
#include "ui/window/window_dialogs.h"

#include "core/base/language.h"
#include "ui/homing/homing_panel.h"
#include "ui/radio/radio_panel.h"
#include <QBoxLayout>
#include <QCloseEvent>
#include <QPushButton>
#include <QScreen>

namespace watchdeck {

namespace {

/// The layout is saved this often as well as at the end, since the end may be a power cut.
constexpr Duration kRememberEvery = 5s;

/// Beside its journal a station keeps its folder and calibration, which only the live watch may
/// change.
Config forRecordings(const Desk& desk)
{
    Config config = desk.config();
    if (desk.mode() != Desk::Mode::Live) {
        config.journal.clear();
    }
    return config;
}

} // namespace

DeskWindow::DeskWindow(std::unique_ptr<Desk> desk)
    : m_desk(std::move(desk))
    , m_recordings(std::make_unique<RecordingJobs>(m_desk->station(), forRecordings(*m_desk),
                                                   RecordingJobs::Pictures::With))
    , m_beaconScene(std::make_unique<BeaconScene>())
    , m_caseWork(std::make_unique<CaseWork>(*m_desk))
    , m_sounder(new Sounder(*m_desk, this))
    , m_chart(new ChartPane(*m_desk, *m_beaconScene, *m_caseWork))
    , m_alerts(new AlertsPanel(*m_desk))
    , m_fleet(new FleetPanel(*m_desk))
    , m_traffic(new TrafficPanel(*m_desk))
    , m_fences(new FencesPanel(*m_desk))
    , m_details(new DetailsPanel(*m_caseWork))
    , m_log(new LogPanel(*m_desk))
    , m_cases(new CasesPanel(*m_caseWork))
    , m_beacons(new BeaconsPanel(*m_desk, *m_recordings, *m_beaconScene))
    , m_ecall(new EcallPanel(*m_desk))
    , m_radio(new RadioPanel(*m_desk))
    , m_homing(new HomingPanel(*m_desk))
    , m_alertsDock(new Dock("alerts", false))
    , m_listsDock(new Dock("lists", true))
    , m_detailsDock(new Dock("details", true))
    , m_bottomDock(new Dock("log", true))
{
    const QString name = m_desk->config().name;
    setWindowTitle(name == verbatim("Watchdeck") ? name : tr("%1 – Watchdeck").arg(name));
    // Docks on top of one another could hide the alerts.
    setDockOptions({});
    setContextMenuPolicy(Qt::NoContextMenu);
    auto* notice = new Notice;
    connect(m_desk.get(), &Desk::notice, notice, &Notice::post);
    setCentralWidget(new QWidget);
    auto* middle = new QVBoxLayout(centralWidget());
    middle->setContentsMargins({});
    middle->setSpacing(0);
    middle->addWidget(new CallBar(*m_desk));
    middle->addWidget(m_chart, 1);
    middle->addWidget(notice);
    addPanels();
    addBars();

    m_desk->station().start();
    if (m_desk->mode() == Desk::Mode::Live) {
        m_recordings->start();
    }
    recall();
    m_chart->setFocus();
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &DeskWindow::remember);
    timer->start(kRememberEvery);
}

DeskWindow::~DeskWindow()
{
    remember();
    // They refer to the desk, which would otherwise go first.
    m_desk->disconnect();
    m_beacons->disconnect(this);
    m_caseWork->disconnect();
    m_cases->disconnect(this);
    m_ecall->disconnect(this);
    m_radio->disconnect(this);
    m_homing->disconnect(this);
    delete m_sounder;
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void DeskWindow::addBars()
{
    m_topBar = new TopBar(*m_desk, makeMenu());
    connect(m_topBar, &TopBar::mobPressed, this, &DeskWindow::mobPressed);
    connect(m_topBar, &TopBar::linksRequested, this, &DeskWindow::showLinks);
    const auto mark = [this](Position position) {
        m_chart->markPosition(position);
        m_chart->keepView();
    };
    connect(&m_topBar->searchBox(), &SearchBox::positionChosen, this, mark);
    connect(m_details, &DetailsPanel::positionChosen, this, mark);

    auto* bars = new QWidget;
    auto* column = new QVBoxLayout(bars);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_topBar);
    if (m_desk->mode() != Desk::Mode::Live) {
        addPlaybackBars(*column);
    } else if (Seat* seat = Seat::of(m_desk->station())) {
        column->addWidget(new CentreBar(*m_desk, *seat));
        connect(m_desk.get(), &Desk::startingAfresh, this, &DeskWindow::closeDialogs);
    } else if (m_desk->config().watch.role == Role::Bridge) {
        m_topBar->layout()->addWidget(
            makePrimaryButton(tr("Bridge"), [this] { emit bridgeRequested(); }));
    }
    setMenuWidget(bars);
}

void DeskWindow::standAsideFor(Desk* live)
{
    m_sounder->setMuted(live != nullptr);
    delete findChild<QWidget*>("liveBar");
    if (live == nullptr) {
        return;
    }
    static_cast<QBoxLayout*>(menuWidget()->layout())->insertWidget(0, makeLiveBar(*live));
}

void DeskWindow::addPanels()
{
    m_alertsDock->addPage(tr("Alerts"), m_alerts);
    m_listsDock->addPage(tr("Fleet"), m_fleet);
    m_listsDock->addPage(tr("Traffic"), m_traffic);
    m_listsDock->addPage(tr("Fences"), m_fences);
    m_listsDock->turnTo(m_traffic);
    connect(m_desk.get(), &Desk::fleetChanged, this, [this, hadFleet = false]() mutable {
        // Once only, and not away from a list that the officer is using.
        if (!m_desk->fleet().empty() && !std::exchange(hadFleet, true) && !m_fences->isVisible() &&
            !m_traffic->isAncestorOf(focusWidget())) {
            m_listsDock->turnTo(m_fleet);
        }
    });
    m_detailsDock->addPage(tr("Details"), m_details);
    m_bottomDock->addPage(tr("Log"), m_log, m_log->tools());
    connectCases();
    if (m_desk->mode() == Desk::Mode::Live) {
        connectLinks();
    }
    connectBeacons();
    connectEcall();
    connectRadio();
    connectHoming();
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);

    const auto countAlerts = [this] {
        const std::size_t count = m_desk->alertOrder().size();
        const auto waiting =
            std::ranges::count_if(m_desk->picture().alerts().open(), [](const auto& entry) {
                return entry.second.needsAcknowledgement();
            });
        const QString title = count == 0 ? tr("Alerts") : tr("Alerts · %1").arg(count);
        m_alertsDock->setPageTitle(
            m_alerts,
            waiting == 0 ? title : tr("Alerts · %1 of %2 waiting").arg(waiting).arg(count));
    };
    connect(m_desk.get(), &Desk::alertsChanged, this, countAlerts);
    countAlerts();
    connect(m_fences, &FencesPanel::drawRequested, m_chart, &ChartView::drawFence);
    connect(m_details, &DetailsPanel::reshapeRequested, m_chart, &ChartView::editFence);
    connect(m_details, &DetailsPanel::logRequested, this, [this](const QString& subject) {
        m_bottomDock->showPage(m_log);
        m_log->search(subject);
    });
}

void DeskWindow::connectLinks()
{
    m_links = new LinksPanel;
    m_bottomDock->addPage(tr("Links"), m_links, m_links->tools());
    m_links->setSaver(std::bind_front(&Desk::saveLink, m_desk.get()));
    connect(&m_desk->station(), &Station::linksChanged, m_links, &LinksPanel::setStatuses);
    connect(m_desk.get(), &Desk::ticked, m_links, [this] {
        QStringList silent;
        for (const auto& [name, link] : m_desk->picture().links().all()) {
            if (link.fault == LinkFault::Silent) {
                silent << toQt(name);
            }
        }
        m_links->setSilent(silent);
    });
    if (m_desk->config().links.isEmpty() && Seat::of(m_desk->station()) == nullptr) {
        m_bottomDock->showPage(m_links);
    }
}

void DeskWindow::connectBeacons()
{
    m_bottomDock->addPage(tr("Beacons"), m_beacons, m_beacons->tools());
    connect(m_details, &DetailsPanel::beaconsRequested, this,
            [this] { m_bottomDock->showPage(m_beacons); });
    connect(m_beacons, &BeaconsPanel::sceneChanged, this,
            [this] { m_chart->refresh(m_desk->now()); });
    connect(m_beacons, &BeaconsPanel::showRequested, this, &DeskWindow::zoomTo);
    connect(m_beacons, &BeaconsPanel::shownChanged, this, &DeskWindow::makeRoom);
}

void DeskWindow::connectCases()
{
    m_bottomDock->addPage(tr("Cases"), m_cases, m_cases->tools());
    connect(m_caseWork.get(), &CaseWork::showRequested, this,
            [this] { m_bottomDock->showPage(m_cases); });
    connect(m_caseWork.get(), &CaseWork::frameRequested, this, [this] {
        if (const auto extent = m_caseWork->scene().extent()) {
            zoomTo(extent->first, extent->second);
        }
    });
    connect(m_cases, &CasesPanel::titleChanged, this,
            [this](const QString& title) { m_bottomDock->setPageTitle(m_cases, title); });
    connect(m_cases, &CasesPanel::shownChanged, this, &DeskWindow::makeRoom);
}

void DeskWindow::connectEcall()
{
    m_bottomDock->addPage(tr("eCall"), m_ecall, m_ecall->tools());
    connect(m_desk.get(), &Desk::showRequested, this, [this] {
        if (m_desk->selection().ecall) {
            m_bottomDock->showPage(m_ecall);
        }
    });
    connect(m_ecall, &EcallPanel::titleChanged, this,
            [this](const QString& title) { m_bottomDock->setPageTitle(m_ecall, title); });
    connect(m_ecall, &EcallPanel::showRequested, this, &DeskWindow::zoomTo);
    connect(m_ecall, &EcallPanel::shownChanged, this, &DeskWindow::makeRoom);
}

void DeskWindow::connectRadio()
{
    m_bottomDock->addPage(tr("Radio"), m_radio);
    connect(m_desk.get(), &Desk::selectionChanged, this, [this] {
        if (m_desk->selection().safety) {
            m_bottomDock->showPage(m_radio);
        }
    });
    connect(m_radio, &RadioPanel::titleChanged, this,
            [this](const QString& title) { m_bottomDock->setPageTitle(m_radio, title); });
    connect(m_radio, &RadioPanel::showRequested, this, &DeskWindow::zoomTo);
    connect(m_radio, &RadioPanel::shownChanged, this, &DeskWindow::makeRoom);
}

void DeskWindow::connectHoming()
{
    m_bottomDock->addPage(tr("Homing"), m_homing, m_homing->tools());
    connect(m_homing, &HomingPanel::wanted, this, [this] { m_bottomDock->showPage(m_homing); });
    connect(m_homing, &HomingPanel::titleChanged, this,
            [this](const QString& title) { m_bottomDock->setPageTitle(m_homing, title); });
    connect(m_homing, &HomingPanel::showRequested, this, &DeskWindow::zoomTo);
    connect(m_homing, &HomingPanel::shownChanged, this, &DeskWindow::makeRoom);
}

void DeskWindow::zoomTo(Position centre, double radiusM)
{
    m_chart->showCircle(centre, radiusM);
    m_chart->keepView();
}

bool DeskWindow::needsRoom() const
{
    return m_cases->isVisible() || m_beacons->isVisible() || m_ecall->isVisible() ||
           m_radio->isVisible() || m_homing->isVisible();
}

void DeskWindow::makeRoom(bool isShown)
{
    const int wanted = std::clamp(height() * 2 / 5, Theme::space(78), Theme::space(110));
    if (dockWidgetArea(m_bottomDock) != Qt::BottomDockWidgetArea || m_bottomDock->isFloating()) {
        m_usualHeight.reset();
    } else if (isShown && m_bottomDock->height() < wanted) {
        m_usualHeight = m_bottomDock->height();
        resizeDocks({m_bottomDock}, {wanted}, Qt::Vertical);
    } else if (!isShown) {
        // Another of them may be about to be shown.
        QTimer::singleShot(0, this, [this] {
            if (m_usualHeight && m_bottomDock->isVisible() && !needsRoom()) {
                resizeDocks({m_bottomDock}, {*std::exchange(m_usualHeight, {})}, Qt::Vertical);
            }
        });
    }
}

void DeskWindow::showLinks()
{
    m_bottomDock->showPage(m_links);
}

void DeskWindow::addLink()
{
    showLinks();
    m_links->addLink();
}

void DeskWindow::resetLayout()
{
    if (needsRoom()) {
        m_bottomDock->turnTo(m_log);
    }
    for (const auto& [dock, area] : {std::pair{m_alertsDock, Qt::LeftDockWidgetArea},
                                     {m_listsDock, Qt::LeftDockWidgetArea},
                                     {m_detailsDock, Qt::RightDockWidgetArea},
                                     {m_bottomDock, Qt::BottomDockWidgetArea}}) {
        dock->setFloating(false);
        addDockWidget(area, dock);
        dock->show();
    }
    const int bottom = std::clamp(height() / 5, Theme::space(38), Theme::space(60));
    const int side = height() - bottom - menuWidget()->sizeHint().height();
    resizeDocks({m_alertsDock, m_detailsDock}, {Theme::space(76), Theme::space(76)},
                Qt::Horizontal);
    resizeDocks({m_alertsDock, m_listsDock, m_bottomDock}, {side * 9 / 20, side * 11 / 20, bottom},
                Qt::Vertical);
}

QString DeskWindow::keyFor(const QString& name) const
{
    return (m_desk->mode() == Desk::Mode::Live ? "live/" : "playback/") + name;
}

void DeskWindow::recall()
{
    if (!restoreGeometry(screen_memory::recall(keyFor("geometry")).toByteArray())) {
        setGeometry(screen()->availableGeometry());
        setWindowState(Qt::WindowMaximized);
    }
    resetLayout();
    restoreState(screen_memory::recall(keyFor("layout")).toByteArray());
    m_alertsDock->show();
    m_addedCharts = screen_memory::recall("raster_charts").toStringList();
    m_chart->loadCharts(m_addedCharts);
    if (m_desk->mode() != Desk::Mode::Live) {
        return;
    }
    // A view and an officer belong to a station, and one login may keep several.
    if (screen_memory::recall(keyFor("station")) != m_desk->config().path) {
        screen_memory::keep(keyFor("view"), {});
        screen_memory::keep(keyFor("officer"), {});
        screen_memory::keep(keyFor("station"), m_desk->config().path);
    }
    if (Seat::of(m_desk->station()) == nullptr) {
        m_desk->setOperatorName(
            screen_memory::recall(keyFor("officer"), m_desk->operatorName()).toString());
    }
    if (const QVariant view = screen_memory::recall(keyFor("view")); view.isValid()) {
        m_chart->restoreView(view.toMap());
        m_chart->setFollowOwnShip(m_desk->config().watch.role == Role::Bridge);
        m_chart->keepView();
    }
}

void DeskWindow::remember()
{
    QVariantMap values{{"geometry", saveGeometry()}, {"layout", saveState()}};
    if (m_usualHeight) {
        values.remove("layout"); // The next run opens at the log.
    }
    if (m_desk->mode() == Desk::Mode::Live && m_chart->hasView()) {
        values.insert("view", m_chart->saveView());
    }
    if (m_desk->operatorName() != operatorOf(m_desk->config()) ||
        m_remembered.contains("officer")) {
        values.insert("officer", m_desk->operatorName());
    }
    for (auto entry = values.cbegin(); entry != values.cend(); ++entry) {
        if (m_remembered.value(entry.key()) != entry.value()) {
            screen_memory::keep(keyFor(entry.key()), entry.value());
        }
    }
    m_remembered = values;
}

void DeskWindow::closeEvent(QCloseEvent* event)
{
    event->ignore();
    if (m_desk->mode() == Desk::Mode::Live) {
        WindowDialogs::confirmStop(*m_desk, this, [this] { emit closed(); });
    } else {
        emit closed();
    }
}

} // namespace watchdeck
