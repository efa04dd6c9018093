#pragma once

// What a call's headers say of the caller. Each text is empty if they do not say it.

#include "core/codec/ecall/call_line.h"

namespace watchdeck::sip {

[[nodiscard]] ecall::Service serviceOf(std::string_view uri);

/// The first 14 digits of an IMEI, written with or without dashes.
[[nodiscard]] std::string tidyImei(std::string_view text);
/// From the Contact's `+sip.instance`.
[[nodiscard]] std::string imeiOf(std::string_view contact);

/// 3 to 15 digits, perhaps after `+`, without the separators that people put in.
[[nodiscard]] std::string tidyNumber(std::string_view text);
/// From P-Asserted-Identity, or else a From that is not anonymous.
[[nodiscard]] std::string numberOf(const std::vector<std::string_view>& asserted,
                                   std::string_view from);

/// A temporary identity is 8 to 64 characters of a SIP token.
[[nodiscard]] bool isIdentityToken(std::string_view text);

} // namespace watchdeck::sip
