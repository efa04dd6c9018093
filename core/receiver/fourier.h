#pragma once

#include "core/receiver/burst.h"

#include <memory>
#include <span>

struct fftwf_plan_s;

namespace watchdeck::receiver {

/// A transform in place, with no scaling. Any thread may make or destroy one.
class Fourier {
public:
    explicit Fourier(std::size_t size);

    [[nodiscard]] std::span<Sample> data() { return {m_data.get(), m_size}; }
    void forward();
    void backward();

private:
    using Plan = std::unique_ptr<fftwf_plan_s, void (*)(fftwf_plan_s*)>;

    [[nodiscard]] Plan plan(int sign);

    std::size_t m_size;
    std::unique_ptr<Sample, void (*)(void*)> m_data;
    Plan m_forward;
    Plan m_backward;
};

/// Where a peak in a spectrum of powers lies, between the bins, in cycles a sample.
[[nodiscard]] double peakFrequency(std::span<const float> powers, std::size_t bin);

} // namespace watchdeck::receiver
