#include "core/meosar/first/demodulator.h"

#include "core/meosar/dsp/kernels.h"
#include "core/meosar/soft_decoder.h"

#include <array>
#include <numeric>

namespace watchdeck::meosar {

namespace {

using beacon406::kBch1;
using beacon406::kBch2;

constexpr int kSync = Waveform::kSyncBits;
constexpr int kLong = Waveform::kLongBits;
/// The first so many bits of the two syncs are the same.
constexpr int kCommonSync = 16;
/// The standard allows 1 %.
constexpr double kMostRateError = 0.0125;
constexpr double kStartReachS = 0.035;
/// The phases are fitted to the same noise that the bits lie in, which flatters them a little.
constexpr double kCaution = 0.9;
/// The worst that a true sync looks, in nats against a perfect one.
constexpr double kWorstSync = 14;

float syncSign(std::uint32_t sync, int bit)
{
    return (sync >> (kSync - 1 - bit) & 1U) != 0 ? 1 : -1;
}

/// The middle of the sync, which its bits fix whatever their rate; and the length of a bit. In
/// samples.
struct Timing {
    double middle = 0;
    double bit = 0;

    [[nodiscard]] double startOf(double number) const
    {
        return middle + (number - kSync / 2.0) * bit;
    }
};

/// The quadrature part of the sum, in which the data lies.
class Quadrature {
public:
    explicit Quadrature(const Signal& sum)
        : m_sums(sum.size() + 1)
    {
        for (std::size_t at = 0; at < sum.size(); ++at) {
            m_sums[at + 1] = m_sums[at] + sum[at].imag();
        }
    }

    /// The first half of each bit, less its second.
    void take(Timing timing, std::span<float> bits) const
    {
        float before = upTo(timing.startOf(0));
        for (int bit = 0; bit < countOf(bits); ++bit) {
            const float after = upTo(timing.startOf(bit + 1));
            bits[bit] = 2 * upTo(timing.startOf(bit + 0.5)) - before - after;
            before = after;
        }
    }

private:
    [[nodiscard]] float upTo(double sample) const
    {
        const auto place = static_cast<float>(std::clamp(sample + 0.5, 0.0, countOf(m_sums) - 2.0));
        const auto at = static_cast<int>(place);
        return m_sums[at] + (place - static_cast<float>(at)) * (m_sums[at + 1] - m_sums[at]);
    }

    std::vector<float> m_sums;
};

/// The correlation with whichever sync fits better.
float syncScore(std::span<const float> bits)
{
    float common = 0;
    float rest = 0;
    for (int bit = 0; bit < kSync; ++bit) {
        (bit < kCommonSync ? common : rest) += bits[bit] * syncSign(beacon406::kNormalSync, bit);
    }
    return common + std::abs(rest);
}

/// Tries ever smaller steps from a timing.
template <class Score>
std::pair<double, Timing> climb(Timing best, Score score)
{
    double most = score(best);
    for (const double step : {1.0, 0.5, 0.25, 0.12, 0.06}) {
        const Timing centre = best;
        for (const double first : {-step, 0.0, step}) {
            for (const double last : {-step, 0.0, step}) {
                const Timing timing{centre.middle + first,
                                    centre.bit + (last - first) / (kLong - kSync / 2.0)};
                const double value = score(timing);
                best = value > most ? timing : best;
                most = std::max(most, value);
            }
        }
    }
    return {most, best};
}

/// The few places where the sync fits best.
std::vector<double> findSyncs(const Quadrature& data, Timing nominal, int reach)
{
    std::vector<float> scores(2 * reach + 1);
    std::array<float, kSync> bits{};
    for (int at = 0; at < countOf(scores); ++at) {
        for (const double error : {-0.007, 0.0, 0.007}) {
            data.take({nominal.middle + at - reach, nominal.bit * (1 + error)}, bits);
            scores[at] = std::max(scores[at], syncScore(bits));
        }
    }
    std::vector<double> middles;
    for (const float least = 0.7F * std::ranges::max(scores); middles.size() < 3;) {
        const auto top = static_cast<int>(std::ranges::max_element(scores) - scores.begin());
        if (!middles.empty() && scores[top] <= least) {
            break;
        }
        middles.push_back(nominal.middle + top - reach);
        std::fill(scores.begin() + std::max(top - 4, 0),
                  scores.begin() + std::min(top + 5, countOf(scores)), 0);
    }
    return middles;
}

/// `scale` turns a bit's value into half its log odds.
Timing findTiming(const Quadrature& data, const std::vector<double>& middles, double nominalBit,
                  float scale)
{
    const auto likelihood = [&](Timing timing) {
        std::array<float, kLong> bits{};
        data.take(timing, bits);
        float sum = syncScore(bits) * scale;
        for (int bit = kSync; bit < kLong; ++bit) {
            // Nearly log cosh.
            const float value = std::abs(bits[bit] * scale);
            constexpr float ln2 = std::numbers::ln2_v<float>;
            sum += value < 2 * ln2 ? value * value / (4 * ln2) : value - ln2;
        }
        return double{sum};
    };
    constexpr int rates = 20;
    std::pair best(-HUGE_VAL, Timing{});
    for (const double middle : middles) {
        std::pair near(-HUGE_VAL, Timing{});
        for (int rate = -rates; rate <= rates; ++rate) {
            for (const double shift : {-1.0, 0.0, 1.0}) {
                const Timing timing{middle + shift,
                                    nominalBit * (1 + kMostRateError * rate / rates)};
                const double value = likelihood(timing);
                near = value > near.first ? std::pair(value, timing) : near;
            }
        }
        near = climb(near.second, likelihood);
        best = near.first > best.first ? near : best;
    }
    return best.second;
}

/// The strength and the noise that best explain the bits that every burst has. Were they noise
/// alone, the strength would come out small, and the odds with it.
std::vector<float> oddsOf(std::span<const float> values, double noise)
{
    const auto sure = values.first(Waveform::kShortBits);
    const double power =
        std::inner_product(sure.begin(), sure.end(), sure.begin(), 0.0) / countOf(sure);
    double strength = std::max(syncScore(values) / kSync, 0.0F);
    double spread = noise;
    for (int round = 0; round < 4; ++round) {
        double sum = syncScore(values);
        for (const float value : sure.subspan(kSync)) {
            sum += value * std::tanh(value * strength / spread);
        }
        strength = sum / countOf(sure);
        spread = std::max(power - strength * strength, noise);
    }
    std::vector<float> odds;
    for (const float value : values) {
        odds.push_back(static_cast<float>(kCaution * 2 * strength * value / spread));
    }
    return odds;
}

Timing timingOf(const Baseband& baseband, const Waveform& waveform)
{
    return {baseband.sampleAt(waveform.dataS + kSync / 2.0 * waveform.bitS),
            waveform.bitS * baseband.rate};
}

void setTiming(Waveform& waveform, const Baseband& baseband, Timing timing)
{
    waveform.dataS = baseband.timeOf(timing.startOf(0));
    waveform.bitS = timing.bit / baseband.rate;
    waveform.startS = waveform.dataS - Waveform::kCarrierS;
}

double chanceOfError(std::span<const float> odds)
{
    return std::accumulate(odds.begin(), odds.end(), 0.0, [](double sum, float each) {
        return sum + 1 / (1 + std::exp(std::abs(each)));
    });
}

} // namespace

SoftBits demodulate(const Baseband& baseband)
{
    SoftBits soft;
    Waveform& waveform = soft.waveform;
    Timing timing = timingOf(baseband, waveform);
    const double nominalBit = timing.bit;
    std::array<float, kLong> values{};
    for (int round = 0; round < 3; ++round) {
        const std::vector<Complex> amplitudes = amplitudesOf(baseband, waveform.replica(baseband));
        const Quadrature data(baseband.sum(amplitudes));
        const float amplitude =
            std::sqrt(kernels::totalPower(amplitudes.data(), countOf(amplitudes)));
        // A bit is worth amplitude × sin(deviation) × its samples, in noise of half its samples.
        const float scale = 2 * 0.8F * amplitude;
        if (round < 2) {
            timing = findTiming(data,
                                round == 0
                                    ? findSyncs(data, timing, nearest(kStartReachS * baseband.rate))
                                    : std::vector{timing.middle},
                                nominalBit, scale);
        }
        data.take(timing, values);
        soft.odds = oddsOf(values, timing.bit / 2);
        setTiming(waveform, baseband, timing);
        // Its length flag says whether the last bits are there at all.
        waveform.bits.resize(soft.odds[kSync] < -4 ? Waveform::kShortBits : kLong);
        for (int bit = 0; bit < countOf(waveform.bits); ++bit) {
            waveform.bits[bit] = bit < kCommonSync ? syncSign(beacon406::kNormalSync, bit)
                                                   : std::tanh(soft.odds[bit] / 2);
        }
    }
    return soft;
}

Message decodeFirst(std::span<const float> odds, std::vector<float>& bits)
{
    const auto costOf = [&](std::uint32_t sync) {
        double cost = 0;
        for (int bit = 0; bit < kSync; ++bit) {
            cost += std::max(-odds[bit] * syncSign(sync, bit), 0.0F);
        }
        return cost;
    };
    const double normal = costOf(beacon406::kNormalSync);
    const double test = costOf(beacon406::kSelfTestSync);
    Decoded first = decodeSoftly(kBch1, odds.subspan(kSync, kBch1.length()));
    beacon406::Bits& word = first.word;
    // A plain carrier, or a false lock, gives the word of all zeros.
    const bool isSound = std::min(normal, test) < kWorstSync && std::ranges::count(word, 1) > 0;
    // In doubt it is a call for help.
    Message message{.selfTest = test + kWorstSync < normal,
                    .wrongIdentity = isSound ? first.wrong : 1};

    const bool isLong = word[0] == 1;
    const auto tail = odds.subspan(kSync + kBch1.length(), isLong ? kBch2.length() : 6);
    Decoded second = isLong ? decodeSoftly(kBch2, tail) : Decoded{};
    // A short message's last bits have no code, and an orbitography beacon's seldom keep to theirs.
    const bool isOrbitography = word[1] == 1 && word[12] + word[13] + word[14] == 0;
    if (!isLong || (isOrbitography && second.wrong > kMostFalseAccept)) {
        second = {beacon406::Bits(tail.size()), chanceOfError(tail)};
        std::ranges::transform(tail, second.word.begin(), [](float each) { return each > 0; });
    }
    word.insert(word.end(), second.word.begin(), second.word.end());
    message.wrong = std::min(message.wrongIdentity + second.wrong, 1.0);

    bits.clear();
    for (int bit = 0; bit < kSync; ++bit) {
        bits.push_back(
            syncSign(test < normal ? beacon406::kSelfTestSync : beacon406::kNormalSync, bit));
    }
    std::ranges::transform(word, std::back_inserter(bits),
                           [](int bit) { return bit == 1 ? 1.0F : -1.0F; });
    word.resize(kLong - kSync);
    message.hex = beacon406::hexOf(word);
    return message;
}

void fitWaveform(const Baseband& baseband, Waveform& waveform)
{
    const Signal sum = baseband.sum(amplitudesOf(baseband, waveform.replica(baseband)));
    const Quadrature data(sum);
    std::vector<float> values(waveform.bits.size());
    const auto agreement = [&](Timing timing) {
        data.take(timing, values);
        return std::inner_product(values.begin(), values.end(), waveform.bits.begin(), 0.0);
    };
    setTiming(waveform, baseband, climb(timingOf(baseband, waveform), agreement).second);

    // The middle of each half bit is clear of the edges.
    Complex plateau;
    for (int quarter = 1; quarter < 4 * countOf(waveform.bits); quarter += 2) {
        const int middle = nearest(baseband.sampleAt(waveform.dataS + quarter * waveform.bitS / 4));
        const bool isPositive = (waveform.bits[quarter / 4] > 0) == (quarter % 4 == 1);
        for (int at = std::max(middle - 2, 0); at < std::min(middle + 3, countOf(sum)); ++at) {
            plateau += isPositive ? sum[at] : std::conj(sum[at]);
        }
    }
    waveform.deviationRad = std::clamp<double>(std::arg(plateau), 0.8, 1.4);

    // The carrier begins where the sum of what follows, less half its level, is largest.
    constexpr double reachS = 0.004;
    const float half = std::abs(plateau) / static_cast<float>(20 * countOf(waveform.bits));
    const int latest = nearest(baseband.sampleAt(waveform.startS + reachS));
    float total = 0;
    float most = 0;
    for (int at = latest; at >= std::max(latest - nearest(2 * reachS * baseband.rate), 0); --at) {
        total += sum[at].real() - half;
        waveform.startS = total > most ? baseband.timeOf(at - 0.5) : waveform.startS;
        most = std::max(most, total);
    }
}

} // namespace watchdeck::meosar
