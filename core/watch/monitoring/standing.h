#pragma once

// What screens ask about a unit.

#include "core/watch/alerts/alert.h"
#include "core/watch/monitoring/unit.h"

namespace watchdeck {

class Watch;

struct Standing {
    /// In the order of urgency. Late is from the due time until the first poll.
    enum class State { InPort, AtSea, Late, Polling, Overdue, Distress };
    enum class Step { Report, Poll, Alarm };

    State state = State::InPort;
    int polls = 0;
    /// What comes next if nothing is heard, and when. Empty in port and after the alarm.
    Step step = Step::Report;
    std::optional<Time> stepAt;
    Duration interval{};
    bool gatewayDown = false; ///< Every link that could reach it has failed.
};

/// `now` may be later than the watch's last fact.
[[nodiscard]] Standing standingOf(const Watch& watch, const Unit& unit, Time now);

/// The open alerts about a unit, about its vessel's other identities, and about its beacon.
[[nodiscard]] std::vector<const Alert*> alertsAbout(const Watch& watch, const Unit& unit);

/// Everything known of a vessel, as plain text for search and rescue.
[[nodiscard]] std::string dossierOf(const Watch& watch, const Unit& unit, Time now);

} // namespace watchdeck
