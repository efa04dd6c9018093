#pragma once

namespace watchdeck {

enum class SoundOutput { Missing, Muted, Ready };

/// Asks PulseAudio or PipeWire about its default output, for 2 s at most. It plays nothing.
[[nodiscard]] SoundOutput checkSoundOutput();

} // namespace watchdeck
