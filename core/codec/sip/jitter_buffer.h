#pragma once

#include "core/codec/sip/g711.h"

#include <optional>
#include <string_view>

namespace watchdeck::sip {

struct SoundPacket {
    std::uint32_t source = 0;
    std::uint32_t timestamp = 0;
    Law law = Law::A;
    std::string_view payload;
};

/// Puts packets of any length in order by their timestamps. What has not come in time is silence.
class JitterBuffer {
public:
    /// In samples: how long a packet waits, and the most that may be waiting.
    static constexpr int kDelay = 480;
    static constexpr int kCapacity = 2048;

    void put(const SoundPacket& packet);
    [[nodiscard]] Frame take();

private:
    std::array<std::int16_t, kCapacity> m_ring{};
    std::optional<std::uint32_t> m_source;
    std::uint32_t m_next = 0; ///< The timestamp of the next sample to be taken.
    int m_lateInARow = 0;
};

} // namespace watchdeck::sip
