#include "ui/details/motion_plot.h"

#include "core/geo/units.h"
#include "ui/details/time_plot.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

#include <qcustomplot.h>

namespace watchdeck {

namespace {

/// A longer silence is a gap in the line, since nothing is known of it.
constexpr Duration kLongestStep = 40min;

double secondsOf(Time time)
{
    return toSeconds(time.time_since_epoch());
}

QSharedPointer<QCPAxisTickerText> compassTicks()
{
    auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    for (const int degrees : {0, 180, 360}) {
        ticks->addTick(degrees, QString("%1").arg(degrees, 3, 10, QChar('0')));
    }
    return ticks;
}

} // namespace

MotionPlot::MotionPlot()
    : m_plot(new QCustomPlot(this))
{
    setAccessibleName(tr("Speed and course"));
    setFixedHeight(Theme::space(48));
    time_plot::embed(this, m_plot);
    m_plot->plotLayout()->addElement(1, 0, new QCPAxisRect(m_plot));
    m_plot->plotLayout()->setRowSpacing(0);

    auto* margins = new QCPMarginGroup(m_plot);
    for (QCPAxisRect* pane : m_plot->axisRects()) {
        pane->setMarginGroup(QCP::msLeft, margins);
        pane->setMinimumMargins({0, Theme::space(2), Theme::space(2), Theme::space(2)});
        m_plot->addGraph(pane->axis(QCPAxis::atBottom), pane->axis(QCPAxis::atLeft));
        time_plot::setUpAxes(*pane);
    }
    QCPGraph* speed = m_plot->graph(0);
    speed->keyAxis()->setTickLabels(false);
    speed->valueAxis()->ticker()->setTickCount(3);
    // Dots, since a line would sweep the whole pane each time the course passes north.
    QCPGraph* course = m_plot->graph(1);
    course->setLineStyle(QCPGraph::lsNone);
    course->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, Theme::space(0.75)));
    course->valueAxis()->setLabel(tr("Course, °T"));
    course->valueAxis()->setTicker(compassTicks());
    course->valueAxis()->setRange(-12, 372);
    connect(&Theme::instance(), &Theme::changed, this, &MotionPlot::recolor);
    recolor();
}

void MotionPlot::recolor()
{
    for (QCPGraph* graph : {m_plot->graph(0), m_plot->graph(1)}) {
        graph->setPen(QPen(Theme::color("accent"), 1.5));
    }
    time_plot::recolor(*m_plot);
}

void MotionPlot::setTarget(const Target& target)
{
    const std::pair shown(target.mmsi, target.fix ? target.fix->time : Time());
    const QString label = tr("Speed, %1").arg(toQt(speedUnit().symbol));
    QCPAxis* speedAxis = m_plot->graph(0)->valueAxis();
    if (!target.fix || (std::exchange(m_shown, shown) == shown && speedAxis->label() == label)) {
        return;
    }
    speedAxis->setLabel(label);
    std::vector<TrackPoint> points = target.track.points();
    points.emplace_back(target.fix->time, target.fix->position, target.fix->speedKn,
                        target.fix->courseDeg);
    QVector<double> times;
    QVector<double> speeds;
    QVector<double> courses;
    const auto add = [&](Time time, std::optional<double> speed, std::optional<double> course) {
        times << secondsOf(time);
        speeds << speed.value_or(qQNaN()) / speedUnit().size;
        courses << course.value_or(qQNaN());
    };
    double topSpeed = 1;
    Time previous = points.front().time();
    for (const TrackPoint& point : points) {
        if (point.time() - std::exchange(previous, point.time()) > kLongestStep) {
            add(point.time(), {}, {});
        }
        add(point.time(), point.speedKn(), point.courseDeg());
        topSpeed = std::max(topSpeed, point.speedKn().value_or(0));
    }
    m_plot->graph(0)->setData(times, speeds, true);
    speedAxis->setRange(0, topSpeed * 1.2 / speedUnit().size);
    m_plot->graph(1)->setData(times, courses, true);
    const QCPRange span(std::min(times.front(), times.back() - toSeconds(10min)), times.back());
    for (QCPGraph* graph : {m_plot->graph(0), m_plot->graph(1)}) {
        graph->keyAxis()->setRange(span.lower, span.upper + span.size() / 50);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace watchdeck
