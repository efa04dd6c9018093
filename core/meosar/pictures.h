#pragma once

#include "core/meosar/reading.h"

namespace watchdeck::meosar {

/// The burst must still be in the spectra.
[[nodiscard]] Pictures picturesOf(const Scene& scene, const Reading& reading);

} // namespace watchdeck::meosar
