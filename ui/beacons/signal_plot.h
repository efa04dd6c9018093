#pragma once

#include "core/meosar/findings.h"

#include <QWidget>

#include <array>

class QCPColorMap;
class QCPColorScale;
class QCPGraph;
class QCPTextElement;
class QCustomPlot;

namespace watchdeck {

/// Spectrum and waterfall of one channel, beside those of all added in phase, on the same scales.
class SignalPlot : public QWidget {
    Q_OBJECT

public:
    SignalPlot();
    /// It must have pictures.
    void setBurst(const meosar::Burst& burst);

private:
    struct Side {
        QCPTextElement* title = nullptr;
        QCPGraph* spectrum = nullptr;
        QCPColorMap* waterfall = nullptr;
    };

    static void fill(const Side& side, const meosar::Grid& grid);
    void recolor();

    QCustomPlot* m_plot;
    QCPColorScale* m_scale;
    std::array<Side, 2> m_sides;
    std::shared_ptr<const meosar::Pictures> m_shown;
};

} // namespace watchdeck
