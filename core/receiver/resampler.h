#pragma once

#include "core/receiver/burst.h"

#include <span>
#include <vector>

namespace watchdeck::receiver {

/// A low-pass filter and a change of rate, with no delay, for `float` and `Sample`.
template <class T>
class Resampler {
public:
    Resampler(double fromHz, double toHz, double cutoffHz);

    /// Appends to `out` all that the input so far allows.
    void push(std::span<const T> in, std::vector<T>& out);
    /// Appends the rest, as if silence followed.
    void finish(std::vector<T>& out);

private:
    static constexpr std::size_t kPhases = 32;

    double m_step;
    std::size_t m_taps;
    std::vector<float> m_kernels; ///< One for each phase.
    std::vector<T> m_held;
    double m_next = 0; ///< Where in `m_held` the next output's first tap lies.
};

struct Tuning {
    double centreHz = 0;
    double cutoffHz = 0; ///< To each side.
    double rateHz = 0;
};

/// One band of a signal, moved to zero.
[[nodiscard]] std::vector<Sample> tune(std::span<const Sample> in, double rateHz, Tuning to);

} // namespace watchdeck::receiver
