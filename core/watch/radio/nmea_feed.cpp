#include "core/watch/radio/nmea_feed.h"

#include "core/watch/links/link_health.h"

namespace watchdeck {

NmeaFeed::NmeaFeed(Hub& hub)
    : m_hub(hub)
{
    hub.decodes("nmea", [this](const Frame& frame) { return receive(frame); });
}

Result<void> NmeaFeed::receive(const Frame& frame)
{
    const Time now = m_hub.now();
    m_reports.clear();
    m_feed.assign(frame.link).append("\n").append(frame.from);
    auto result = m_decoder.decode(frame.bytes, m_feed, now, m_reports);
    if (!m_reports.empty()) {
        m_hub.publish(LinkCarried{frame.link});
    }
    if (m_hub.settings().role == Role::Bridge && m_reports.size() == 1 &&
        std::holds_alternative<std::monostate>(m_reports.front().content)) {
        if (const auto found = nmea::findSentence(frame.bytes)) {
            m_hub.publish(OtherSentence{nmea::Fields(found->body), frame.link});
        }
    }
    for (const nmea::Report& report : m_reports) {
        const Time logged = report.loggedAt.value_or(now);
        const Time sentAt = logged <= now && now - logged <= kMaxDelay ? logged : now;
        std::visit(
            [&]<class T>(const T& message) {
                m_hub.publish(Received<T>{message, frame.link, report.address, sentAt, m_feed});
            },
            report.content);
    }
    return result;
}

} // namespace watchdeck
