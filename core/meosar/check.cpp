#include "core/meosar/check.h"

namespace watchdeck::meosar {

namespace {

constexpr std::size_t kMostChannels = 64;
constexpr double kLeastRate = 8'000;
/// Of all channels together. It keeps the memory under 1 GB.
constexpr double kMostRate = 8e6;
constexpr double kMostRateOfOne = 1e6;
constexpr double kLeastS = 0.5;
constexpr double kLongestGapS = 120;
/// An orbit is taken this far beyond its last state.
constexpr double kSlackS = 1;

Result<void> checkStates(const Channel& channel, double lengthS)
{
    const std::vector<State>& states = channel.states;
    if (states.size() < 2 || states.front().timeS > kSlackS ||
        states.back().timeS < lengthS - kSlackS) {
        return fail("the states of {} do not cover the recording, which runs from 0 to {:.1f} s",
                    channel.satellite, lengthS);
    }
    for (std::size_t row = 1; row < states.size(); ++row) {
        const State& a = states[row - 1];
        const State& b = states[row];
        const double gapS = b.timeS - a.timeS;
        if (const bool isSound = gapS > 0 && gapS <= kLongestGapS; !isSound) {
            return fail("the states of {} must be in order and at most {} s apart; see row {}",
                        channel.satellite, kLongestGapS, row + 1);
        }
        const double radiusM = a.position.norm();
        if (const bool isOrbit = radiusM > 1e7 && radiusM < 5e7; !isOrbit) {
            return fail("the states of {} are no medium or high orbit in metres; see row {}",
                        channel.satellite, row);
        }
        // This catches inertial velocities, and kilometres a second.
        const Vector mismatch =
            (b.position - a.position) * (1 / gapS) - (a.velocity + b.velocity) * 0.5;
        if (!(mismatch.norm() < 1)) {
            return fail(
                "the states of {} have velocities that do not fit their positions; see row {}",
                channel.satellite, row);
        }
    }
    return channel.downlinkHz > 1e8 && channel.downlinkHz < 2e10
               ? Result<void>()
               : fail("the downlink of {} is {} Hz, which no repeater uses", channel.satellite,
                      channel.downlinkHz);
}

} // namespace

Result<void> check(const Recording& recording, std::int64_t bytes)
{
    const auto channels = static_cast<double>(recording.channels.size());
    const double rate = recording.sampleRate;
    if (recording.channels.empty() || recording.channels.size() > kMostChannels) {
        return fail("it has {} channels, and may have from 1 to {}", channels, kMostChannels);
    }
    const bool isUsual =
        rate >= kLeastRate && rate <= kMostRateOfOne && rate * channels <= kMostRate;
    if (!isUsual) {
        return fail(
            "its sample rate of {} is not from {} to {}, with at most {} for all channels together",
            rate, kLeastRate, kMostRateOfOne, kMostRate);
    }
    if (!(std::abs(recording.centreHz - 406.05e6) < 35e3 + rate / 2)) {
        return fail("its band, around {:.0f} Hz, misses 406.015 to 406.085 MHz",
                    recording.centreHz);
    }
    const double lengthS =
        static_cast<double>(bytes) / static_cast<double>(recording.frameBytes()) / rate;
    if (lengthS < kLeastS) {
        return fail("its data is empty or truncated: {} bytes are {:.2f} s, less than one burst",
                    bytes, lengthS);
    }
    for (const Channel& channel : recording.channels) {
        if (auto sound = checkStates(channel, lengthS); !sound) {
            return sound;
        }
    }
    return {};
}

} // namespace watchdeck::meosar
