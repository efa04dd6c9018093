#pragma once

#include "ui/theme/theme.h"

#include <QPainter>

namespace watchdeck {

/// Draws words at one end of a line of a list's row. Returns the room that is left of it.
inline QRect drawPart(QPainter& painter, const QRect& line, Qt::Alignment side, const QString& text,
                      Theme::Text font, const QColor& color)
{
    painter.setFont(Theme::font(font));
    painter.setPen(color);
    const QFontMetrics metrics = painter.fontMetrics();
    painter.drawText(line, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine,
                     metrics.elidedText(text, Qt::ElideRight, line.width()));
    const int taken = metrics.horizontalAdvance(text) + Theme::space(1.5);
    return side == Qt::AlignLeft ? line.adjusted(taken, 0, 0, 0) : line.adjusted(0, 0, -taken, 0);
}

} // namespace watchdeck
