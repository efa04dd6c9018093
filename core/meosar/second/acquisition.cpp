#include "core/meosar/second/acquisition.h"

#include "core/meosar/dsp/fft.h"
#include "core/meosar/dsp/kernels.h"

#include <bit>

namespace watchdeck::meosar {

namespace {

/// It holds nine tenths of the power, at two thirds of the cost of the whole band.
constexpr double kRate = 51'200;
/// Half of this from the carrier costs 2 dB.
constexpr double kStepHz = 4.5;
constexpr std::size_t kMostPeaks = 4;
/// A strong preamble shows at this many steps on either side.
constexpr int kSkirt = 12;

} // namespace

Acquisition::Acquisition(const Scene& scene)
    : m_scene(scene)
    , m_bins(quickSizeNear(kRate / scene.spectra.binHz()))
    , m_rate(m_bins * scene.spectra.binHz())
{
}

const Signal& Acquisition::spectrumOf(Spreading::Code code, int size)
{
    Signal& spectrum = m_spectra[{code.isConjugate, code.selfTest, size}];
    if (spectrum.empty()) {
        spectrum.resize(size);
        forwardFft(Spreading(code, m_rate, -Spreading::kHalfS, size).replica(Spreading::preamble()),
                   spectrum.data());
    }
    return spectrum;
}

std::vector<Acquisition::Peak> Acquisition::search(const Emitter& emitter, int channel,
                                                   Spreading::Code code, double spanS,
                                                   double reachHz)
{
    const Cut cut{m_bins, -Spreading::kHalfS, spanS + Spreading::kPreambleS - Spreading::kHalfS};
    Signal signal = std::move(extract(m_scene, {emitter, {{channel}}}, cut).signals.front());
    // Anything else in the band, an interferer above all, is spread into noise.
    const float noise = std::max(kernels::totalPower(signal.data(), countOf(signal)) /
                                     static_cast<float>(signal.size()),
                                 1.0F);
    const int size = static_cast<int>(std::bit_ceil(signal.size()));
    const int lags = nearest(spanS * m_rate);
    signal.resize(size);
    // Twice over, so that a shift in frequency is only a later start.
    Signal spectrum(std::size_t{2} * size);
    forwardFft(signal, spectrum.data());
    std::copy_n(spectrum.begin(), size, spectrum.begin() + size);
    const Signal& preamble = spectrumOf(code, size);
    const float scale =
        1 / (noise * kernels::totalPower(preamble.data(), size) * static_cast<float>(size));

    const double binHz = m_rate / size;
    const int stride = std::max(nearest(kStepHz / binHz), 1);
    const int steps = nearest(reachHz / binHz / stride);
    const auto correlate = [&](int step) -> const Signal& {
        thread_local Signal product;
        thread_local Signal sums;
        product.resize(size);
        sums.resize(size);
        kernels::multiplyConjugate(&spectrum[((step - steps) * stride + size) % size],
                                   preamble.data(), product.data(), size);
        inverseFft(product, sums.data());
        return sums;
    };
    std::vector<float> powers(2 * steps + 1);
    m_scene.workers.run(countOf(powers), [&](int step) {
        powers[step] = kernels::peakPower(correlate(step).data(), lags) * scale;
    });

    std::vector<Peak> peaks;
    while (peaks.size() < kMostPeaks) {
        const auto step = static_cast<int>(std::ranges::max_element(powers) - powers.begin());
        const auto sums = std::span(correlate(step)).first(lags);
        const auto lag = std::ranges::max_element(sums, {}, powerOf) - sums.begin();
        peaks.push_back(
            {powers[step],
             {channel, (step - steps) * stride * binHz, static_cast<double>(lag) / m_rate}});
        std::fill(powers.begin() + std::max(step - kSkirt, 0),
                  powers.begin() + std::min(step + kSkirt + 1, countOf(powers)), 0);
    }
    return peaks;
}

} // namespace watchdeck::meosar
