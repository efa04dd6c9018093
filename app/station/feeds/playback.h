#pragma once

#include "core/base/time.h"
#include "core/watch/alerts/alert.h"

#include <memory>
#include <string>
#include <vector>

namespace watchdeck {

/// Something that happened, on a timeline.
struct Mark {
    enum class Kind { Action, Alert, Damage };

    Time time;
    Kind kind = Kind::Action;
    Priority priority = Priority::Caution; ///< Of an alert.
    std::string operatorName;              ///< Of an action.
    std::string words;
};

/// How a recording or a simulation is being played. Its times are on the timeline, which runs on
/// evenly where the watch's clock was set.
struct Playback {
    /// Plays as fast as the watch can take it.
    static constexpr double kFlatOut = 1e9;

    double speed = 1; ///< 0 is paused.
    /// The share of the source that has been read.
    double progress = 0;
    bool finished = false;
    std::int64_t badLines = 0;
    std::string problem; ///< The first bad line, or why reading stopped.

    Time begin;
    Time end;
    /// A seek can go from `begin` to here.
    Time reach;
    /// The watch's clock, less the timeline's.
    Duration clockOffset{};
    /// The source is still being read ahead, and `reach` grows.
    bool isIndexing = false;
    /// It is hurrying to a time that was sought. Nothing sounds meanwhile.
    bool isSeeking = false;
    /// It shows what a watch decided before, and so obeys no command.
    bool isRecorded = false;
    std::string file;   ///< What is played, if it is a file.
    std::string damage; ///< Why nothing past `reach` can be played.

    /// In order of time. If a feed gives none, the station marks what has happened so far.
    std::shared_ptr<const std::vector<Mark>> marks;
    /// The station fills it in.
    std::optional<Mark> lastAction;
};

} // namespace watchdeck
