#pragma once

#include "core/meosar/first/carrier_fit.h"
#include "core/meosar/first/demodulator.h"

namespace watchdeck::meosar {

struct FirstReading : Reading {
    SoftBits soft; ///< With the bits of the message, if that is known.
    /// It was read with its phase reversed. The waveform is as it lies in the recording.
    bool isMirrored = false;
};

/// Reads a first-generation burst, and measures and locates it whether it could be read or not.
[[nodiscard]] FirstReading readFirst(const Scene& scene, const Aim& aim);

/// Measures and locates it again, as a burst with those bits and that timing.
void locateFirst(const Scene& scene, const Waveform& waveform, FirstReading& reading);

/// Measures it with each leg first put in step by itself, for when the place is not yet known.
void measureClosely(const Scene& scene, const Waveform& waveform, FirstReading& reading);

/// Withdraws or widens a fix that a fault of the recording may have moved.
void judgeFirst(const Sky& sky, FirstReading& reading);

} // namespace watchdeck::meosar
