// The main menu of DeskWindow, and the keys that go with it.

#include "ui/alerts/alert_dialogs.h"
#include "ui/alerts/alerts_panel.h"
#include "ui/beacons/beacon_tools.h"
#include "ui/beacons/beacons_panel.h"
#include "ui/beacons/paste_dialog.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_work.h"
#include "ui/cases/cases_panel.h"
#include "ui/desk/desk.h"
#include "ui/desk/focus.h"
#include "ui/details/details_panel.h"
#include "ui/ecall/ecall_panel.h"
#include "ui/fences/fences_panel.h"
#include "ui/fleet/fleet_panel.h"
#include "ui/incident/export_dialog.h"
#include "ui/links/links_panel.h"
#include "ui/log/log_panel.h"
#include "ui/sound/sounder.h"
#include "ui/theme/screen_memory.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/search_box.h"
#include "ui/traffic/traffic_panel.h"
#include "ui/window/centre_bar.h"
#include "ui/window/chart_pane.h"
#include "ui/window/desk_window.h"
#include "ui/window/display_dialog.h"
#include "ui/window/dock.h"
#include "ui/window/top_bar.h"
#include "ui/window/window_dialogs.h"

#include "ui/homing/homing_panel.h"
#include "ui/radio/radio_panel.h"
#include "ui/radio/sart_dialog.h"
#include "ui/radio/words_dialog.h"
#include <QMenu>

namespace watchdeck {

QMenu* DeskWindow::makeMenu()
{
    auto* menu = new QMenu(this);
    menu->addAction(tr("Connect a receiver…"), this, &DeskWindow::connectRequested);
    menu->addAction(tr("Open a log…"), QKeySequence::Open, this, &DeskWindow::openRequested);
    menu->addAction(tr("Demonstration"), this, &DeskWindow::demonstrationRequested);
    menu->addAction(tr("Training…"), this, &DeskWindow::trainingRequested);
    if (m_desk->mode() == Desk::Mode::Demonstration ||
        m_desk->config().watch.role == Role::Bridge) {
        menu->addAction(tr("Bridge display"), tr("Ctrl+B"), this, &DeskWindow::bridgeRequested);
    }
    menu->addSeparator();
    menu->addAction(tr("Open a case on the alert"), tr("Ctrl+K"), this, [this] {
        if (const Alert* alert = focusOf(*m_desk).alert) {
            m_caseWork->openOn(*alert);
        }
    });
    menu->addAction(tr("New case from a report…"), QKeySequence::New, this,
                    [this] { CaseDialogs::report(*m_caseWork, this); });
    menu->addAction(tr("Find"), QKeySequence::Find, this,
                    [this] { m_topBar->searchBox().setFocus(); });
    menu->addAction(tr("Write in the log"), tr("Ctrl+L"), this, [this] {
        m_bottomDock->showPage(m_log);
        m_log->startEntry();
    });
    menu->addAction(tr("Export the log…"), QKeySequence::Save, m_log, &LogPanel::chooseExport);
    if (ExportDialog::isOffered(*m_desk)) {
        menu->addAction(tr("Export an incident…"), this,
                        [this] { (new ExportDialog(*m_desk, this))->show(); });
    }
    menu->addAction(tr("Import fences…"), tr("Ctrl+I"), m_fences, &FencesPanel::chooseFile);
    menu->addMenu(m_fleet->menu());
    QMenu* byHand = menu->addMenu(tr("Enter by hand"));
    byHand->addAction(tr("Beacon hex or SIT 185…"), tr("Ctrl+E"), this,
                      [this] { (new PasteDialog(*m_desk, this))->show(); });
    byHand->addAction(tr("Open a MEOSAR recording…"), tr("Ctrl+R"), this, [this] {
        m_bottomDock->showPage(m_beacons);
        m_beacons->tools()->chooseRecording();
    });
    byHand->addAction(tr("eCall MSD as hex…"), tr("Ctrl+M"), m_ecall, &EcallPanel::pasteMsd);
    byHand->addAction(tr("Radar SART…"), this, [this] { enterRadarSart(*m_desk, this); });
    menu->addAction(tr("Words to read out…"), tr("Ctrl+W"), this, [this] {
        const bool isShip = m_desk->config().watch.role == Role::Bridge;
        (new WordsDialog(*m_desk, isShip ? gmdss::Phrase::Mayday : gmdss::Phrase::Relay, {}, this))
            ->show();
    });
    menu->addAction(tr("Add a raster chart…"), this, &DeskWindow::addRasterChart);
    QAction* forget =
        menu->addAction(tr("Remove added raster charts"), this, [this] { setRasterCharts({}); });
    connect(menu, &QMenu::aboutToShow, this,
            [this, forget] { forget->setVisible(!m_addedCharts.isEmpty()); });
    menu->addSeparator();
    menu->addAction(tr("Officer on watch…"), this, [this] {
        if (auto* centre = findChild<CentreBar*>()) {
            centre->askToSignIn();
            return;
        }
        WindowDialogs::changeOfficer(*m_desk, this, [this] {
            screen_memory::keep(keyFor("officer"), m_desk->operatorName());
        });
    });
    menu->addAction(tr("Closest-approach alarm…"), this,
                    [this] { AlertDialogs::setCollisionLimits(*m_desk, this); });
    menu->addAction(tr("Sound test"), tr("Ctrl+T"), m_sounder, &Sounder::test);
    menu->addSeparator();
    menu->addAction(tr("Day, dusk, night"), Qt::Key_F5, &Theme::instance(), &Theme::cycleMode);
    menu->addAction(tr("Language and units…"), this, [this] { new DisplayDialog(this); });
    addPanelActions(*menu->addMenu(tr("Panels")));
    menu->addAction(tr("Full screen"), Qt::Key_F11, this,
                    [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
    menu->addSeparator();
    menu->addAction(tr("Keys"), Qt::Key_F1, this, [this] { WindowDialogs::showKeys(this); });
    menu->addAction(tr("About Watchdeck"), this, [this] { WindowDialogs::showAbout(this); });
    menu->addAction(tr("Close"), tr("Ctrl+Q"), this, &QWidget::close);
    return menu;
}

void DeskWindow::addPanelActions(QMenu& menu)
{
    const std::initializer_list<std::tuple<QString, Dock*, QWidget*>> pages{
        {tr("Chart"), nullptr, m_chart},           {tr("Alerts"), m_alertsDock, m_alerts},
        {tr("Traffic"), m_listsDock, m_traffic},   {tr("Fences"), m_listsDock, m_fences},
        {tr("Details"), m_detailsDock, m_details}, {tr("Log"), m_bottomDock, m_log},
        {tr("Links"), m_bottomDock, m_links},      {tr("Fleet"), m_listsDock, m_fleet},
        {tr("Beacons"), m_bottomDock, m_beacons},  {tr("eCall"), m_bottomDock, m_ecall},
        {tr("Radio"), m_bottomDock, m_radio},      {tr("Homing"), m_bottomDock, m_homing},
        {tr("Cases"), m_bottomDock, m_cases}};
    for (int number = 0; const auto& [title, dock, page] : pages) {
        ++number;
        if (page == nullptr) {
            continue;
        }
        const QString key = tr("Ctrl+%1").arg(QString("1234567890GHJ").at(number - 1));
        menu.addAction(title, key, this, [dock = dock, page = page] {
            if (dock != nullptr) {
                dock->showPage(page);
            }
            focusPage(page);
        });
    }
    menu.addSeparator();
    menu.addAction(tr("Reset the layout"), this, &DeskWindow::resetLayout);
}

void DeskWindow::focusPage(QWidget* page)
{
    page->activateWindow();
    const auto inside = page->findChildren<QWidget*>();
    const auto takesKeys = [](const QWidget* widget) {
        return widget->isVisible() && widget->isEnabled() &&
               (widget->focusPolicy() & Qt::TabFocus) != 0;
    };
    const auto first = std::ranges::find_if(inside, takesKeys);
    (takesKeys(page) || first == inside.end() ? page : *first)->setFocus(Qt::ShortcutFocusReason);
}

void DeskWindow::addRasterChart()
{
    chooseFileToOpen(this, tr("Add a raster chart"), tr("MBTiles (*.mbtiles);;All files (*)"),
                     [this](const QString& path) {
                         QStringList paths = m_addedCharts;
                         const QStringList problems = m_chart->setChartFiles({path});
                         if (problems.isEmpty() && !paths.contains(path)) {
                             paths << path;
                         }
                         setRasterCharts(paths);
                         emit m_desk->notice(problems.isEmpty()
                                                 ? tr("The chart is shown wherever it has tiles.")
                                                 : problems.front(),
                                             !problems.isEmpty());
                     });
}

void DeskWindow::setRasterCharts(const QStringList& paths)
{
    m_addedCharts = paths;
    if (m_desk->mode() == Desk::Mode::Live) {
        screen_memory::keep("raster_charts", paths);
    }
    m_chart->loadCharts(paths);
}

} // namespace watchdeck
