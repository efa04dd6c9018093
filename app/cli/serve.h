#pragma once

#include <string>

namespace watchdeck {

struct ServeOptions {
    std::string config;
    bool positions = false;
};

[[nodiscard]] int runServe(const ServeOptions& options);

} // namespace watchdeck
