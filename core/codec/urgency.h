#pragma once

namespace watchdeck {

/// What may be done to a frame under overload, judged before it is decoded.
enum class Urgency {
    Routine,  ///< Another vessel's position, or noise: thinned first.
    Normal,   ///< Kept for as long as there is room.
    Distress, ///< May raise a distress alert: goes first and is never dropped.
};

} // namespace watchdeck
