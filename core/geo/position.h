#pragma once

#include "core/base/time.h"

#include <numbers>
#include <string>

namespace watchdeck {

inline constexpr double kMetresPerNm = 1852;
inline constexpr double kRadiansPerDegree = std::numbers::pi / 180;

/// WGS 84, in degrees north and east.
struct Position {
    double lat = 0;
    double lon = 0;

    bool operator==(const Position&) const = default;
    [[nodiscard]] bool isValid() const
    {
        return lat >= -90 && lat <= 90 && lon >= -180 && lon <= 180;
    }

    static void fields(auto& self, auto& field)
    {
        field.required("lat", self.lat);
        field.required("lon", self.lon);
    }
};

struct RangeBearing {
    double rangeM = 0;
    double bearingDeg = 0; ///< True, at the start, from 0 up to 360.
};

/// Metres east and north.
struct Offset {
    double east = 0;
    double north = 0;
};

/// The same longitude, or difference of longitudes, between -180 and 180.
[[nodiscard]] double wrapLongitude(double degrees);

/// Along the geodesic.
[[nodiscard]] RangeBearing rangeBearing(Position from, Position to);
[[nodiscard]] Position travel(Position from, double bearingDeg, double distanceM);

/// On a plane at the mean latitude: a hundred times quicker than the geodesic, and within 0.1 % of
/// it up to 100 km below latitude 80.
[[nodiscard]] Offset localOffset(Position from, Position to);
[[nodiscard]] double localDistanceM(Position from, Position to);

/// Rounded to 1e-7 degree (1 cm), so that it prints briefly.
[[nodiscard]] Position rounded(Position position);

/// `54°37.250′N 008°18.100′E`, or in the officer's `PositionFormat`.
[[nodiscard]] std::string formatPosition(Position position);
/// `045°T`.
[[nodiscard]] std::string formatBearing(double degrees);
/// `120 m` under 0.1 NM, then `1.25 NM`, `12.5 NM`, `125 NM`; or in the officer's unit.
[[nodiscard]] std::string formatRange(double metres);

} // namespace watchdeck
