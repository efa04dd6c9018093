#pragma once

#include "app/station/config/config.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

/// A base unit and links that do not fit each other. It is no refusal, since a replay needs no
/// links, and a boat whose modem is out for repair must still watch its crew.
[[nodiscard]] std::optional<Fault> misfitOf(const Config& config);

} // namespace watchdeck
