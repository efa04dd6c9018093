#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/gmdss/state.h"

namespace watchdeck {
class Fleet;
class Tracks;
class Watch;
} // namespace watchdeck

namespace watchdeck::gmdss {

class Store;

/// A vessel or a station, as it is called on the air. Any part may be unknown.
struct Party {
    std::string name;
    std::string callSign;
    std::string mmsi;

    /// `HERON (232001234)`.
    [[nodiscard]] std::string label() const;
};

/// What is known, for those who only ask: the watch's own parts, and the screen.
struct Knowledge {
    const Settings& settings;
    const State& state;
    const Tracks& tracks;
    const Fleet& fleet;

    [[nodiscard]] static Knowledge of(const Watch& watch);

    [[nodiscard]] bool isShip() const { return settings.role == Role::Bridge; }
    [[nodiscard]] Party own() const;
    [[nodiscard]] std::optional<Mmsi> ownMmsi() const;
    [[nodiscard]] std::optional<Position> ownPosition() const;
    [[nodiscard]] Party party(std::optional<Mmsi> mmsi) const;
    [[nodiscard]] Party party(const Casualty& casualty) const;
    [[nodiscard]] bool isOwn(const Casualty& casualty) const;
    /// Empty if there is no list of coast stations to tell it from.
    [[nodiscard]] std::optional<Cover> cover(std::optional<Position> position) const;
};

/// What the parts of the radio desk share.
struct Context : Knowledge {
    Hub& hub;
    Alerts& alerts;
    const Store& store;

    [[nodiscard]] Time now() const { return hub.now(); }
    /// Numbers it, and signs it if an officer's command led to it.
    void log(RadioEntry entry) const;
};

} // namespace watchdeck::gmdss
