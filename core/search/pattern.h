#pragma once

#include "core/base/result.h"
#include "core/search/flow.h"

#include <array>
#include <vector>

namespace watchdeck::search {

/// A search pattern, fixed to the ground.
struct Pattern {
    enum class Kind { Square, Sector, Parallel, Creeping, TrackLine };

    static constexpr std::size_t kMaxLegs = 200;
    static constexpr double kMaxSideNm = 300;
    static constexpr double kLeastNm = 0.01;

    Kind kind = Kind::Square;
    Position centre;
    double headingDeg = 0; ///< Of the first leg. A track line is turned by it.
    /// The side of a square, the diameter of a sector, or the longer side of a rectangle.
    double lengthNm = 2;
    double widthNm = 2; ///< The shorter side of a rectangle.
    double spacingNm = 0.5;
    bool creepsToPort = false;
    std::vector<Position> route; ///< Of a track line, before it is turned about the centre.

    bool operator==(const Pattern&) const = default;
    /// A rectangle's spacing shrinks so that its legs fill it.
    [[nodiscard]] double sailedSpacingNm() const;
    /// In NM from the centre. The first is where the search commences.
    [[nodiscard]] std::vector<Offset> offsets() const;
    [[nodiscard]] std::vector<Position> waypoints() const;
    /// Round the area that it covers, clockwise and not closed.
    [[nodiscard]] std::vector<Position> outline() const;
    [[nodiscard]] double trackNm() const;
    [[nodiscard]] double areaNm2() const;
    [[nodiscard]] Pattern movedTo(Position place) const;
    /// `Parallel track (PS)`.
    [[nodiscard]] std::string name() const;
    /// Its name, size, direction and spacing.
    [[nodiscard]] std::string words() const;

    static void fields(auto& self, auto& field)
    {
        field.required("pattern", self.kind);
        field.required("centre", self.centre);
        field("heading_deg", self.headingDeg);
        field("length_nm", self.lengthNm);
        field("width_nm", self.widthNm);
        field("spacing_nm", self.spacingNm);
        field("creeps_to_port", self.creepsToPort);
        field("route", self.route);
    }
};

constexpr auto enumNames(Pattern::Kind)
{
    return std::to_array<std::string_view>(
        {"square", "sector", "parallel", "creeping", "track_line"});
}

[[nodiscard]] Result<void> validate(const Pattern& pattern);

/// The longest expanding square that is no longer than `trackNm`.
[[nodiscard]] Pattern squareOf(Position centre, double headingDeg, double spacingNm,
                               double trackNm);

} // namespace watchdeck::search
