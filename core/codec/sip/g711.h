#pragma once

// ITU-T G.711, to and from 16-bit samples.

#include <array>
#include <cstdint>

namespace watchdeck::sip {

inline constexpr int kSampleRateHz = 8000;
/// 20 ms.
using Frame = std::array<std::int16_t, 160>;

enum class Law { A, Mu };

[[nodiscard]] std::uint8_t compress(Law law, std::int16_t sample);
[[nodiscard]] std::int16_t expand(Law law, std::uint8_t code);

} // namespace watchdeck::sip
