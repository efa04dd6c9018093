#pragma once

#include "ui/theme/theme.h"

#include <QLabel>

namespace watchdeck {

/// A label that never takes its text for markup. `look` is the style sheet's `faint` or `error`.
[[nodiscard]] inline QLabel* plainLabel(const QString& text, Theme::Text font,
                                        const char* look = nullptr)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setFont(Theme::font(font));
    if (look) {
        label->setProperty(look, true);
    }
    return label;
}

/// Tooltips have no plain format, so the text is escaped.
[[nodiscard]] inline QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

} // namespace watchdeck
