#pragma once

#include "core/watch/alerts/alert.h"

#include <cstdint>
#include <vector>

namespace watchdeck {

inline constexpr int kSampleRateHz = 44100;

/// Most urgent first.
enum class Tone { DistressEscalated, Distress, AlarmEscalated, Alarm, Ringing, Warning };

/// Empty for an alert that makes no sound.
[[nodiscard]] std::optional<Tone> toneOf(const Alert& alert);

/// One signal, as 16-bit mono samples.
[[nodiscard]] std::vector<std::int16_t> samplesOf(Tone tone);
/// From the start of one signal to the next. Empty if it is given once.
[[nodiscard]] std::optional<Duration> periodOf(Tone tone);

} // namespace watchdeck
