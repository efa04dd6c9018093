#pragma once

#include "core/training/scenario.h"

namespace watchdeck::training {

/// From the bytes of a TOML file, however it was saved. An error names the line. What it includes
/// is not read, and it is not yet checked.
[[nodiscard]] Result<Scenario> parseScenario(std::string_view bytes);
/// Values that are the defaults are left out.
[[nodiscard]] std::string writeScenario(const Scenario& scenario);

/// Whether a scenario, with all that it includes, can be run.
[[nodiscard]] Result<void> check(const Scenario& scenario);
/// Whether an event can happen in it.
[[nodiscard]] Result<void> check(const Event& event, const Scenario& scenario);

} // namespace watchdeck::training
