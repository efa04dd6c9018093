#pragma once

#include "core/watch/fact.h"
#include "core/watch/input.h"
#include "core/watch/settings.h"

namespace watchdeck {

/// Some hours at a rescue centre, made up from a seed: traffic with messages in two parts, beacons,
/// boats that fall silent, DSC, eCalls, cases, an officer at work and a clock that is set. Every
/// third is on a bridge, with own ship and her crew.
struct Night {
    static constexpr Time kStart = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14) + 1h;
    static constexpr Duration kLength = 3h;

    struct Told {
        Time at; ///< As by a clock that is never set.
        Input input;
    };

    explicit Night(unsigned seed);

    /// With a head. With facts, they are those of a watch that was told all this.
    [[nodiscard]] std::string incident(bool withFacts) const;

    Settings settings;
    std::vector<Told> told;
};

} // namespace watchdeck
