#pragma once

#include "core/watch/outgoing/outgoing.h"
#include "ui/theme/fleet_entry.h"

#include <QColor>
#include <QCoreApplication>

namespace watchdeck {

/// How a vessel of the fleet is put on screen, the same in the list and the details.
class FleetWords {
    Q_DECLARE_TR_FUNCTIONS(FleetWords)

public:
    /// `At sea`, `Polling 2`, `OVERDUE`.
    [[nodiscard]] static QString state(const FleetEntry& entry);
    [[nodiscard]] static QColor color(const FleetEntry& entry);
    /// The countdown to the next step, else how long it has been silent, else nothing.
    [[nodiscard]] static QString next(const FleetEntry& entry, Time now);
    /// `queued`, `taken by the gateway`, with the link and its reason.
    [[nodiscard]] static QString stage(const Outgoing& message);
    [[nodiscard]] static QString coarse(const CoarseFix& fix, Time now);
    /// `1 h`, `2 min`, `1 min 30 s`.
    [[nodiscard]] static QString interval(Duration interval);
};

} // namespace watchdeck
