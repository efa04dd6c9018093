#pragma once

#include "core/watch/fact.h"

namespace watchdeck {

struct LogEntry {
    Time time;
    std::string operatorName;
    LogLine line;
};

/// The log in a journal, up to one of its records.
struct LogPart {
    std::string journal;
    std::int64_t through = 0;
};

} // namespace watchdeck
