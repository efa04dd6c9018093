#pragma once

#include "core/meosar/baseband.h"

namespace watchdeck::meosar {

/// One frame's power around a guess, added up along the Doppler shifts of nearby places.
class Surface {
public:
    /// The guess's time is a frame's, as the grid search gives it.
    Surface(const Scene& scene, const Emitter& guess);

    struct Score {
        float value = 0;
        double hz = 0; ///< From the guess's carrier.
    };

    /// At the best carrier within 40 Hz.
    [[nodiscard]] Score at(double eastM, double northM) const;
    /// What a place would score that had every channel's highest line.
    [[nodiscard]] float ceiling() const;
    /// Of a peak, against noise alone.
    [[nodiscard]] double significanceAt(double eastM, double northM, double hz) const;

private:
    struct Row {
        float stepsPerEastM = 0;
        float stepsPerNorthM = 0;
        float centre = 0; ///< Where the guess falls among the values.
        std::vector<float> powers;
        /// Pressed down, so that no one line outweighs the rest.
        std::vector<std::int16_t> values;
    };

    [[nodiscard]] static int placeOf(const Row& row, float eastM, float northM);

    double m_stepHz;
    std::vector<Row> m_rows;
};

/// Brings a cell's guess to within about 20 km and 2 Hz. Empty if it is only noise.
[[nodiscard]] std::optional<Emitter> narrowDown(const Scene& scene, Emitter guess);

} // namespace watchdeck::meosar
