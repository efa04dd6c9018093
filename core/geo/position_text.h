#pragma once

#include "core/base/result.h"
#include "core/geo/position.h"

#include <string_view>

namespace watchdeck {

/// A position as people write it: `54.62, -8.3`, `54-37.25N 008-18.10W`, `N54°37′15″ W8°18′06″`,
/// `5437.250,N,00818.100,W`, `geo:54.62,-8.3`. Latitude is first unless letters or labels say
/// otherwise. A text that could mean two places is refused.
[[nodiscard]] Result<Position> parsePosition(std::string_view text);

} // namespace watchdeck
