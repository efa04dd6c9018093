#include "core/vessel/terminal.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::vessel {

void Terminal::setFix(Time now, const std::optional<Fix>& fix)
{
    m_lost = !fix || !fix->position.isValid();
    if (!m_lost) {
        m_fix = fix;
        m_fixAt = now;
    }
}

bool Terminal::hasFix(Time now) const
{
    return !m_lost && now - m_fixAt <= kFixLife;
}

base_unit::PositionMessage Terminal::stamp(Time now, base_unit::Heading heading) const
{
    constexpr int mostHours = 7;
    if (!m_fix) {
        return {.heading = heading, .validFix = false, .hoursSinceFix = mostHours};
    }
    const auto course = static_cast<int>(std::lround(m_fix->courseDeg) % 360);
    return {heading,
            m_fix->position,
            static_cast<int>(std::lround(m_fix->speedKn * base_unit::kKmhPerKnot)),
            (course + 360) % 360,
            hasFix(now),
            static_cast<int>(std::min<std::int64_t>((now - m_fixAt) / 1h, mostHours))};
}

void Terminal::send(const std::string& message)
{
    if (!m_payloads.empty() &&
        m_payloads.back().size() < kMessagesInPayload * base_unit::kMessageBytes) {
        m_payloads.back() += message;
        return;
    }
    if (m_payloads.size() == kMaxPayloads) {
        m_payloads.erase(m_payloads.begin());
    }
    m_payloads.push_back(message);
}

} // namespace watchdeck::vessel
