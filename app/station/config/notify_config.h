#pragma once

#include "app/station/config/config.h"
#include "app/station/config/section_reader.h"

namespace watchdeck {

void readNotify(SectionReader section, Config& config);

} // namespace watchdeck
