#pragma once

#include "core/codec/wire/psd_messages.h"

#include <deque>

namespace watchdeck::vessel {

/// Passes one vessel's beats and answers on, where steel or distance hides a device from the base
/// unit. Call advanceTo() at each nextDeadline().
class Repeater {
public:
    static constexpr int kMostHops = 2;
    static constexpr Duration kAliveEvery = 5s;
    /// A packet is not passed on twice within this time.
    static constexpr Duration kEcho = 400ms;
    /// Remembered, and also waiting to be taken. Past it the oldest go.
    static constexpr std::size_t kMaxPackets = 64;

    /// `number` is from 1, and `home` is its base unit's identity.
    Repeater(std::uint8_t number, std::uint32_t home, Time now)
        : m_number(number)
        , m_home(home)
        , m_aliveAt(now)
    {
    }

    void receive(Time now, const wire::Packet& packet);
    void advanceTo(Time now);
    [[nodiscard]] Time nextDeadline() const { return m_aliveAt; }
    [[nodiscard]] std::vector<wire::Packet> takePackets() { return std::exchange(m_packets, {}); }

private:
    struct Passed {
        std::uint64_t mark = 0;
        Time time;
    };

    template <class T>
    void pass(Time now, T message, std::uint32_t sender, std::uint8_t sequence);
    void send(wire::Packet packet);

    std::uint8_t m_number;
    std::uint32_t m_home;
    Time m_aliveAt;
    std::deque<Passed> m_passed;
    std::vector<wire::Packet> m_packets;
};

} // namespace watchdeck::vessel
