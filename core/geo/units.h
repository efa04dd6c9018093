#pragma once

#include <string>
#include <string_view>

namespace watchdeck {

enum class DistanceUnit { NauticalMiles, Kilometres, StatuteMiles };
enum class SpeedUnit { Knots, KilometresPerHour, MilesPerHour, MetresPerSecond };
enum class PositionFormat { Minutes, Seconds, Degrees };

/// How figures are written for the officer. What is stored, sent or typed never depends on it.
struct DisplayUnits {
    DistanceUnit distance = DistanceUnit::NauticalMiles;
    SpeedUnit speed = SpeedUnit::Knots;
    PositionFormat position = PositionFormat::Minutes;

    bool operator==(const DisplayUnits&) const = default;
};

void setUnits(DisplayUnits units);
/// Those that were set, or the defaults under `StandardWords`.
[[nodiscard]] DisplayUnits units();

struct Measure {
    std::string_view symbol;
    double size = 1; ///< In metres, or in knots.
};

[[nodiscard]] Measure distanceUnit();
[[nodiscard]] Measure speedUnit();

/// For `decimals`: as many as it needs, up to three.
inline constexpr int kAnyDecimals = -1;

/// `1.25 NM`, `12.5 kn` and `3.0 NM²`, or the same in the officer's units.
[[nodiscard]] std::string formatDistance(double nauticalMiles, int decimals = kAnyDecimals);
[[nodiscard]] std::string formatSpeed(double knots, int decimals = 1);
[[nodiscard]] std::string formatArea(double squareNauticalMiles, int decimals = 1);

} // namespace watchdeck
