#pragma once

#include "core/watch/monitoring/unit.h"

#include <QWidget>

class QCustomPlot;

namespace watchdeck {

/// A unit's reports along time, in four lanes: due, received, late and lost.
class ReportPlot : public QWidget {
    Q_OBJECT

public:
    ReportPlot();
    /// A report is late if it came more than `window` after it was due.
    void setUnit(const Unit& unit, Duration window);

private:
    /// From the bottom, and in the order of the graphs.
    enum Lane { Lost, Late, Received, Due, LaneCount };

    void recolor();

    QCustomPlot* m_plot;
    std::array<QVector<double>, LaneCount> m_times;
};

} // namespace watchdeck
