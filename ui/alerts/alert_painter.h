#pragma once

#include "ui/desk/desk.h"

#include <QPainter>

namespace watchdeck {

/// Draws an alert as a card: its icon, title and summary, and the bar of its escalation timer.
/// `reserved` is the width to leave free for buttons at the right.
void paintAlert(QPainter& painter, const QRect& card, int reserved, const Alert& alert,
                const Desk& desk, bool filled);

} // namespace watchdeck
