#pragma once

#include <complex>
#include <string>

/// 406 MHz bursts from the output of one radio receiver.
namespace watchdeck::receiver {

using Sample = std::complex<float>;

enum class Signal {
    Discriminator, ///< Audio from an FM receiver.
    Sideband,      ///< Audio in which the carrier is a tone.
    Iq,
};

struct Burst {
    /// Corrected: 28 or 36 digits with the sync, or 63. If bits 107 to 144 could not be read, it
    /// ends in `FFFFFFFF`. Empty for a clear burst whose identity fails its check.
    std::string hex;
    Signal signal = Signal::Discriminator;
    int channel = 0;
    double startS = 0;   ///< Of bit 1, or of the second generation's preamble.
    double offsetHz = 0; ///< Of the carrier, unless from a discriminator.
    double bitRate = 0;
    int bitsCorrected = 0;
    /// The share of the demodulator's output, by power, that the message explains.
    double fit = 0;
};

} // namespace watchdeck::receiver
