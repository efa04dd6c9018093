#pragma once

#include "core/receiver/burst.h"

#include <array>
#include <cstdint>
#include <optional>

namespace watchdeck::receiver {

/// The 144 bits of a first-generation burst as demodulated: positive for a one.
using SoftFrame = std::array<double, 144>;

/// A squelch may open late, so nothing depends on the first eight bits. These count from 0.
inline constexpr int kFirstUsedBit = 8;
inline constexpr int kSyncEnd = 24;
inline constexpr int kFirstFieldEnd = 106;

/// 1 or -1.
[[nodiscard]] constexpr double syncBit(std::uint32_t sync, int bit)
{
    return (sync >> (kSyncEnd - 1 - bit) & 1U) != 0 ? 1 : -1;
}

/// Gives `hex`, `bitsCorrected` and `fit`, or nothing if the fit is under `leastFit`.
[[nodiscard]] std::optional<Burst> judgeFrame(const SoftFrame& soft, double leastFit);

} // namespace watchdeck::receiver
