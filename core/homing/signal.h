#pragma once

#include "core/homing/clues.h"

#include <span>

/// What the strength of the signal alone can tell. Waves and bodies only ever weaken it, so the
/// stronger readings are the ones believed.
namespace watchdeck::homing {

enum class Trend : std::uint8_t { Unknown, Steady, Warmer, Colder };

struct Warmth {
    double rssiDbm = 0;
    Trend trend = Trend::Unknown;
    /// The range is likely to lie between these.
    double nearestM = 0;
    double farthestM = 0;
};

/// Empty if nothing was heard in the last 35 s.
[[nodiscard]] std::optional<Warmth> warmthOf(std::span<const Strength> strengths, Time now);

/// The place that explains how the signal rose and fell along the searcher's track, with the
/// beacon's power and the law of its decay unknown. `line` is a bearing, if there is one. Empty if
/// the track leaves it open, as a straight one does.
[[nodiscard]] std::optional<Fix> fitSignal(std::span<const Strength> strengths,
                                           const std::optional<Sight>& line, const Beliefs& beliefs,
                                           Time now);

} // namespace watchdeck::homing
