#pragma once

#include "app/station/config/config.h"
#include "app/station/config/section_reader.h"

namespace watchdeck {

/// [gmdss] and its radios.
void readGmdss(SectionReader section, FirstProblem& problem, Config& config);

} // namespace watchdeck
