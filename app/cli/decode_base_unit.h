#pragma once

#include "app/cli/decode_format.h"

namespace watchdeck {

[[nodiscard]] bool looksLikeBaseUnit(std::string_view line);
[[nodiscard]] std::unique_ptr<LineDecoder> makeBaseUnitDecoder();

} // namespace watchdeck
