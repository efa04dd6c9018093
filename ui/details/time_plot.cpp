#include "ui/details/time_plot.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <qcustomplot.h>

namespace watchdeck::time_plot {

void embed(QWidget* owner, QCustomPlot* plot)
{
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins({});
    column->addWidget(plot);
    plot->setFocusPolicy(Qt::NoFocus);
    plot->setAttribute(Qt::WA_TransparentForMouseEvents);
}

void setUpAxes(const QCPAxisRect& pane)
{
    auto clock = QSharedPointer<QCPAxisTickerDateTime>::create();
    clock->setDateTimeSpec(Qt::UTC);
    clock->setDateTimeFormat("hh:mm'Z'");
    clock->setTickCount(3);
    pane.axis(QCPAxis::atBottom)->setTicker(clock);
    for (QCPAxis* axis : pane.axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
        axis->setSubTicks(false);
        axis->setTickLength(0);
        axis->setPadding(0);
        axis->setLabelFont(Theme::font(Theme::Text::Small));
        axis->setTickLabelFont(Theme::font(Theme::Text::Small));
    }
}

void recolor(QCustomPlot& plot)
{
    plot.setBackground(Theme::color("panel"));
    for (const QCPAxisRect* pane : plot.axisRects()) {
        for (QCPAxis* axis : pane->axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
            axis->setBasePen(Theme::color("border"));
            axis->setTickPen(Qt::NoPen);
            axis->setLabelColor(Theme::color("faint"));
            axis->setTickLabelColor(Theme::color("faint"));
            axis->grid()->setPen(Theme::color("raised"));
            axis->grid()->setZeroLinePen(Qt::NoPen);
        }
    }
    plot.replot(QCustomPlot::rpQueuedReplot);
}

} // namespace watchdeck::time_plot
