#pragma once

#include "ui/beacons/beacon_words.h"

#include <QWidget>

#include <array>

class QLabel;
class QPushButton;
class QStackedWidget;
class QTabBar;

namespace watchdeck {

class BulletinPage;
class ChannelPlot;
class ChannelTable;
class Desk;
class RecordingJobs;
class SignalPlot;
class SkyPlot;

/// All about the chosen beacon, a page for each side of it; and the page of recordings.
class BeaconPages : public QWidget {
    Q_OBJECT

public:
    enum Page { Summary, Signal, Satellites, Channels, Message, Bulletin, Recordings };

    BeaconPages(Desk& desk, RecordingJobs& jobs);

    /// `pictures` are those of its burst, if they are at hand. `second` is its fix as solved here.
    void setEntry(const std::optional<BeaconEntry>& entry,
                  std::shared_ptr<const meosar::Pictures> pictures, BeaconWords::Rows second);
    /// Brings the ages up to date.
    void tick();
    void turnTo(Page page);
    /// The heat map hides much of the chart, so it is shown only while its button is down.
    [[nodiscard]] bool wantsSurface() const;

signals:
    void surfaceToggled();
    void positionRequested();

private:
    [[nodiscard]] QWidget* makeSatellites();
    [[nodiscard]] QWidget* makeChannels();
    void refresh();
    /// Returns why the page has nothing to show, if so.
    [[nodiscard]] QString fill(Page page, const BeaconEntry& entry);
    [[nodiscard]] QString fillSignal(const BeaconEntry& entry);
    [[nodiscard]] QString fillMessage(const BeaconEntry& entry);
    void fillSummary(const BeaconEntry& entry);
    void fillSatellites(const BeaconEntry& entry);

    Desk& m_desk;
    std::string m_key;
    std::shared_ptr<const meosar::Pictures> m_pictures;
    BeaconWords::Rows m_second;
    QTabBar* m_tabs;
    QPushButton* m_surface;
    QPushButton* m_position;
    QStackedWidget* m_pages;
    QLabel* m_nothing;
    QLabel* m_warnings;
    std::array<FactSheet*, 3> m_summary;
    SignalPlot* m_signal;
    ChannelPlot* m_channelPlot;
    SkyPlot* m_sky;
    QLabel* m_leftOut;
    ChannelTable* m_channels;
    std::array<FactSheet*, 2> m_message;
    BulletinPage* m_bulletin;
};

} // namespace watchdeck
