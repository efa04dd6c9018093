#pragma once

#include "core/codec/urgency.h"

#include <string_view>

namespace watchdeck::nmea {

/// The most urgent of the sound sentences in a line, judged without decoding them.
///  - Distress: the first part of any AIS message from a beacon, with status 14 or of type 12 or
///    14; MOB, a MOB waypoint, DSC and DSE.
///  - Routine: another station's position in a single part, and lines with no sound sentence.
[[nodiscard]] Urgency urgency(std::string_view line);

} // namespace watchdeck::nmea
