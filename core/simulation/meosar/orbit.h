#pragma once

#include "core/meosar/recording.h"

namespace watchdeck::simulation {

/// Mean elements, as a two-line set gives them.
struct Orbit {
    std::string name;
    Time epoch;
    double inclinationDeg = 0;
    double nodeDeg = 0;
    double eccentricity = 0;
    double perigeeDeg = 0;
    double meanAnomalyDeg = 0;
    double revolutionsADay = 0;
    double downlinkHz = 1544.1e6;
};

/// Galileo, GPS, GLONASS and BeiDou as Walker constellations: 102 satellites.
[[nodiscard]] std::vector<Orbit> nominalOrbits();

/// The text of a file of two-line elements, with or without name lines.
[[nodiscard]] Result<std::vector<Orbit>> parseTle(std::string_view text);

/// A Kepler ellipse that turns with the Earth's oblateness (J2), seen from the Earth.
class Trajectory {
public:
    /// Seconds are counted from `start`.
    Trajectory(const Orbit& orbit, Time start);

    [[nodiscard]] meosar::Vector position(double seconds) const;
    [[nodiscard]] meosar::State state(double seconds) const;

private:
    struct Angle {
        double atStart = 0;
        double rate = 0;

        [[nodiscard]] double at(double seconds) const { return atStart + rate * seconds; }
    };

    double m_axisM = 0;
    double m_eccentricity = 0;
    double m_inclination = 0;
    Angle m_anomaly;
    Angle m_perigee;
    Angle m_node; ///< From Greenwich.
};

} // namespace watchdeck::simulation
