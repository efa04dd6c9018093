#pragma once

#include "core/anonymous/stand_ins.h"

namespace watchdeck::anonymous {

/// An eCall's minimum set of data in hexadecimal, with another VIN and no additional data. One that
/// was cut short stays so. One that cannot be read, or not rewritten, becomes `00`.
[[nodiscard]] std::string rewriteMsd(StandIns& standIns, std::string_view hex);

} // namespace watchdeck::anonymous
