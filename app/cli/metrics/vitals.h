#pragma once

#include "app/station/links/link_status.h"
#include "app/station/update.h"
#include "core/watch/alerts/alert.h"

#include <map>

namespace watchdeck {

/// How a live watch is doing, in counts that name no vessel and no person.
class Vitals {
public:
    using Clock = std::chrono::steady_clock;

    /// A station shows an update four times a second.
    static constexpr Duration kStalledAfter = 5s;

    explicit Vitals(const std::vector<Fact>& restored);

    void note(const Update& update, Clock::time_point now);
    void setLinks(QList<LinkStatus> links) { m_links = std::move(links); }

    /// Each reason why an alarm could be missed or lost.
    [[nodiscard]] std::vector<std::string> problems(Clock::time_point now) const;
    /// In the text format 0.0.4 of Prometheus.
    [[nodiscard]] std::string metrics(Clock::time_point now) const;

private:
    struct Open {
        Priority priority = Priority::Caution;
        /// Set while it needs an acknowledgement.
        std::optional<Clock::time_point> waitsSince;
        std::string problem; ///< Empty unless it is about the station's own health.
    };

    void note(const Fact& fact, Clock::time_point now);
    void addAlerts(std::string& text, Clock::time_point now) const;
    void addLinks(std::string& text) const;

    std::map<AlertId, Open> m_open;
    std::map<Priority, std::int64_t> m_raised;
    QList<LinkStatus> m_links;
    std::optional<Clock::time_point> m_updatedAt;
    std::int64_t m_facts = 0;
    std::int64_t m_savedThrough = 0;
};

} // namespace watchdeck
