#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace watchdeck::plugin {

/// All that the watch learns of a temporary identity: the first 32 digits of its SHA-256.
[[nodiscard]] std::string digestOfIdentity(std::string_view token);

/// From the system's source, which cannot be guessed.
[[nodiscard]] std::uint32_t randomNumber();
/// 128 such bits, in hexadecimal.
[[nodiscard]] std::string randomToken();

} // namespace watchdeck::plugin
