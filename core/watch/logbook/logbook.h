#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

/// What officers write in the log, and what the station reports about itself.
class Logbook {
public:
    Logbook(Hub& hub, Alerts& alerts);

private:
    [[nodiscard]] Result<void> note(Note entry);
    void start(const Start& command);
    void report(const Fault& fault);

    Hub& m_hub;
    Alerts& m_alerts;
};

} // namespace watchdeck
