#pragma once

#include "core/base/time.h"
#include "core/geo/ellipse.h"
#include "core/geo/position.h"

#include <array>
#include <string>
#include <vector>

namespace watchdeck::homing {

/// A true bearing of the beacon.
struct Sight {
    Time time;
    Position from;
    double bearingDeg = 0;
    double errorDeg = 5;  ///< One standard deviation.
    std::string source;   ///< The sights of one source share the error of its compass.
    bool isTyped = false; ///< A person has judged it, so it may give a range by itself.

    static void fields(auto& self, auto& field)
    {
        field.required("at", self.time);
        Position::fields(self.from, field);
        field.required("bearing_deg", self.bearingDeg);
        field("error_deg", self.errorDeg);
        field("source", self.source);
        field("typed", self.isTyped);
    }
};

/// Where the beacon said that it was.
struct Claim {
    Time time;
    Position position;
    double errorM = 10; ///< One standard deviation, along each axis.

    static void fields(auto& self, auto& field)
    {
        field.required("at", self.time);
        Position::fields(self.position, field);
        field("error_m", self.errorM);
    }
};

/// How strongly the beacon was heard, and where if that is known.
struct Strength {
    Time time;
    std::optional<Position> position;
    double rssiDbm = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("at", self.time);
        field.flat(self.position);
        field.required("rssi_dbm", self.rssiDbm);
    }
};

/// Each list is in order of time.
struct Clues {
    std::vector<Sight> sights;
    std::vector<Claim> claims;
    std::vector<Strength> strengths;

    static void fields(auto& self, auto& field)
    {
        field("sights", self.sights);
        field("claims", self.claims);
        field("strengths", self.strengths);
    }
};

/// What is believed before the first clue. Spreads are one standard deviation.
struct Beliefs {
    Offset driftMs;
    double driftSpreadMs = 0.5; ///< Along each axis.
    double compassErrorDeg = 2;
};

struct Fix {
    enum class Basis : std::uint8_t { Bearings, Position, BearingsAndPosition, Signal };

    Position position;
    Ellipse ellipse;
    Basis basis = Basis::Bearings;
    int bearings = 0; ///< That agree with it.
    int rejected = 0;
    /// The beacon's own position does not agree with it.
    bool doubtsPosition = false;

    static void fields(auto& self, auto& field)
    {
        Position::fields(self.position, field);
        field.required("ellipse95", self.ellipse);
        field("basis", self.basis);
        field("bearings", self.bearings);
        field("rejected", self.rejected);
        field("doubts_position", self.doubtsPosition);
    }
};

constexpr auto enumNames(Fix::Basis /*basis*/)
{
    return std::to_array<std::string_view>(
        {"bearings", "position", "bearings_and_position", "signal"});
}

} // namespace watchdeck::homing
