#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

/// What officers write in the log, and what the station reports about itself.
class Logbook : public Concern {
public:
    Logbook(Hub& hub, Alerts& alerts);

    void save(Snapshot& snapshot) const override;

private:
    [[nodiscard]] Result<void> note(Note entry);
    void start(Start command);
    void report(const Fault& fault);

    Hub& m_hub;
    Alerts& m_alerts;
    bool m_isRunning = false;
};

} // namespace watchdeck
