#pragma once

#include "app/station/config/config.h"
#include "app/station/config/section_reader.h"

namespace watchdeck {

void readHoming(SectionReader section, FirstProblem& problem, Config& config);

} // namespace watchdeck
