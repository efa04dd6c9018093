#pragma once

#include "core/homing/clues.h"

namespace watchdeck::homing {

/// Past so many, further sources share one compass error.
inline constexpr int kMaxSources = 8;

/// The most probable place of the beacon at `now`, from its bearings and its own positions. Drift,
/// the error of each compass and the share of wild clues are fitted with it. Empty if the bearings
/// do not cross well enough to give a range.
[[nodiscard]] std::optional<Fix> fitBearings(const Clues& clues, const Beliefs& beliefs, Time now);

} // namespace watchdeck::homing
