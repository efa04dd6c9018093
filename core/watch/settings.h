#pragma once

#include "core/base/time.h"

#include <array>
#include <cstddef>
#include <string_view>

namespace watchdeck {

enum class Role { Centre, Bridge };

constexpr auto enumNames(Role)
{
    return std::to_array<std::string_view>({"centre", "bridge"});
}

/// The part of the configuration that the watch's decisions depend on.
struct Settings {
    Role role = Role::Centre;

    struct Alerts {
        Duration silence = 30s; ///< IMO MSC.302(87), 7.3.5.
        Duration escalateAfter = 60s;
    } alerts;

    struct Traffic {
        /// No target is shown as lost sooner than this. Raise it for satellite or thinned feeds.
        Duration lostAfterAtLeast = 0s;
        /// How long a lost target stays on the chart.
        Duration keepLost = 30min;
        std::size_t maxTargets = 250'000;
    } traffic;

    /// The limits until an officer sets others. A distance of 0 turns the alarm off.
    struct Collision {
        double cpaNm = 0.25;
        Duration tcpa = 10min;
    } collision;

    /// Satellite reporting: the interval, and the ladder of polls after a missed report.
    struct Monitoring {
        Duration reportInterval = 1h;
        Duration window = 135s;
        Duration roundTrip = 270s;
        int polls = 3;
        /// How long silence in a safe zone stays a warning.
        Duration safeDelay = 1h;
    } monitoring;
};

} // namespace watchdeck
