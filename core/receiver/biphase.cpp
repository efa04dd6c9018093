#include "core/receiver/biphase.h"

#include "core/codec/beacon406/codes.h"
#include "core/receiver/equaliser.h"

#include <algorithm>
#include <numbers>

namespace watchdeck::receiver {
namespace {

constexpr int kSamplesInBit = 24;
/// The bit whose start is the middle of the sync.
constexpr int kAnchorBit = (kFirstUsedBit + kSyncEnd) / 2;
/// Bit rates are tried in steps of 0.1 %, this many to each side: the beacon may be 1 % off, and
/// the recording too.
constexpr int kRateSteps = 30;
constexpr double kLeastSyncFit = 0.55;
/// Gaussian noise fits one of the 2^62 frames this well once in about 2^38 tries. The equaliser's
/// twelve weights need the higher figure.
constexpr double kLeastFit = 0.76;
constexpr double kLeastEqualisedFit = 0.86;

/// Sums of a signal between any two moments, counted in samples.
class Integral {
public:
    explicit Integral(std::span<const float> signal)
        : m_sums(signal.size() + 2)
    {
        for (std::size_t at = 0; at < signal.size(); ++at) {
            m_sums[at + 1] = m_sums[at] + signal[at];
        }
        m_sums.back() = m_sums[signal.size()];
    }

    [[nodiscard]] double upTo(double moment) const
    {
        moment = std::clamp(moment, 0.0, static_cast<double>(std::ssize(m_sums) - 2));
        const auto whole = static_cast<std::ptrdiff_t>(moment);
        return m_sums[whole] +
               (moment - static_cast<double>(whole)) * (m_sums[whole + 1] - m_sums[whole]);
    }

    /// The first half of a bit less the second.
    [[nodiscard]] double bit(double start, double length) const
    {
        return 2 * upTo(start + length / 2) - upTo(start) - upTo(start + length);
    }

private:
    std::vector<double> m_sums;
};

struct Timing {
    double anchor = 0;
    double bitLength = kSamplesInBit;
    double polarity = 1;

    [[nodiscard]] double start(int bit) const { return anchor + (bit - kAnchorBit) * bitLength; }
};

/// How well the better of the two syncs fits, from -1 to 1 by polarity. `bits` starts at the first
/// used bit, and has a value for every sample.
double syncFit(const double* bits)
{
    double normal = 0;
    double selfTest = 0;
    double power = 0;
#pragma GCC unroll 16
    for (int bit = kFirstUsedBit; bit < kSyncEnd; ++bit, bits += kSamplesInBit) {
        normal += *bits * syncBit(beacon406::kNormalSync, bit);
        selfTest += *bits * syncBit(beacon406::kSelfTestSync, bit);
        power += *bits * *bits;
    }
    const double best = std::abs(normal) > std::abs(selfTest) ? normal : selfTest;
    return power > 0 ? best * std::abs(best) / (power * (kSyncEnd - kFirstUsedBit)) : 0;
}

/// The timing near `rough` that opens the eye widest.
Timing refine(const Integral& signal, const Timing& rough)
{
    Timing best = rough;
    double widest = 0;
    const auto consider = [&](double anchor, double bitLength) {
        const Timing timing{anchor, bitLength, rough.polarity};
        double eye = 0;
        for (int bit = kFirstUsedBit; bit < kFirstFieldEnd; ++bit) {
            eye += std::abs(signal.bit(timing.start(bit), bitLength));
        }
        if (eye > widest) {
            widest = eye;
            best = timing;
        }
    };
    for (int step = -kRateSteps; step <= kRateSteps; ++step) {
        for (int shift = -3; shift <= 3; shift += 3) {
            consider(rough.anchor + shift, kSamplesInBit * (1 + step * 1e-3));
        }
    }
    const Timing coarse = best;
    for (int step = -4; step <= 4; ++step) {
        for (int shift = -3; shift <= 3; ++shift) {
            consider(coarse.anchor + shift * 0.7, coarse.bitLength * (1 + step * 3e-4));
        }
    }
    return best;
}

void readFrame(const Integral& signal, const Timing& timing, std::vector<Burst>& bursts)
{
    SoftFrame soft;
    std::array<Surroundings, 144> surroundings;
    for (int bit = 0; bit < std::ssize(soft); ++bit) {
        soft[bit] = timing.polarity * signal.bit(timing.start(bit), timing.bitLength);
        double edge = timing.start(bit - 1);
        for (double& quarter : surroundings[bit]) {
            quarter = -signal.upTo(edge);
            edge += timing.bitLength / 4;
            quarter += signal.upTo(edge);
        }
    }
    for (auto burst : {judgeFrame(soft, kLeastFit),
                       judgeFrame(equalise(surroundings, soft), kLeastEqualisedFit)}) {
        if (burst) {
            burst->startS = timing.start(0) / kBiphaseRateHz;
            burst->bitRate = kBiphaseRateHz / timing.bitLength;
            bursts.push_back(*burst);
        }
    }
}

/// An integrator that forgets what is slower than its corner.
std::vector<float> integrate(std::span<const float> signal, double cornerHz)
{
    const double kept = std::exp(-2 * std::numbers::pi * cornerHz / kBiphaseRateHz);
    std::vector<float> sums;
    sums.reserve(signal.size());
    double sum = 0;
    for (const float value : signal) {
        sum = kept * sum + value;
        sums.push_back(static_cast<float>(sum));
    }
    return sums;
}

} // namespace

std::vector<Burst> findFrames(std::span<const float> phase, std::size_t from, std::size_t to)
{
    if (from >= to) {
        return {};
    }
    constexpr int kReach = kSamplesInBit / 3; // A peak is the highest this far to each side.
    constexpr int kLead = (kAnchorBit - kFirstUsedBit) * kSamplesInBit;
    const Integral signal(phase);
    const double first = static_cast<double>(from) - kReach;
    std::vector<double> fits(to - from + kReach + kReach);
    std::vector<double> bits(fits.size() + kLead + kLead);
    for (std::size_t at = 0; at < bits.size(); ++at) {
        bits[at] = signal.bit(first - kLead + static_cast<double>(at), kSamplesInBit);
    }
    for (std::size_t at = 0; at < fits.size(); ++at) {
        fits[at] = syncFit(&bits[at]);
    }
    std::vector<Burst> bursts;
    for (auto fit = fits.begin() + kReach; fit != fits.end() - kReach; ++fit) {
        const auto size = [](double each) { return std::abs(each); };
        if (size(*fit) < kLeastSyncFit ||
            std::ranges::max_element(fit - kReach, fit + kReach + 1, {}, size) != fit) {
            continue;
        }
        const Timing rough{.anchor = first + static_cast<double>(fit - fits.begin()),
                           .polarity = std::copysign(1.0, *fit)};
        readFrame(signal, refine(signal, rough), bursts);
    }
    return bursts;
}

std::vector<Burst> findFramesInAudio(std::span<const float> audio, std::size_t from, std::size_t to)
{
    // De-emphasis has integrated already; a bare discriminator has not; a filter for speech takes
    // so much of the lows that it needs it twice.
    std::vector<Burst> bursts = findFrames(audio, from, to);
    const std::vector<float> once = integrate(audio, 60);
    for (const auto& phase : {once, integrate(audio, 400), integrate(once, 200)}) {
        std::ranges::move(findFrames(phase, from, to), std::back_inserter(bursts));
    }
    return bursts;
}

} // namespace watchdeck::receiver
