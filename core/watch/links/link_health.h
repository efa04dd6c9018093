#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/links/link_state.h"

namespace watchdeck {

/// Published by a protocol for each sound message. Noise does not show that a link works.
struct LinkCarried {
    const std::string& link;
};

/// The kind of address by which a link sends to base units. Any other link has none.
enum class Addressing { None, Imei, Phone, Inmarsat };

constexpr auto enumNames(Addressing)
{
    return std::to_array<std::string_view>({"none", "imei", "phone", "inmarsat"});
}

/// Published when a link has raised `link_down` for a failure, or has come back from one.
struct LinkFailure {
    const std::string& link;
    bool ended = false;
};

/// The station's word on one link.
struct ReportLink {
    static constexpr std::string_view kName = "link_state";
    std::string link;
    LinkState state = LinkState::Starting;
    std::string detail;
    Duration silentAfter{};
    Addressing addressing = Addressing::None;
    std::string unit; ///< Set if it is the only one that the link reaches.

    static void fields(auto& self, auto& field)
    {
        field.required("link", self.link);
        field("link_state", self.state);
        field("detail", self.detail);
        field("silent_after_s", self.silentAfter);
        field("addressing", self.addressing);
        field("unit", self.unit);
    }
};

enum class LinkFault { None, Down, Silent };

constexpr auto enumNames(LinkFault)
{
    return std::to_array<std::string_view>({"none", "down", "silent"});
}

/// All that the watch knows of a link, and the fact that it has changed.
struct LinkChanged {
    static constexpr std::string_view kKind = "link";
    ReportLink report;
    LinkFault fault = LinkFault::None;
    Time since; ///< When the reported state began.
    Time heardAt;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field)
    {
        ReportLink::fields(self.report, field);
        field("fault", self.fault);
        field("since_t", self.since);
        field("heard_t", self.heardAt);
    }
};

/// Raises `link_down` for a link that has failed, or that brings nothing readable.
class LinkHealth : public Concern {
public:
    /// A link must be down, or up again, for this long before it counts.
    static constexpr Duration kGrace = 3s;

    LinkHealth(Hub& hub, Alerts& alerts);

    [[nodiscard]] const std::map<std::string, LinkChanged>& all() const { return m_links; }

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void restart(const std::vector<std::string>& names);
    void report(const ReportLink& command);
    void carried(const std::string& name);
    void setFault(LinkChanged link, LinkFault fault);

    Hub& m_hub;
    Alerts& m_alerts;
    std::map<std::string, LinkChanged> m_links;
};

} // namespace watchdeck
