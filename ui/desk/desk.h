#pragma once

#include "app/station/journal/log_entry.h"
#include "app/station/station.h"
#include "core/watch/incident.h"
#include "core/watch/watch.h"
#include "ui/theme/fleet_entry.h"
#include "ui/theme/selection.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <deque>
#include <set>

namespace watchdeck {

/// What the panels of one window share: the picture of the watch, the selection, and the way to
/// give commands. The picture changes only here, on the GUI thread.
class Desk : public QObject {
    Q_OBJECT

public:
    enum class Mode { Live, Demonstration, Replay, Exercise };
    static constexpr std::size_t kMaxUnsavedEntries = 20'000;

    Desk(Mode mode, Config config, std::unique_ptr<Station> station);
    ~Desk() override;

    [[nodiscard]] Mode mode() const { return m_mode; }
    [[nodiscard]] const Config& config() const { return m_config; }
    [[nodiscard]] Station& station() { return *m_station; }
    [[nodiscard]] const Watch& picture() const { return m_picture; }
    [[nodiscard]] Time now() const { return m_now; }
    [[nodiscard]] const std::optional<Playback>& playback() const { return m_playback; }
    /// What is played stands still, or hurries to another time, and so makes no sound.
    [[nodiscard]] bool isHushed() const
    {
        return m_playback && (m_playback->speed == 0 || m_playback->isSeeking);
    }
    /// How often the picture has begun again. A number or a revision holds only until it changes.
    [[nodiscard]] int freshStarts() const { return m_freshStarts; }
    /// The lit half of the beat that unacknowledged alerts flash to.
    [[nodiscard]] bool isFlashLit() const { return m_flashLit; }

    /// The open alerts, most urgent first, each followed by those that are grouped under it.
    [[nodiscard]] const std::vector<AlertId>& alertOrder() const { return m_alertOrder; }
    /// The most urgent alert that waits for an acknowledgement, else the most urgent. May be null.
    [[nodiscard]] const Alert* topAlert() const;
    [[nodiscard]] bool isUnsaved(AlertId id) const { return m_unsavedAlerts.contains(id); }

    /// Most urgent first. It follows the picture within a second, and an alert at the next tick.
    [[nodiscard]] const std::vector<FleetEntry>& fleet() const { return m_fleet; }

    /// What was logged before the last fresh start.
    [[nodiscard]] const LogPart& earlierLog() const { return m_earlierLog; }
    /// The log goes on with the journal up to savedThrough(), and then these.
    [[nodiscard]] const std::deque<LogEntry>& unsavedEntries() const { return m_unsavedEntries; }
    [[nodiscard]] std::int64_t savedThrough() const { return m_savedThrough; }

    [[nodiscard]] const Selection& selection() const { return m_selection; }
    void select(Selection selection);
    /// Selects it and asks the chart to show it.
    void goTo(const Selection& selection);

    [[nodiscard]] const QString& operatorName() const { return m_operatorName; }
    void setOperatorName(const QString& name) { m_operatorName = name; }

    /// Gives a command in the officer's name. With no `reply`, a refusal becomes a notice.
    template <class T>
    void send(const T& command, Station::Reply reply = {})
    {
        submit(makeCommand(command, m_operatorName.toStdString()), std::move(reply));
    }

    void submit(Command command, Station::Reply reply);

    /// The next alert slides under the pointer, so the second half of a double click is ignored.
    void acknowledgeByClick(AlertId id);

    /// Changes a link in the configuration file and in the running station. Only a live desk can.
    [[nodiscard]] Result<void> saveLink(const QString& oldName,
                                        const std::optional<LinkConfig>& link);

signals:
    /// The picture is about to be replaced, as by a seek.
    void startingAfresh();
    /// It has been, and the log too. The signals of what changed follow.
    void startedAfresh();
    /// With each update of what is played.
    void played();
    /// The alerts cannot be changed, but those that sound are to stop.
    void silenced();
    /// Time has passed and targets have moved. About four times a second.
    void ticked();
    /// At once, when an alert is raised or changes.
    void alertsChanged();
    void fencesChanged();
    void fleetChanged();
    void flashed();
    void logged(const std::vector<watchdeck::LogEntry>& entries);
    void selectionChanged();
    void showRequested(const watchdeck::Selection& selection);
    void notice(const QString& text, bool isError);

private:
    void receive(const Update& update);
    void startAfresh(const Update& update);
    void sortAlerts();
    void listFleet();
    void joinFleet(Selection& selection) const;

    Mode m_mode;
    Config m_config;
    Watch m_picture;
    Time m_now;
    std::optional<Playback> m_playback;
    std::vector<AlertId> m_alertOrder;
    std::vector<FleetEntry> m_fleet;
    int m_ticksToFleet = 0;
    std::set<AlertId> m_unsavedAlerts;
    std::deque<LogEntry> m_unsavedEntries;
    std::int64_t m_savedThrough = 0;
    LogPart m_earlierLog;
    int m_freshStarts = 0;
    Selection m_selection;
    QString m_operatorName;
    bool m_flashLit = true;
    QDeadlineTimer m_clickGuard;
    QTimer m_tickTimer;
    QTimer m_flashTimer;
    std::unique_ptr<Station> m_station;
};

} // namespace watchdeck
