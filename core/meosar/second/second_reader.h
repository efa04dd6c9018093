#pragma once

#include "core/meosar/reading.h"
#include "core/meosar/second/acquisition.h"

namespace watchdeck::meosar {

/// From a preamble that one channel seems to hold, finds the burst in the others, reads it and
/// locates it. Empty if the rest of the burst is not there.
[[nodiscard]] std::optional<Reading> readSecond(const Scene& scene, Acquisition& acquisition,
                                                const Aim& first, Spreading::Code code);

} // namespace watchdeck::meosar
