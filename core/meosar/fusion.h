#pragma once

#include "core/meosar/position_fit.h"

namespace watchdeck::meosar {

/// One beacon's fixes so far, as one.
class Fusion {
public:
    /// A beacon that seems to be at rest may drift this fast.
    static constexpr double kDriftMs = 0.5;

    /// A fix that disagrees, or that moves, begins again.
    void add(const Solution& solution);
    [[nodiscard]] int count() const { return m_count; }
    [[nodiscard]] Fix fix() const { return {rounded(m_place.position), m_covariance.ellipse()}; }

private:
    Place m_place;
    Covariance m_covariance;
    double m_timeS = 0;
    int m_count = 0;
};

} // namespace watchdeck::meosar
