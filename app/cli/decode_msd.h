#pragma once

#include "app/cli/decode_format.h"

namespace watchdeck {

[[nodiscard]] bool looksLikeMsd(std::string_view line);
[[nodiscard]] std::unique_ptr<LineDecoder> makeMsdDecoder();

} // namespace watchdeck
