#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <new>
#include <numbers>
#include <span>
#include <vector>

namespace watchdeck::meosar {

using Complex = std::complex<float>;

inline constexpr double kTwoPi = 2 * std::numbers::pi;

/// Aligned for any vector unit, so that one FFTW plan serves every buffer.
template <class T>
struct Aligned {
    using value_type = T;
    static constexpr std::align_val_t kAlignment{64};

    Aligned() = default;
    template <class U>
    explicit Aligned(const Aligned<U>& /*other*/)
    {
    }
    bool operator==(const Aligned&) const = default;
    T* allocate(std::size_t count)
    {
        return static_cast<T*>(::operator new(count * sizeof(T), kAlignment));
    }
    void deallocate(T* items, std::size_t /*count*/) { ::operator delete(items, kAlignment); }
};

using Signal = std::vector<Complex, Aligned<Complex>>;

/// Sizes and places are signed here, since most come from times and frequencies.
[[nodiscard]] inline int nearest(double value)
{
    return static_cast<int>(std::floor(value + 0.5));
}

/// So that it prints briefly.
[[nodiscard]] inline double roundedTo(double value, int decimals)
{
    const double scale = std::pow(10, decimals);
    return std::round(value * scale) / scale;
}

[[nodiscard]] inline int countOf(const auto& list)
{
    return static_cast<int>(list.size());
}

[[nodiscard]] inline Complex turn(double cycles)
{
    return Complex(std::polar(1.0, kTwoPi * (cycles - std::floor(cycles))));
}

[[nodiscard]] inline float powerOf(Complex value)
{
    return value.real() * value.real() + value.imag() * value.imag();
}

/// 0 of none.
template <class T>
[[nodiscard]] T medianOf(std::vector<T> values)
{
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.empty() ? T() : *middle;
}

/// The log of how much likelier a power is with a signal of that mean power than with noise alone.
/// Both are in units of the noise.
[[nodiscard]] inline double logLikelihood(double power, double signal)
{
    const double x = 2 * std::sqrt(power * signal);
    const double logBessel = x < 1.5
                                 ? x * x / 4 * (1 - x * x / 16 * (1 - x * x / 11))
                                 : x - std::log(kTwoPi * x) / 2 + 1 / (8 * x) + 1 / (14 * x * x);
    return logBessel - signal;
}

/// Noise alone adds up to this much power in so many channels with a chance of under exp(-result).
[[nodiscard]] inline double significanceOf(double power, int channels)
{
    return power > channels && channels > 0
               ? power - channels - channels * std::log(power / channels)
               : 0;
}

} // namespace watchdeck::meosar
