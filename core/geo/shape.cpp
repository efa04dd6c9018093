#include "core/geo/shape.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace watchdeck {

namespace {

/// A degree of latitude is nowhere shorter, so bounds made with it are never too tight.
constexpr double kLeastMetresPerDegree = 110500;

/// Longitudes of the corners, made continuous across the date line. The first is repeated last.
std::vector<double> continuousLongitudes(const std::vector<Position>& corners)
{
    std::vector<double> longitudes{corners.front().lon};
    for (std::size_t index = 1; index <= corners.size(); ++index) {
        const double step = corners[index % corners.size()].lon - corners[index - 1].lon;
        longitudes.push_back(longitudes.back() + wrapLongitude(step));
    }
    return longitudes;
}

} // namespace

Result<void> validate(const Shape& shape)
{
    const auto isValid = [](Position position) { return position.isValid(); };
    if ((shape.centre && !isValid(*shape.centre)) || !std::ranges::all_of(shape.corners, isValid)) {
        return fail("a position is outside latitude ±90 or longitude ±180");
    }
    if (shape.isCircle()) {
        const double radiusM = shape.radiusM.value_or(0);
        if (radiusM < 1 || radiusM > Shape::kMaxRadiusM) {
            return fail("a circle needs a radius from 1 m to {}", formatRange(Shape::kMaxRadiusM));
        }
        return shape.corners.empty() ? Result<void>{}
                                     : fail("a shape has a centre or corners, not both");
    }
    if (shape.corners.size() < 3 || shape.corners.size() > Shape::kMaxCorners) {
        return fail("a polygon needs 3 to {} corners, and this has {}", Shape::kMaxCorners,
                    shape.corners.size());
    }
    const auto longitudes = continuousLongitudes(shape.corners);
    if (std::abs(longitudes.back() - longitudes.front()) > 180) {
        return fail("a polygon may not enclose a pole; use a circle there");
    }
    return {};
}

Area::Area(Shape shape, double marginM)
    : m_shape(std::move(shape))
{
    double reachDeg = marginM / kLeastMetresPerDegree;
    if (m_shape.isCircle()) {
        m_middleLon = m_shape.centre->lon;
        m_south = m_north = m_shape.centre->lat;
        reachDeg += *m_shape.radiusM / kLeastMetresPerDegree;
    } else {
        const auto [west, east] = std::ranges::minmax(continuousLongitudes(m_shape.corners));
        const auto [south, north] = std::ranges::minmax(m_shape.corners, {}, &Position::lat);
        m_middleLon = (west + east) / 2;
        m_halfWidthDeg = (east - west) / 2;
        m_south = south.lat;
        m_north = north.lat;
        for (const Position corner : m_shape.corners) {
            m_corners.push_back(project(corner));
        }
    }
    m_south -= reachDeg;
    m_north += reachDeg;
    const double furthestLat = std::max(-m_south, m_north);
    m_halfWidthDeg += furthestLat < 90 ? reachDeg / std::cos(furthestLat * kRadiansPerDegree) : 360;
}

Area::Point Area::project(Position position) const
{
    const double lat = std::clamp(position.lat, -89.999, 89.999) * kRadiansPerDegree;
    return {wrapLongitude(position.lon - m_middleLon),
            std::asinh(std::tan(lat)) / kRadiansPerDegree};
}

Position Area::unproject(Point point) const
{
    return {std::atan(std::sinh(point.y * kRadiansPerDegree)) / kRadiansPerDegree,
            wrapLongitude(point.x + m_middleLon)};
}

Area::Point Area::nearestOnLeg(Point point, Point from, Point to)
{
    const double dx = to.x - from.x;
    const double dy = to.y - from.y;
    const double lengthSquared = dx * dx + dy * dy;
    const double along = (point.x - from.x) * dx + (point.y - from.y) * dy;
    const double fraction = lengthSquared > 0 ? std::clamp(along / lengthSquared, 0.0, 1.0) : 0;
    return {from.x + fraction * dx, from.y + fraction * dy};
}

bool Area::mayTouch(Position from, Position to) const
{
    if (std::max(from.lat, to.lat) < m_south || std::min(from.lat, to.lat) > m_north) {
        return false;
    }
    const double halfLegDeg = wrapLongitude(to.lon - from.lon) / 2;
    return std::abs(wrapLongitude(from.lon + halfLegDeg - m_middleLon)) <=
           m_halfWidthDeg + std::abs(halfLegDeg);
}

double Area::signedDistanceM(Position position) const
{
    if (m_shape.isCircle()) {
        return rangeBearing(*m_shape.centre, position).rangeM - *m_shape.radiusM;
    }
    const Point point = project(position);
    bool inside = false;
    Point nearest;
    double leastSquared = std::numeric_limits<double>::infinity();
    Point from = m_corners.back();
    for (const Point to : m_corners) {
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < from.x + (point.y - from.y) / (to.y - from.y) * (to.x - from.x)) {
            inside = !inside;
        }
        const Point near = nearestOnLeg(point, from, to);
        const double squared =
            (near.x - point.x) * (near.x - point.x) + (near.y - point.y) * (near.y - point.y);
        if (squared < leastSquared) {
            leastSquared = squared;
            nearest = near;
        }
        from = to;
    }
    const double distanceM = localDistanceM(position, unproject(nearest));
    return inside ? -distanceM : distanceM;
}

std::optional<Position> Area::crossing(Position from, Position to) const
{
    const Point start = project(from);
    const Point end{start.x + wrapLongitude(to.lon - from.lon), project(to).y};
    if (m_shape.isCircle()) {
        const Position nearest = unproject(nearestOnLeg(project(*m_shape.centre), start, end));
        return signedDistanceM(nearest) <= 0 ? std::optional(nearest) : std::nullopt;
    }
    const Point leg{end.x - start.x, end.y - start.y};
    std::optional<double> first;
    Point previous = m_corners.back();
    for (const Point corner : m_corners) {
        const Point edge{corner.x - previous.x, corner.y - previous.y};
        const Point gap{previous.x - start.x, previous.y - start.y};
        if (const double cross = leg.x * edge.y - leg.y * edge.x; cross != 0) {
            const double alongLeg = (gap.x * edge.y - gap.y * edge.x) / cross;
            const double alongEdge = (gap.x * leg.y - gap.y * leg.x) / cross;
            if (alongLeg >= 0 && alongLeg <= first.value_or(1) && alongEdge >= 0 &&
                alongEdge <= 1) {
                first = alongLeg;
            }
        }
        previous = corner;
    }
    if (!first) {
        return std::nullopt;
    }
    return unproject({start.x + *first * leg.x, start.y + *first * leg.y});
}

} // namespace watchdeck
