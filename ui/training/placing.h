#pragma once

#include "ui/theme/theme.h"

#include <QScreen>
#include <QWidget>

namespace watchdeck::training {

/// In the middle of its screen, at that size in steps or as near as leaves room for its frame.
inline void placeOnScreen(QWidget& window, double widthSteps, double heightSteps)
{
    const QRect room = window.screen()->availableGeometry() - (QMargins() + Theme::space(2)) -
                       QMargins(0, Theme::space(8), 0, 0);
    QRect place(QPoint(),
                QSize(Theme::space(widthSteps), Theme::space(heightSteps)).boundedTo(room.size()));
    place.moveCenter(room.center());
    window.setGeometry(place);
}

} // namespace watchdeck::training
