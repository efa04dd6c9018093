#pragma once

#include "core/simulation/meosar/scene.h"
#include "core/watch/fleet/vessel.h"

namespace watchdeck {

/// The demonstration's yacht, whose EPIRB no single satellite can read.
struct DemonstrationBeacon {
    /// From the start, until the recording of its burst comes in.
    static constexpr Duration kAfter = 45s;

    /// Her entry in the register.
    [[nodiscard]] static Vessel record();
    /// What the ground station records, up to `end`.
    [[nodiscard]] static simulation::Scene scene(Time end);
};

} // namespace watchdeck
