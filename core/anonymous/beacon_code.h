#pragma once

#include "core/anonymous/stand_ins.h"

namespace watchdeck::anonymous {

/// A 406 MHz message or ID of the same form, protocol, country and position, with its parity.
/// Empty if the text is none.
[[nodiscard]] std::optional<std::string> rewriteBeaconCode(StandIns& standIns,
                                                           std::string_view text);
/// The same, but digits that no beacon sends get a stand-in too.
[[nodiscard]] std::string rewriteBeaconId(StandIns& standIns, std::string_view hex);

/// SIT 185 messages, written anew from what the watch reads of them. Empty if there is none.
[[nodiscard]] std::optional<std::string> rewriteAlertMessages(StandIns& standIns,
                                                              std::string_view text);

} // namespace watchdeck::anonymous
