#pragma once

#include "core/search/field.h"
#include "core/search/leeway.h"

namespace watchdeck::search {

/// How errors are put together.
enum class Method {
    Classic, ///< Root of squares, with 0.3 of the distance drifted.
    Iamsar,  ///< Root of squares, with errors of speed times the hours.
    Rapid    ///< The plain sum of the Danish rapid response.
};

constexpr auto enumNames(Method)
{
    return std::to_array<std::string_view>({"classic", "iamsar", "rapid"});
}

/// The officer's choices in the manual datum method.
struct WorksheetChoices {
    Method method = Method::Classic;
    double searcherErrorNm = 0.1;
    double safetyFactor = 1.1;
    std::optional<HandLeeway> leeway; ///< In place of the object's.

    bool operator==(const WorksheetChoices&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("method", self.method);
        field("searcher_error_nm", self.searcherErrorNm);
        field("safety_factor", self.safetyFactor);
        field("leeway", self.leeway);
    }
};

/// A datum worked out by hand.
struct Worksheet {
    struct Line {
        std::string name;
        std::string working;
        std::string result;
        bool isAnswer = false; ///< The datum or the radius.
    };

    std::vector<Line> lines;
    Position datum;
    /// With leeway to the left and to the right of downwind.
    std::array<Position, 2> sides;
    double driftNm = 0;
    double driftDeg = 0;
    double errorNm = 0;
    double radiusNm = 0;
    /// Of the square round the radius, laid along the drift, clockwise from ahead and to the left.
    std::array<Position, 4> corners;
    double containment = 0; ///< Of that square.
};

/// From a last known position to a later time. Wind and current must both be known.
[[nodiscard]] Result<Worksheet> workOut(const Waypoint& lastKnown, double positionErrorNm,
                                        const Object& object, const Environment& environment,
                                        const WorksheetChoices& choices, Time datumAt);

} // namespace watchdeck::search
