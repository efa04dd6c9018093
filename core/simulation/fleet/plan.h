#pragma once

#include "core/watch/settings.h"

#include <cstdint>

namespace watchdeck::simulation {

/// All that a simulated fleet's doings depend on. Voyages and delays scale with the periods.
struct Plan {
    static constexpr int kMostVessels = 100'000;

    std::uint64_t seed = 1;
    int vessels = 20;
    Time start = std::chrono::sys_days(std::chrono::year(2026) / 1 / 1);
    Duration length = 24h;
    Settings::Monitoring periods;

    /// The chances for each message, the same in both directions.
    double loss = 0.05;
    double repeat = 0.02;
    double hold = 0.005; ///< Held up for as much as two intervals, so that others overtake it.

    int silentSinkings = 0;
    int beaconSinkings = 0;
    int mostDriftPpm = 50;
    /// If not, the bearer is like a serial line: it gives no time of sending and no reference.
    bool postmarks = true;

    [[nodiscard]] Time end() const { return start + length; }
};

} // namespace watchdeck::simulation
