#pragma once

#include "app/training/exercise_view.h"
#include "ui/training/world_chart.h"

namespace watchdeck {
class Desk;
}

namespace watchdeck::training {

/// Where everything truly is, and the patterns that the trainee has ordered.
class TruthChart : public WorldChart {
public:
    explicit TruthChart(const Desk& desk);

    void present(std::shared_ptr<const View> view);
    /// The name of the vessel there, if there is one.
    [[nodiscard]] std::string vesselAt(Position place) const;

private:
    void paint(Canvas& canvas) const;
    void paintOrders(Canvas& canvas) const;

    const Desk& m_desk;
    std::shared_ptr<const View> m_view = std::make_shared<View>();
};

} // namespace watchdeck::training
