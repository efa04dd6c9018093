#include "ui/sound/tones.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

/// Beeps that alternate between two pitches.
struct Pattern {
    std::array<double, 2> pitchesHz;
    int beeps;
    Duration beep;
    Duration gap;
    double level;
    std::optional<Duration> period;
};

/// Distress is the radiotelephone alarm signal: 2200 and 1300 Hz, 250 ms each. An alarm is three
/// short signals every 7 s and a warning two (IMO MSC.302(87)). Escalated, they hardly pause. A
/// waiting caller trills as a telephone does.
constexpr std::array<Pattern, 6> kPatterns{{
    {{2200, 1300}, 16, 250ms, 0ms, 0.95, 4200ms},
    {{2200, 1300}, 8, 250ms, 0ms, 0.7, 5s},
    {{950, 950}, 3, 220ms, 130ms, 0.95, 1500ms},
    {{950, 950}, 3, 220ms, 130ms, 0.7, 7s},
    {{780, 660}, 16, 50ms, 0ms, 0.5, 4s},
    {{620, 620}, 2, 220ms, 160ms, 0.6, std::nullopt},
}};

std::size_t samplesIn(Duration duration)
{
    return static_cast<std::size_t>(toSeconds(duration) * kSampleRateHz);
}

} // namespace

std::optional<Tone> toneOf(const Alert& alert)
{
    if (!alert.isSounding()) {
        return std::nullopt;
    }
    if (alert.priority == Priority::Distress) {
        return alert.isEscalated() ? Tone::DistressEscalated : Tone::Distress;
    }
    if (alert.priority == Priority::Alarm) {
        return alert.isEscalated() ? Tone::AlarmEscalated : Tone::Alarm;
    }
    return Tone::Warning;
}

std::vector<std::int16_t> samplesOf(Tone tone)
{
    const Pattern& pattern = kPatterns.at(static_cast<std::size_t>(tone));
    const std::size_t length = samplesIn(pattern.beep);
    const auto fade = static_cast<double>(samplesIn(5ms));
    std::vector<std::int16_t> samples;
    for (int beep = 0; beep < pattern.beeps; ++beep) {
        const double step = 2 * std::numbers::pi * pattern.pitchesHz.at(beep % 2) / kSampleRateHz;
        for (std::size_t index = 0; index < length; ++index) {
            const double edge = static_cast<double>(std::min(index, length - index)) / fade;
            const double wave = std::sin(step * static_cast<double>(index));
            samples.push_back(
                static_cast<std::int16_t>(32767 * pattern.level * std::min(1.0, edge) * wave));
        }
        samples.resize(samples.size() + samplesIn(pattern.gap));
    }
    return samples;
}

std::optional<Duration> periodOf(Tone tone)
{
    return kPatterns.at(static_cast<std::size_t>(tone)).period;
}

} // namespace watchdeck
