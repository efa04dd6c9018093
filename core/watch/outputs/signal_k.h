#pragma once

#include "core/watch/alerts/alert.h"

namespace watchdeck {

/// One line: the Signal K delta that raises, updates or ends the alert's notification.
[[nodiscard]] std::string signalKDelta(const Alert& alert, Time now);

} // namespace watchdeck
