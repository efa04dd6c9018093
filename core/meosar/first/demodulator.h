#pragma once

#include "core/meosar/first/waveform.h"
#include "core/meosar/reading.h"

namespace watchdeck::meosar {

/// A first-generation burst's bits as they came.
struct SoftBits {
    Waveform waveform;
    /// For each of 144 bits, the log of how much likelier a 1 is than a 0.
    std::vector<float> odds;
};

/// Adds the legs in phase, finds the start and rate of the bits, and weighs each. The phases come
/// first from the carrier, and then from the whole burst as it seems to be.
[[nodiscard]] SoftBits demodulate(const Baseband& baseband);

/// Checks the sync and decodes both BCH codes. `bits` gets those of the likeliest message, as -1
/// and 1.
[[nodiscard]] Message decodeFirst(std::span<const float> odds, std::vector<float>& bits);

/// Fits the timing and the deviation again, now that the bits are known.
void fitWaveform(const Baseband& baseband, Waveform& waveform);

} // namespace watchdeck::meosar
