#pragma once

#include "app/station/config/config.h"
#include "app/station/config/section_reader.h"

namespace watchdeck {

/// Reads `[boat]`, `[crew]` and each `[[output]]`, after the station and its links.
void readBoat(SectionReader& file, FirstProblem& problem, Config& config);

} // namespace watchdeck
