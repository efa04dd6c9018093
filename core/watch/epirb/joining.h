#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/epirb/beacon.h"
#include "core/watch/fleet/fleet.h"

namespace watchdeck::epirb {

/// By beacon ID, else MMSI, else a call sign that only one vessel has. Null if there is none.
[[nodiscard]] const Vessel* vesselOf(const Identity& identity, const Fleet& fleet);
/// Null if none is open.
[[nodiscard]] const Alert* alertOf(const Identity& identity, const Alerts& alerts);

} // namespace watchdeck::epirb
