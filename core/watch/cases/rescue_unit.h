#pragma once

#include "core/codec/ais/mmsi.h"
#include "core/search/planner.h"
#include "core/search/sweep.h"

namespace watchdeck::cases {

/// Anything that can be sent to help: one of the station's own, or a passing vessel.
struct RescueUnit {
    std::string name;
    search::Craft craft = search::Craft::Vessel;
    std::optional<Mmsi> mmsi;
    std::string callSign;
    std::optional<Position> base; ///< Where it waits, and must get back to.
    double transitKn = 12;
    double searchKn = 10;
    Duration endurance = 6h;
    Duration readiness = 0s; ///< From the call until it is under way.
    bool isOffService = false;

    bool operator==(const RescueUnit&) const = default;
    [[nodiscard]] bool isSame(const RescueUnit& other) const
    {
        return mmsi && other.mmsi ? mmsi == other.mmsi : name == other.name;
    }

    static void fields(auto& self, auto& field)
    {
        field.required("name", self.name);
        field("craft", self.craft);
        field("mmsi", self.mmsi);
        field("call_sign", self.callSign);
        field("base", self.base);
        field("transit_kn", self.transitKn);
        field("search_kn", self.searchKn);
        field("endurance_s", self.endurance);
        field("readiness_s", self.readiness);
        field("off_service", self.isOffService);
    }
};

/// A unit's part in one case.
struct Assignment {
    enum class State {
        Proposed, ///< It is in the plan, and has not been told.
        Tasked,
        Released
    };

    int id = 0;
    RescueUnit unit;
    State state = State::Tasked;
    Time since;                   ///< When it was tasked, or else proposed.
    std::optional<Position> from; ///< Where it was then, or when its last search ended.
    Duration longestSearch = 3h;
    std::optional<double> sweepWidthNm; ///< In place of the tables'.
    bool isTired = false;
    std::optional<search::Pattern> pattern;
    std::optional<Time> commences;

    bool operator==(const Assignment&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("assignment", self.id);
        field.required("unit", self.unit);
        field("state", self.state);
        field("since_t", self.since);
        field("from", self.from);
        field("longest_search_s", self.longestSearch);
        field("sweep_width_nm", self.sweepWidthNm);
        field("tired", self.isTired);
        field("plan", self.pattern);
        field("commences_t", self.commences);
    }
};

constexpr auto enumNames(Assignment::State)
{
    return std::to_array<std::string_view>({"proposed", "tasked", "released"});
}

/// A search that is over, and found nothing.
struct Search {
    std::string unit;
    search::Sweep sweep;
    std::optional<search::Pattern> pattern;

    static void fields(auto& self, auto& field)
    {
        field("unit", self.unit);
        search::Sweep::fields(self.sweep, field);
        field("plan", self.pattern);
    }
};

} // namespace watchdeck::cases
