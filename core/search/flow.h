#pragma once

#include "core/geo/position.h"

#include <cmath>
#include <optional>
#include <span>
#include <vector>

/// Drift and search planning. docs/drift.md and docs/search.md have the methods.
namespace watchdeck::search {

inline constexpr double kMsPerKnot = kMetresPerNm / 3600;
/// A probable error holds the truth half of the time: it is this many deviations of one axis.
inline constexpr double kProbablePerDeviation = 1.1774;

[[nodiscard]] inline double toHours(Duration duration)
{
    return toSeconds(duration) / 3600;
}

[[nodiscard]] inline Duration fromHours(double hours)
{
    return fromSeconds(std::round(hours * 3600));
}

/// From 0 up to 360.
[[nodiscard]] inline double wrapBearing(double degrees)
{
    const double wrapped = degrees - 360 * std::floor(degrees / 360);
    return wrapped < 360 ? wrapped : 0;
}

[[nodiscard]] inline Offset along(double bearingDeg, double length)
{
    return {length * std::sin(bearingDeg * kRadiansPerDegree),
            length * std::cos(bearingDeg * kRadiansPerDegree)};
}

[[nodiscard]] inline Offset operator+(Offset a, Offset b)
{
    return {a.east + b.east, a.north + b.north};
}

[[nodiscard]] inline Offset operator-(Offset a, Offset b)
{
    return {a.east - b.east, a.north - b.north};
}

[[nodiscard]] inline Offset operator*(Offset a, double factor)
{
    return {a.east * factor, a.north * factor};
}

[[nodiscard]] inline double lengthOf(Offset offset)
{
    return std::hypot(offset.east, offset.north);
}

[[nodiscard]] inline double bearingOf(Offset offset)
{
    return wrapBearing(std::atan2(offset.east, offset.north) / kRadiansPerDegree);
}

[[nodiscard]] inline Position moved(Position from, Offset metres)
{
    return travel(from, bearingOf(metres), lengthOf(metres));
}

/// A place at a time.
struct Waypoint {
    Time time;
    Position position;

    bool operator==(const Waypoint&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("t", self.time);
        Position::fields(self.position, field);
    }
};

[[nodiscard]] inline std::vector<Position> placesOf(std::span<const Waypoint> track)
{
    std::vector<Position> places;
    places.reserve(track.size());
    for (const Waypoint& point : track) {
        places.push_back(point.position);
    }
    return places;
}

/// On a track that is in time order and not empty. Before and after it, at its ends.
[[nodiscard]] inline Position positionAt(std::span<const Waypoint> track, Time time)
{
    std::size_t next = 0;
    while (next < track.size() && track[next].time <= time) {
        ++next;
    }
    if (next == 0 || next == track.size()) {
        return (next == 0 ? track.front() : track.back()).position;
    }
    const Waypoint& a = track[next - 1];
    const Waypoint& b = track[next];
    const double part = toSeconds(time - a.time) / toSeconds(b.time - a.time);
    return {std::lerp(a.position.lat, b.position.lat, part),
            wrapLongitude(a.position.lon + part * wrapLongitude(b.position.lon - a.position.lon))};
}

/// A wind or a current as an officer types it. It holds until the next, and the first holds before
/// its time too.
struct TypedFlow {
    std::optional<Time> from;
    double directionDeg = 0; ///< Where a wind comes from, or where a current goes.
    double speedKn = 0;

    bool operator==(const TypedFlow&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("since_t", self.from);
        field.required("direction_deg", self.directionDeg);
        field.required("speed_kn", self.speedKn);
    }
};

} // namespace watchdeck::search
