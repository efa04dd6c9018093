#pragma once

#include "core/meosar/recording.h"

namespace watchdeck::meosar {

/// Says why a recording whose samples take so many bytes cannot be solved.
[[nodiscard]] Result<void> check(const Recording& recording, std::int64_t bytes);

} // namespace watchdeck::meosar
