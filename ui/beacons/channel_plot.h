#pragma once

#include "core/meosar/findings.h"

#include <QWidget>

class QCPBars;
class QCPGraph;
class QCustomPlot;

namespace watchdeck {

/// Each channel's C/N0, and what the fix leaves of its frequency and time. They are numbered as in
/// the sky plot.
class ChannelPlot : public QWidget {
    Q_OBJECT

public:
    ChannelPlot();
    void setChannels(const std::vector<meosar::ChannelUse>& channels);

protected:
    bool event(QEvent* event) override;

private:
    void recolor();

    QCustomPlot* m_plot;
    QCPBars* m_used = nullptr;
    QCPBars* m_leftOut = nullptr;
    QCPGraph* m_crosses = nullptr;
    QCPGraph* m_frequency = nullptr;
    QCPGraph* m_time = nullptr;
    std::vector<meosar::ChannelUse> m_channels;
};

} // namespace watchdeck
