#include "core/receiver/radio/radio_receiver.h"

#include <algorithm>
#include <numbers>

namespace watchdeck::receiver {

namespace {

constexpr double kCutoffHz = 3800;
/// Text is taken from one channel at a time, until that has been quiet for so long.
constexpr double kTextHoldS = 10;
/// Longer than the slowest call.
constexpr double kFlushS = 11;

} // namespace

Result<RadioReceiver> RadioReceiver::make(double rateHz, int channels, Wanted wanted)
{
    if (rateHz < 6000 || rateHz > 384'000 || channels < 1) {
        return fail("audio must have 6,000 to 384,000 samples a second, not {}", rateHz);
    }
    return RadioReceiver(rateHz, channels, wanted);
}

RadioReceiver::RadioReceiver(double rateHz, int channels, Wanted wanted)
    : m_wanted(wanted)
    , m_stride(static_cast<std::size_t>(channels))
{
    for (int channel = 0; channel < std::min(channels, 2); ++channel) {
        m_channels.push_back(
            {Resampler<float>(rateHz, ToneBank::kRateHz, std::min(kCutoffHz, rateHz / 2))});
    }
}

RadioReceiver::Heard RadioReceiver::push(std::span<const float> samples)
{
    Heard heard;
    std::vector<float> own;
    std::vector<float> resampled;
    // In short pieces, so that the channels keep in step.
    for (const std::size_t piece = 4096 * m_stride; !samples.empty();
         samples = samples.subspan(std::min(piece, samples.size()))) {
        for (std::size_t index = 0; index < m_channels.size(); ++index) {
            own.clear();
            resampled.clear();
            for (std::size_t at = index; at < std::min(piece, samples.size()); at += m_stride) {
                own.push_back(std::abs(samples[at]) < 1e6F ? samples[at] : 0);
            }
            m_channels[index].resampler.push(own, resampled);
            listen(index, resampled, heard);
        }
    }
    return heard;
}

RadioReceiver::Heard RadioReceiver::finish()
{
    Heard heard;
    for (std::size_t index = 0; index < m_channels.size(); ++index) {
        std::vector<float> rest;
        m_channels[index].resampler.finish(rest);
        rest.resize(rest.size() + static_cast<std::size_t>(kFlushS * ToneBank::kRateHz));
        listen(index, rest, heard);
    }
    return heard;
}

void RadioReceiver::listen(std::size_t index, std::span<const float> samples, Heard& heard)
{
    Channel& channel = m_channels[index];
    std::vector<HeardCall> calls;
    std::string text;
    for (const float sample : samples) {
        if (m_wanted.vhfDsc && channel.vhf.push(sample)) {
            channel.vhfSearch.step(channel.vhf, calls);
        }
        if ((m_wanted.hfDsc || m_wanted.navtex) && channel.narrow.push(sample)) {
            if (m_wanted.hfDsc) {
                channel.narrowSearch.step(channel.narrow, calls);
            }
            if (m_wanted.navtex) {
                channel.sitor.step(channel.narrow, text);
            }
        }
    }
    for (HeardCall& call : calls) {
        const auto isSame = [&](const HeardCall& it) {
            return it.symbols == call.symbols && std::abs(it.startS - call.startS) < 0.1;
        };
        if (std::ranges::none_of(m_recent, isSame)) {
            m_recent.erase(m_recent.begin(),
                           m_recent.end() - std::min<std::ptrdiff_t>(std::ssize(m_recent), 8));
            m_recent.push_back(call);
            heard.calls.push_back(std::move(call));
        }
    }
    const double nowS = channel.narrow.secondsAt(channel.narrow.steps());
    if (!text.empty() && (index == m_textChannel || nowS - m_textAtS > kTextHoldS)) {
        m_textChannel = index;
        m_textAtS = nowS;
        heard.text += text;
    }
}

std::vector<float> keyed(const std::vector<bool>& bits, double baud, double oneHz, double zeroHz,
                         double rateHz)
{
    std::vector<float> samples(
        static_cast<std::size_t>(static_cast<double>(bits.size()) * rateHz / baud));
    double cycles = 0;
    for (std::size_t at = 0; at < samples.size(); ++at) {
        samples[at] = static_cast<float>(0.5 * std::sin(2 * std::numbers::pi * cycles));
        cycles +=
            (bits[static_cast<std::size_t>(static_cast<double>(at) * baud / rateHz)] ? oneHz
                                                                                     : zeroHz) /
            rateHz;
    }
    return samples;
}

std::vector<float> dscAudio(const dsc::Symbols& symbols, bool isVhf, double rateHz)
{
    return isVhf ? keyed(dsc::transmission(symbols, 20), 1200, 1300, 2100, rateHz)
                 : keyed(dsc::transmission(symbols, 200), 100, 1615, 1785, rateHz);
}

} // namespace watchdeck::receiver
