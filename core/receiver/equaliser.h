#pragma once

#include "core/receiver/soft_frame.h"

namespace watchdeck::receiver {

/// The signal in each quarter of a bit, and of the bits before and after it.
using Surroundings = std::array<double, 12>;

/// Undoes a receiver's audio filters: fits the weights that best give the bits as first decided,
/// and decides again.
[[nodiscard]] SoftFrame equalise(const std::array<Surroundings, 144>& bits, SoftFrame soft);

} // namespace watchdeck::receiver
