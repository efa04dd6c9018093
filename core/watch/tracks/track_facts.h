#pragma once

#include "core/watch/fact.h"
#include "core/watch/tracks/target.h"

namespace watchdeck {

struct PositionReported {
    static constexpr std::string_view kKind = "position";
    Mmsi mmsi;
    TargetKind kind = TargetKind::ClassA;
    TargetFix fix;

    static void fields(auto& self, auto& field)
    {
        field.required("mmsi", self.mmsi);
        field("class", self.kind);
        TargetFix::fields(self.fix, field);
    }
};

struct ParticularsReported {
    static constexpr std::string_view kKind = "particulars";
    Mmsi mmsi;
    TargetKind kind = TargetKind::ClassA;
    Particulars particulars;

    static void fields(auto& self, auto& field)
    {
        field.required("mmsi", self.mmsi);
        field("class", self.kind);
        Particulars::fields(self.particulars, field);
    }
};

/// What a target has reported but is not yet believed, because one corrupt message could say it.
struct Doubt {
    static constexpr std::string_view kKind = "doubt";
    Mmsi mmsi;
    std::optional<Position> position;
    Time positionAt;
    int jumps = 0; ///< Impossible positions in a row.
    std::string name;
    std::string callSign;
    Time namedAt;

    bool operator==(const Doubt&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("mmsi", self.mmsi);
        field("doubted", self.position);
        field("doubted_t", self.positionAt);
        field("jumps", self.jumps);
        field("doubted_name", self.name);
        field("doubted_call_sign", self.callSign);
        field("named_t", self.namedAt);
    }
};

struct TargetsDropped {
    static constexpr std::string_view kKind = "targets_dropped";
    std::vector<Mmsi> targets;

    static void fields(auto& self, auto& field) { field("targets", self.targets); }
};

/// A whole target with its track, in a snapshot.
struct TargetRestored {
    static constexpr std::string_view kKind = "target";
    Target target;

    static void fields(auto& self, auto& field) { Target::fields(self.target, field); }
};

/// Own transponder's identity. A relayed copy of its reports is not another vessel.
struct OwnIdentity {
    static constexpr std::string_view kKind = "own_identity";
    Mmsi mmsi;

    static void fields(auto& self, auto& field) { field.required("mmsi", self.mmsi); }
};

} // namespace watchdeck
