#pragma once

#include "core/codec/nmea/report.h"

#include <string>
#include <string_view>

namespace watchdeck::nmea {

/// Adds the checksum to a body that starts with `$` or `!`. There is no line end.
[[nodiscard]] std::string sentence(std::string_view body);

/// `hhmmss.ss`.
[[nodiscard]] std::string timeField(Time time);
/// Latitude, its side, longitude, its side.
[[nodiscard]] std::string positionFields(Position position);

/// A `$GPRMC` sentence; void if the fix has no position.
[[nodiscard]] std::string encodeRmc(const Fix& fix);

} // namespace watchdeck::nmea
