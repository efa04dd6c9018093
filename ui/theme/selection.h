#pragma once

#include "core/codec/ais/mmsi.h"
#include "core/watch/alerts/alert.h"

#include <optional>

namespace watchdeck {

/// A vessel's number in the fleet register, or minus the number of a unit that is in no record.
using FleetKey = int;

/// The one selection that chart, lists and details share. An alert about a target selects both.
struct Selection {
    std::optional<Mmsi> target; ///< `kOwnShip` for own ship.
    std::optional<AlertId> alert;
    std::optional<int> fence;
    std::optional<FleetKey> fleet;
    std::string beacon;        ///< The key of a 406 MHz beacon, unread burst or interferer.
    std::optional<int> ecall;  ///< The number of a session.
    std::optional<int> safety; ///< The number of a safety message in the inbox.

    bool operator==(const Selection&) const = default;
};

} // namespace watchdeck
