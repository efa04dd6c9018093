#include "core/receiver/radio/tone_bank.h"

#include <numbers>
#include <numeric>

namespace watchdeck::receiver {

ToneBank ToneBank::vhf()
{
    return {1200, {1300, 2100}, 1};
}

ToneBank ToneBank::narrow()
{
    // A quarter of the shift apart, so that a signal is never more than 21 Hz from a pair.
    std::vector<double> hz(56);
    for (std::size_t tone = 0; tone < hz.size(); ++tone) {
        hz[tone] = 382.5 + 42.5 * static_cast<double>(tone);
    }
    return {100, std::move(hz), 4};
}

ToneBank::ToneBank(int baud, std::vector<double> hz, std::size_t pairGap)
    : m_hz(std::move(hz))
    , m_hop(static_cast<std::size_t>(kRateHz / baud / kStepsPerBit))
    , m_phases(m_hz.size(), 1)
    , m_hops(m_hz.size() * kStepsPerBit)
    , m_levels(m_hz.size() * kMemory)
{
    for (std::size_t tone = 0; tone < m_hz.size(); ++tone) {
        const double radians = -2 * std::numbers::pi * m_hz[tone] / kRateHz;
        for (std::size_t at = 0; at < m_hop; ++at) {
            m_waves.emplace_back(std::polar(1.0, radians * static_cast<double>(at)));
        }
        m_turns.push_back(std::polar(1.0, radians * static_cast<double>(m_hop)));
        if (tone >= pairGap) {
            m_pairs.push_back({tone - pairGap, tone});
        }
    }
}

bool ToneBank::push(float sample)
{
    m_block.push_back(sample);
    if (m_block.size() < m_hop) {
        return false;
    }
    const auto row = static_cast<std::size_t>(m_steps & (kMemory - 1)) * m_hz.size();
    for (std::size_t tone = 0; tone < m_hz.size(); ++tone) {
        const Sample sum =
            std::inner_product(m_block.begin(), m_block.end(), &m_waves[tone * m_hop], Sample());
        const std::span hops(&m_hops[tone * kStepsPerBit], kStepsPerBit);
        hops[static_cast<std::size_t>(m_steps % kStepsPerBit)] = sum * Sample(m_phases[tone]);
        m_phases[tone] *= m_turns[tone];
        const Sample bit = std::accumulate(hops.begin(), hops.end(), Sample());
        m_levels[row + tone] = std::sqrt(bit.real() * bit.real() + bit.imag() * bit.imag());
    }
    m_block.clear();
    ++m_steps;
    return true;
}

double ToneBank::lateness(std::int64_t step, int bits, TonePair pair) const
{
    double sooner = 0;
    double later = 0;
    for (int bit = 0; bit < bits; ++bit, step += kStepsPerBit) {
        sooner += std::abs(lead(step - 1, pair));
        later += std::abs(lead(step + 1, pair));
    }
    return sooner + later > 0 ? (later - sooner) / (later + sooner) : 0;
}

} // namespace watchdeck::receiver
