#include "app/cli/metrics/vitals.h"

#include "core/watch/alerts/alert_facts.h"

#include <fstream>

#include <unistd.h>

namespace watchdeck {

namespace {

constexpr std::array kPriorities{Priority::Distress, Priority::Alarm, Priority::Warning,
                                 Priority::Caution};

const Alert* alertOf(const Fact& fact)
{
    if (const auto* changed = fact.as<AlertChanged>()) {
        return &changed->alert;
    }
    const auto* updated = fact.as<AlertUpdated>();
    if (updated != nullptr) {
        return &updated->alert;
    }
    const auto* escalated = fact.as<AlertEscalated>();
    return escalated != nullptr ? &escalated->alert : nullptr;
}

/// An acknowledgement mends nothing, so it is the cause that counts.
std::string problemOf(const Alert& alert)
{
    if (alert.state == AlertState::Rectified) {
        return {};
    }
    if (alert.type == "link_down") {
        return fmt::format("The link {} is down or silent", alert.subject);
    }
    const bool isStandingFault = alert.source == "station" && alert.selfClearing;
    return isStandingFault && alert.priority == Priority::Alarm ? alert.title : "";
}

void declare(std::string& text, std::string_view name, std::string_view help)
{
    text += fmt::format("# HELP {0} {1}\n# TYPE {0} {2}\n", name, help,
                        name.ends_with("_total") ? "counter" : "gauge");
}

void add(std::string& text, std::string_view name, std::string_view help, auto value)
{
    declare(text, name, help);
    text += fmt::format("{} {}\n", name, value);
}

/// A link's name is one line, so these two are all that need escaping.
std::string label(QString value)
{
    return value.replace('\\', R"(\\)").replace('"', R"(\")").toStdString();
}

std::int64_t residentBytes()
{
    std::int64_t allPages = 0;
    std::int64_t residentPages = 0;
    std::ifstream("/proc/self/statm") >> allPages >> residentPages;
    return residentPages * sysconf(_SC_PAGESIZE);
}

double secondsIn(Vitals::Clock::duration duration)
{
    return toSeconds(std::chrono::round<Duration>(duration));
}

} // namespace

Vitals::Vitals(const std::vector<Fact>& restored)
{
    const auto now = Clock::now();
    for (const Fact& fact : restored) {
        note(fact, now);
    }
}

void Vitals::note(const Update& update, Clock::time_point now)
{
    m_updatedAt = now;
    m_facts += std::ssize(update.facts);
    m_savedThrough = update.savedThrough;
    if (update.fresh) {
        m_open.clear();
        for (const Fact& fact : update.fresh->state) {
            note(fact, now);
        }
    }
    for (const Fact& fact : update.facts) {
        note(fact, now);
    }
}

void Vitals::note(const Fact& fact, Clock::time_point now)
{
    const Alert* alert = alertOf(fact);
    if (alert == nullptr) {
        return;
    }
    if (const auto* changed = fact.as<AlertChanged>();
        changed != nullptr && changed->change == AlertChanged::Change::Raised) {
        ++m_raised[alert->priority];
    }
    if (alert->state == AlertState::Normal) {
        m_open.erase(alert->id);
        return;
    }
    Open& open = m_open[alert->id];
    open.priority = alert->priority;
    open.problem = problemOf(*alert);
    open.waitsSince =
        alert->needsAcknowledgement() ? std::optional(open.waitsSince.value_or(now)) : std::nullopt;
}

std::vector<std::string> Vitals::problems(Clock::time_point now) const
{
    std::vector<std::string> found;
    if (!m_updatedAt) {
        found.emplace_back("The watch has not started yet");
    } else if (now - *m_updatedAt >= kStalledAfter) {
        found.push_back("The watch has not answered for " +
                        formatDuration(std::chrono::floor<Duration>(now - *m_updatedAt)));
    }
    for (const auto& [id, open] : m_open) {
        if (!open.problem.empty()) {
            found.push_back(open.problem);
        }
    }
    return found;
}

std::string Vitals::metrics(Clock::time_point now) const
{
    std::string text;
    declare(text, "watchdeck_build_info", "The version, as a label.");
    text += "watchdeck_build_info{version=\"" WATCHDECK_VERSION "\"} 1\n";
    add(text, "watchdeck_healthy", "1 while /health answers 200.", problems(now).empty() ? 1 : 0);
    add(text, "watchdeck_facts_total", "Facts shown, routine ones too.", m_facts);
    add(text, "watchdeck_journal_last_record", "The number of the last record known to be saved.",
        m_savedThrough);
    addAlerts(text, now);
    addLinks(text);
    add(text, "process_resident_memory_bytes", "Memory in use.", residentBytes());
    return text;
}

void Vitals::addAlerts(std::string& text, Clock::time_point now) const
{
    std::map<Priority, std::int64_t> open;
    std::map<Priority, std::int64_t> waiting;
    std::map<Priority, double> longestS;
    for (const auto& [id, alert] : m_open) {
        ++open[alert.priority];
        if (alert.waitsSince) {
            ++waiting[alert.priority];
            longestS[alert.priority] =
                std::max(longestS[alert.priority], secondsIn(now - *alert.waitsSince));
        }
    }
    const auto byPriority = [&](std::string_view name, std::string_view help, auto values) {
        declare(text, name, help);
        for (const Priority priority : kPriorities) {
            text += fmt::format("{}{{priority=\"{}\"}} {}\n", name,
                                enumNames(priority).at(static_cast<std::size_t>(priority)),
                                values[priority]);
        }
    };
    byPriority("watchdeck_alerts_raised_total", "Alerts raised.", m_raised);
    byPriority("watchdeck_alerts_open", "Alerts on the list.", open);
    byPriority("watchdeck_alerts_unacknowledged", "Alerts that wait for an officer.", waiting);
    byPriority("watchdeck_alert_wait_seconds", "The longest that one of those has waited.",
               longestS);
}

void Vitals::addLinks(std::string& text) const
{
    const auto byLink = [&](std::string_view name, std::string_view help, const auto& valueOf) {
        declare(text, name, help);
        for (const LinkStatus& link : m_links) {
            if (link.config.enabled) {
                text += fmt::format("{}{{link=\"{}\"}} {}\n", name, label(link.config.name),
                                    std::invoke(valueOf, link));
            }
        }
    };
    byLink("watchdeck_link_up", "1 while it listens or is connected.", [](const LinkStatus& link) {
        return link.state == LinkState::Listening || link.state == LinkState::Connected ? 1 : 0;
    });
    byLink("watchdeck_link_lines_total", "Lines and messages received.", &LinkStatus::lines);
    byLink("watchdeck_link_errors_total", "Unreadable lines, refused peers and failures.",
           &LinkStatus::errors);
    byLink("watchdeck_link_thinned_total", "Lines dropped under overload.", &LinkStatus::thinned);
}

} // namespace watchdeck
