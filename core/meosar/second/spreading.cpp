#include "core/meosar/second/spreading.h"

#include "core/codec/beacon406/codes.h"
#include "core/meosar/dsp/kernels.h"

#include <array>

namespace watchdeck::meosar {

namespace {

using beacon406::kChips;
using beacon406::kChipsInBit;

constexpr int kPulseSteps = 256;

const beacon406::Bits& chipsOf(int arm, bool selfTest)
{
    using beacon406::Arm;
    using beacon406::spreadingCode;
    static const std::array codes{spreadingCode(Arm::I, false), spreadingCode(Arm::Q, false),
                                  spreadingCode(Arm::I, true), spreadingCode(Arm::Q, true)};
    return codes[arm + (selfTest ? 2 : 0)];
}

/// A half sine. It also fits the standard's other pulse, to within a few tenths of a decibel.
const std::array<float, kPulseSteps>& pulse()
{
    static const auto steps = [] {
        std::array<float, kPulseSteps> values{};
        for (int step = 0; step < kPulseSteps; ++step) {
            values[step] =
                static_cast<float>(std::sin(std::numbers::pi * (step + 0.5) / kPulseSteps));
        }
        return values;
    }();
    return steps;
}

} // namespace

Spreading::Spreading(Code code, double rate, double fromS, int size)
    : m_code(code)
    , m_rate(rate)
    , m_fromS(fromS)
    , m_size(size)
{
}

std::vector<float> Spreading::preamble()
{
    std::vector<float> symbols(kPreambleSymbols, 1);
    symbols.resize(kSymbols);
    return symbols;
}

std::vector<float> Spreading::armOf(int arm, std::span<const float> symbols, double shiftS) const
{
    const beacon406::Bits& chips = chipsOf(arm, m_code.selfTest);
    const auto& shape = pulse();
    const double first = (m_fromS - shiftS + kHalfS) * kChips - arm / 2.0;
    std::vector<float> samples(m_size);
    for (int at = 0; at < m_size; ++at) {
        const double place = first + at * (kChips / m_rate);
        if (place >= 0 && place < kChips) {
            const auto step = static_cast<int>(place * kPulseSteps);
            const int chip = step / kPulseSteps;
            samples[at] = shape[step % kPulseSteps] * static_cast<float>(1 - 2 * chips[chip]) *
                          symbols[chip / kChipsInBit * 2 + arm];
        }
    }
    return samples;
}

Signal Spreading::replica(std::span<const float> symbols, double shiftS) const
{
    Signal samples(m_size);
    std::ranges::transform(
        armOf(0, symbols, shiftS), armOf(1, symbols, shiftS), samples.begin(),
        [&](float i, float q) { return Complex(i, m_code.isConjugate ? -q : q); });
    return samples;
}

Signal Spreading::despread(const Signal& signal) const
{
    for (int arm = countOf(m_arms); arm < 2; ++arm) {
        std::vector<float> plain(kSymbols);
        for (int symbol = arm; symbol < kSymbols; symbol += 2) {
            plain[symbol] = 1;
        }
        m_arms.push_back(replica(plain));
    }
    Signal symbols(kSymbols);
    for (int symbol = 0; symbol < kSymbols; ++symbol) {
        const int arm = symbol % 2;
        const auto sampleAt = [&](int bit) {
            const double timeS = (bit * kChipsInBit + arm / 2.0) / kChips - kHalfS;
            return std::clamp(static_cast<int>(std::ceil((timeS - m_fromS) * m_rate)), 0, m_size);
        };
        const int from = sampleAt(symbol / 2);
        const int count = sampleAt(symbol / 2 + 1) - from;
        symbols[symbol] =
            kernels::correlate(signal.data() + from, m_arms[arm].data() + from, count) /
            std::sqrt(static_cast<float>(std::max(count, 1)) / 2);
    }
    return symbols;
}

} // namespace watchdeck::meosar
