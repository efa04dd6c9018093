#pragma once

#include "core/meosar/baseband.h"

namespace watchdeck::meosar {

/// A carrier, timed and tuned in every channel.
struct Carrier {
    Aim aim;                    ///< Its time is the middle of the burst.
    std::vector<double> powers; ///< Of each leg, in units of the noise.
    bool isSteady = false;      ///< It has no burst's shape.

    [[nodiscard]] double significance() const;
    /// With each leg counted only so far, so that a few stray lines do not make a burst.
    [[nodiscard]] double breadth(int channels) const;
};

/// Finds when the burst begins, and the place and frequency that give most power over its length.
/// If the channels will not fit a beacon at rest, each gets a frequency of its own.
[[nodiscard]] Carrier fitCarrier(const Scene& scene, const Emitter& guess);

} // namespace watchdeck::meosar
