#pragma once

#include <string>

namespace watchdeck {

/// An empty path is the console's configuration.
[[nodiscard]] int runDoctor(const std::string& configPath);

} // namespace watchdeck
