#pragma once

#include "core/receiver/resampler.h"

#include <cstdint>

namespace watchdeck::receiver {

/// The two tones of a transmission, as places in a bank.
struct TonePair {
    std::size_t one = 0;
    std::size_t zero = 0;
};

/// How strong each of some tones is over the last bit, several times a bit.
class ToneBank {
public:
    static constexpr double kRateHz = 9600;
    static constexpr int kStepsPerBit = 8;
    /// How many steps back it remembers.
    static constexpr std::int64_t kMemory = 16'384;

    /// The tones of VHF channel 70, at 1,200 baud.
    [[nodiscard]] static ToneBank vhf();
    /// 100 baud with a shift of 170 Hz, anywhere in a receiver's passband.
    [[nodiscard]] static ToneBank narrow();

    /// The lower tone is the one.
    [[nodiscard]] const std::vector<TonePair>& pairs() const { return m_pairs; }
    [[nodiscard]] double hzOf(TonePair pair) const
    {
        return (m_hz[pair.one] + m_hz[pair.zero]) / 2;
    }
    [[nodiscard]] double secondsAt(std::int64_t step) const
    {
        return static_cast<double>(step) * static_cast<double>(m_hop) / kRateHz;
    }

    /// Takes a sample at kRateHz. True if that completes a step.
    bool push(float sample);
    [[nodiscard]] std::int64_t steps() const { return m_steps; }
    [[nodiscard]] float level(std::int64_t step, std::size_t tone) const
    {
        return m_levels[static_cast<std::size_t>(step & (kMemory - 1)) * m_hz.size() + tone];
    }
    /// Positive for a one.
    [[nodiscard]] float lead(std::int64_t step, TonePair pair) const
    {
        return level(step, pair.one) - level(step, pair.zero);
    }
    /// From -1 to 1: whether the bits from `step` on are clearer a step sooner or a step later.
    [[nodiscard]] double lateness(std::int64_t step, int bits, TonePair pair) const;

private:
    ToneBank(int baud, std::vector<double> hz, std::size_t pairGap);

    std::vector<double> m_hz;
    std::vector<TonePair> m_pairs;
    std::size_t m_hop;
    std::vector<float> m_block;
    std::vector<Sample> m_waves; ///< One hop of each tone.
    std::vector<std::complex<double>> m_phases;
    std::vector<std::complex<double>> m_turns;
    std::vector<Sample> m_hops; ///< The last bit's, for each tone.
    std::vector<float> m_levels;
    std::int64_t m_steps = 0;
};

} // namespace watchdeck::receiver
