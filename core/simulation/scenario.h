#pragma once

#include "core/watch/fences/fence.h"
#include "core/watch/fleet/vessel.h"

#include <string_view>

namespace watchdeck::simulation {

struct Waypoint {
    double lat = 0;
    double lon = 0;
    double limitKn = 0; ///< For the leg that starts here; 0 for none.
};

/// After its last waypoint a route goes on to `loopTo`, for ever. One waypoint is a berth.
struct Route {
    std::vector<Waypoint> waypoints;
    std::size_t loopTo = 0;
};

enum class Equipment { ClassA, ClassB, Aid, VirtualAid, BaseStation, Aircraft };

/// Anything that transmits.
struct Actor {
    Equipment equipment = Equipment::ClassA;
    std::uint32_t mmsi = 0;
    std::string_view name;
    std::string_view callSign;
    int type = 0; ///< The AIS ship type, or the type of an aid.
    int lengthM = 0;
    int status = 0;
    double speedKn = 0;
    Route route;
    /// Where it is at the start: 2.5 is half way from waypoint 2 to waypoint 3.
    double startLeg = 0;
    std::string_view destination;
};

/// Something that a crew does at its base unit.
struct Cue {
    enum class Act { Start, Stop, Text };

    Duration at{};
    Act act = Act::Start;
    int number = 0; ///< The persons on board, or the canned text.
    std::string_view text;
};

/// A boat of the fleet, which reports by satellite.
struct Reporter {
    struct Berth {
        Position position;
        Duration from{};
    };

    Vessel record;
    Actor actor;
    std::vector<Cue> cues; ///< In order of time.
    /// Between these, nothing that it sends arrives.
    Duration unheardFrom{};
    Duration unheardUntil{};
    std::optional<Berth> berth;
};

/// Times are from the start, and may be negative.
struct Scenario {
    Position centre;
    std::vector<Fence> fences;
    Actor ownShip;
    std::vector<Actor> actors;
    std::vector<Reporter> reporters;
    Phrasebook phrasebook;
    double windFromDeg = 0; ///< Vessels at rest lie head to it.

    struct Silence {
        std::uint32_t mmsi = 0;
        Duration from{};
    } silence;

    struct ManOverboard {
        std::uint32_t vessel = 0;
        std::uint32_t beacon = 0;
        Duration at{};
    } manOverboard;
};

/// An ordinary day off Plymouth Sound and the Eddystone, until somebody falls in.
[[nodiscard]] Scenario plymouth();

} // namespace watchdeck::simulation
