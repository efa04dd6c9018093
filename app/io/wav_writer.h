#pragma once

#include "core/base/result.h"
#include <span>
#include <string>

namespace watchdeck {

/// One channel of 16 bits.
[[nodiscard]] Result<void> writeWav(const std::string& path, std::span<const float> samples,
                                    int rateHz);

} // namespace watchdeck
