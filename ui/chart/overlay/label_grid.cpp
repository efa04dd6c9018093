#include "ui/chart/overlay/label_grid.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr int kCellPx = 3;

} // namespace

LabelGrid::LabelGrid(const Viewport& viewport)
    : m_view(viewport.rect())
    , m_shift(std::fmod(viewport.origin().x(), kCellPx) + kCellPx,
              std::fmod(viewport.origin().y(), kCellPx) + kCellPx)
    , m_cells(QPoint(), m_view.size().toSize() / kCellPx + QSize(3, 3))
    , m_taken(static_cast<std::size_t>(m_cells.width()) *
              static_cast<std::size_t>(m_cells.height()))
{
}

QRect LabelGrid::cellsOf(const QRectF& rect) const
{
    const QRectF seen = rect & m_view;
    if (seen.isEmpty()) {
        return {};
    }
    const auto cell = [&](QPointF point) {
        const QPointF exact = (point + m_shift) / kCellPx;
        return QPoint(static_cast<int>(exact.x()), static_cast<int>(exact.y()));
    };
    return QRect(cell(seen.topLeft()), cell(seen.bottomRight())) & m_cells;
}

void LabelGrid::take(const QRectF& rect)
{
    const QRect cells = cellsOf(rect);
    for (std::ptrdiff_t row = cells.top(); row <= cells.bottom(); ++row) {
        std::fill_n(m_taken.begin() + row * m_cells.width() + cells.left(), cells.width(), 1);
    }
}

void LabelGrid::takeAround(QPointF centre, double reachPx)
{
    take({centre - QPointF(reachPx, reachPx), QSizeF(2 * reachPx, 2 * reachPx)});
}

bool LabelGrid::tryTake(const QRectF& rect)
{
    if (!m_view.contains(rect)) {
        return false;
    }
    const QRect cells = cellsOf(rect);
    for (std::ptrdiff_t row = cells.top(); row <= cells.bottom(); ++row) {
        const auto first = m_taken.begin() + row * m_cells.width() + cells.left();
        if (std::find(first, first + cells.width(), 1) != first + cells.width()) {
            return false;
        }
    }
    take(rect);
    return true;
}

std::optional<QRectF> LabelGrid::place(QPointF anchor, double gapPx, QSizeF size)
{
    const double gap = gapPx + kCellPx;
    const double width = size.width();
    const double height = size.height();
    for (const QPointF offset :
         {QPointF(gap, -height / 2), QPointF(-gap - width, -height / 2), QPointF(-width / 2, gap),
          QPointF(-width / 2, -gap - height), QPointF(gap, 0), QPointF(gap, -height),
          QPointF(-gap - width, 0), QPointF(-gap - width, -height)}) {
        if (const QRectF rect(anchor + offset, size); tryTake(rect)) {
            return rect;
        }
    }
    return std::nullopt;
}

} // namespace watchdeck
