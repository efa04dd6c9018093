#pragma once

#include "ui/chart/chart_state.h"

#include <QString>

namespace watchdeck {

/// What is at a point of the view. All is empty for open sea.
struct Pick {
    Selection selection;
    std::optional<Position> leadsTo; ///< For an edge arrow.
    QString title;
    QString detail;
};

/// Alerts come before targets, and targets before fences.
[[nodiscard]] Pick pickAt(const ChartState& state, QPointF point);

} // namespace watchdeck
