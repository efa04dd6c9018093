#pragma once

#include "core/meosar/recording.h"

namespace watchdeck::meosar {

/// No two receivers have quite the same gain, so the level of the data repeats once for each
/// channel that it really has. Fails if that contradicts the description, which has passed check().
[[nodiscard]] Result<void> checkInterleaving(const Recording& recording, const Samples& samples);

} // namespace watchdeck::meosar
