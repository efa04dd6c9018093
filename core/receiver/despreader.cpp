#include "core/receiver/despreader.h"

#include "core/codec/beacon406/codes.h"
#include "core/codec/beacon406/message.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace watchdeck::receiver {
namespace {

using namespace beacon406;

/// On both arms together, in the order of transmission.
constexpr int kBits = 2 * kChips / kChipsInBit;
constexpr int kPreambleBits = 2 * kPreambleChips / kChipsInBit;
constexpr int kSlips = 2 * kMaxSlip + 1;
/// The carrier's phase is the mean over this many bits to each side.
constexpr int kCarrierReach = 16;

using Symbols = std::array<Sample, kBits>;
/// Each bit's correlation at every slip.
using Correlations = std::vector<std::array<Sample, kSlips>>;

Correlations correlate(std::span<const Sample> signal, const Chips& chips)
{
    Correlations table(kBits);
    for (int bit = 0; bit < kBits; ++bit) {
        const int arm = bit % 2;
        for (int chip = bit / 2 * kChipsInBit; chip < (bit / 2 + 1) * kChipsInBit; ++chip) {
            const auto samples = signal.subspan(kSamplesInChip * chip + arm * kSamplesInChip / 2);
            for (int slip = 0; slip < kSlips; ++slip) {
                table[bit][slip] += samples[slip] * chips.at(arm)[chip];
            }
        }
    }
    return table;
}

struct Track {
    Symbols symbols;
    int drift = 0; ///< In samples, over the burst.
};

/// Along the straight line through the table that gathers most power.
Track follow(const Correlations& table)
{
    constexpr int kMaxFirstSlip = kSamplesInChip;
    Track best;
    float strongest = 0;
    for (int first = -kMaxFirstSlip; first <= kMaxFirstSlip; ++first) {
        for (int last = -kMaxSlip; last <= kMaxSlip; ++last) {
            Track track{.drift = last - first};
            float power = 0;
            for (int bit = 0; bit < kBits; ++bit) {
                const int slip =
                    ((kMaxSlip + first) * kBits + track.drift * bit + kBits / 2) / kBits;
                track.symbols[bit] = table[bit][slip];
                power += std::norm(track.symbols[bit]);
            }
            if (power > strongest) {
                strongest = power;
                best = track;
            }
        }
    }
    return best;
}

/// Positive for a zero.
std::vector<double> demodulate(Symbols symbols)
{
    // The preamble shows whether Q is a quarter turn ahead of I or behind it.
    float lead = 0;
    for (int bit = 0; bit < kPreambleBits; bit += 2) {
        lead += (symbols[bit + 1] * std::conj(symbols[bit])).imag();
    }
    for (int bit = 1; bit < kBits; bit += 2) {
        symbols[bit] *= Sample(0, lead > 0 ? -1 : 1);
    }
    // Squaring removes the data, and leaves the phase unknown by half a turn.
    std::vector<double> soft;
    double phase = 0;
    for (int bit = 0; bit < kBits; ++bit) {
        std::complex<double> square;
        for (int near = std::max(0, bit - kCarrierReach);
             near < std::min(kBits, bit + kCarrierReach); ++near) {
            square += symbols[near] * symbols[near];
        }
        phase += std::remainder(std::arg(square) / 2 - phase, std::numbers::pi);
        soft.push_back((std::complex<double>(symbols[bit]) * std::polar(1.0, -phase)).real());
    }
    if (std::accumulate(soft.begin(), soft.begin() + kPreambleBits, 0.0) < 0) {
        std::ranges::transform(soft, soft.begin(), std::negate());
    }
    return soft;
}

} // namespace

std::optional<Burst> despread(std::vector<Sample> signal, const Chips& chips, bool selfTest)
{
    signal.resize(kSamplesInChip * (kChips + 1) + kSlips);
    const Track track = follow(correlate(signal, chips));
    const std::vector<double> soft = demodulate(track.symbols);

    Bits bits{static_cast<std::uint8_t>(selfTest), 0};
    double size = 0;
    double power = 0;
    for (const double value : std::span(soft).subspan(kPreambleBits)) {
        bits.push_back(value < 0 ? 1 : 0);
        size += std::abs(value);
        power += value * value;
    }
    if (power <= 0) {
        return std::nullopt;
    }
    Burst burst{.signal = Signal::Iq,
                .bitRate = kBits / (1 + static_cast<double>(track.drift) / kSamplesInChip / kChips),
                .fit = size * size / (power * (kBits - kPreambleBits))};
    if (const auto message = decodeHex(hexOf(bits))) {
        burst.hex = message->corrected;
        burst.bitsCorrected = message->bitsCorrected;
    }
    return burst;
}

} // namespace watchdeck::receiver
