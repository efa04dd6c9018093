#pragma once

#include <string>

namespace watchdeck {

struct ReplayOptions {
    std::string file;
    std::string config;
    std::string until;
    bool positions = false;
};

[[nodiscard]] int runReplay(const ReplayOptions& options);

} // namespace watchdeck
