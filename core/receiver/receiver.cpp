#include "core/receiver/receiver.h"

#include "core/codec/beacon406/message.h"
#include "core/receiver/biphase.h"
#include "core/receiver/carrier_search.h"
#include "core/receiver/resampler.h"
#include "core/receiver/spread_search.h"

#include <algorithm>
#include <limits>
#include <tuple>

namespace watchdeck::receiver {
namespace {

constexpr float kLargestSample = 1e15F;
/// Findings that start this near each other may be one burst.
constexpr double kSameTimeS = 0.25;
constexpr double kSameCarrierHz = 1500;
/// From bit 1 to the middle of the sync, at the most.
constexpr double kSyncLeadS = 0.05;

bool isSameBurst(const Burst& a, const Burst& b)
{
    if (std::abs(a.startS - b.startS) > kSameTimeS) {
        return false;
    }
    const auto first = beacon406::decodeHex(a.hex);
    const auto second = beacon406::decodeHex(b.hex);
    if (!first || !second || first->hexId == second->hexId) {
        return true;
    }
    // One channel cannot hold two first-generation bursts at once.
    return first->generation == 1 && second->generation == 1 && a.signal == b.signal &&
           a.channel == b.channel && std::abs(a.offsetHz - b.offsetHz) < kSameCarrierHz;
}

auto merit(const Burst& burst)
{
    return std::tuple(!burst.hex.empty(), !burst.hex.ends_with("FFFFFFFF"),
                      burst.signal == Signal::Iq, -burst.bitsCorrected, burst.fit);
}

} // namespace

class Receiver::AudioChannel {
public:
    AudioChannel(double rateHz, int number)
        : m_resampler(rateHz, kBiphaseRateHz, kCutoffHz)
        , m_number(number)
        , m_audio(kBeforeSync)
    {
    }

    std::vector<Burst> push(std::span<const float> samples, bool isLast)
    {
        m_resampler.push(samples, m_audio);
        if (isLast) {
            m_resampler.finish(m_audio);
        }
        std::vector<Burst> bursts;
        while (m_audio.size() >= kBeforeSync + kStep + (isLast ? 0 : kAfterSync)) {
            const auto window = std::span(m_audio).first(
                std::min(m_audio.size(), kBeforeSync + kStep + kAfterSync));
            for (Burst& burst : findFramesInAudio(window, kBeforeSync, kBeforeSync + kStep)) {
                burst.startS += searchedS() - kBeforeSync / kBiphaseRateHz;
                burst.channel = m_number;
                bursts.push_back(std::move(burst));
            }
            m_audio.erase(m_audio.begin(), m_audio.begin() + kStep);
            ++m_steps;
        }
        return bursts;
    }

    [[nodiscard]] double searchedS() const
    {
        return static_cast<double>(m_steps) * kStep / kBiphaseRateHz;
    }

private:
    static constexpr double kCutoffHz = 3600;
    static constexpr std::size_t kStep = 960;

    Resampler<float> m_resampler;
    int m_number;
    std::vector<float> m_audio;
    std::int64_t m_steps = 0;
};

class Receiver::IqChannel {
public:
    explicit IqChannel(double rateHz)
        : m_rateHz(rateHz)
        , m_carriers(rateHz)
    {
        m_signal.reserve(count(kWindowS));
        m_signal.resize(count(kLeadS));
    }

    /// `q` is empty if there is one channel.
    std::vector<Burst> push(std::span<const float> i, std::span<const float> q, bool isLast)
    {
        std::vector<Burst> bursts;
        const std::size_t full = count(kWindowS);
        for (std::size_t at = 0; at < i.size(); ++at) {
            m_signal.emplace_back(i[at], q.empty() ? 0 : q[at]);
            if (m_signal.size() == full) {
                step(bursts);
            }
        }
        while (isLast && m_signal.size() > count(kLeadS)) {
            step(bursts);
        }
        return bursts;
    }

    /// Of the window's start.
    [[nodiscard]] double searchedS() const
    {
        return (static_cast<double>(m_passed) - static_cast<double>(count(kLeadS))) / m_rateHz;
    }

private:
    /// A window has room for a carrier before its step, and a whole burst after it.
    static constexpr double kLeadS = 0.2;
    static constexpr double kStepS = 1.15;
    static constexpr double kWindowS = kLeadS + kStepS + 1.01;
    static constexpr double kLongestFrameS = 0.4;

    [[nodiscard]] std::size_t count(double seconds) const
    {
        return static_cast<std::size_t>(seconds * m_rateHz);
    }

    void step(std::vector<Burst>& bursts)
    {
        for (Burst& burst : search()) {
            burst.startS += searchedS();
            bursts.push_back(std::move(burst));
        }
        const std::size_t passed = std::min(m_signal.size(), count(kStepS));
        m_signal.erase(m_signal.begin(), m_signal.begin() + static_cast<std::ptrdiff_t>(passed));
        m_passed += passed;
    }

    std::vector<Burst> search()
    {
        double power = 0;
        std::complex<double> square;
        for (const std::complex<double> sample : m_signal) {
            power += std::norm(sample);
            square += sample * sample;
        }
        if (power < std::numeric_limits<float>::min()) {
            return {};
        }
        // One channel, or two that are alike.
        const bool isReal = std::abs(square) > 0.999 * power;
        const auto scale = static_cast<float>(std::sqrt(std::ssize(m_signal) / power));
        std::vector<Sample> scaled(m_signal.size());
        std::ranges::transform(m_signal, scaled.begin(), [&](Sample each) { return each * scale; });

        const double toS = kLeadS + kStepS;
        const auto near =
            std::span(scaled).first(std::min(scaled.size(), count(toS + kLongestFrameS)));
        std::vector<Burst> bursts = m_carriers.search(near, kLeadS, toS + 0.01, isReal);
        if (!isReal && m_rateHz >= SpreadSearch::kLeastRateHz) {
            if (!m_spread) {
                m_spread.emplace(m_rateHz);
            }
            std::ranges::move(m_spread->search(scaled, toS), std::back_inserter(bursts));
        }
        return bursts;
    }

    double m_rateHz;
    CarrierSearch m_carriers;
    std::optional<SpreadSearch> m_spread;
    std::vector<Sample> m_signal;
    std::uint64_t m_passed = 0;
};

Result<Receiver> Receiver::make(const Stream& stream)
{
    if (std::isnan(stream.rateHz) || stream.rateHz < kLeastRateHz || stream.rateHz > kMaxRateHz) {
        return fail("its rate is {} Hz, and must be from {:.0f} to {:.0f}", stream.rateHz,
                    kLeastRateHz, kMaxRateHz);
    }
    if (stream.channels < 1 || stream.channels > kMaxChannels) {
        return fail("it has {} channels, and may have from 1 to {}", stream.channels, kMaxChannels);
    }
    if (stream.content == Stream::Content::Iq && stream.channels != 2) {
        return fail("IQ has 2 channels, not {}", stream.channels);
    }
    return Receiver(stream);
}

Receiver::Receiver(const Stream& stream)
    : m_channels(stream.channels)
{
    for (int number = 0; stream.content != Stream::Content::Iq && number < stream.channels;
         ++number) {
        m_audio.emplace_back(stream.rateHz, number);
    }
    if (stream.content != Stream::Content::Discriminator && stream.channels <= 2) {
        m_iq = std::make_unique<IqChannel>(stream.rateHz);
    }
}

Receiver::Receiver(Receiver&&) noexcept = default;
Receiver& Receiver::operator=(Receiver&&) noexcept = default;
Receiver::~Receiver() = default;

std::vector<Burst> Receiver::push(std::span<const float> samples)
{
    std::vector<std::vector<float>> channels(std::max<std::size_t>(m_channels, 2));
    for (std::size_t channel = 0; channel < m_channels; ++channel) {
        channels[channel].resize(samples.size() / m_channels);
        for (std::size_t frame = 0; frame < channels[channel].size(); ++frame) {
            const float sample = samples[frame * m_channels + channel];
            const bool isUsable = std::abs(sample) < kLargestSample;
            channels[channel][frame] = isUsable ? sample : 0;
            m_unusable += isUsable ? 0 : 1;
        }
    }
    double searchedS = std::numeric_limits<double>::max();
    for (std::size_t channel = 0; channel < m_audio.size(); ++channel) {
        hold(m_audio[channel].push(channels[channel], false));
        searchedS = m_audio[channel].searchedS();
    }
    if (m_iq) {
        hold(m_iq->push(channels[0], channels[1], false));
        searchedS = std::min(searchedS, m_iq->searchedS());
    }
    return release(searchedS - kSyncLeadS - kSameTimeS);
}

std::vector<Burst> Receiver::finish()
{
    for (AudioChannel& channel : m_audio) {
        hold(channel.push({}, true));
    }
    if (m_iq) {
        hold(m_iq->push({}, {}, true));
    }
    return release(std::numeric_limits<double>::max());
}

void Receiver::hold(std::vector<Burst> bursts)
{
    for (Burst& burst : bursts) {
        const auto isSame = [&](const Burst& held) { return isSameBurst(held, burst); };
        if (std::ranges::none_of(m_held, [&](const Burst& held) {
                return isSame(held) && merit(held) >= merit(burst);
            })) {
            std::erase_if(m_held, isSame);
            m_held.push_back(std::move(burst));
        }
    }
}

std::vector<Burst> Receiver::release(double beforeS)
{
    std::ranges::sort(m_held, {}, &Burst::startS);
    const auto end = std::ranges::lower_bound(m_held, beforeS, {}, &Burst::startS);
    std::vector<Burst> bursts(m_held.begin(), end);
    m_held.erase(m_held.begin(), end);
    return bursts;
}

} // namespace watchdeck::receiver
