#pragma once

#include "core/base/time.h"

#include <QMainWindow>
#include <QVariantMap>

#include <memory>
#include <optional>

namespace watchdeck {

class AlertsPanel;
class BeaconsPanel;
class CaseWork;
class CasesPanel;
class ChartPane;
class Desk;
class DetailsPanel;
class Dock;
class EcallPanel;
class RadioPanel;
class FencesPanel;
class FleetPanel;
class HomingPanel;
class LinksPanel;
class LogPanel;
class ModeBar;
class RecordingJobs;
class Sounder;
class TopBar;
class TrafficPanel;
struct BeaconScene;
struct Position;

/// The watch desk: one station, with its chart and panels. It starts the station, stops it when it
/// is deleted, and remembers its layout.
class DeskWindow : public QMainWindow {
    Q_OBJECT

public:
    /// A seek closes every dialog but those that have this property.
    static constexpr const char* kOutlastsSeek = "outlastsSeek";

    explicit DeskWindow(std::unique_ptr<Desk> desk);
    ~DeskWindow() override;

    [[nodiscard]] Desk& desk() { return *m_desk; }
    [[nodiscard]] ChartPane& chart() { return *m_chart; }
    [[nodiscard]] CaseWork& caseWork() { return *m_caseWork; }
    [[nodiscard]] TopBar& topBar() { return *m_topBar; }
    /// Null on a live watch.
    [[nodiscard]] ModeBar* modeBar() { return m_modeBar; }
    [[nodiscard]] Sounder& sounder() { return *m_sounder; }
    [[nodiscard]] RecordingJobs& recordings() { return *m_recordings; }
    /// Shows the links and opens the dialog for a new one.
    void addLink();
    void showLinks();
    /// While a live watch runs in another window, this one is mute and shows that one's top alert.
    void standAsideFor(Desk* live);

signals:
    void mobPressed();
    void connectRequested();
    void openRequested();
    void demonstrationRequested();
    void trainingRequested();
    void bridgeRequested();
    /// On the file that is reviewed, and at the time shown.
    void exerciseRequested(const QString& path, watchdeck::Time at);
    /// The officer has closed it, and it is to be deleted.
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void addBars();
    void addPlaybackBars(QLayout& column);
    /// They are about things that may no longer be there.
    void closeDialogs();
    void addPanels();
    void connectLinks();
    void connectBeacons();
    void connectCases();
    void connectEcall();
    void connectRadio();
    void connectHoming();
    void zoomTo(Position centre, double radiusM);
    /// Some panels need a higher dock than the log does, for as long as they are shown.
    void makeRoom(bool isShown);
    [[nodiscard]] bool needsRoom() const;
    [[nodiscard]] QMenu* makeMenu();
    void addPanelActions(QMenu& menu);
    void addRasterChart();
    void setRasterCharts(const QStringList& paths);
    static void focusPage(QWidget* page);

    void resetLayout();
    /// Live and playback windows each remember their own.
    [[nodiscard]] QString keyFor(const QString& name) const;
    void recall();
    void remember();

    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<RecordingJobs> m_recordings;
    std::unique_ptr<BeaconScene> m_beaconScene;
    std::unique_ptr<CaseWork> m_caseWork;
    std::optional<int> m_usualHeight;
    QStringList m_addedCharts;
    QVariantMap m_remembered;
    Sounder* m_sounder;
    ChartPane* m_chart;
    TopBar* m_topBar = nullptr;
    ModeBar* m_modeBar = nullptr;
    AlertsPanel* m_alerts;
    FleetPanel* m_fleet;
    TrafficPanel* m_traffic;
    FencesPanel* m_fences;
    DetailsPanel* m_details;
    LogPanel* m_log;
    CasesPanel* m_cases;
    BeaconsPanel* m_beacons;
    EcallPanel* m_ecall;
    RadioPanel* m_radio;
    HomingPanel* m_homing;
    LinksPanel* m_links = nullptr; ///< Only on a live watch.
    Dock* m_alertsDock;
    Dock* m_listsDock;
    Dock* m_detailsDock;
    Dock* m_bottomDock;
};

} // namespace watchdeck
