#include "core/receiver/resampler.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace watchdeck::receiver {
namespace {

using std::numbers::pi;

/// Of the sinc, to each side.
constexpr double kLobes = 3;
/// Sums kept apart, so that none waits for another.
constexpr std::size_t kLanes = 4;

} // namespace

template <class T>
Resampler<T>::Resampler(double fromHz, double toHz, double cutoffHz)
    : m_step(fromHz / toHz)
{
    const double band = std::min(1.0, 2 * cutoffHz / fromHz);
    const std::size_t half = (static_cast<std::size_t>(kLobes / band) / 2 + 1) * 2;
    m_taps = 2 * half;
    for (std::size_t phase = 0; phase < kPhases; ++phase) {
        const double centre =
            static_cast<double>(half - 1) + (static_cast<double>(phase) + 0.5) / kPhases;
        for (std::size_t tap = 0; tap < m_taps; ++tap) {
            const double x = pi * band * (static_cast<double>(tap) - centre);
            const double lanczos = kLobes * std::sin(x) * std::sin(x / kLobes) / (x * x);
            m_kernels.push_back(std::abs(x) < pi * kLobes ? static_cast<float>(band * lanczos) : 0);
        }
    }
    m_held.resize(half - 1);
}

template <class T>
void Resampler<T>::push(std::span<const T> in, std::vector<T>& out)
{
    m_held.insert(m_held.end(), in.begin(), in.end());
    for (; static_cast<std::size_t>(m_next) + m_taps <= m_held.size(); m_next += m_step) {
        const auto place = static_cast<std::size_t>(m_next * kPhases);
        const T* samples = &m_held[place / kPhases];
        const float* kernel = &m_kernels[place % kPhases * m_taps];
        std::array<T, kLanes> sums{};
        for (std::size_t tap = 0; tap < m_taps; tap += kLanes) {
#pragma GCC unroll 4
            for (std::size_t lane = 0; lane < kLanes; ++lane) {
                sums[lane] += samples[tap + lane] * kernel[tap + lane];
            }
        }
        out.push_back(sums[0] + sums[1] + sums[2] + sums[3]);
    }
    const auto used = std::min(static_cast<std::ptrdiff_t>(m_next), std::ssize(m_held));
    m_held.erase(m_held.begin(), m_held.begin() + used);
    m_next -= static_cast<double>(used);
}

template <class T>
void Resampler<T>::finish(std::vector<T>& out)
{
    push(std::vector<T>(m_taps / 2), out);
}

template class Resampler<float>;
template class Resampler<Sample>;

std::vector<Sample> tune(std::span<const Sample> in, double rateHz, Tuning to)
{
    // Plain sums bring a high rate down cheaply, to where their nulls still cover the band.
    const auto group = static_cast<std::size_t>(std::max(1.0, rateHz / (12 * to.cutoffHz)));
    const double turn = -2 * pi * to.centreHz / rateHz;
    std::vector<Sample> within(group);
    for (std::size_t at = 0; at < group; ++at) {
        within[at] = std::polar(1.0, turn * static_cast<double>(at));
    }
    const std::complex<double> step = std::polar(1.0, turn * static_cast<double>(group));
    std::complex<double> phase = 1;
    std::vector<Sample> mixed(in.size() / group);
    for (std::size_t index = 0; index < mixed.size(); ++index, phase *= step) {
        Sample sum;
        for (std::size_t at = 0; at < group; ++at) {
            sum += in[index * group + at] * within[at];
        }
        mixed[index] = sum * Sample(phase);
    }
    Resampler<Sample> resampler(rateHz / static_cast<double>(group), to.rateHz, to.cutoffHz);
    std::vector<Sample> out;
    resampler.push(mixed, out);
    resampler.finish(out);
    return out;
}

} // namespace watchdeck::receiver
