#pragma once

#include "core/receiver/burst.h"

#include <span>
#include <vector>

namespace watchdeck::receiver {

inline constexpr double kBiphaseRateHz = 9600;
/// How many samples a frame needs before and after the middle of its sync.
inline constexpr std::size_t kBeforeSync = 960;
inline constexpr std::size_t kAfterSync = 3264;

/// First-generation frames in a signal that follows the carrier's phase, either way up. The middle
/// of their sync lies from sample `from` up to `to`. One burst may be found more than once.
[[nodiscard]] std::vector<Burst> findFrames(std::span<const float> phase, std::size_t from,
                                            std::size_t to);

/// The same in audio, which may follow the phase or its rate of change.
[[nodiscard]] std::vector<Burst> findFramesInAudio(std::span<const float> audio, std::size_t from,
                                                   std::size_t to);

} // namespace watchdeck::receiver
