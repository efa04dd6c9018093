#pragma once

#include "core/codec/beacon406/codes.h"

#include <optional>

namespace watchdeck::beacon406 {

/// Corrects a word of one of the three codes in place, and returns how many bits were wrong.
/// Empty, with the word unchanged, if no code word is near enough.
[[nodiscard]] std::optional<int> correct(const Code& code, std::span<std::uint8_t> word);

} // namespace watchdeck::beacon406
