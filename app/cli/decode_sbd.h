#pragma once

#include "app/cli/decode_format.h"
#include "app/io/line_reader.h"

namespace watchdeck {

/// Uses up none of the input.
[[nodiscard]] bool looksLikeSbd(LineReader& reader);
/// DirectIP messages, one after another. A record's `line` is its message's place in the file.
[[nodiscard]] Result<void> decodeSbd(LineReader& reader, Records& records);

} // namespace watchdeck
