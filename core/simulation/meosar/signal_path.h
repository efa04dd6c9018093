#pragma once

#include "core/simulation/meosar/scene.h"

namespace watchdeck::simulation {

/// Under this, a satellite hears nothing and is not tracked.
inline constexpr double kMaskDeg = 5;

/// A place on or over the Earth.
struct Site {
    Site(Position position, double heightM);

    [[nodiscard]] double elevationDeg(meosar::Vector satellite) const;

    meosar::Vector up;
    meosar::Vector place;
};

[[nodiscard]] Position positionAt(const Emitter& emitter, double seconds);

/// The way of what reaches the station at one moment.
struct SignalPath {
    SignalPath(const Emitter& emitter, const Trajectory& satellite, const Site& station,
               double arrivalS);

    double upS = 0;
    double downS = 0;
    double elevationDeg = 0; ///< Of the satellite, from the emitter.
};

} // namespace watchdeck::simulation
