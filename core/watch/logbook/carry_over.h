#pragma once

#include "core/watch/alerts/alerts.h"

namespace watchdeck {

/// An alert that another station of the centre raised while it could not reach the journal.
struct CarryOver {
    static constexpr std::string_view kName = "carry_over";
    Alert alert;

    static void fields(auto& self, auto& field) { Alert::fields(self.alert, field); }
};

/// False for what the watch that leads finds out by itself: its own faults, and what its timers
/// raise. A station that was cut off has heard less, and its word on those would be a false alarm.
[[nodiscard]] bool isWorthCarrying(const Alert& alert);

/// Raises it, unless the list has heard of the same thing since.
void adopt(Alerts& alerts, Alert carried);

} // namespace watchdeck
