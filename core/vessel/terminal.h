#pragma once

#include "core/codec/base_unit/message.h"

namespace watchdeck::vessel {

struct Fix {
    Position position;
    double speedKn = 0;
    double courseDeg = 0;
};

/// What a base unit and a beacon have in common: the last fix, and the messages for the modem.
class Terminal {
public:
    /// A receiver that has said nothing for this long has no fix.
    static constexpr Duration kFixLife = 1min;
    /// 132 bytes, which fit an SMS and the smallest Iridium message.
    static constexpr std::size_t kMessagesInPayload = 12;
    /// If nobody takes them, the oldest go. Distress is repeated, and so outlasts that.
    static constexpr std::size_t kMaxPayloads = 64;

    /// Empty, or off the globe, when the receiver has no fix.
    void setFix(Time now, const std::optional<Fix>& fix);
    [[nodiscard]] bool hasFix(Time now) const;

    /// With no fix it has the last known position, and how old that is.
    [[nodiscard]] base_unit::PositionMessage stamp(Time now, base_unit::Heading heading) const;
    void send(Time now, base_unit::Heading heading) { send(encode(stamp(now, heading))); }
    void send(const std::string& message);
    [[nodiscard]] std::vector<std::string> takePayloads() { return std::exchange(m_payloads, {}); }

private:
    std::optional<Fix> m_fix;
    Time m_fixAt;
    bool m_lost = true;
    std::vector<std::string> m_payloads;
};

} // namespace watchdeck::vessel
