#pragma once

#include "ui/chart/viewport.h"

#include <optional>
#include <vector>

namespace watchdeck {

/// Which parts of the view are taken, so that labels cover neither symbols nor each other. The
/// cells are fixed to the world, so labels keep their places during a pan.
class LabelGrid {
public:
    explicit LabelGrid(const Viewport& viewport);

    void take(const QRectF& rect);
    void takeAround(QPointF centre, double reachPx);
    /// Takes the rectangle if it is free and wholly in view.
    [[nodiscard]] bool tryTake(const QRectF& rect);
    /// Takes the first free place `gapPx` from the anchor: beside it, or else above or below.
    [[nodiscard]] std::optional<QRectF> place(QPointF anchor, double gapPx, QSizeF size);

private:
    [[nodiscard]] QRect cellsOf(const QRectF& rect) const;

    QRectF m_view;
    QPointF m_shift;
    QRect m_cells;
    std::vector<char> m_taken;
};

} // namespace watchdeck
