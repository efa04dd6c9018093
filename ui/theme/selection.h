#pragma once

#include "core/codec/ais/mmsi.h"
#include "core/watch/alerts/alert.h"

#include <optional>

namespace watchdeck {

/// The one selection that chart, lists and details share. An alert about a target selects both.
struct Selection {
    std::optional<Mmsi> target; ///< `kOwnShip` for own ship.
    std::optional<AlertId> alert;
    std::optional<int> fence;

    bool operator==(const Selection&) const = default;
};

} // namespace watchdeck
