#include "core/codec/sip/jitter_buffer.h"

#include <utility>

namespace watchdeck::sip {
namespace {

/// So many late packets mean that the path has grown longer, or that the sender's clock is slow.
constexpr int kMostLate = 3;

} // namespace

void JitterBuffer::put(const SoundPacket& packet)
{
    const std::string_view codes = packet.payload.substr(0, kCapacity - kDelay);
    const std::int64_t ahead = static_cast<std::int32_t>(packet.timestamp - m_next);
    m_lateInARow = ahead < 0 ? m_lateInARow + 1 : 0;
    if (m_source != packet.source || m_lateInARow >= kMostLate ||
        ahead + std::ssize(codes) > kCapacity) {
        m_ring = {};
        m_source = packet.source;
        m_next = packet.timestamp - kDelay;
        m_lateInARow = 0;
    } else if (ahead < 0) {
        return;
    }
    std::uint32_t at = packet.timestamp;
    for (const char code : codes) {
        m_ring[at++ % kCapacity] = expand(packet.law, static_cast<std::uint8_t>(code));
    }
}

Frame JitterBuffer::take()
{
    Frame frame;
    for (std::int16_t& sample : frame) {
        sample = std::exchange(m_ring[m_next++ % kCapacity], 0);
    }
    return frame;
}

} // namespace watchdeck::sip
