#pragma once

#include "core/base/result.h"
#include "core/geo/position.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace watchdeck {

/// A past position, packed into 16 bytes because there are millions.
class TrackPoint {
public:
    TrackPoint() = default;
    TrackPoint(Time time, Position position, std::optional<double> speedKn,
               std::optional<double> courseDeg);

    [[nodiscard]] Time time() const { return Time(std::chrono::seconds(m_seconds)); }
    [[nodiscard]] Position position() const { return {m_lat / 1e7, m_lon / 1e7}; }
    [[nodiscard]] std::optional<double> speedKn() const { return fromTenths(m_speed); }
    [[nodiscard]] std::optional<double> courseDeg() const { return fromTenths(m_course); }

private:
    static constexpr std::uint16_t kUnknown = 0xFFFF;

    [[nodiscard]] static std::optional<double> fromTenths(std::uint16_t tenths)
    {
        return tenths == kUnknown ? std::nullopt : std::optional(tenths / 10.0);
    }

    std::uint32_t m_seconds = 0;
    std::int32_t m_lat = 0;
    std::int32_t m_lon = 0;
    std::uint16_t m_speed = kUnknown;
    std::uint16_t m_course = kUnknown;
};

/// Where a target has been, oldest first. When it is full the older half loses every second point,
/// so the recent past stays fine and the whole reaches back up to a day.
class Track {
public:
    static constexpr std::size_t kMaxPoints = 192;
    static constexpr Duration kSpacing = 30s;
    static constexpr Duration kMaxAge = 24h;

    /// Ignores a point that comes too soon after the last.
    void add(const TrackPoint& point);
    /// Puts a point in its place by time, however close, and keeps the newest kMaxPoints.
    void insert(const TrackPoint& point);
    void shift(Duration by);
    [[nodiscard]] const std::vector<TrackPoint>& points() const { return m_points; }

    /// The packed points in hexadecimal, for snapshots.
    [[nodiscard]] std::string toString() const;
    [[nodiscard]] static Result<Track> parse(std::string_view text);

private:
    std::vector<TrackPoint> m_points;
};

} // namespace watchdeck
