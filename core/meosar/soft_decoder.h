#pragma once

#include "core/codec/beacon406/codes.h"

namespace watchdeck::meosar {

struct Decoded {
    beacon406::Bits word;
    /// The chance that another word was sent, or none of this code at all.
    double wrong = 1;
};

/// Finds the likeliest codeword by ordered statistics. `odds` holds, for each bit, the log of how
/// much likelier a 1 is than a 0.
[[nodiscard]] Decoded decodeSoftly(const beacon406::Code& code, std::span<const float> odds);

} // namespace watchdeck::meosar
