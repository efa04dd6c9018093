#pragma once

#include "core/base/time.h"

#include <cstdint>

namespace watchdeck::simulation {

/// How a worn tag's signal comes and goes. Every figure is an assumption: none is from a boat.
struct Fading {
    Duration interval = 1s; ///< Between advertisements.
    double loss = 0.2;      ///< Of those sent in the clear.
    /// A body, a bulkhead or the hold hides the tag, for a time that is log-normal.
    Duration clearFor = 2min;
    Duration medianFade = 1500ms;
    double spread = 0.7; ///< Of the logarithm.
    double fadedLoss = 0.95;
    /// An adapter that reports each address only once in this time; 0 for one that reports all.
    Duration filterPeriod{};
};

struct CrewStudy {
    Fading fading;
    Duration alarmAfter = 30s;
    int crew = 16;
    Duration length = 1h;
    /// The mean time between one person's falls; 0 for none.
    Duration fallEvery{};
    std::uint64_t seed = 1;
};

struct CrewFindings {
    double crewHours = 0; ///< Spent on board.
    int falseAlarms = 0;
    int falseWarnings = 0;
    int falls = 0;
    int missed = 0;   ///< Falls with no alarm open D + 1 s later.
    Duration worst{}; ///< From a fall to its alarm.
    /// From where a person fell to the position of their alarm.
    double worstErrorM = 0;
    double meanErrorM = 0;
};

/// Runs a bridge's real watch on a simulated scan, on a boat that makes 6 knots. Someone closes
/// each alarm when its tag is heard again.
[[nodiscard]] CrewFindings study(const CrewStudy& plan);

} // namespace watchdeck::simulation
