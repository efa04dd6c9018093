#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace watchdeck::sip {

/// Of the codes that we send.
[[nodiscard]] const char* phraseOf(int status);

/// The 400 or 505 for a request that cannot be parsed, made from what lines it has. There is none
/// for a response, an ACK, or anything without a Via.
[[nodiscard]] std::optional<std::string> refusalOf(std::string_view request);

} // namespace watchdeck::sip
