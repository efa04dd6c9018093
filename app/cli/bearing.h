#pragma once

#include <string>

namespace watchdeck {

[[nodiscard]] int runBearing(const std::string& file);

} // namespace watchdeck
