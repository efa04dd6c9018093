#pragma once

#include "core/base/language.h"
#include "core/meosar/reading.h"

namespace watchdeck::meosar {

/// What to look at when signals are there and the geometry does not explain them.
inline constexpr std::string_view kWhatToCheck = phrase(
    "check the station's position, the count and order of the channels, and that I and Q are not "
    "swapped");

/// Those that heard it nearly as well as the best did. A strong signal that is missed by a few
/// hertz still shows faintly.
[[nodiscard]] int countClear(const std::vector<Measurement>& measurements);

/// True of a few lines that chance has lined up: they are strong, they fit no place well, and most
/// satellites in view have nothing.
[[nodiscard]] bool isStray(const Reading& reading);

/// Asks whether the recording, and not the beacon, is why the channels disagree. If so it says that
/// in the solution's `doubt`, and widens the ellipse or withdraws the fix.
void raiseDoubts(const Sky& sky, const std::vector<Measurement>& measurements, Solution& solution);

} // namespace watchdeck::meosar
