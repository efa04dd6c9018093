#pragma once

#include "core/watch/alerts/alerts.h"

namespace watchdeck {

/// The open alert under which this one is listed, or null. Distress never gives up its place.
[[nodiscard]] const Alert* leaderOf(const Alert& alert, const Alerts& alerts);

/// A list that is most urgent first, with each group gathered under its leader. A group stands
/// where its most urgent alert stood.
[[nodiscard]] std::vector<const Alert*> grouped(const std::vector<const Alert*>& sorted,
                                                const Alerts& alerts);

} // namespace watchdeck
