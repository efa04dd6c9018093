#pragma once

#include "core/watch/epirb/calls.h"

namespace watchdeck::epirb {

/// The protocols `meosar`, `beacon406` and `sit185`, and the officer's commands.
class Feeds {
public:
    Feeds(Hub& hub, Alerts& alerts, const Fleet& fleet, Epirbs& epirbs);

private:
    [[nodiscard]] Result<void> fromSolver(const Frame& frame);
    [[nodiscard]] Result<void> fromReceiver(const Frame& frame);
    [[nodiscard]] Result<void> fromCentre(const Frame& frame);
    [[nodiscard]] Result<void> enter(const EnterBeacon& command);
    [[nodiscard]] Result<void> report(const ReportFinding& command);
    [[nodiscard]] Result<void> issue(const IssueBulletin& command);

    bool take(News news, std::string_view source);
    /// How many of its messages were new.
    [[nodiscard]] Result<int> takeMessages(std::string_view text, std::string_view source);
    void takeInterferer(meosar::Interferer interferer, std::string_view source);

    Hub& m_hub;
    Alerts& m_alerts;
    const Fleet& m_fleet;
    const Epirbs& m_epirbs;
    Calls m_calls;
};

} // namespace watchdeck::epirb
