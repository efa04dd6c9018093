#pragma once

#include "core/homing/signal.h"
#include "core/watch/homing/context.h"

namespace watchdeck::homing {

/// What the desk and the bridge show of one quarry.
struct Guidance {
    /// After this silence, what was measured is shown as old.
    static constexpr Duration kStaleAfter = 35s;

    std::string id;
    std::string label;
    std::string status;     ///< Mode, battery and age.
    bool isCalling = false; ///< It has an open alert.
    bool isStale = false;
    /// Clockwise from the bow, or from north if the heading is not known.
    std::optional<double> arrowDeg;
    bool isNorthUp = false;
    std::string direction;
    std::string range;
    bool isBand = false; ///< The range is a least and a most, from the strength of the signal.
    std::string fix;
    std::string advice;
    std::string reply;
    std::optional<Warmth> warmth;
    std::string trend;
};

[[nodiscard]] Guidance guidanceOf(const Knowledge& knowledge, const Quarry& quarry, Time now);
/// Those with an alert first. The order does not change as they are heard.
[[nodiscard]] std::vector<const Quarry*> listed(const Knowledge& knowledge);
[[nodiscard]] std::string modeWords(const Quarry& quarry);
/// An alarm that it might join, and how far that is from its fix.
[[nodiscard]] std::string joinWords(const Quarry& quarry, const Alert& overboard);
/// `12:03 To them: "Stay put" (delivered)`.
[[nodiscard]] std::string textWords(const Text& text);
/// What the links have ignored, or that none listens.
[[nodiscard]] std::string scanWords(const State& state, Time now);

} // namespace watchdeck::homing
