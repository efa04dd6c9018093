#pragma once

#include "core/base/language.h"
#include "core/codec/ais/message.h"
#include "core/watch/tracks/track.h"

#include <array>

namespace watchdeck {

enum class TargetKind { ClassA, ClassB, BaseStation, Aid, Aircraft, Beacon, OwnShip };

constexpr auto enumNames(TargetKind)
{
    return std::to_array<std::string_view>(
        {"class_a", "class_b", "base_station", "aid", "aircraft", "beacon", "own_ship"});
}

/// A position and what was known of the motion at that moment.
struct TargetFix {
    Time time;
    Position position;
    std::optional<double> speedKn;
    std::optional<double> courseDeg;
    std::optional<int> headingDeg;
    std::optional<int> turnDirection; ///< -1 to port, 1 to starboard.
    std::optional<int> status;
    std::optional<int> altitudeM;
    Time lostAt;        ///< When the target counts as lost if nothing newer comes.
    std::string source; ///< The link that brought it.

    /// Where it is at another time if it has held its course and speed.
    [[nodiscard]] Position reckonedTo(Time when) const
    {
        if (!speedKn || !courseDeg || when == time) {
            return position;
        }
        return travel(position, *courseDeg,
                      *speedKn * kMetresPerNm * toSeconds(when - time) / 3600);
    }

    static void fields(auto& self, auto& field)
    {
        field.required("fix_t", self.time);
        Position::fields(self.position, field);
        field("speed_kn", self.speedKn);
        field("course_deg", self.courseDeg);
        field("heading_deg", self.headingDeg);
        field("turn", self.turnDirection);
        field("status", self.status);
        field("altitude_m", self.altitudeM);
        field("lost_t", self.lostAt);
        field("source", self.source);
    }
};

/// What a station says about itself.
struct Particulars {
    std::string name;
    std::string callSign;
    std::optional<int> imo;
    std::optional<int> shipType;
    std::optional<int> aidType;
    bool virtualAid = false;
    std::optional<ais::Dimensions> dimensions;
    std::optional<double> draughtM;
    std::string destination;
    std::string eta;

    bool operator==(const Particulars&) const = default;

    static void fields(auto& self, auto& field)
    {
        field("name", self.name);
        field("call_sign", self.callSign);
        field("imo", self.imo);
        field("ship_type", self.shipType);
        field("aid_type", self.aidType);
        field("virtual", self.virtualAid);
        field.flat(self.dimensions);
        field("draught_m", self.draughtM);
        field("destination", self.destination);
        field("eta", self.eta);
    }
};

/// Anything that reports its position: a vessel, an aid, an aircraft, a beacon or own ship.
struct Target {
    Mmsi mmsi;
    TargetKind kind = TargetKind::ClassA;
    std::optional<TargetFix> fix; ///< Empty while only its particulars have been heard.
    Time heardAt;
    Particulars particulars;
    Track track;

    [[nodiscard]] bool isLost(Time now) const { return fix && now >= fix->lostAt; }
    [[nodiscard]] bool isVessel() const
    {
        return kind == TargetKind::ClassA || kind == TargetKind::ClassB ||
               kind == TargetKind::OwnShip;
    }

    /// The name if there is one, else the MMSI.
    [[nodiscard]] std::string label() const
    {
        if (kind == TargetKind::OwnShip) {
            return say("Own ship");
        }
        return particulars.name.empty() ? mmsi.toString() : particulars.name;
    }

    static void fields(auto& self, auto& field)
    {
        field.required("mmsi", self.mmsi);
        field("class", self.kind);
        field.flat(self.fix);
        field("heard_t", self.heardAt);
        Particulars::fields(self.particulars, field);
        field("track", self.track);
    }
};

} // namespace watchdeck
