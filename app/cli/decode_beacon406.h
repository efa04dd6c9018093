#pragma once

#include "app/cli/decode_format.h"
#include "core/receiver/burst.h"

namespace watchdeck {

[[nodiscard]] bool looksLikeBeacon406(std::string_view line);
[[nodiscard]] std::unique_ptr<LineDecoder> makeBeacon406Decoder();

void addBurst(const receiver::Burst& burst, std::size_t number, Records& records);

} // namespace watchdeck
