#pragma once

// What a telephone system with its own in-band modem posts in place of a SIP call.

#include "core/codec/ecall/call_line.h"

namespace watchdeck::sip {

struct PostedMsd {
    ecall::CallEvent event; ///< With no identity.
    std::string token;      ///< The temporary identity, as it came.
    bool isWhole = false;
    /// What is wrong with the MSD, and which other members were left out.
    std::vector<std::string> warnings;
};

/// The body is JSON, hexadecimal or the bytes themselves. It fails only if it holds no MSD.
[[nodiscard]] Result<PostedMsd> readPostedMsd(std::string_view contentType, std::string_view body);

} // namespace watchdeck::sip
