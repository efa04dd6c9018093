#pragma once

#include "core/watch/cases/case_facts.h"

namespace watchdeck::cases {

/// The timers and checklists of a station that has set none, in English.
[[nodiscard]] const SetProcedures& usualProcedures();

} // namespace watchdeck::cases
