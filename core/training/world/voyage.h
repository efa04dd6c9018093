#pragma once

#include "core/training/scenario.h"

namespace watchdeck::training {

struct Pose {
    Position position;
    double speedKn = 0;
    double courseDeg = 0;
    double headingDeg = 0;
    double turnDegPerMin = 0;
};

/// Where a craft is on its route at any time: a function, not a state, so that no error builds up.
class Voyage {
public:
    /// A vessel at rest lies head to the wind.
    Voyage(const Craft& craft, double windFromDeg);

    /// `time` is from the start of the scenario.
    [[nodiscard]] Pose at(Duration time) const;

private:
    [[nodiscard]] Position onRoute(double seconds) const;
    [[nodiscard]] Position positionAt(double seconds) const;
    /// From -1 to 1, and out of step with every other craft.
    [[nodiscard]] double wave(double seconds, double periodS) const;

    /// The last is the one that the loop returns to. Longitudes run on across the date line.
    std::vector<Position> m_points;
    std::vector<double> m_arrivalS;
    std::optional<double> m_loopStartS;
    double m_startS = 0;
    double m_turnS;
    double m_wanderM = 0;
    double m_phase;
    double m_windFromDeg;
};

} // namespace watchdeck::training
