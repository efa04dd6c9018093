#pragma once

#include "ui/training/world_chart.h"

namespace watchdeck::training {

/// A scenario as it is being made: its vessels and their routes, its units and its events.
class PlanChart : public WorldChart {
    Q_OBJECT

public:
    /// Something of the scenario's own, and not of what it includes.
    struct Handle {
        enum class Of { Vessel, Unit, Event };

        Of of = Of::Vessel;
        std::size_t item = 0;
        std::size_t waypoint = 0;
    };

    PlanChart();

    /// `own` is the first part of each list of `whole`.
    void present(const Scenario& own, const Scenario& whole);
    /// Vessels are shown where their routes take them by then.
    void setTime(Duration time);
    /// Its route is shown with its handles.
    void setChosen(std::optional<std::size_t> vessel);
    [[nodiscard]] std::optional<Handle> handleAt(Position place) const;
    /// Of those that it includes too.
    [[nodiscard]] std::string vesselAt(Position place) const;
    [[nodiscard]] static Position& placeOf(Scenario& scenario, const Handle& handle);

signals:
    void clicked(watchdeck::Position place);
    void dropped(const watchdeck::training::PlanChart::Handle& handle, watchdeck::Position place);

private:
    void paint(Canvas& canvas) const;
    void paintRoute(Canvas& canvas, std::size_t vessel) const;
    [[nodiscard]] Pose poseOf(const Craft& craft) const;
    [[nodiscard]] std::optional<Handle> handleAt(QPointF point) const;

    Scenario m_own;
    Scenario m_whole;
    Duration m_time{};
    std::optional<std::size_t> m_chosen;
    std::optional<Handle> m_held;
};

} // namespace watchdeck::training
