#pragma once

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QWidget>

namespace watchdeck {

/// Fills `panel` with a row of controls and, from edge to edge below it, a list.
inline void layOutList(QWidget* panel, QLayout* head, QWidget* list)
{
    head->setContentsMargins(Theme::space(2), 0, Theme::space(2), Theme::space(1));
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addWidget(list);
}

} // namespace watchdeck
