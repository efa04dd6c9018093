#pragma once

#include "core/watch/alerts/alert.h"
#include "core/watch/epirb/beacon.h"
#include "core/watch/fleet/vessel.h"

namespace watchdeck::epirb {

/// `406.0280 MHz`.
[[nodiscard]] std::string formatFrequency(double hertz);
/// `EPIRB 41A40BE4C0FFBFF`.
[[nodiscard]] std::string nameOf(const Identity& identity);
/// `Doppler A`.
[[nodiscard]] std::string nameOf(Place::Source source);
/// `Computed 50°06.000′N 004°12.000′W ±0.35 NM`.
[[nodiscard]] std::string describe(const Place& place);
[[nodiscard]] std::string describe(const Report& report);

/// An alert with only its key: type, subject and instance.
[[nodiscard]] Alert alertKeyOf(const Identity& identity);
/// `vessel` may be null.
[[nodiscard]] Alert wordAlert(const Beacon& beacon, const Vessel* vessel);
[[nodiscard]] Alert wordConflict(const Beacon& beacon, const Vessel* vessel);

inline constexpr std::string_view kConflictType = "position_conflict";

} // namespace watchdeck::epirb
