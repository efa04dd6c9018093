#include "core/receiver/fourier.h"

#include <algorithm>
#include <mutex>

#include <fftw3.h>

namespace watchdeck::receiver {

Fourier::Fourier(std::size_t size)
    : m_size(size)
    , m_data(reinterpret_cast<Sample*>(fftwf_alloc_complex(size)), fftwf_free)
    , m_forward(plan(FFTW_FORWARD))
    , m_backward(plan(FFTW_BACKWARD))
{
}

Fourier::Plan Fourier::plan(int sign)
{
    // The solver plans too, perhaps outside this plugin, and only FFTW's own lock is common to
    // both.
    static std::once_flag locked;
    std::call_once(locked, fftwf_make_planner_thread_safe);
    auto* samples = reinterpret_cast<fftwf_complex*>(m_data.get());
    return {fftwf_plan_dft_1d(static_cast<int>(m_size), samples, samples, sign, FFTW_ESTIMATE),
            fftwf_destroy_plan};
}

void Fourier::forward()
{
    fftwf_execute(m_forward.get());
}

void Fourier::backward()
{
    fftwf_execute(m_backward.get());
}

double peakFrequency(std::span<const float> powers, std::size_t bin)
{
    const std::size_t size = powers.size();
    const double before = std::sqrt(powers[(bin + size - 1) % size]);
    const double after = std::sqrt(powers[(bin + 1) % size]);
    const double curve = 2 * std::sqrt(powers[bin]) - before - after;
    const double shift = curve > 0 ? std::clamp((after - before) / (2 * curve), -0.5, 0.5) : 0;
    return std::remainder((static_cast<double>(bin) + shift) / static_cast<double>(size), 1.0);
}

} // namespace watchdeck::receiver
