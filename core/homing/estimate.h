#pragma once

#include "core/homing/clues.h"

#include <span>

namespace watchdeck::homing {

/// All that the clues say of a beacon's place.
struct Estimate {
    std::optional<Fix> fix;
    /// A course that would give a fix, or shorten a long ellipse.
    std::optional<double> moveDeg;

    static void fields(auto& self, auto& field)
    {
        field("fix", self.fix);
        field("move_deg", self.moveDeg);
    }
};

[[nodiscard]] Estimate estimate(const Clues& clues, const Beliefs& beliefs, Time now);

/// The latest sight, turned to agree with the last few of its source.
[[nodiscard]] std::optional<Sight> steadyLine(std::span<const Sight> sights);

} // namespace watchdeck::homing
