#pragma once

#include "core/watch/cases/case.h"

namespace watchdeck {
class Watch;
}

namespace watchdeck::cases {

/// All the names by which the register and the air know an alert's subject.
[[nodiscard]] std::vector<std::string> identitiesOf(const Watch& watch, const Alert& alert);
[[nodiscard]] std::vector<std::string> identitiesOf(const Watch& watch, const Record& record);

/// A case with that one alert, and with all that the watch knows of its subject. It has no number,
/// times or checklist yet.
[[nodiscard]] Case caseFrom(const Watch& watch, const Alert& alert);
/// Fills in what the register and AIS know of a vessel that an officer has named.
void lookUp(const Watch& watch, Casualty& casualty);

} // namespace watchdeck::cases
