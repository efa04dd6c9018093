#include "core/watch/links/link_health.h"

#include "core/base/language.h"
#include "core/watch/logbook/logbook_facts.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::string_view kType = "link_down";
/// A busy link is noted as heard no more often than this.
constexpr Duration kHeardStep = 500ms;

struct LinkHeard {
    static constexpr std::string_view kKind = "link_heard";
    std::string link;

    static void fields(auto& self, auto& field) { field("link", self.link); }
};

/// The next fault, or recovery, if nothing is heard and the state holds.
std::optional<std::pair<Time, LinkFault>> nextChange(const LinkChanged& link)
{
    const LinkState state = link.report.state;
    if (state == LinkState::Down) {
        return link.fault == LinkFault::Down
                   ? std::nullopt
                   : std::optional(std::pair(link.since + LinkHealth::kGrace, LinkFault::Down));
    }
    if (link.fault == LinkFault::Down && state != LinkState::Starting) {
        // Reconnecting does not show that a link works, if it has brought nothing for so long.
        const Time at = link.since + LinkHealth::kGrace;
        const Duration limit = link.report.silentAfter;
        return std::pair(at, limit > 0s && at - link.heardAt > limit ? LinkFault::Silent
                                                                     : LinkFault::None);
    }
    if (link.fault == LinkFault::None && link.report.silentAfter > 0s) {
        return std::pair(link.heardAt + kHeardStep + link.report.silentAfter, LinkFault::Silent);
    }
    return std::nullopt;
}

std::string standingOf(const LinkChanged& link)
{
    const std::string& name = link.report.link;
    const bool isSilent = link.fault == LinkFault::Silent;
    switch (link.report.state) {
    case LinkState::Starting:
        return say("Link {} is starting", name);
    case LinkState::Listening:
        return isSilent ? say("Link {} is listening but silent", name)
                        : say("Link {} is listening", name);
    case LinkState::Connected:
        return isSilent ? say("Link {} is connected but silent", name)
                        : say("Link {} is connected", name);
    case LinkState::Down:
        return say("Link {} is down", name);
    case LinkState::Off:
        break;
    }
    return say("Link {} is off", name);
}

} // namespace

LogLine LinkChanged::describe() const
{
    std::string text = standingOf(*this);
    if (!report.detail.empty()) {
        text += ": " + report.detail;
    }
    return {"link", report.link, std::move(text)};
}

LinkHealth::LinkHealth(Hub& hub, Alerts& alerts)
    : m_hub(hub)
    , m_alerts(alerts)
{
    hub.add(*this);
    hub.applies<LinkChanged>([this](const LinkChanged& link) {
        if (link.report.state == LinkState::Off) {
            m_links.erase(link.report.link);
        } else {
            m_links[link.report.link] = link;
        }
    });
    hub.applies<LinkHeard>([this](const LinkHeard& heard) {
        if (const auto link = m_links.find(heard.link); link != m_links.end()) {
            link->second.heardAt = m_hub.now();
        }
    });
    hub.applies<Start>([this](const Start&) {
        for (auto& [name, link] : m_links) {
            link.report.state = LinkState::Starting;
            link.since = link.heardAt = m_hub.now();
        }
    });
    hub.listens<Start>([this](const Start& start) { restart(start.links); });
    hub.listens<LinkCarried>([this](const LinkCarried& message) { carried(message.link); });
    hub.obeys<ReportLink>([this](const ReportLink& command) { report(command); }, Issuer::Station);
}

void LinkHealth::restart(const std::vector<std::string>& names)
{
    for (const auto& [name, link] : std::map(m_links)) {
        if (std::ranges::find(names, name) == names.end()) {
            report({name, LinkState::Off, say("no longer in the configuration")});
        }
    }
}

void LinkHealth::report(const ReportLink& command)
{
    LinkChanged link{command, LinkFault::None, m_hub.now(), m_hub.now()};
    if (const auto known = m_links.find(command.link); known != m_links.end()) {
        const LinkChanged& before = known->second;
        link.fault = before.fault;
        link.since = before.report.state == command.state ? before.since : link.since;
        link.heardAt =
            before.report.silentAfter == command.silentAfter ? before.heardAt : link.heardAt;
    }
    const bool mayBeSilent = link.fault == LinkFault::Silent && command.silentAfter == 0s;
    if (command.state == LinkState::Off || mayBeSilent) {
        setFault(std::move(link), LinkFault::None);
    } else {
        m_hub.record(std::move(link));
    }
}

void LinkHealth::carried(const std::string& name)
{
    const auto found = m_links.find(name);
    if (found == m_links.end()) {
        return;
    }
    const LinkChanged& link = found->second;
    // Lines that were still queued when a link failed say nothing of it now.
    if (link.fault != LinkFault::None && link.report.state != LinkState::Down) {
        setFault(link, LinkFault::None);
    } else if (m_hub.now() - link.heardAt >= kHeardStep) {
        m_hub.record(LinkHeard{name});
    }
}

void LinkHealth::setFault(LinkChanged link, LinkFault fault)
{
    const bool wasDown = std::exchange(link.fault, fault) == LinkFault::Down;
    const std::string& name = link.report.link;
    if (fault == LinkFault::None) {
        link.heardAt = m_hub.now();
        m_hub.record(link);
        m_alerts.clear(kType, name);
        if (wasDown && link.report.state != LinkState::Off) {
            m_hub.publish(LinkFailure{name, true});
        }
        return;
    }
    m_hub.record(link);
    const bool down = fault == LinkFault::Down;
    m_alerts.raise(
        {.type = std::string(kType),
         .subject = name,
         .priority = Priority::Alarm,
         .title = down ? say("Link {} is down", name) : say("Link {} is silent", name),
         .text = down ? link.report.detail
                      : say("Nothing readable has come for {}.",
                            formatDuration(link.report.silentAfter)),
         .advice =
             down ? say("Calls on this link cannot be heard. Check the receiver, its cable and "
                        "the address. The link keeps trying by itself.")
                  : say("Calls on this link may be missed. Check the receiver and its aerial, "
                        "and look at the raw lines under Links: noise means a wrong baud rate."),
         .source = name,
         .selfClearing = true});
    if (down) {
        m_hub.publish(LinkFailure{name});
    }
}

std::optional<Time> LinkHealth::nextDeadline() const
{
    std::optional<Time> next;
    for (const auto& [name, link] : m_links) {
        if (const auto change = nextChange(link)) {
            next = earliest(next, change->first);
        }
    }
    return next;
}

void LinkHealth::onDeadline()
{
    for (const auto& [name, link] : m_links) {
        if (const auto change = nextChange(link); change && change->first <= m_hub.now()) {
            setFault(link, change->second);
        }
    }
}

void LinkHealth::shiftTimes(Duration by)
{
    for (auto& [name, link] : m_links) {
        shiftEach(by, link.since, link.heardAt);
    }
}

void LinkHealth::save(Snapshot& snapshot) const
{
    for (const auto& [name, link] : m_links) {
        snapshot.add(link);
    }
}

} // namespace watchdeck
