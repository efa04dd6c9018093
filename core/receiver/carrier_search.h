#pragma once

#include "core/receiver/fourier.h"

#include <vector>

namespace watchdeck::receiver {

/// Finds first-generation bursts in IQ by their carrier, a fifth of which lasts through the data.
class CarrierSearch {
public:
    explicit CarrierSearch(double rateHz);

    /// The frames whose sync lies from `fromS` up to `toS`. In a signal that `isReal`, only tones
    /// high enough to carry the data are tried.
    [[nodiscard]] std::vector<Burst> search(std::span<const Sample> signal, double fromS,
                                            double toS, bool isReal);

private:
    struct Carrier {
        double offsetHz = 0;
        double strongestAtS = 0;
    };

    /// The strongest first.
    [[nodiscard]] std::vector<Carrier> findCarriers(std::span<const Sample> signal);

    double m_rateHz;
    Fourier m_fourier;
    std::vector<float> m_window;
};

} // namespace watchdeck::receiver
