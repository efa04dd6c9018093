#include "ui/beacons/signal_plot.h"

#include "ui/beacons/beacon_plot.h"
#include "ui/details/time_plot.h"
#include "ui/theme/heat.h"
#include "ui/theme/widgets.h"

#include <qcustomplot.h>

namespace watchdeck {

namespace {

/// The scales never close in further than this, or noise alone would look like a signal.
constexpr double kLeastTopDb = 12;
constexpr double kLeastSpectrumTopDb = 6;

QString withStrength(const QString& name, std::optional<double> cn0DbHz)
{
    return cn0DbHz ? SignalPlot::tr("%1 · %2 dB-Hz").arg(name).arg(*cn0DbHz, 0, 'f', 1) : name;
}

QCPRange spanOf(double first, double step, int count)
{
    return {first, first + step * (count - 1)};
}

} // namespace

SignalPlot::SignalPlot()
    : m_plot(new QCustomPlot(this))
    , m_scale(new QCPColorScale(m_plot))
{
    setAccessibleName(tr("Spectrum and waterfall"));
    time_plot::embed(this, m_plot);
    QCPLayoutGrid& grid = *m_plot->plotLayout();
    grid.clear();
    grid.setRowSpacing(0);
    grid.setColumnSpacing(0);
    auto* left = new QCPMarginGroup(m_plot);
    auto* level = new QCPMarginGroup(m_plot);
    for (int column = 0; Side & side : m_sides) {
        side.title = beacon_plot::addTitle(*m_plot, 0, column);
        QCPAxisRect* upper = beacon_plot::addPane(*m_plot, 1, column);
        QCPAxisRect* lower = beacon_plot::addPane(*m_plot, 2, column++);
        upper->setMarginGroup(QCP::msLeft, left);
        lower->setMarginGroup(QCP::msLeft, left);
        lower->setMarginGroup(QCP::msTop | QCP::msBottom, level);
        side.spectrum =
            m_plot->addGraph(upper->axis(QCPAxis::atBottom), upper->axis(QCPAxis::atLeft));
        side.spectrum->keyAxis()->setTickLabels(false);
        side.spectrum->valueAxis()->setLabel(tr("dB"));
        side.spectrum->valueAxis()->ticker()->setTickCount(2);
        side.waterfall =
            new QCPColorMap(lower->axis(QCPAxis::atBottom), lower->axis(QCPAxis::atLeft));
        side.waterfall->setColorScale(m_scale);
        side.waterfall->keyAxis()->setLabel(tr("Hz from the carrier"));
        side.waterfall->valueAxis()->setLabel(tr("Time, s"));
        side.waterfall->valueAxis()->setRangeReversed(true);
    }
    grid.addElement(2, 2, m_scale);
    grid.setRowStretchFactors({0.01, 1, 2.6});
    grid.setColumnStretchFactors({1, 1, 0.01});
    m_scale->setMarginGroup(QCP::msTop | QCP::msBottom, level);
    m_scale->setBarWidth(Theme::space(2));
    m_scale->setLabel(tr("dB over noise"));
    beacon_plot::makePlain(*m_scale->axis());
    connect(&Theme::instance(), &Theme::changed, this, &SignalPlot::recolor);
    recolor();
}

void SignalPlot::recolor()
{
    QCPColorGradient gradient;
    const auto scale = heatScale();
    for (std::size_t step = 0; step < scale.size(); ++step) {
        gradient.setColorStopAt(static_cast<double>(step) / (scale.size() - 1), scale.at(step));
    }
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    m_scale->setGradient(gradient);
    for (QCPAxis* axis : m_scale->axis()->axisRect()->axes()) {
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTickPen(Qt::NoPen);
        axis->setLabelColor(Theme::color("faint"));
        axis->setTickLabelColor(Theme::color("faint"));
    }
    for (const Side& side : m_sides) {
        side.title->setTextColor(Theme::color("text"));
        side.spectrum->setPen(Theme::color("accent"));
    }
    time_plot::recolor(*m_plot);
}

/// The spectrum is the mean power of the waterfall's rows.
void SignalPlot::fill(const Side& side, const meosar::Grid& grid)
{
    const QCPRange hertz = spanOf(grid.firstColumn, grid.columnStep, grid.columns);
    const QCPRange seconds = spanOf(grid.firstRow, grid.rowStep, grid.rows);
    QCPColorMapData& cells = *side.waterfall->data();
    cells.setSize(grid.columns, grid.rows);
    cells.setRange(hertz, seconds);
    side.spectrum->data()->clear();
    for (int column = 0; column < grid.columns; ++column) {
        double power = 0;
        int count = 0;
        for (int row = 0; row < grid.rows; ++row) {
            const int at = row * grid.columns + column;
            const double value = grid.values.at(static_cast<std::size_t>(at));
            cells.setCell(column, row, value);
            if (!std::isnan(value)) {
                power += std::pow(10, value / 10);
                ++count;
            }
        }
        side.spectrum->addData(grid.firstColumn + column * grid.columnStep,
                               power > 0 ? 10 * std::log10(power / count) : qQNaN());
    }
    side.spectrum->keyAxis()->setRange(hertz);
    side.waterfall->keyAxis()->setRange(hertz);
    side.waterfall->valueAxis()->setRange(seconds);
}

void SignalPlot::setBurst(const meosar::Burst& burst)
{
    if (std::exchange(m_shown, burst.pictures) == burst.pictures) {
        return;
    }
    const auto& [single, sum] = m_sides;
    const auto alone =
        std::ranges::find(burst.channels, m_shown->singleSatellite, &meosar::ChannelUse::satellite);
    single.title->setText(
        withStrength(tr("%1 alone").arg(toQt(m_shown->singleSatellite).simplified().left(24)),
                     alone != burst.channels.end() ? alone->cn0DbHz : std::nullopt));
    sum.title->setText(
        withStrength(tr("%1 channels in phase")
                         .arg(std::ranges::count_if(burst.channels, &meosar::ChannelUse::used)),
                     burst.cn0DbHz));
    fill(single, m_shown->single);
    fill(sum, m_shown->sum);

    double top = kLeastTopDb;
    for (const float value : m_shown->sum.values) {
        top = std::fmax(top, value);
    }
    m_scale->setDataRange({0, top});
    bool found = false;
    const double peak = sum.spectrum->getValueRange(found).upper;
    for (const Side& side : m_sides) {
        side.spectrum->valueAxis()->setRange(-3, std::max(kLeastSpectrumTopDb, peak + 1));
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace watchdeck
