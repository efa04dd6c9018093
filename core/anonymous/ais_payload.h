#pragma once

#include "core/anonymous/stand_ins.h"

namespace watchdeck::anonymous {

struct AisPayload {
    std::string characters;
    int fillBits = 0;
};

/// Of a whole message of any type. Binary data, which may hold anything, becomes zeros. Empty if
/// the message cannot be read.
[[nodiscard]] std::optional<AisPayload> rewriteAis(StandIns& standIns, std::string_view characters,
                                                   int fillBits);

} // namespace watchdeck::anonymous
