#pragma once

#include "core/vessel/terminal.h"

namespace watchdeck::vessel {

/// The beacon that floats off a sinking vessel, by the rules in docs/base-unit.md. It is driven as
/// a BaseUnit is.
class FloatFreeBeacon {
public:
    enum class State { Stowed, Calling, Acknowledged, ShutDown };

    static constexpr Duration kLeastInterval = 30s;
    static constexpr Duration kMostInterval = 3h;

    explicit FloatFreeBeacon(Duration roundTrip = 270s, Duration interval = 2min);

    void setFix(Time now, const std::optional<Fix>& fix) { m_terminal.setFix(now, fix); }
    /// It has left its bracket, or a survivor has switched it on again after a shut-down.
    void activate(Time now);
    /// An order from the shore. One that is refused changes nothing.
    [[nodiscard]] Result<void> receive(Time now, std::string_view payload);

    void advanceTo(Time now);
    [[nodiscard]] std::optional<Time> nextDeadline() const { return m_sendAt; }
    [[nodiscard]] std::vector<std::string> takePayloads() { return m_terminal.takePayloads(); }
    [[nodiscard]] State state() const { return m_state; }

private:
    void transmit(Time now);
    [[nodiscard]] base_unit::Heading heading() const;

    Duration m_roundTrip;
    Duration m_interval;
    Terminal m_terminal;
    State m_state = State::Stowed;
    int m_sequence = 0;
    Time m_sentAt;
    std::optional<Time> m_sendAt;
};

} // namespace watchdeck::vessel
