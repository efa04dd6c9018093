#pragma once

#include "core/simulation/scenario.h"

namespace watchdeck::simulation {

struct Pose {
    Position position;
    double speedKn = 0;
    double courseDeg = 0;
    double headingDeg = 0;
    double turnDegPerMin = 0;
};

/// Where an actor is at any time: a function, not a state, so that no error builds up.
class Voyage {
public:
    Voyage(const Actor& actor, double windFromDeg);

    /// From this time the tidal stream carries it as well.
    void driftFrom(Duration time) { m_driftFromS = toSeconds(time); }

    /// `time` is from the start of the scenario.
    [[nodiscard]] Pose at(Duration time) const;

private:
    [[nodiscard]] Position onRoute(double seconds) const;
    [[nodiscard]] Position positionAt(double seconds) const;
    /// From -1 to 1, and out of step with every other actor.
    [[nodiscard]] double wave(double seconds, double periodS) const;

    std::vector<Position> m_points; ///< The last is the one that the loop returns to.
    std::vector<double> m_arrivalS;
    double m_loopStartS = 0;
    double m_startS = 0;
    double m_turnS;
    double m_wanderM = 0;
    double m_phase;
    double m_windFromDeg;
    std::optional<double> m_driftFromS;
};

} // namespace watchdeck::simulation
