#pragma once

#include "core/base/time.h"

namespace watchdeck {

/// Metres a second in one of a unit, as UDUNITS spells it. Empty if it is no known speed.
[[nodiscard]] std::optional<double> speedUnitMs(std::string_view unit);

/// `hours since 1950-01-01 00:00:00`.
struct TimeUnit {
    double seconds = 0;
    Time since;
};

[[nodiscard]] std::optional<TimeUnit> parseTimeUnit(std::string_view unit);

} // namespace watchdeck
