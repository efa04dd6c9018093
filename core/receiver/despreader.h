#pragma once

#include "core/receiver/burst.h"

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace watchdeck::receiver {

inline constexpr int kSamplesInChip = 4;
/// How far the chips may lie from where they are expected: a clock may be 200 ppm off.
inline constexpr int kMaxSlip = 36;

/// 1 or -1, on I and on Q.
using Chips = std::array<std::vector<float>, 2>;

/// Reads a second-generation burst that starts about kMaxSlip samples into the signal, and whose
/// carrier is within a few hertz of zero. Its spectrum may be mirrored.
[[nodiscard]] std::optional<Burst> despread(std::vector<Sample> signal, const Chips& chips,
                                            bool selfTest);

} // namespace watchdeck::receiver
