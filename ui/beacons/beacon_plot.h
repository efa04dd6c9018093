#pragma once

#include <QString>

class QCPAxis;
class QCPAxisRect;
class QCPTextElement;
class QCustomPlot;

/// The look that the plots of a burst share.
namespace watchdeck::beacon_plot {

/// A pane with plain axes at its left and bottom.
QCPAxisRect* addPane(QCustomPlot& plot, int row, int column);
QCPTextElement* addTitle(QCustomPlot& plot, int row, int column);
void makePlain(QCPAxis& axis);

} // namespace watchdeck::beacon_plot
