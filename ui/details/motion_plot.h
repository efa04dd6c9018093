#pragma once

#include "core/watch/tracks/target.h"

#include <QWidget>

class QCustomPlot;

namespace watchdeck {

/// A target's speed and course against time, one above the other.
class MotionPlot : public QWidget {
    Q_OBJECT

public:
    MotionPlot();
    void setTarget(const Target& target);

private:
    void recolor();

    QCustomPlot* m_plot;
    std::pair<Mmsi, Time> m_shown;
};

} // namespace watchdeck
