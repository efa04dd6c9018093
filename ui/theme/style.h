#pragma once

#include <QIcon>

namespace watchdeck {

/// Gives every widget, menu, tooltip and dialog the theme's look, now and after each change.
void styleApplication();

/// An icon of `resources/icons`, sharp at any size, in a colour of whichever palette is in use.
[[nodiscard]] QIcon themedIcon(const QString& name, const QString& colorName = "text");
void paintIcon(QPainter& painter, const QRectF& place, const QString& name, const QColor& color);

} // namespace watchdeck
