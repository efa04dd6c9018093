#pragma once

#include "ui/beacons/second_fixes.h"

#include <QWidget>

#include <deque>

namespace watchdeck {

class BeaconList;
class BeaconPages;
class BeaconTools;
class Desk;
class RecordingJobs;
struct RecordingJob;

/// 406 MHz beacons: the list, all about the chosen one, and what the chart shows of them.
class BeaconsPanel : public QWidget {
    Q_OBJECT

public:
    static constexpr std::size_t kMaxPictures = 64;
    /// An interferer leaves the chart when it has not been heard for this long.
    static constexpr Duration kInterfererShownFor = 24h;

    /// It keeps `scene` up to date.
    BeaconsPanel(Desk& desk, RecordingJobs& jobs, BeaconScene& scene);

    [[nodiscard]] BeaconTools* tools() const { return m_tools; }
    /// Whatever it holds, it never keeps the log's dock from being small.
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void sceneChanged();
    void showRequested(watchdeck::Position centre, double radiusM);
    void shownChanged(bool isShown);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Pictured {
        Time time;
        double frequencyHz = 0;
        std::shared_ptr<const meosar::Pictures> pictures;
    };

    void keep(const meosar::Burst& burst);
    [[nodiscard]] std::shared_ptr<const meosar::Pictures>
    picturesOf(const meosar::Burst* burst) const;
    void refresh();
    [[nodiscard]] std::vector<BeaconPlace> placesOf(const BeaconEntry& entry) const;
    void updateScene(const std::vector<BeaconEntry>& entries,
                     const std::optional<BeaconEntry>& chosen);
    void showSurface();
    void showPosition();
    void announce(const RecordingJob& job);

    Desk& m_desk;
    BeaconScene& m_scene;
    BeaconTools* m_tools;
    BeaconList* m_list;
    BeaconPages* m_pages;
    std::string m_chosen; ///< The last that was selected.
    std::string m_shown;  ///< The one in Details, else that one, else the first of the list.
    std::uint64_t m_revision = 0;
    Time m_refreshedAt;
    std::deque<Pictured> m_pictures;
    SecondFixes m_secondFixes;
};

} // namespace watchdeck
