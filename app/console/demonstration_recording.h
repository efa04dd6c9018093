#pragma once

#include "core/base/time.h"

namespace watchdeck {

class DeskWindow;

/// When its time comes, gives the demonstration's desk a recording of a weak burst. The solver is
/// told nothing of what is in it.
void solveDemonstrationRecording(DeskWindow& window, Time start);

} // namespace watchdeck
