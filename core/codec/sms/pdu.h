#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

/// Short messages with 8-bit data, as a GSM modem takes and gives them in PDU mode (3GPP 23.040).
/// A PDU here is bytes, and starts with the service centre's field.
namespace watchdeck::sms {

inline constexpr std::size_t kMaxDataBytes = 140;

/// A message's place in a longer one.
struct Part {
    int reference = 0;
    int total = 1;
    int number = 1;         ///< From 1.
    std::size_t offset = 0; ///< Of its data in the whole, if the parts before it are full.
};

struct Delivered {
    std::string sender;         ///< Digits, after a `+` if the number is international.
    std::optional<Time> sentAt; ///< By the service centre's clock.
    std::string data;
    std::optional<Part> part;
};

/// An error for anything but an SMS-DELIVER with 8-bit data from a number.
[[nodiscard]] Result<Delivered> decodeDeliver(std::string_view pdu);
/// An SMS-SUBMIT through the default service centre, whose field is one byte. `to` starts with `+`.
[[nodiscard]] Result<std::string> encodeSubmit(std::string_view to, std::string_view data);
/// The same for a text that a telephone shows. It is cut at 160 characters, and any that the GSM
/// alphabet and ASCII do not share becomes `?`.
[[nodiscard]] Result<std::string> encodeText(std::string_view to, std::string_view text);

} // namespace watchdeck::sms
