#pragma once

#include "core/codec/ais/message.h"

namespace watchdeck::ais {

/// Fills an empty message from the joined payload of its sentences (ITU-R M.1371, annex 8).
[[nodiscard]] Result<void> decode(std::string_view payload, int fillBits, Message& message);

} // namespace watchdeck::ais
