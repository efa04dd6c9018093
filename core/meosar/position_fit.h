#pragma once

#include "core/meosar/findings.h"
#include "core/meosar/measurement.h"

#include <array>

namespace watchdeck::meosar {

/// Of a position, in square metres.
struct Covariance {
    double east = 0;
    double north = 0;
    double cross = 0;

    [[nodiscard]] Ellipse ellipse() const;
    /// Its ellipse is small enough to be called a fix.
    [[nodiscard]] bool isUseful() const;
};

/// What seems to be wrong with the recording. The cause is empty if nothing does.
struct Doubt {
    std::string cause;
    std::string detail;
};

/// What the measurements of one transmission say of its emitter.
struct Solution {
    struct Residual {
        bool isUsed = false;
        double hz = 0;
        double delayS = 0;
    };

    Emitter emitter;
    Covariance covariance;
    bool isMoving = false;
    double chiSquared = 0;
    int freedom = 0;
    std::vector<Residual> residuals; ///< One for each measurement.
    std::string problem;             ///< Set if this is no fix.
    Doubt doubt;

    [[nodiscard]] std::optional<Fix> fix() const;
    /// Widens the ellipse to hold the place that another model gives, too.
    void allowFor(const Place& other, const Covariance& spread);
};

/// How far a channel's frequency and time are from an emitter's, in deviations.
[[nodiscard]] std::array<double, 2> sigmasOff(const Sky& sky, const Emitter& emitter,
                                              const Measurement& measured);

/// Gauss-Newton on frequency and time of arrival, from a start within some hundred kilometres. It
/// fits a velocity if the residuals ask for one, and leaves out a channel that fits neither.
[[nodiscard]] Solution fitPosition(const Sky& sky, const Emitter& start,
                                   const std::vector<Measurement>& measurements);

/// The same from the likeliest places on the whole Earth. Two that fit are no fix.
[[nodiscard]] Solution fitAnywhere(const Sky& sky, const Emitter& start,
                                   const std::vector<Measurement>& measurements);

/// Fits only the time and the carrier, for a beacon whose place is known.
[[nodiscard]] Solution fitInPlace(const Sky& sky, const Emitter& start,
                                  const std::vector<Measurement>& measurements);

} // namespace watchdeck::meosar
