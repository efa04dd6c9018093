#pragma once

#include "app/station/config/config.h"
#include "app/station/config/section_reader.h"

namespace watchdeck {

/// [ecall] and its responders.
void readEcall(SectionReader section, FirstProblem& problem, Config& config);

} // namespace watchdeck
