#pragma once

#include "core/watch/cases/assessment.h"

namespace watchdeck::cases {

// The start, the datum, the areas that hold 50 and 90 %, the planned areas and the tracks searched.
// The assessment may be null. `mark` starts every name.

/// RFC 7946.
[[nodiscard]] std::string toGeoJson(const Case& whole, const Assessment* assessment,
                                    std::string_view mark = {});
[[nodiscard]] std::string toKml(const Case& whole, const Assessment* assessment,
                                std::string_view mark = {});

} // namespace watchdeck::cases
