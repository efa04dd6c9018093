#pragma once

#include "core/anonymous/stand_ins.h"

namespace watchdeck::anonymous {

struct Sweep {
    bool findsNames = true;
    /// Any five digits or more are a telephone number.
    bool isOfTelephones = false;
    /// The line above. Of a name that begins there, the rest is replaced.
    std::string_view before;
};

/// Replaces the names that are known, and all that has the form of a code or an address.
[[nodiscard]] std::string rewriteText(StandIns& standIns, std::string_view text,
                                      const Sweep& sweep = {});

} // namespace watchdeck::anonymous
