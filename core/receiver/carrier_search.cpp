#include "core/receiver/carrier_search.h"

#include "core/receiver/biphase.h"
#include "core/receiver/resampler.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace watchdeck::receiver {
namespace {

constexpr double kShortestBlockS = 0.07;
/// A carrier has this many times the power of most bins around it. Noise is seldom level over more.
constexpr float kLeastPeak = 3;
constexpr double kSurroundingsHz = 200;
constexpr std::size_t kMaxCarriersTried = 16;
/// Peaks this near a burst that was read, and during its data, are its sidebands.
constexpr double kSidebandsHz = 1500;
constexpr double kDataS = 0.36;
constexpr double kLowestToneHz = 500;
constexpr double kCutoffHz = 2000;
/// The carrier's phase is the mean over this many samples to each side, 30 ms.
constexpr std::ptrdiff_t kCarrierReach = 288;

/// The part of a signal near zero frequency that is in quadrature to its carrier.
std::vector<float> quadrature(std::span<const Sample> signal)
{
    std::vector<std::complex<double>> sums(signal.size() + 1);
    for (std::size_t at = 0; at < signal.size(); ++at) {
        sums[at + 1] = sums[at] + std::complex<double>(signal[at]);
    }
    std::vector<float> phase(signal.size());
    for (std::ptrdiff_t at = 0; at < std::ssize(signal); ++at) {
        const Sample carrier(sums[std::min(at + kCarrierReach, std::ssize(signal))] -
                             sums[std::max<std::ptrdiff_t>(at - kCarrierReach, 0)]);
        const float size = std::sqrt(std::norm(carrier));
        phase[at] = size > 0 ? (signal[at] * std::conj(carrier)).imag() / size : 0;
    }
    return phase;
}

bool isPeak(std::span<const float> powers, std::size_t bin, std::size_t reach)
{
    const auto at = [&](std::size_t index) { return powers[index % powers.size()]; };
    const std::size_t centre = bin + powers.size();
    if (powers[bin] <= at(centre - 1) || powers[bin] < at(centre + 1)) {
        return false;
    }
    std::size_t lower = 0;
    for (std::size_t index = centre - reach; index <= centre + reach; ++index) {
        lower += kLeastPeak * at(index) < powers[bin] ? 1 : 0;
    }
    return lower > reach;
}

} // namespace

CarrierSearch::CarrierSearch(double rateHz)
    : m_rateHz(rateHz)
    , m_fourier(std::bit_ceil(static_cast<std::size_t>(rateHz * kShortestBlockS)))
    , m_window(m_fourier.data().size())
{
    for (std::size_t at = 0; at < m_window.size(); ++at) {
        const double share = static_cast<double>(at) / static_cast<double>(m_window.size());
        m_window[at] = static_cast<float>(std::pow(std::sin(std::numbers::pi * share), 2));
    }
}

std::vector<CarrierSearch::Carrier> CarrierSearch::findCarriers(std::span<const Sample> signal)
{
    const std::size_t size = m_window.size();
    const std::span<Sample> block = m_fourier.data();
    std::vector<float> highest(size);
    std::vector<std::size_t> highestAt(size);
    for (std::size_t start = 0; start + size <= signal.size(); start += size / 2) {
        std::ranges::transform(signal.subspan(start, size), m_window, block.begin(),
                               std::multiplies());
        m_fourier.forward();
        for (std::size_t bin = 0; bin < size; ++bin) {
            if (const float power = std::norm(block[bin]); power > highest[bin]) {
                highest[bin] = power;
                highestAt[bin] = start + size / 2;
            }
        }
    }
    const double binHz = m_rateHz / static_cast<double>(size);
    std::vector<std::size_t> peaks;
    for (std::size_t bin = 0; bin < size; ++bin) {
        if (isPeak(highest, bin, static_cast<std::size_t>(kSurroundingsHz / binHz))) {
            peaks.push_back(bin);
        }
    }
    std::ranges::sort(peaks, std::greater(), [&](std::size_t bin) { return highest[bin]; });
    std::vector<Carrier> carriers;
    carriers.reserve(peaks.size());
    for (const std::size_t bin : peaks) {
        carriers.push_back({peakFrequency(highest, bin) * m_rateHz,
                            static_cast<double>(highestAt[bin]) / m_rateHz});
    }
    return carriers;
}

std::vector<Burst> CarrierSearch::search(std::span<const Sample> signal, double fromS, double toS,
                                         bool isReal)
{
    std::vector<Burst> bursts;
    std::size_t tried = 0;
    for (const Carrier& carrier : findCarriers(signal)) {
        const double carrierHz = carrier.offsetHz;
        const auto isNear = [&](const Burst& burst) {
            return !burst.hex.empty() && std::abs(burst.offsetHz - carrierHz) < kSidebandsHz &&
                   std::abs(burst.startS + kDataS / 2 - carrier.strongestAtS) < kDataS * 0.6;
        };
        if ((isReal && carrierHz < kLowestToneHz) || std::ranges::any_of(bursts, isNear)) {
            continue;
        }
        const auto phase =
            quadrature(tune(signal, m_rateHz, {carrierHz, kCutoffHz, kBiphaseRateHz}));
        for (Burst& burst : findFrames(phase, static_cast<std::size_t>(fromS * kBiphaseRateHz),
                                       static_cast<std::size_t>(toS * kBiphaseRateHz))) {
            burst.signal = isReal ? Signal::Sideband : Signal::Iq;
            burst.offsetHz = carrierHz;
            bursts.push_back(std::move(burst));
        }
        if (++tried == kMaxCarriersTried) {
            break;
        }
    }
    return bursts;
}

} // namespace watchdeck::receiver
