#include "core/search/pattern.h"
#include "core/base/language.h"

#include <algorithm>

namespace watchdeck::search {

namespace {

using Kind = Pattern::Kind;

constexpr double kSlack = 1e-6;

bool isRectangle(const Pattern& pattern)
{
    return pattern.kind == Kind::Parallel || pattern.kind == Kind::Creeping;
}

/// Across and along the first leg.
Offset sidesOf(const Pattern& pattern)
{
    if (!isRectangle(pattern)) {
        return {pattern.lengthNm, pattern.lengthNm};
    }
    const auto [shorter, longer] = std::minmax(pattern.lengthNm, pattern.widthNm);
    return pattern.kind == Kind::Parallel ? Offset{shorter, longer} : Offset{longer, shorter};
}

int linesOf(const Pattern& pattern)
{
    const double lines = sidesOf(pattern).east / pattern.spacingNm;
    return std::max(1, static_cast<int>(isRectangle(pattern) ? std::ceil(lines - kSlack)
                                                             : std::floor(lines + kSlack)));
}

// Each of these has its first leg to the north.

std::vector<Offset> square(const Pattern& pattern)
{
    std::vector<Offset> points{{}};
    for (int leg = 0; leg < 2 * linesOf(pattern); ++leg) {
        const int spacings = leg / 2 + 1;
        points.push_back(points.back() + along(90 * leg, spacings * pattern.spacingNm));
    }
    return points;
}

std::vector<Offset> sector(const Pattern& pattern)
{
    std::vector<Offset> points{{}};
    for (const double bearing : {0, 60, 240, 300, 120, 180}) {
        points.push_back(along(bearing, pattern.lengthNm / 2));
    }
    points.emplace_back();
    return points;
}

std::vector<Offset> rectangle(const Pattern& pattern)
{
    const Offset sides = sidesOf(pattern);
    const double spacing = pattern.sailedSpacingNm();
    const double reach = std::max(sides.north - spacing, Pattern::kLeastNm) / 2;
    std::vector<Offset> points;
    for (int line = 0; line < linesOf(pattern); ++line) {
        const double across =
            ((line + 0.5) * spacing - sides.east / 2) * (pattern.creepsToPort ? -1 : 1);
        const double end = line % 2 == 0 ? reach : -reach;
        points.push_back({across, -end});
        points.push_back({across, end});
    }
    return points;
}

/// Out on the port side of the route and back on the other, which is clockwise.
std::vector<Offset> roundRoute(const Pattern& pattern, double offNm)
{
    std::vector<Offset> route;
    for (const Position position : pattern.route) {
        const auto [rangeM, bearingDeg] = rangeBearing(pattern.centre, position);
        route.push_back(along(bearingDeg, rangeM / kMetresPerNm));
    }
    std::vector<Offset> points(2 * route.size());
    for (std::size_t index = 0; index < route.size(); ++index) {
        const Offset ahead =
            route[std::min(index + 1, route.size() - 1)] - route[index == 0 ? 0 : index - 1];
        const Offset aside = along(bearingOf(ahead) + 90, offNm);
        points[index] = route[index] - aside;
        points[points.size() - 1 - index] = route[index] + aside;
    }
    return points;
}

std::vector<Offset> turned(std::vector<Offset> points, double headingDeg)
{
    const Offset ahead = along(headingDeg, 1);
    const Offset aside = along(headingDeg + 90, 1);
    for (Offset& point : points) {
        point = ahead * point.north + aside * point.east;
    }
    return points;
}

std::vector<Position> placed(const std::vector<Offset>& points, Position centre)
{
    std::vector<Position> positions(points.size());
    std::ranges::transform(points, positions.begin(), [&](Offset point) {
        return rounded(moved(centre, point * kMetresPerNm));
    });
    return positions;
}

} // namespace

double Pattern::sailedSpacingNm() const
{
    if (kind == Kind::Sector) {
        return areaNm2() / trackNm();
    }
    return isRectangle(*this) ? sidesOf(*this).east / linesOf(*this) : spacingNm;
}

std::vector<Offset> Pattern::offsets() const
{
    switch (kind) {
    case Kind::Square:
        return turned(square(*this), headingDeg);
    case Kind::Sector:
        return turned(sector(*this), headingDeg);
    case Kind::TrackLine:
        return turned(roundRoute(*this, spacingNm / 2), headingDeg);
    default:
        return turned(rectangle(*this), headingDeg);
    }
}

std::vector<Position> Pattern::waypoints() const
{
    return placed(offsets(), centre);
}

std::vector<Position> Pattern::outline() const
{
    std::vector<Offset> points;
    if (kind == Kind::TrackLine) {
        points = roundRoute(*this, spacingNm);
    } else if (kind == Kind::Sector) {
        for (int bearing = 0; bearing < 360; bearing += 15) {
            points.push_back(along(bearing, lengthNm / 2));
        }
    } else {
        const Offset half = sidesOf(*this) * 0.5;
        points = {{-half.east, half.north}, half, {half.east, -half.north}, half * -1};
    }
    return placed(turned(points, headingDeg), centre);
}

double Pattern::trackNm() const
{
    const std::vector<Offset> points = offsets();
    double length = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        length += lengthOf(points[index] - points[index - 1]);
    }
    return length;
}

double Pattern::areaNm2() const
{
    if (kind == Kind::TrackLine) {
        return trackNm() * spacingNm;
    }
    const Offset sides = sidesOf(*this);
    return sides.east * sides.north * (kind == Kind::Sector ? std::numbers::pi / 4 : 1);
}

Pattern Pattern::movedTo(Position place) const
{
    Pattern pattern = *this;
    pattern.centre = rounded(place);
    for (Position& position : pattern.route) {
        const auto [rangeM, bearingDeg] = rangeBearing(centre, position);
        position = rounded(travel(place, bearingDeg, rangeM));
    }
    return pattern;
}

std::string Pattern::name() const
{
    constexpr std::array names{phrase("Expanding square (SS)"), phrase("Sector (VS)"),
                               phrase("Parallel track (PS)"), phrase("Creeping line (CS)"),
                               phrase("Track line (TS)")};
    return translated(names.at(static_cast<std::size_t>(kind)));
}

std::string Pattern::words() const
{
    if (kind == Kind::TrackLine) {
        return say("{}, {:.1f} NM out and back, spacing {:.2f} NM", name(), trackNm(), spacingNm);
    }
    if (kind == Kind::Sector) {
        return say("{}, radius {:.2f} NM, first leg {}", name(), lengthNm / 2,
                   formatBearing(headingDeg));
    }
    const Offset sides = sidesOf(*this);
    return say("{}, {:.1f} × {:.1f} NM, first leg {}, spacing {:.2f} NM", name(), sides.north,
               sides.east, formatBearing(headingDeg), sailedSpacingNm());
}

Result<void> validate(const Pattern& pattern)
{
    const auto isUsable = [](Position position) {
        return position.isValid() && std::abs(position.lat) <= 85;
    };
    if (!isUsable(pattern.centre) || !std::ranges::all_of(pattern.route, isUsable) ||
        std::abs(pattern.headingDeg) > 360) {
        return fail("a pattern must lie below latitude 85, and head from 0 to 360");
    }
    const auto [least, most] = std::minmax({pattern.lengthNm, pattern.widthNm, pattern.spacingNm});
    if (least < Pattern::kLeastNm || most > Pattern::kMaxSideNm) {
        return fail("a pattern's sides and spacing must be from {} to {} NM", Pattern::kLeastNm,
                    Pattern::kMaxSideNm);
    }
    if (pattern.kind == Kind::TrackLine &&
        (pattern.route.size() < 2 || pattern.trackNm() < 4 * pattern.spacingNm / 2 + kSlack)) {
        return fail("a track line needs a route that is longer than its spacing: give the drift a "
                    "track to start from");
    }
    const bool hasLines = pattern.kind != Kind::Sector && pattern.kind != Kind::TrackLine;
    const std::size_t legs = 2 * (hasLines ? linesOf(pattern) : pattern.route.size());
    if (legs > Pattern::kMaxLegs) {
        return fail("that makes {} legs, and a pattern can have {}: widen the spacing", legs,
                    Pattern::kMaxLegs);
    }
    return {};
}

Pattern squareOf(Position centre, double headingDeg, double spacingNm, double trackNm)
{
    // 2n legs are n(n + 1) spacings long.
    const double lines = std::floor((std::sqrt(1 + 4 * trackNm / spacingNm) - 1) / 2 + kSlack);
    const double side = std::clamp<double>(lines, 1, Pattern::kMaxLegs / 2.0) * spacingNm;
    return {Kind::Square, centre, headingDeg, side, side, spacingNm};
}

} // namespace watchdeck::search
