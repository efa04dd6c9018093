#pragma once

#include "core/homing/direction_finder.h"

namespace watchdeck::homing {

/// What a packet's samples say of the tone's frequency, whatever the direction.
struct Tone {
    /// From neighbouring samples on one element. The spread is infinite if there are none.
    double coarseHz = 0;
    double coarseSpreadHz = 0;
    /// From repeat visits: true but for a whole number of `aliasHz`, which is 0 if there are none.
    double fineHz = 0;
    double aliasHz = 0;
};

/// The samples are in order of time, here and below.
[[nodiscard]] Tone measureTone(std::span<const Sample> samples, double nominalHz);

/// Each element's value at one instant.
struct Phases {
    std::vector<AntennaArray::Value> values;
    double steadiness = 0; ///< How well an element's samples agree, from 0 to 1.
};

/// Turns the tone back, and averages each element. A sample far from its fellows counts little.
[[nodiscard]] Phases phasesAt(double hz, std::span<const Sample> samples, std::size_t elements);

} // namespace watchdeck::homing
