#pragma once

#include "core/meosar/second/spreading.h"

#include <map>

namespace watchdeck::meosar {

/// Finds a preamble in one channel, at any time and frequency. The place cannot help here: a chip
/// is 8 km long, and a grid that fine would cost more than searching each channel.
class Acquisition {
public:
    /// The longest span of starts that one search covers.
    static constexpr double kSpanS = 0.47;

    struct Peak {
        float power = 0; ///< In units of the noise.
        Leg leg;
    };

    explicit Acquisition(const Scene& scene);

    /// Over bursts from the emitter's time to so much later, and so far from its carrier. It gives
    /// the best at each of a few frequencies, strongest first.
    [[nodiscard]] std::vector<Peak> search(const Emitter& emitter, int channel,
                                           Spreading::Code code, double spanS, double reachHz);

private:
    [[nodiscard]] const Signal& spectrumOf(Spreading::Code code, int size);

    Scene m_scene;
    int m_bins;
    double m_rate;
    std::map<std::tuple<bool, bool, int>, Signal> m_spectra;
};

} // namespace watchdeck::meosar
