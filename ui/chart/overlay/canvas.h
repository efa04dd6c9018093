#pragma once

#include "ui/chart/chart_state.h"
#include "ui/chart/overlay/label_grid.h"
#include "ui/chart/overlay/sprites.h"

#include <QPainter>

namespace watchdeck {

/// One frame in the making, and the ways of drawing that the overlays share.
struct Canvas {
    QPainter& painter;
    const ChartState& state;
    Sprites& sprites;
    LabelGrid labels;

    /// Clipped first, since a line may be millions of pixels long, and repeated across the date
    /// line.
    void stroke(const QPolygonF& line, const QPen& pen) const;
    /// Fills a closed line faintly.
    void tint(const QPolygonF& outline, QColor colour) const;

    [[nodiscard]] QSizeF sizeOf(const QImage& sprite) const;
    void stamp(const QImage& sprite, QPointF topLeft) const;
    /// Small words beside a symbol, if there is room for them.
    bool label(QPointF anchor, double gapPx, const QString& text, const QColor& colour);

    /// Words on a plate of their own, for what must be read over anything.
    [[nodiscard]] static QSizeF plateSize(const QString& text);
    void plate(const QRectF& rect, const QString& text, const QColor& colour) const;
    /// A plate beside the anchor, which covers other things if it must.
    void plateBeside(QPointF anchor, const QString& text, const QColor& colour);
};

/// A line that keeps its width at any screen scale, with dashes measured in widths.
[[nodiscard]] QPen linePen(const QColor& colour, double widthPx, const QList<qreal>& dashes = {});

/// `045°T  1.25 NM`.
[[nodiscard]] QString bearingAndRange(Position from, Position to);

} // namespace watchdeck
