#pragma once

#include "core/meosar/baseband.h"

namespace watchdeck::meosar {

/// One channel set against a replica.
struct Measurement {
    Leg leg;     ///< As it was found to be.
    Track track; ///< Likewise.
    Complex amplitude;
    double snr = 0; ///< Its energy over the noise's density.
    double cn0DbHz = 0;
    double hzSigma = 0;
    double delaySigma = 0; ///< 0 if the replica has no edges to time.
    bool isHeard = false;
    /// Its phase wanders or jumps as the other channels' does not. `hzSigma` allows for that.
    bool isUnsteady = false;
};

/// What a baseband is set against.
struct Replica {
    Signal samples;
    /// A smoothed rate of change, by which a delay is measured. It may be empty.
    Signal edges;
    /// What a second of delay adds to the correlation with `edges`.
    double slope = 0;

    /// `make` gives the waveform for a shift in time, sharp or smoothed.
    [[nodiscard]] static Replica
    timed(const std::function<Signal(double shiftS, bool isSmooth)>& make, double stepS);
};

/// Looks so far from each leg's frequency.
[[nodiscard]] std::vector<Measurement> measure(const Scene& scene, const Baseband& baseband,
                                               const Replica& replica, double reachHz);

/// Each leg's amplitude at its own frequency, drawn towards the common strength by as much as their
/// differences are only noise.
[[nodiscard]] std::vector<Complex> amplitudesOf(const Baseband& baseband, const Signal& replica);

/// The aim that the measurements have found, and their amplitudes, for subtract().
[[nodiscard]] std::pair<Aim, std::vector<Complex>>
foundBy(Aim aim, const std::vector<Measurement>& measurements);

} // namespace watchdeck::meosar
