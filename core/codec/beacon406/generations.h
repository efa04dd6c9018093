#pragma once

#include "core/codec/beacon406/bit_fields.h"
#include "core/codec/beacon406/message.h"

/// The parts of decodeHex(), for this folder only.
namespace watchdeck::beacon406 {

inline constexpr double kMetresPerDegree = 60 * kMetresPerNm;

/// The digits of the one message or ID in a pasted text, in capitals.
[[nodiscard]] Result<std::string> findDigits(std::string_view text);

/// 15, 22, 28, 30 or 36 digits.
[[nodiscard]] Result<Message> decodeFirstGeneration(std::string_view hex);
/// 15, 23, 51 or 63 digits.
[[nodiscard]] Result<Message> decodeSecondGeneration(std::string_view hex);

/// Each reads bits 37 to 85, and the bits after 106 that the message's form has. `second` is
/// false if those cannot be trusted.
void readUserProtocol(const BitFields& bits, bool second, Message& message);
/// Sets the ID too.
void readLocationProtocol(const BitFields& bits, bool second, Message& message);
/// False if bits 107 to 132 hold what no beacon with this location protocol sends.
[[nodiscard]] bool fitsLocationProtocol(const BitFields& bits);

/// The range that the ITU allocates from.
[[nodiscard]] inline bool isCountry(int code)
{
    return code >= 201 && code <= 799;
}

inline void withhold(Message& message, std::string_view what)
{
    message.withheld.append(message.withheld.empty() ? "" : "; ").append(what);
}

} // namespace watchdeck::beacon406
