#pragma once

#include "core/meosar/sky.h"
#include "core/meosar/spectra.h"

namespace watchdeck::meosar {

/// What every stage works with.
struct Scene {
    const Sky& sky;
    Spectra& spectra;
    Workers& workers;
};

/// One channel, and how far it is thought to stand from what the geometry says.
struct Leg {
    int channel = 0;
    double hz = 0;
    double delayS = 0;
};

/// Where to listen.
struct Aim {
    Emitter emitter;
    std::vector<Leg> legs;
    double stretch = 0; ///< How much too quickly the beacon's clock runs.

    /// With a leg for each satellite in view.
    [[nodiscard]] static Aim at(const Sky& sky, const Emitter& emitter);
    [[nodiscard]] Track trackOf(const Sky& sky, const Leg& leg) const;
};

/// The part to cut out: so many bins wide, which sets the rate, and between two times that are
/// counted from the emitter's.
struct Cut {
    int bins = 0;
    double fromS = 0;
    double toS = 0;
};

/// Each leg's signal with its delay and Doppler shift removed, so that they differ only in phase.
/// The noise in each has unit power.
struct Baseband {
    Aim aim;
    Cut cut;
    double rate = 0;
    std::vector<Signal> signals;

    [[nodiscard]] int size() const { return nearest((cut.toS - cut.fromS) * rate); }
    [[nodiscard]] double timeOf(double sample) const { return cut.fromS + sample / rate; }
    [[nodiscard]] double sampleAt(double timeS) const { return (timeS - cut.fromS) * rate; }
    /// The legs added in phase, each weighted by its amplitude. The noise keeps unit power.
    [[nodiscard]] Signal sum(std::span<const Complex> amplitudes) const;
};

/// What is not in memory comes out as zeros.
[[nodiscard]] Baseband extract(const Scene& scene, const Aim& aim, const Cut& cut);

/// Without what falls before or after the recording, which would make a frequency seem surer than
/// it is.
[[nodiscard]] Signal recordedPart(const Scene& scene, const Baseband& baseband, Signal replica);

/// Takes out of the spectra what would come out of extract() as the replica times each leg's
/// amplitude, so that whatever lay under it can be found.
void subtract(const Scene& scene, const Aim& aim, const Cut& cut, const Signal& replica,
              std::span<const Complex> amplitudes);

} // namespace watchdeck::meosar
