#include "core/vessel/repeater.h"

#include <algorithm>

namespace watchdeck::vessel {

template <class T>
void Repeater::pass(Time now, T message, std::uint32_t sender, std::uint8_t sequence)
{
    while (!m_passed.empty() &&
           (m_passed.size() >= kMaxPackets || now - m_passed.front().time >= kEcho)) {
        m_passed.pop_front();
    }
    const std::uint64_t mark = std::uint64_t{sender} << 16 | unsigned{T::kType} << 8 | sequence;
    if (message.hops < kMostHops && std::ranges::count(m_passed, mark, &Passed::mark) == 0) {
        m_passed.push_back({mark, now});
        ++message.hops;
        send(wire::pack(message, sequence));
    }
}

void Repeater::receive(Time now, const wire::Packet& packet)
{
    if (auto beat = wire::unpack<wire::Beat>(packet)) {
        // A call for help is passed on whoever's it is.
        if (beat->home == m_home || beat->home == 0 || beat->alert) {
            beat->repeater = beat->hops == 0 ? m_number : beat->repeater;
            pass(now, *beat, beat->serial, packet.sequence);
        }
    } else if (const auto answer = wire::unpack<wire::Answer>(packet)) {
        if (answer->base == m_home) {
            pass(now, *answer, answer->serial, packet.sequence);
        }
    } else if (const auto alive = wire::unpack<wire::RepeaterAlive>(packet)) {
        if (alive->home == m_home && alive->repeater != m_number) {
            pass(now, *alive, alive->repeater, packet.sequence);
        }
    }
}

void Repeater::advanceTo(Time now)
{
    if (m_aliveAt <= now) {
        send(wire::pack(wire::RepeaterAlive{m_home, m_number}));
        m_aliveAt = now + kAliveEvery;
    }
}

void Repeater::send(wire::Packet packet)
{
    if (m_packets.size() == kMaxPackets) {
        m_packets.erase(m_packets.begin());
    }
    m_packets.push_back(std::move(packet));
}

} // namespace watchdeck::vessel
