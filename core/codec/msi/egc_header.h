#pragma once

#include "core/codec/msi/message.h"

namespace watchdeck::msi {

// Each takes a trimmed line in capitals.

/// The first line that a terminal prints for a message.
[[nodiscard]] bool startsPrintout(std::string_view line);
/// `242359Z JUN 25`, with which a coordinator's text starts.
[[nodiscard]] bool startsWithDate(std::string_view line);
/// Takes what the sender's `CODE:` line says or, above the text, what a terminal's heading does.
/// False for a line of the text itself.
bool readEgcHeader(std::string_view line, bool isAboveText, Message& message);

} // namespace watchdeck::msi
