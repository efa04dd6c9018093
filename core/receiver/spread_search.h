#pragma once

#include "core/receiver/despreader.h"
#include "core/receiver/fourier.h"

#include <array>
#include <optional>
#include <vector>

namespace watchdeck::receiver {

/// Finds second-generation bursts in IQ. The signal times its own delayed conjugate has neither
/// carrier nor data, so one correlation covers every frequency in a band.
class SpreadSearch {
public:
    /// A lower rate holds too little of the spectrum.
    static constexpr double kLeastRateHz = 38'400;

    explicit SpreadSearch(double rateHz);

    /// The bursts that start before `toS`, which may be at most 1.4.
    [[nodiscard]] std::vector<Burst> search(std::span<const Sample> signal, double toS);

private:
    struct Code {
        bool selfTest = false;
        Chips chips;
        std::vector<std::vector<Sample>> products; ///< Their conjugate spectra, by delay.
    };

    /// For each code, how strongly a burst starts at each half chip. Noise gives 1 on average.
    [[nodiscard]] std::array<std::vector<float>, 2> correlate(std::span<const Sample> band,
                                                              std::size_t starts);
    /// From the band's centre, if a preamble starts the band.
    [[nodiscard]] std::optional<double> findCarrier(std::span<const Sample> band, const Code& code);
    [[nodiscard]] std::optional<Burst> read(std::span<const Sample> signal, const Code& code,
                                            double startS, double carrierHz) const;

    double m_rateHz;
    Fourier m_fourier;
    std::array<Code, 2> m_codes;
};

} // namespace watchdeck::receiver
