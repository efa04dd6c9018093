#include "core/receiver/spread_search.h"

#include "core/codec/beacon406/codes.h"
#include "core/receiver/resampler.h"

#include <algorithm>
#include <numeric>

namespace watchdeck::receiver {
namespace {

using namespace beacon406;

/// Two samples a chip: I's chips fall on the even ones and Q's on the odd.
constexpr double kSearchRateHz = 2 * kChips;
constexpr std::size_t kTransformSize = std::size_t{1} << 17;
/// A quarter of a second. Over longer, a clock's error would smear the peak.
constexpr std::size_t kComparedSamples = 19'200;
/// In chips, from 2 on: at 1, the filter's own memory shows.
constexpr std::size_t kFirstDelay = 2;
constexpr std::size_t kDelays = 8;
constexpr double kCutoffHz = 26'000;
constexpr double kBandStepHz = 20'000;
constexpr int kMaxBandsToEachSide = 4;
/// Noise passes the first about once a second, and the second once in 10^8 tries.
constexpr float kLeastCorrelation = 3.3F;
constexpr double kLeastPreamble = 30;
constexpr int kMaxStartsTried = 3;

} // namespace

SpreadSearch::SpreadSearch(double rateHz)
    : m_rateHz(rateHz)
    , m_fourier(kTransformSize)
    , m_codes{Code{.selfTest = false}, Code{.selfTest = true}}
{
    const std::span<Sample> data = m_fourier.data();
    for (Code& code : m_codes) {
        for (const Arm arm : {Arm::I, Arm::Q}) {
            for (const std::uint8_t chip : spreadingCode(arm, code.selfTest)) {
                code.chips.at(arm == Arm::I ? 0 : 1).push_back(chip != 0 ? -1 : 1);
            }
        }
        for (std::size_t delay = kFirstDelay; delay < kFirstDelay + kDelays; ++delay) {
            std::ranges::fill(data, Sample());
            for (std::size_t at = 0; at < kComparedSamples; ++at) {
                const std::vector<float>& chips = code.chips.at(at % 2);
                data[at] = chips[at / 2] * chips[at / 2 + delay];
            }
            m_fourier.forward();
            auto& product = code.products.emplace_back(kTransformSize);
            std::ranges::transform(data, product.begin(), [](Sample bin) { return conj(bin); });
        }
    }
}

std::array<std::vector<float>, 2> SpreadSearch::correlate(std::span<const Sample> band,
                                                          std::size_t starts)
{
    const std::span<Sample> data = m_fourier.data();
    std::array strengths{std::vector<float>(starts), std::vector<float>(starts)};
    std::vector<Sample> spectrum;
    for (std::size_t index = 0; index < kDelays; ++index) {
        const std::size_t delay = 2 * (kFirstDelay + index);
        std::ranges::fill(data, Sample());
        for (std::size_t at = 0; at + delay < band.size() && at < data.size(); ++at) {
            data[at] = band[at + delay] * std::conj(band[at]) / float{kTransformSize};
        }
        m_fourier.forward();
        spectrum.assign(data.begin(), data.end());
        for (std::size_t code = 0; code < m_codes.size(); ++code) {
            std::ranges::transform(spectrum, m_codes[code].products[index], data.begin(),
                                   std::multiplies());
            m_fourier.backward();
            for (std::size_t at = 0; at < starts; ++at) {
                strengths[code][at] += std::norm(data[at]);
            }
        }
    }
    for (std::vector<float>& each : strengths) {
        const double sum = std::accumulate(each.begin(), each.end(), 0.0);
        for (float& strength : each) {
            strength = sum > 0 ? static_cast<float>(strength / sum * std::ssize(each)) : 0;
        }
    }
    return strengths;
}

std::optional<double> SpreadSearch::findCarrier(std::span<const Sample> band, const Code& code)
{
    const std::span<Sample> data = m_fourier.data();
    std::ranges::fill(data, Sample());
    double total = 0;
    for (std::size_t at = 0; at < band.size() && at / 2 < kPreambleChips; ++at) {
        const float chip = code.chips.at(at % 2)[at / 2];
        data[at] = band[at] * (at % 2 == 0 ? Sample(chip, 0) : Sample(0, chip));
        total += std::norm(data[at]);
    }
    m_fourier.forward();
    std::vector<float> powers(data.size());
    std::ranges::transform(data, powers.begin(), [](Sample bin) { return std::norm(bin); });
    const auto peak = std::ranges::max_element(powers);
    if (*peak <= kLeastPreamble * total) {
        return std::nullopt;
    }
    // A mirrored spectrum turns every second sample over, which moves the peak by half the rate.
    return std::remainder(peakFrequency(powers, peak - powers.begin()), 0.5) * kSearchRateHz;
}

std::optional<Burst> SpreadSearch::read(std::span<const Sample> signal, const Code& code,
                                        double startS, double carrierHz) const
{
    constexpr double kRateHz = kSamplesInChip * kChips;
    std::vector<Sample> band = tune(signal, m_rateHz, {carrierHz, kCutoffHz, kRateHz});
    band.insert(band.begin(), kMaxSlip, Sample());
    band.erase(band.begin(),
               band.begin() + std::min(std::lround(startS * kRateHz), std::ssize(band)));
    auto burst = despread(std::move(band), code.chips, code.selfTest);
    if (burst) {
        burst->startS = startS;
        burst->offsetHz = carrierHz;
    }
    return burst;
}

std::vector<Burst> SpreadSearch::search(std::span<const Sample> signal, double toS)
{
    const double comparedS = toS + kComparedSamples / kSearchRateHz;
    const auto compared =
        signal.first(std::min(signal.size(), static_cast<std::size_t>(comparedS * m_rateHz)));
    const int bands = std::clamp(static_cast<int>((m_rateHz / 2 - kCutoffHz) / kBandStepHz), 0,
                                 kMaxBandsToEachSide);
    std::vector<Burst> bursts;
    for (int index = -bands; index <= bands; ++index) {
        const double centreHz = index * kBandStepHz;
        const auto band = tune(compared, m_rateHz, {centreHz, kCutoffHz, kSearchRateHz});
        auto strengths =
            correlate(band, std::min(band.size(), static_cast<std::size_t>(toS * kSearchRateHz)));
        for (int tried = 0; tried < 2 * kMaxStartsTried && !band.empty(); ++tried) {
            const Code& code = m_codes.at(tried % 2);
            std::vector<float>& strength = strengths.at(tried % 2);
            const auto peak = std::ranges::max_element(strength);
            if (*peak < kLeastCorrelation) {
                continue;
            }
            const std::ptrdiff_t start = peak - strength.begin();
            std::fill(peak - std::min<std::ptrdiff_t>(start, 4),
                      peak + std::min<std::ptrdiff_t>(strength.end() - peak, 5), 0);
            const double startS = static_cast<double>(start) / kSearchRateHz;
            const bool isKnown = std::ranges::any_of(bursts, [&](const Burst& burst) {
                return !burst.hex.empty() && std::abs(burst.startS - startS) < 4 / kSearchRateHz;
            });
            const auto carrierHz =
                isKnown ? std::nullopt : findCarrier(std::span(band).subspan(start), code);
            if (auto burst =
                    carrierHz ? read(signal, code, startS, centreHz + *carrierHz) : std::nullopt) {
                bursts.push_back(std::move(*burst));
            }
        }
    }
    return bursts;
}

} // namespace watchdeck::receiver
