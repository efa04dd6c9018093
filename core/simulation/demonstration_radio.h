#pragma once

#include "core/watch/input.h"
#include "core/watch/settings.h"

#include <vector>

/// What the demonstration's radio desk has and hears.
namespace watchdeck::simulation::radio {

inline constexpr Duration kAlertAt = 100s;
inline constexpr Duration kAlertRepeats = 4min;

[[nodiscard]] Settings::Gmdss settings();
/// The coast station and the radio, and the NAVTEX messages that have come before.
[[nodiscard]] std::vector<Input> opening(Time now);
/// A DSC alert and its expansion.
[[nodiscard]] std::vector<Input> alert(Time now);

} // namespace watchdeck::simulation::radio
