#pragma once

#include "core/watch/cases/case.h"

namespace watchdeck::cases {

/// `CSP`, for the commence search point, and then `W01`, `W02`, ...
[[nodiscard]] std::string waypointName(std::size_t index);

// Each takes assignments that have a pattern, and makes a route of each. `mark` starts every name.

/// GPX 1.1.
[[nodiscard]] std::string toGpx(const Case& whole, std::span<const Assignment> assignments,
                                std::string_view mark = {});
/// WPL and RTE sentences.
[[nodiscard]] std::string toNmea(const Case& whole, std::span<const Assignment> assignments,
                                 std::string_view mark = {});

} // namespace watchdeck::cases
