#pragma once

namespace watchdeck::homing {

/// Degrees. Pitch is positive with the bow up, and roll with the starboard side down.
struct Attitude {
    double headingDeg = 0;
    double pitchDeg = 0;
    double rollDeg = 0;
};

/// The true bearing of a direction that was measured from the bow and from the deck.
///
/// A flat array cannot tell above its plane from below. With `isElevationUnsigned`, the side that
/// is nearer the horizon is taken.
[[nodiscard]] double trueBearingDeg(double relativeDeg, double elevationDeg,
                                    const Attitude& attitude, bool isElevationUnsigned = false);

/// From 0 up to 360.
[[nodiscard]] double wrapBearing(double degrees);

} // namespace watchdeck::homing
