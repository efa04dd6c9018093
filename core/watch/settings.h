#pragma once

#include "core/base/time.h"
#include "core/geo/position.h"

#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace watchdeck {

enum class Role { Centre, Bridge };

constexpr auto enumNames(Role)
{
    return std::to_array<std::string_view>({"centre", "bridge"});
}

/// The part of the configuration that the watch's decisions depend on.
struct Settings {
    Role role = Role::Centre;

    struct Alerts {
        Duration silence = 30s; ///< IMO MSC.302(87), 7.3.5.
        Duration escalateAfter = 60s;
    } alerts;

    struct Traffic {
        /// No target is shown as lost sooner than this. Raise it for satellite or thinned feeds.
        Duration lostAfterAtLeast = 0s;
        /// How long a lost target stays on the chart.
        Duration keepLost = 30min;
        std::size_t maxTargets = 250'000;
    } traffic;

    /// The limits until an officer sets others. A distance of 0 turns the alarm off.
    struct Collision {
        double cpaNm = 0.25;
        Duration tcpa = 10min;
    } collision;

    /// Satellite reporting: the interval, and the ladder of polls after a missed report.
    struct Monitoring {
        Duration reportInterval = 1h;
        Duration window = 135s;
        Duration roundTrip = 270s;
        int polls = 3;
        /// How long silence in a safe zone stays a warning.
        Duration safeDelay = 1h;
    } monitoring;

    struct Ecall {
        /// Those to whom a crash is dispatched, and a call transferred if they have an address.
        struct Responder {
            std::string name;
            std::string sip;
        };

        /// A session and all that the journal holds of it are erased this long after its end.
        Duration keep = 720h;
        std::vector<Responder> responders;
    } ecall;

    struct Gmdss {
        /// A DSC radio or receiver, and what it is tuned to.
        struct Radio {
            std::string link;
            double khz = 0;
            bool sends = false;
        };

        /// Own station on the air. On a bridge they default to the boat's.
        std::string name;
        std::string callSign;
        std::string mmsi;
        std::vector<Radio> radios;
        /// How far ahead a vessel's course is followed into a warned area. 0 flags none.
        Duration lookAhead = 30min;
        double a3LatitudeDeg = 70; ///< The reach of the satellite service.
    } gmdss;

    struct Homing {
        /// A search beacon whose owner is known.
        struct Known {
            std::string id;
            std::string wearer;
            std::string tag; ///< What a locator or an array calls it.
        };

        /// Of a station that does not move, and so has no instruments.
        std::optional<Position> position;
        std::optional<double> headingDeg;
        double mountDeg = 0; ///< From the bow to the array's north, or the locator's normal.
        bool isLocatorReversed = false;
        double bearingErrorDeg = 5;
        double compassErrorDeg = 2;
        double driftKn = 0;
        double driftTowardsDeg = 0;
        double driftErrorKn = 1;
        double reachM = 100; ///< To each side of the track, for the ground covered.
        std::string share;   ///< The link on which other searchers are given our bearings.
        std::vector<Known> known;
    } homing;

    /// Own ship, when the role is Bridge.
    struct Boat {
        /// What speaks to the shore and hears the personal devices.
        enum class Unit { None, Watchdeck, Hardware };

        Unit baseUnit = Unit::None;
        std::string name;
        std::string callSign;
        std::string mmsi;
        std::string description;
        std::string shoreNumber; ///< The station's, for SMS.
        double turnRadiusM = 30;
    } boat;

    struct Crew {
        Duration warnAfter = 15s;
        Duration alarmAfter = 30s; ///< D. docs/crew.md has the curve that it is chosen from.
        int nearDbm = -55;         ///< A tag this strong is being held near.
    } crew;

    /// Who is told of an alert that nobody acknowledges.
    struct Notify {
        Duration after = 2min;
        bool isDistressOnly = false;
        bool hasWebHook = false;
        std::vector<std::string> numbers;
    } notify;

    /// Something on board that is told of alarms.
    struct Output {
        enum class Format { Nmea, SignalK, Relay };

        Format format = Format::Nmea;
        std::string link;
        std::string to; ///< The peer, on a link that needs one.
        /// Of a relay: what it cuts, and the bytes that make it cut and let go.
        std::string cuts;
        std::string on;
        std::string off;
    };
    std::vector<Output> outputs;
};

} // namespace watchdeck
