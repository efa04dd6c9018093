#include "ui/beacons/channel_plot.h"

#include "ui/beacons/beacon_plot.h"
#include "ui/beacons/beacon_words.h"
#include "ui/details/time_plot.h"
#include "ui/theme/widgets.h"

#include <qcustomplot.h>

namespace watchdeck {

namespace {

/// Nothing is in the middle, and the largest residual just inside the edge.
void centre(QCPGraph& graph)
{
    bool found = false;
    const QCPRange range = graph.getValueRange(found);
    const double most = found ? std::max({-range.lower, range.upper, 1e-3}) : 1;
    graph.valueAxis()->setRange(-1.3 * most, 1.3 * most);
    const double digit = std::pow(10, std::floor(std::log10(most)));
    const double mark = std::floor(most / digit) * digit;
    auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    for (const double value : {-mark, 0.0, mark}) {
        ticks->addTick(value, found ? QString::number(value) : QString());
    }
    graph.valueAxis()->setTicker(ticks);
}

} // namespace

ChannelPlot::ChannelPlot()
    : m_plot(new QCustomPlot(this))
{
    setAccessibleName(tr("Strength and residuals of the channels"));
    time_plot::embed(this, m_plot);
    m_plot->plotLayout()->clear();
    m_plot->plotLayout()->setRowSpacing(0);
    auto* left = new QCPMarginGroup(m_plot);
    const auto addGraph = [&](int row, const QString& label) {
        QCPAxisRect* pane = beacon_plot::addPane(*m_plot, row, 0);
        pane->setMarginGroup(QCP::msLeft, left);
        QCPGraph* graph =
            m_plot->addGraph(pane->axis(QCPAxis::atBottom), pane->axis(QCPAxis::atLeft));
        graph->keyAxis()->setTickLabels(false);
        graph->keyAxis()->grid()->setVisible(false);
        graph->valueAxis()->setLabel(label);
        graph->valueAxis()->ticker()->setTickCount(2);
        graph->setLineStyle(QCPGraph::lsImpulse);
        graph->setScatterStyle({QCPScatterStyle::ssDisc, 1.0 * Theme::space(1.25)});
        return graph;
    };
    m_crosses = addGraph(0, tr("C/N0\ndB-Hz"));
    m_frequency = addGraph(1, tr("Residual\nHz"));
    m_time = addGraph(2, tr("Residual\nµs"));
    m_time->keyAxis()->setTickLabels(true);
    m_plot->plotLayout()->setRowStretchFactors({1.3, 1, 1.3});
    m_crosses->setLineStyle(QCPGraph::lsNone);
    m_crosses->setScatterStyle({QCPScatterStyle::ssCross, 1.0 * Theme::space(1.75)});
    m_used = new QCPBars(m_crosses->keyAxis(), m_crosses->valueAxis());
    m_leftOut = new QCPBars(m_crosses->keyAxis(), m_crosses->valueAxis());
    connect(&Theme::instance(), &Theme::changed, this, &ChannelPlot::recolor);
    recolor();
}

void ChannelPlot::recolor()
{
    m_used->setPen(Qt::NoPen);
    m_used->setBrush(Theme::color("accent"));
    m_leftOut->setPen(Theme::color("faint"));
    m_leftOut->setBrush(Qt::NoBrush);
    m_crosses->setPen(QPen(Theme::color("faint"), 1.5));
    time_plot::recolor(*m_plot);
    for (QCPGraph* graph : {m_frequency, m_time}) {
        graph->setPen(Theme::color("accent"));
        graph->valueAxis()->grid()->setZeroLinePen(Theme::color("border"));
    }
}

void ChannelPlot::setChannels(const std::vector<meosar::ChannelUse>& channels)
{
    m_channels = channels;
    for (QCPBars* bars : {m_used, m_leftOut}) {
        bars->data()->clear();
    }
    for (QCPGraph* graph : {m_crosses, m_frequency, m_time}) {
        graph->data()->clear();
    }
    double top = 20;
    for (const meosar::ChannelUse& channel : channels) {
        top = std::max(top, channel.cn0DbHz.value_or(0));
    }
    auto numbers = QSharedPointer<QCPAxisTickerText>::create();
    const std::size_t every = 1 + channels.size() / 33;
    for (std::size_t number = 1; number <= channels.size(); ++number) {
        const meosar::ChannelUse& channel = channels[number - 1];
        const auto key = static_cast<double>(number);
        if (number % every == 0) {
            numbers->addTick(key, QString::number(number));
        }
        if (channel.cn0DbHz) {
            (channel.used ? m_used : m_leftOut)->addData(key, *channel.cn0DbHz);
        }
        if (!channel.used) {
            m_crosses->addData(key, top / 7);
            continue;
        }
        if (channel.frequencyResidualHz) {
            m_frequency->addData(key, *channel.frequencyResidualHz);
        }
        if (channel.timeResidualUs) {
            m_time->addData(key, *channel.timeResidualUs);
        }
    }
    m_time->keyAxis()->setTicker(numbers);
    for (QCPGraph* graph : {m_crosses, m_frequency, m_time}) {
        graph->keyAxis()->setRange(0.4, static_cast<double>(channels.size()) + 0.6);
    }
    m_crosses->valueAxis()->setRange(0, top * 1.1);
    centre(*m_frequency);
    centre(*m_time);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

bool ChannelPlot::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto& help = *static_cast<QHelpEvent*>(event);
    const int number = qRound(m_time->keyAxis()->pixelToCoord(help.pos().x()));
    const bool isOne = number >= 1 && number <= std::ssize(m_channels);
    QToolTip::showText(
        help.globalPos(),
        isOne ? plainTip(BeaconWords::channel(m_channels[static_cast<std::size_t>(number) - 1]))
              : QString(),
        this);
    return true;
}

} // namespace watchdeck
