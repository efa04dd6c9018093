#include "core/vessel/float_free_beacon.h"

#include <algorithm>

namespace watchdeck::vessel {

using base_unit::Event;
using base_unit::Order;

FloatFreeBeacon::FloatFreeBeacon(Duration roundTrip, Duration interval)
    : m_roundTrip(std::max(roundTrip, 1ms))
    , m_interval(std::max(interval, 1ms))
{
}

base_unit::Heading FloatFreeBeacon::heading() const
{
    return {Event::Beacon, m_sequence};
}

void FloatFreeBeacon::activate(Time now)
{
    if (m_state == State::ShutDown) {
        // So that an old acknowledgement does not pass for one of this call.
        m_sequence = (m_sequence + 1) % base_unit::kSequences;
    } else if (m_state != State::Stowed) {
        return;
    }
    m_state = State::Calling;
    transmit(now);
}

void FloatFreeBeacon::transmit(Time now)
{
    if (m_state == State::Acknowledged) {
        m_sequence = (m_sequence + 1) % base_unit::kSequences;
    }
    m_terminal.send(now, heading());
    m_sentAt = now;
    m_sendAt = now + (m_state == State::Calling ? m_roundTrip : m_interval);
}

Result<void> FloatFreeBeacon::receive(Time now, std::string_view payload)
{
    const auto order = base_unit::decodeOrder(payload);
    if (!order || m_state == State::Stowed) {
        return order ? fail("the beacon is in its bracket") : fail(order.error());
    }
    switch (order->kind) {
    case Order::Kind::Acknowledge:
        if (m_state == State::Calling && order->code == heading().code()) {
            m_state = State::Acknowledged;
            m_sendAt = std::max(now, m_sentAt + m_interval);
        }
        break;
    case Order::Kind::Poll:
        m_terminal.send(now, {Event::PollResponse});
        break;
    case Order::Kind::Interval:
        if (order->intervalS * 1s < kLeastInterval || order->intervalS * 1s > kMostInterval) {
            return fail("an interval of {} s is not from 30 s to 3 hours", order->intervalS);
        }
        m_interval = order->intervalS * 1s;
        if (m_state == State::Acknowledged) {
            m_sendAt = now + m_interval;
        }
        m_terminal.send(now, {Event::CommandDone});
        break;
    case Order::Kind::ShutDown:
        m_state = State::ShutDown;
        m_sendAt.reset();
        break;
    case Order::Kind::Wake:
        m_terminal.send(now, {Event::CommandDone});
        activate(now);
        break;
    case Order::Kind::Text:
    case Order::Kind::Attended:
        return fail("a beacon shows no text");
    }
    return {};
}

void FloatFreeBeacon::advanceTo(Time now)
{
    if (m_sendAt && *m_sendAt <= now) {
        transmit(now);
    }
}

} // namespace watchdeck::vessel
