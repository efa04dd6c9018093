#pragma once

#include "core/meosar/reading.h"
#include "core/meosar/solver.h"

namespace watchdeck::meosar {

/// Keeps each channel's bias in the sky, from the bursts of beacons whose place is known.
class Calibrator {
public:
    Calibrator(Sky& sky, const Options& options);

    /// Empty unless that beacon is a reference.
    [[nodiscard]] std::vector<Calibration> learn(const std::string& hexId, const Reading& reading);

private:
    Sky& m_sky;
    std::vector<Reference> m_references;
    std::vector<std::optional<double>> m_learntS; ///< When, for each channel.
};

} // namespace watchdeck::meosar
