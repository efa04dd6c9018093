#pragma once

#include "core/base/result.h"

#include <string>

namespace watchdeck::homing {

/// What a u-blox locator board makes of one packet. Angles are from the board's normal.
struct LocatorAngle {
    std::string tag;
    int rssiDbm = 0;
    int azimuthDeg = 0;
    int elevationDeg = 0;
};

inline constexpr std::string_view kLocatorPrefix = "+UUDF:";

[[nodiscard]] Result<LocatorAngle> parseLocatorLine(std::string_view line);

} // namespace watchdeck::homing
