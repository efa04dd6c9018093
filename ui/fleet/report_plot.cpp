#include "ui/fleet/report_plot.h"

#include "ui/details/time_plot.h"
#include "ui/theme/theme.h"

#include <qcustomplot.h>

namespace watchdeck {

ReportPlot::ReportPlot()
    : m_plot(new QCustomPlot(this))
{
    setAccessibleName(tr("Reports"));
    setFixedHeight(Theme::space(25));
    time_plot::embed(this, m_plot);
    m_plot->axisRect()->setMinimumMargins({0, 0, Theme::space(2), 0});

    time_plot::setUpAxes(*m_plot->axisRect());
    m_plot->yAxis->setRange(-0.6, int{Due} + 0.6);
    for (int lane = 0; lane < LaneCount; ++lane) {
        m_plot->addGraph()->setLineStyle(QCPGraph::lsNone);
    }
    connect(&Theme::instance(), &Theme::changed, this, &ReportPlot::recolor);
    recolor();
}

void ReportPlot::recolor()
{
    using Style = QCPScatterStyle;
    constexpr std::array shapes{Style::ssCross, Style::ssTriangle, Style::ssDisc, Style::ssCircle};
    constexpr std::array colors{"alarm", "warning", "good", "faint"};
    for (std::size_t lane = 0; lane < shapes.size(); ++lane) {
        m_plot->graph(static_cast<int>(lane))
            ->setScatterStyle(Style(shapes.at(lane), QPen(Theme::color(colors.at(lane)), 1.5),
                                    Qt::NoBrush, Theme::space(1.5)));
    }
    time_plot::recolor(*m_plot);
}

void ReportPlot::setUnit(const Unit& unit, Duration window)
{
    decltype(m_times) times;
    const auto add = [&](Lane lane, Time time) {
        times.at(lane) << toSeconds(time.time_since_epoch());
    };
    for (const Slot& report : unit.reports) {
        add(Due, report.dueAt);
        if (!report.receivedAt) {
            add(Lost, report.dueAt);
        } else {
            add(*report.receivedAt > report.dueAt + window ? Late : Received, *report.receivedAt);
        }
    }
    if (unit.schedule.monitored) {
        add(Due, unit.schedule.dueAt);
        if (unit.schedule.polls > 0 || unit.schedule.overdue) {
            add(Lost, unit.schedule.dueAt);
        }
    }
    if (std::exchange(m_times, times) == times) {
        return;
    }
    const QStringList names{tr("Lost %1"), tr("Late %1"), tr("Received %1"), tr("Due %1")};
    auto lanes = QSharedPointer<QCPAxisTickerText>::create();
    QStringList counts;
    for (int lane = 0; const QVector<double>& points : times) {
        counts.prepend(names[lane].arg(points.size()));
        lanes->addTick(lane, counts.front());
        m_plot->graph(lane)->setData(points, QVector<double>(points.size(), lane));
        ++lane;
    }
    setAccessibleDescription(counts.join(", "));
    m_plot->yAxis->setTicker(lanes);
    m_plot->xAxis->rescale();
    const QCPRange span = m_plot->xAxis->range();
    m_plot->xAxis->setRange(span.center(), std::max(span.size() * 1.12, toSeconds(3min)),
                            Qt::AlignCenter);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace watchdeck
