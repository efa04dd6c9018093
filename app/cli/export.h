#pragma once

#include <string>

namespace watchdeck {

struct ExportOptions {
    std::string journal;
    std::string config;
    std::string from;
    std::string to;
    int caseNumber = 0;
    std::string title;
    bool isAnonymous = false;
    std::string output;
};

[[nodiscard]] int runExport(const ExportOptions& options);

} // namespace watchdeck
