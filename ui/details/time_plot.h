#pragma once

class QCPAxisRect;
class QCustomPlot;
class QWidget;

/// The look that the small plots over time share.
namespace watchdeck::time_plot {

/// Fills `owner` with the plot, which takes neither the focus nor the mouse.
void embed(QWidget* owner, QCustomPlot* plot);
/// Gives the pane plain axes, with UTC along the bottom.
void setUpAxes(const QCPAxisRect& pane);
/// Gives the background, the axes and the grids the colours of the theme.
void recolor(QCustomPlot& plot);

} // namespace watchdeck::time_plot
