#pragma once

#include "core/base/time.h"

#include <cstdint>

namespace watchdeck::simulation {

/// SplitMix64. The standard library's distributions differ between its makers, and its engines are
/// too large to give one to each boat.
class Random {
public:
    explicit Random(std::uint64_t seed)
        : m_state(seed)
    {
    }

    std::uint64_t next()
    {
        std::uint64_t bits = m_state += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return bits ^ bits >> 31;
    }

    double between(double least, double most)
    {
        return least + (most - least) * static_cast<double>(next() >> 11) * 0x1p-53;
    }

    Duration between(Duration least, Duration most)
    {
        return fromSeconds(between(toSeconds(least), toSeconds(most)));
    }

    bool chance(double probability) { return between(0.0, 1.0) < probability; }

    /// The sum of three is near enough to a bell curve, with a deviation of 1.
    double bell()
    {
        double sum = 0;
        for (int term = 0; term < 3; ++term) {
            sum += between(-1.0, 1.0);
        }
        return sum;
    }

private:
    std::uint64_t m_state;
};

} // namespace watchdeck::simulation
