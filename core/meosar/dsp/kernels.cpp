#include "core/meosar/dsp/kernels.h"

#include <array>
#include <limits>

// Highway includes this file once for each vector unit.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/meosar/dsp/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace watchdeck::meosar::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// At most 64 bytes, which also suits the units whose width is not known when compiling.
constexpr int kMostFloats = 16;
using Floats = hn::CappedTag<float, kMostFloats>;
using Vec = hn::Vec<Floats>;

HWY_INLINE int lanes()
{
    return static_cast<int>(hn::Lanes(Floats()));
}

HWY_INLINE void load(const Complex* from, Vec& real, Vec& imaginary)
{
    hn::LoadInterleaved2(Floats(), reinterpret_cast<const float*>(from), real, imaginary);
}

HWY_INLINE void store(Vec real, Vec imaginary, Complex* to)
{
    hn::StoreInterleaved2(real, imaginary, Floats(), reinterpret_cast<float*>(to));
}

HWY_INLINE Vec powersAt(const Complex* from)
{
    Vec real;
    Vec imaginary;
    load(from, real, imaginary);
    return hn::MulAdd(real, real, hn::Mul(imaginary, imaginary));
}

HWY_INLINE float sumOf(Vec values)
{
    return hn::GetLane(hn::SumOfLanes(Floats(), values));
}

void weighIntegers(const std::int16_t* in, const float* weights, float* out, int count)
{
    const Floats d;
    int at = 0;
    for (; at + lanes() <= count; at += lanes()) {
        const auto wide = hn::PromoteTo(hn::Rebind<std::int32_t, Floats>(),
                                        hn::LoadU(hn::Rebind<std::int16_t, Floats>(), in + at));
        hn::StoreU(hn::Mul(hn::ConvertTo(d, wide), hn::LoadU(d, weights + at)), d, out + at);
    }
    for (; at < count; ++at) {
        out[at] = static_cast<float>(in[at]) * weights[at];
    }
}

void weighFloats(const float* in, const float* weights, float* out, int count)
{
    const Floats d;
    int at = 0;
    for (; at + lanes() <= count; at += lanes()) {
        hn::StoreU(hn::Mul(hn::LoadU(d, in + at), hn::LoadU(d, weights + at)), d, out + at);
    }
    for (; at < count; ++at) {
        out[at] = in[at] * weights[at];
    }
}

void poolPowerIn(const Complex* in, float* out, int fours)
{
    const Floats d;
    int at = 0;
    for (; at + lanes() <= fours; at += lanes()) {
        HWY_ALIGN std::array<float, std::size_t{4} * kMostFloats> powers;
        for (int part = 0; part < 4 * lanes(); part += lanes(), in += lanes()) {
            hn::Store(powersAt(in), d, powers.data() + part);
        }
        Vec first;
        Vec second;
        Vec third;
        Vec fourth;
        hn::LoadInterleaved4(d, powers.data(), first, second, third, fourth);
        hn::StoreU(hn::Max(hn::Max(first, second), hn::Max(third, fourth)), d, out + at);
    }
    for (; at < fours; ++at, in += 4) {
        out[at] = std::max({powerOf(in[0]), powerOf(in[1]), powerOf(in[2]), powerOf(in[3])});
    }
}

float totalPowerIn(const Complex* in, int count)
{
    const auto* values = reinterpret_cast<const float*>(in);
    Vec sum = hn::Zero(Floats());
    int at = 0;
    for (; at + lanes() <= 2 * count; at += lanes()) {
        const Vec some = hn::LoadU(Floats(), values + at);
        sum = hn::MulAdd(some, some, sum);
    }
    float total = sumOf(sum);
    for (; at < 2 * count; ++at) {
        total += values[at] * values[at];
    }
    return total;
}

float peakPowerIn(const Complex* in, int count)
{
    Vec most = hn::Zero(Floats());
    int at = 0;
    for (; at + lanes() <= count; at += lanes()) {
        most = hn::Max(most, powersAt(in + at));
    }
    float peak = hn::GetLane(hn::MaxOfLanes(Floats(), most));
    for (; at < count; ++at) {
        peak = std::max(peak, powerOf(in[at]));
    }
    return peak;
}

std::int8_t largestIn(const std::int8_t* in, int count)
{
    // A plain loop, which the compiler widens for each vector unit.
    std::int8_t most = std::numeric_limits<std::int8_t>::min();
    for (int at = 0; at < count; ++at) {
        most = std::max(most, in[at]);
    }
    return most;
}

void addMixedIn(const Complex* in, const float* weights, Tone tone, Complex* out, int count)
{
    const Floats d;
    std::array<Complex, kMostFloats> phasors{turn(tone.cycles) * tone.gain};
    const Complex step = turn(tone.step);
    for (int lane = 1; lane < lanes(); ++lane) {
        phasors[lane] = phasors[lane - 1] * step;
    }
    const Complex stride = turn(tone.step * lanes());
    const Vec strideReal = hn::Set(d, stride.real());
    const Vec strideImaginary = hn::Set(d, stride.imag());
    Vec cosine;
    Vec sine;
    load(phasors.data(), cosine, sine);
    int at = 0;
    for (; at + lanes() <= count; at += lanes()) {
        Vec real;
        Vec imaginary;
        Vec sumReal;
        Vec sumImaginary;
        load(in + at, real, imaginary);
        load(out + at, sumReal, sumImaginary);
        const Vec weight = weights != nullptr ? hn::LoadU(d, weights + at) : hn::Set(d, 1.0F);
        store(hn::MulAdd(hn::MulSub(real, cosine, hn::Mul(imaginary, sine)), weight, sumReal),
              hn::MulAdd(hn::MulAdd(real, sine, hn::Mul(imaginary, cosine)), weight, sumImaginary),
              out + at);
        const Vec next = hn::MulSub(cosine, strideReal, hn::Mul(sine, strideImaginary));
        sine = hn::MulAdd(cosine, strideImaginary, hn::Mul(sine, strideReal));
        cosine = next;
    }
    store(cosine, sine, phasors.data());
    for (int lane = 0; at < count; ++at, ++lane) {
        out[at] += in[at] * phasors[lane] * (weights != nullptr ? weights[at] : 1.0F);
    }
}

Complex correlateIn(const Complex* a, const Complex* b, int count)
{
    Vec real = hn::Zero(Floats());
    Vec imaginary = real;
    int at = 0;
    for (; at + lanes() <= count; at += lanes()) {
        Vec aReal;
        Vec aImaginary;
        Vec bReal;
        Vec bImaginary;
        load(a + at, aReal, aImaginary);
        load(b + at, bReal, bImaginary);
        real = hn::Add(real, hn::MulAdd(aReal, bReal, hn::Mul(aImaginary, bImaginary)));
        imaginary = hn::Add(imaginary, hn::MulSub(aImaginary, bReal, hn::Mul(aReal, bImaginary)));
    }
    Complex sum(sumOf(real), sumOf(imaginary));
    for (; at < count; ++at) {
        sum += a[at] * std::conj(b[at]);
    }
    return sum;
}

void multiplyConjugateIn(const Complex* a, const Complex* b, Complex* out, int count)
{
    int at = 0;
    for (; at + lanes() <= count; at += lanes()) {
        Vec aReal;
        Vec aImaginary;
        Vec bReal;
        Vec bImaginary;
        load(a + at, aReal, aImaginary);
        load(b + at, bReal, bImaginary);
        store(hn::MulAdd(aReal, bReal, hn::Mul(aImaginary, bImaginary)),
              hn::MulSub(aImaginary, bReal, hn::Mul(aReal, bImaginary)), out + at);
    }
    for (; at < count; ++at) {
        out[at] = a[at] * std::conj(b[at]);
    }
}

void scanCellsIn(const std::int8_t* evidence, std::span<const int> shifts,
                 std::span<const int> ends, std::int8_t* best)
{
    const hn::CappedTag<std::int8_t, kScanWidth / 4> d;
    const auto width = static_cast<std::ptrdiff_t>(hn::Lanes(d));
    // Four sums at a time hide the latency, and share each shift that is read.
    for (std::ptrdiff_t from = 0; from < kScanWidth; from += 4 * width) {
        auto best0 = hn::Zero(d);
        auto best1 = best0;
        auto best2 = best0;
        auto best3 = best0;
        int at = 0;
        for (const int end : ends) {
            auto sum0 = hn::Zero(d);
            auto sum1 = sum0;
            auto sum2 = sum0;
            auto sum3 = sum0;
            for (; at < end; ++at) {
                const std::int8_t* row = evidence + from + shifts[at];
                sum0 = hn::SaturatedAdd(sum0, hn::LoadU(d, row));
                sum1 = hn::SaturatedAdd(sum1, hn::LoadU(d, row + width));
                sum2 = hn::SaturatedAdd(sum2, hn::LoadU(d, row + 2 * width));
                sum3 = hn::SaturatedAdd(sum3, hn::LoadU(d, row + 3 * width));
            }
            best0 = hn::Max(best0, sum0);
            best1 = hn::Max(best1, sum1);
            best2 = hn::Max(best2, sum2);
            best3 = hn::Max(best3, sum3);
        }
        hn::StoreU(best0, d, best + from);
        hn::StoreU(best1, d, best + from + width);
        hn::StoreU(best2, d, best + from + 2 * width);
        hn::StoreU(best3, d, best + from + 3 * width);
    }
}

} // namespace watchdeck::meosar::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace watchdeck::meosar::kernels {

HWY_EXPORT(weighIntegers);
HWY_EXPORT(weighFloats);
HWY_EXPORT(poolPowerIn);
HWY_EXPORT(totalPowerIn);
HWY_EXPORT(peakPowerIn);
HWY_EXPORT(largestIn);
HWY_EXPORT(addMixedIn);
HWY_EXPORT(correlateIn);
HWY_EXPORT(multiplyConjugateIn);
HWY_EXPORT(scanCellsIn);

void weigh(const std::int16_t* in, const float* weights, float* out, int count)
{
    HWY_DYNAMIC_DISPATCH(weighIntegers)(in, weights, out, count);
}

void weigh(const float* in, const float* weights, float* out, int count)
{
    HWY_DYNAMIC_DISPATCH(weighFloats)(in, weights, out, count);
}

void poolPower(const Complex* in, float* out, int fours)
{
    HWY_DYNAMIC_DISPATCH(poolPowerIn)(in, out, fours);
}

float totalPower(const Complex* in, int count)
{
    return HWY_DYNAMIC_DISPATCH(totalPowerIn)(in, count);
}

float peakPower(const Complex* in, int count)
{
    return HWY_DYNAMIC_DISPATCH(peakPowerIn)(in, count);
}

std::int8_t largest(const std::int8_t* in, int count)
{
    return HWY_DYNAMIC_DISPATCH(largestIn)(in, count);
}

void addMixed(const Complex* in, const float* weights, Tone tone, Complex* out, int count)
{
    HWY_DYNAMIC_DISPATCH(addMixedIn)(in, weights, tone, out, count);
}

Complex correlate(const Complex* a, const Complex* b, int count)
{
    return HWY_DYNAMIC_DISPATCH(correlateIn)(a, b, count);
}

void multiplyConjugate(const Complex* a, const Complex* b, Complex* out, int count)
{
    HWY_DYNAMIC_DISPATCH(multiplyConjugateIn)(a, b, out, count);
}

void scanCells(const std::int8_t* evidence, std::span<const int> shifts, std::span<const int> ends,
               std::int8_t* best)
{
    HWY_DYNAMIC_DISPATCH(scanCellsIn)(evidence, shifts, ends, best);
}

} // namespace watchdeck::meosar::kernels
#endif
