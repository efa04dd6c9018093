#pragma once

#include "core/geo/position.h"

#include <optional>
#include <string_view>

namespace watchdeck::sip {

/// The point of a PIDF-LO document, or the centre of its shape. A civic address gives none, and
/// neither does exactly 0, 0.
[[nodiscard]] std::optional<Position> readPidf(std::string_view xml);

} // namespace watchdeck::sip
