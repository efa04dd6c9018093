#pragma once

#include "core/codec/ecall/call_line.h"
#include "core/training/world/voyage.h"
#include "core/watch/fact.h"
#include "core/watch/input.h"
#include "core/watch/settings.h"

#include <functional>
#include <map>

namespace watchdeck::training {

/// Gives a recording's inputs in turn, and then nothing.
using Reader = std::function<std::optional<Input>()>;

/// An incident, and what one reading of it tells of the world behind it.
struct Recorded {
    static constexpr std::size_t kMaxPoints = 5000; ///< Of each track. Past it, it is thinned.
    static constexpr std::size_t kMaxMatters = 200;

    /// Whom some alerts were about.
    struct Matter {
        std::string name;
        std::vector<std::string> subjects;
        std::string type; ///< Of the first.
        Time raisedAt;
        bool isReal = true;
        std::string object;
        int persons = 1;
        std::vector<search::Waypoint> track;
    };
    struct Caller {
        std::string link;
        ecall::CallEvent first;
        std::string msd;
        Time calledAt;
        std::vector<Duration> drops; ///< How long each of its first calls lasted.
    };

    Settings settings;
    std::vector<Fact> state;
    std::function<Reader()> open;

    Time from;
    Time to;
    std::optional<Position> centre;
    std::optional<Weather> weather; ///< As the officer typed it into a case.
    bool hasUnits = false;
    std::vector<Matter> matters;
    std::vector<Caller> callers;
    /// When and where each base unit, and each float-free beacon, was heard.
    std::map<std::string, std::vector<search::Waypoint>> heard;
    std::map<std::string, std::vector<search::Waypoint>> beacons;

    /// Where a base unit is, unless it was missing its reports then.
    [[nodiscard]] std::optional<Pose> reach(const std::string& address, Time time) const;
};

/// Reads it once through a watch of its own. It needs `settings`, `state` and `open`, and returns
/// false from `goesOn` as an error.
[[nodiscard]] Result<Recorded> study(Recorded recorded, const std::function<bool()>& goesOn = {});
/// A briefing, and the usual objectives for each of its matters.
[[nodiscard]] Scenario scenarioOf(const Recorded& recorded, const std::string& title);

/// On a track that is not empty. Past its end it goes on as in its last ten minutes or more.
[[nodiscard]] Pose poseAlong(const std::vector<search::Waypoint>& track, Time time);

} // namespace watchdeck::training
