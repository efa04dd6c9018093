#pragma once

#include "core/search/drift.h"

namespace watchdeck {

/// The chart's coastline round everywhere that the cloud goes. It reads the disk.
[[nodiscard]] Result<search::LandMask> landAround(const search::Cloud& cloud);

} // namespace watchdeck
