#pragma once

#include "core/meosar/dsp/signal.h"

#include <cstdint>

/// The inner loops, compiled for each vector unit and chosen when the program runs.
namespace watchdeck::meosar::kernels {

/// out = in × weights, for `count` numbers.
void weigh(const std::int16_t* in, const float* weights, float* out, int count);
void weigh(const float* in, const float* weights, float* out, int count);

/// The largest power in each four values.
void poolPower(const Complex* in, float* out, int fours);
[[nodiscard]] float totalPower(const Complex* in, int count);
[[nodiscard]] float peakPower(const Complex* in, int count);
[[nodiscard]] std::int8_t largest(const std::int8_t* in, int count);

/// gain × exp(2πj (cycles + i × step)) at sample i.
struct Tone {
    double cycles = 0;
    double step = 0;
    float gain = 1;
};

/// out += in × weights × tone. `weights` may be null.
void addMixed(const Complex* in, const float* weights, Tone tone, Complex* out, int count);
/// The sum of a × conj(b).
[[nodiscard]] Complex correlate(const Complex* a, const Complex* b, int count);
/// out = a × conj(b).
void multiplyConjugate(const Complex* a, const Complex* b, Complex* out, int count);

/// `scanCells` takes this many frequencies at a time.
inline constexpr int kScanWidth = 256;

/// For each frequency, the best of the cells' sums of evidence, which saturate. Cell c adds the
/// evidence at `shifts[ends[c - 1]]` up to `shifts[ends[c]]` from that frequency.
void scanCells(const std::int8_t* evidence, std::span<const int> shifts, std::span<const int> ends,
               std::int8_t* best);

} // namespace watchdeck::meosar::kernels
