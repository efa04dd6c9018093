#include "core/meosar/interleaving.h"

#include "core/meosar/dsp/signal.h"

#include <array>
#include <cstring>

namespace watchdeck::meosar {

namespace {

/// Spread over the recording, so that no one signal's beat or bit rate is taken for the pattern.
constexpr int kStretches = 16;
constexpr int kValuesInStretch = 2048;
constexpr int kLongestPeriod = 64;
/// Of the power, against its mean. Noise gives at most a fifth of this, and gains within 1 dB twice
/// it.
constexpr double kLeastVariance = 0.01;
/// So that an impulse counts for little.
constexpr float kMostPower = 10;

struct Stretch {
    std::int64_t first = 0; ///< Counting the values of all channels.
    std::vector<float> powers;
};

template <class Part>
std::vector<float> powersIn(std::span<const char> bytes)
{
    std::vector<float> powers(bytes.size() / (2 * sizeof(Part)));
    for (std::size_t at = 0; at < powers.size(); ++at) {
        std::array<Part, 2> parts{};
        std::memcpy(parts.data(), &bytes[at * sizeof parts], sizeof parts);
        const float power = powerOf(Complex(parts[0], parts[1]));
        powers[at] = std::isfinite(power) ? power : 0;
    }
    return powers;
}

/// Each value becomes its excess over the mean of the channel that it is said to belong to.
void level(Stretch& stretch, int channels)
{
    std::vector<float>& powers = stretch.powers;
    for (int channel = 0; channel < channels; ++channel) {
        double sum = 0;
        int count = 0;
        for (int at = channel; at < countOf(powers); at += channels, ++count) {
            sum += powers[at];
        }
        for (int at = channel; at < countOf(powers) && sum > 0; at += channels) {
            powers[at] = std::min(static_cast<float>(powers[at] / sum * count), kMostPower) - 1;
        }
    }
}

/// Of the means of every so many values, less a few times what noise would give.
double varianceAt(const std::vector<Stretch>& stretches, int period)
{
    std::vector<double> sums(period);
    double count = 0;
    for (const Stretch& stretch : stretches) {
        auto place = static_cast<int>(stretch.first % period);
        for (const float power : stretch.powers) {
            sums[place] += power;
            place = place + 1 == period ? 0 : place + 1;
        }
        count += countOf(stretch.powers);
    }
    double sum = 0;
    double squares = 0;
    for (const double each : sums) {
        sum += each / count;
        squares += each * each * period / (count * count);
    }
    return squares - sum * sum - 4 * period / count;
}

} // namespace

Result<void> checkInterleaving(const Recording& recording, const Samples& samples)
{
    const int channels = countOf(recording.channels);
    const auto valueBytes = static_cast<std::int64_t>(recording.frameBytes()) / channels;
    const std::int64_t spacing = samples.size() / valueBytes / kStretches;
    std::vector<char> bytes(std::min<std::int64_t>(spacing, kValuesInStretch) * valueBytes);
    std::vector<Stretch> stretches;
    for (int number = 0; number < kStretches; ++number) {
        if (auto read = samples.read(number * spacing * valueBytes, bytes); !read) {
            return read;
        }
        stretches.push_back({number * spacing, recording.format == Recording::Format::Int16
                                                   ? powersIn<std::int16_t>(bytes)
                                                   : powersIn<float>(bytes)});
        level(stretches.back(), channels);
    }
    std::pair best(0.0, 0);
    for (int period = 2; period <= kLongestPeriod; ++period) {
        best = std::max(best, {varianceAt(stretches, period), period});
    }
    if (best.first > kLeastVariance) {
        return fail("its channel count is {}, but the level of its data repeats as if there were "
                    R"({} channels: check "core:num_channels" and "core:datatype")",
                    channels, best.second);
    }
    return {};
}

} // namespace watchdeck::meosar
