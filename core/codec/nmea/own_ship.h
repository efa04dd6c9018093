#pragma once

#include "core/codec/nmea/report.h"
#include "core/codec/nmea/sentence.h"

namespace watchdeck::nmea {

/// True for a MOB sentence, and for a WPL whose name starts with MOB.
[[nodiscard]] bool isManOverboard(const Fields& fields);

/// Sets the report's content from a sentence of own ship's instruments (IEC 61162-1), and leaves
/// it alone for other sentences.
[[nodiscard]] Result<void> readOwnShip(const Fields& fields, Report& report);

} // namespace watchdeck::nmea
