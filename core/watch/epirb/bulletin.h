#pragma once

#include "core/watch/epirb/beacon.h"
#include "core/watch/fleet/vessel.h"

namespace watchdeck::epirb {

/// A SIT 185 message with our own fix as its DOA position. `vessel` may be null. A self-test or a
/// calibration beacon has none, since its reader would take it for distress.
[[nodiscard]] Result<std::string> writeBulletin(const Beacon& beacon, const Vessel* vessel,
                                                std::string_view centre, int number);

} // namespace watchdeck::epirb
