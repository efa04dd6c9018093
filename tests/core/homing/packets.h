#pragma once

#include "core/geo/position.h"
#include "core/homing/direction_finder.h"
#include "core/simulation/fleet/random.h"

namespace watchdeck::test {

inline constexpr double kHz = 2.44e9;

using Elements = std::vector<homing::AntennaArray::Point>;

struct Wave {
    double bearingDeg = 0;
    double elevationDeg = 0;
    std::complex<double> gain = 1;
};

inline Elements ringOf(int count, double radiusM)
{
    Elements elements;
    for (int index = 0; index < count; ++index) {
        const double angle = 2 * std::numbers::pi * index / count;
        elements.push_back({radiusM * std::sin(angle), radiusM * std::cos(angle), 0});
    }
    return elements;
}

/// As the Bluetooth specification samples a tone: 8 µs on one element, then each in turn.
inline std::vector<homing::Sample> packetOf(const Elements& elements,
                                            const std::vector<Wave>& waves, double offsetHz,
                                            double noise, simulation::Random& random)
{
    constexpr double kTurn = 2 * std::numbers::pi;
    constexpr int kReference = 8;
    const double start = random.between(0.0, kTurn);
    std::vector<homing::Sample> samples;
    for (int index = 0; index < kReference + 74; ++index) {
        const int slot = index - kReference + 1;
        const int element = std::max(slot, 0) % static_cast<int>(elements.size());
        const double microseconds = slot <= 0 ? index : kReference - 1 + 2 * slot;
        const auto [east, north, up] = elements.at(static_cast<std::size_t>(element));
        std::complex<double> value;
        value.real(random.between(-noise, noise));
        value.imag(random.between(-noise, noise));
        for (const Wave& wave : waves) {
            const double bearing = wave.bearingDeg * kRadiansPerDegree;
            const double elevation = wave.elevationDeg * kRadiansPerDegree;
            const double nearerM =
                std::cos(elevation) * (east * std::sin(bearing) + north * std::cos(bearing)) +
                up * std::sin(elevation);
            value += wave.gain *
                     std::polar(1.0, start + kTurn * (nearerM * kHz / 299'792'458 +
                                                      (250e3 + offsetHz) * microseconds / 1e6));
        }
        samples.push_back({microseconds, element, std::complex<float>(value)});
    }
    return samples;
}

} // namespace watchdeck::test
