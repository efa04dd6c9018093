#pragma once

#include "core/watch/gmdss/notice.h"

namespace watchdeck::gmdss {

/// A copy with no more lost characters than this is a good one.
inline constexpr double kGoodErrorRate = 0.04;
/// One with more than this has hardly been received.
inline constexpr double kUsableErrorRate = 0.33;

/// True if the two are one message. Transmitters reuse their numbers, so the texts must agree too.
[[nodiscard]] bool isCopyOf(const Notice& arrived, const Notice& held);
/// True if more of the text can be read in `arrived`.
[[nodiscard]] bool isBetter(const msi::Message& arrived, const msi::Message& held);

} // namespace watchdeck::gmdss
