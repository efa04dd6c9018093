#pragma once

#include "core/simulation/fleet/plan.h"

#include <optional>
#include <string>

namespace watchdeck {

struct SimulateOptions {
    simulation::Plan plan;
    std::string config;
    std::string start;
    std::optional<double> hours;
    std::string incident;
    std::string fleet;
    std::string station;
    std::string listen;
    bool confirm = false;
};

/// Returns the exit code.
[[nodiscard]] int runSimulate(const SimulateOptions& options);

} // namespace watchdeck
