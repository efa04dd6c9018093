#pragma once

#include "ui/beacons/beacon_entry.h"

namespace watchdeck {

class Desk;

/// The alert and the 406 MHz beacon that the panels show. Good until the picture changes.
struct Focus {
    const Alert* alert = nullptr;
    std::optional<BeaconEntry> beacon;
};

/// Those that are selected or, while nothing is, the top alert and its beacon.
[[nodiscard]] Focus focusOf(const Desk& desk);

} // namespace watchdeck
