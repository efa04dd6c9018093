#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/homing/state.h"

namespace watchdeck {
class Tracks;
class Watch;
} // namespace watchdeck

namespace watchdeck::homing {

inline constexpr std::string_view kAlertType = "homing";

/// What is known, for those who only ask: the watch's own parts, and the screen.
struct Knowledge {
    const Settings::Homing& settings;
    const State& state;
    const Alerts& alerts;
    const Tracks& tracks;

    [[nodiscard]] static Knowledge of(const Watch& watch);

    [[nodiscard]] std::optional<Position> ownPosition(Time now) const;
    /// From the settings, a compass, or else the course of a searcher who is under way.
    [[nodiscard]] std::optional<double> ownHeadingDeg(Time now) const;
    /// Its own, or the one that it has joined. May be null.
    [[nodiscard]] const Alert* alertOf(const Quarry& quarry) const;
    /// Empty if nobody is known to wear it.
    [[nodiscard]] std::string wearerOf(const std::string& id) const;
    /// `Ann Lee (0A0B0C0D)`, or the id alone.
    [[nodiscard]] std::string labelOf(const std::string& id) const;
    /// The man overboard alarms that a beacon may join.
    [[nodiscard]] std::vector<Alert> joinable() const;
};

/// What the parts of a searcher share.
struct Context : Knowledge {
    Hub& hub;
    Alerts& alertList;

    [[nodiscard]] Time now() const { return hub.now(); }
    /// The id for what an officer, a locator or an array calls a beacon.
    [[nodiscard]] std::string idOf(std::string_view name) const;
    [[nodiscard]] Result<const Quarry*> find(std::string_view name) const;
    /// Records it, unless it is new and there is no room. May return null.
    const Quarry* keep(Heard heard) const;
};

} // namespace watchdeck::homing
