#pragma once

#include <string>

namespace watchdeck {

struct JournalOptions {
    std::string file;
    bool inputs = false;
    bool positions = false;
};

[[nodiscard]] int runJournal(const JournalOptions& options);

} // namespace watchdeck
