#include "ui/sound/homing_tone.h"

#include "core/watch/alerts/alerts.h"
#include "ui/desk/desk.h"
#include "ui/sound/tones.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

double shareOfSignal(double rssiDbm)
{
    return std::clamp((rssiDbm + 105) / 60, 0.0, 1.0);
}

HomingTone::HomingTone(const Desk& desk, Source source)
    : m_desk(desk)
    , m_source(std::move(source))
{
    m_timer.callOnTimeout([this] { pip(); });
}

std::vector<std::int16_t> HomingTone::samplesOf(const homing::Warmth& warmth)
{
    constexpr int kCount = kSampleRateHz / 8;
    const double glide = std::array{0.0, 0.0, 0.4, -0.4}.at(static_cast<std::size_t>(warmth.trend));
    std::vector<std::int16_t> samples;
    double phase = 0;
    for (int index = 0; index < kCount; ++index) {
        const double part = static_cast<double>(index) / kCount;
        const double hz = 350 * std::exp2(2 * shareOfSignal(warmth.rssiDbm) + glide * part);
        phase += 2 * std::numbers::pi * hz / kSampleRateHz;
        samples.push_back(
            static_cast<std::int16_t>(14000 * std::sin(std::numbers::pi * part) * std::sin(phase)));
    }
    return samples;
}

void HomingTone::setOn(bool isOn)
{
    m_speaker = isOn ? std::make_unique<Speaker>() : nullptr;
    isOn ? m_timer.start(0) : m_timer.stop();
}

void HomingTone::pip()
{
    const auto warmth = m_source();
    m_timer.start(fromSeconds(warmth ? 1.4 - shareOfSignal(warmth->rssiDbm) : 1));
    const auto sounds = [](const auto& entry) {
        return entry.second.isSounding() && entry.second.priority < Priority::Warning;
    };
    if (warmth && std::ranges::none_of(m_desk.picture().alerts().open(), sounds)) {
        m_speaker->play(samplesOf(*warmth));
    }
}

} // namespace watchdeck
