#pragma once

#include "app/cli/decode_format.h"

namespace watchdeck {

[[nodiscard]] bool looksLikeNmea(std::string_view line);
[[nodiscard]] std::unique_ptr<LineDecoder> makeNmeaDecoder();

} // namespace watchdeck
