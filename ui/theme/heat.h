#pragma once

#include <QColor>

#include <array>

namespace watchdeck {

/// The theme's colours for a quantity, from nothing to the most. None is a colour of an alert.
[[nodiscard]] std::array<QColor, 256> heatScale();

} // namespace watchdeck
