#pragma once

#include "core/codec/ais/bits.h"
#include "core/codec/ais/message.h"

namespace watchdeck::ais {

/// The fields of types 7, 13, 15, 16, 20, 22 and 23; nothing for any other.
[[nodiscard]] std::vector<Detail> readLinkManagement(const Bits& bits, int type);

} // namespace watchdeck::ais
