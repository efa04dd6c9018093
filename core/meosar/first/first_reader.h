#pragma once

#include "core/meosar/first/carrier_fit.h"
#include "core/meosar/first/demodulator.h"

namespace watchdeck::meosar {

struct FirstReading : Reading {
    SoftBits soft; ///< With the bits of the message, if that is known.
};

/// Reads a first-generation burst, and measures and locates it whether it could be read or not.
[[nodiscard]] FirstReading readFirst(const Scene& scene, const Aim& aim);

/// Measures and locates it again, as a burst with those bits and that timing.
void locateFirst(const Scene& scene, const Waveform& waveform, FirstReading& reading);

} // namespace watchdeck::meosar
