#pragma once

#include "app/cli/decode_format.h"

namespace watchdeck {

[[nodiscard]] std::unique_ptr<LineDecoder> makeSit185Decoder();

} // namespace watchdeck
