#pragma once

#include "app/station/station.h"
#include "ui/cases/reckoning.h"
#include "ui/chart/search_scene.h"

#include <QElapsedTimer>

namespace watchdeck {

class Desk;

/// The case in hand at one desk, and all that is worked out from it in the background.
class CaseWork : public QObject {
    Q_OBJECT

public:
    explicit CaseWork(Desk& desk);
    ~CaseWork() override;

    [[nodiscard]] Desk& desk() const { return m_desk; }
    /// Null if there is none. It holds until the picture changes.
    [[nodiscard]] const cases::Case* current() const;
    void choose(cases::CaseId id);
    /// And has the chart show it, once it is worked out.
    void chooseAndFrame(cases::CaseId id);
    /// Opens a case on the alert, unless it has one, and asks for it to be shown.
    void openOn(const Alert& alert);
    /// For the reply to a command that makes a case: that case is then shown.
    [[nodiscard]] Station::Reply showingNew(Station::Reply reply = {});

    /// Null until there is one for the case in hand.
    [[nodiscard]] std::shared_ptr<const Reckoning> reckoning() const;
    /// Null while nothing drifts.
    [[nodiscard]] const cases::Assessment* assessment() const;
    /// The datum through time or, while nothing drifts, the last known position. May be empty.
    [[nodiscard]] std::vector<search::Waypoint> datum() const;
    [[nodiscard]] Result<search::Worksheet> worksheet() const;
    [[nodiscard]] const SearchScene& scene() const { return m_scene; }
    /// Puts the map and the datum into a scene.
    static void show(SearchScene& scene, const Reckoning& reckoning,
                     const cases::Assessment& assessment);
    /// A closed case is on the chart only while its panel is in view.
    void setInView(bool isInView, bool showsSlider, bool showsWorksheet);

    /// The slider's time. With none it follows the clock.
    void showTime(std::optional<Time> time);
    [[nodiscard]] Time shownTime() const;
    [[nodiscard]] bool followsClock() const { return !m_shownAt; }

    /// Plans for the units of the case or, if it has none, for those that would come first.
    void plan();
    void cancelPlan();
    [[nodiscard]] bool isPlanning() const { return m_wantsPlan || m_planCancelled != nullptr; }
    /// With no time, it commences when the unit can be there.
    void setPattern(cases::Assignment assignment, const search::Pattern& pattern,
                    std::optional<Time> commences = {}, Station::Reply reply = {});

signals:
    void changed();
    void showRequested();
    /// The chart should show the drift and the plans.
    void frameRequested();

private:
    void poll(bool isUrgent);
    void take(std::shared_ptr<const Reckoning> reckoning);
    void draw();
    [[nodiscard]] std::vector<cases::Assignment> unitsToPlanFor() const;
    void startPlan();
    void finishPlan(cases::CaseId id, std::vector<cases::Assignment> units,
                    const std::vector<std::optional<search::Sortie>>& sorties);

    Desk& m_desk;
    cases::CaseId m_id = 0;
    std::optional<Time> m_shownAt;
    std::shared_ptr<const Reckoning> m_reckoning;
    SearchScene m_scene;
    bool m_isInView = false;
    bool m_showsSlider = false;
    bool m_showsWorksheet = false;

    std::uint64_t m_revision = 0;
    bool m_isStale = true;
    Time m_reckonedAt;
    QElapsedTimer m_sinceReckoned;
    /// Each is null unless that work is running.
    std::shared_ptr<std::atomic<bool>> m_cancelled;
    std::shared_ptr<std::atomic<bool>> m_planCancelled;
    bool m_wantsPlan = false;
    bool m_wantsFrame = false;
};

} // namespace watchdeck
