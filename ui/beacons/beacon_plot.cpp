#include "ui/beacons/beacon_plot.h"

#include "ui/theme/theme.h"

#include <qcustomplot.h>

namespace watchdeck::beacon_plot {

QCPAxisRect* addPane(QCustomPlot& plot, int row, int column)
{
    auto* pane = new QCPAxisRect(&plot);
    plot.plotLayout()->addElement(row, column, pane);
    pane->setMinimumSize(0, 0);
    pane->setMinimumMargins({0, Theme::space(1), Theme::space(2), Theme::space(1)});
    for (QCPAxis* axis : pane->axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
        makePlain(*axis);
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    return pane;
}

QCPTextElement* addTitle(QCustomPlot& plot, int row, int column)
{
    auto* title = new QCPTextElement(&plot, {}, Theme::font(Theme::Text::Strong));
    title->setTextFlags(Qt::AlignCenter);
    plot.plotLayout()->addElement(row, column, title);
    return title;
}

void makePlain(QCPAxis& axis)
{
    axis.setSubTicks(false);
    axis.setTickLength(0);
    axis.setPadding(0);
    axis.setLabelPadding(Theme::space(0.5));
    axis.setTickLabelPadding(Theme::space(0.75));
    axis.setLabelFont(Theme::font(Theme::Text::Small));
    axis.setTickLabelFont(Theme::font(Theme::Text::Small));
    axis.ticker()->setTickCount(3);
}

} // namespace watchdeck::beacon_plot
