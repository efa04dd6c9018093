#pragma once

#include "core/codec/ais/message.h"

#include <string>
#include <vector>

namespace watchdeck::ais {

/// The sentences of a message, without line ends: VDO if it is own ship's, else VDM. Covers types
/// 1 to 5, 9, 11, 12, 14, 18, 21, 24 (part A if there is a name, else B) and 27, and gives nothing
/// for others. Values are clamped and texts cut to fit. `sequence` tells apart multi-part messages.
[[nodiscard]] std::vector<std::string> encode(const Message& message, char channel = 'A',
                                              int sequence = 0);

} // namespace watchdeck::ais
