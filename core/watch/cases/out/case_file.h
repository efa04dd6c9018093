#pragma once

#include "core/watch/cases/commands.h"

namespace watchdeck::cases {

inline constexpr std::size_t kMaxCaseFileBytes = std::size_t{15} << 20U;

/// All of a case, forecasts included, as JSON. One of an exercise says so, and opens as a test.
[[nodiscard]] std::string toCaseFile(const Case& whole, const std::string& station,
                                     bool isExercise = false);
[[nodiscard]] Result<ImportCase> readCaseFile(std::string_view bytes);

} // namespace watchdeck::cases
