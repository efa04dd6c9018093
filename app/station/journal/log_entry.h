#pragma once

#include "core/watch/fact.h"

namespace watchdeck {

struct LogEntry {
    Time time;
    std::string operatorName;
    LogLine line;
};

} // namespace watchdeck
