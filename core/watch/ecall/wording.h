#pragma once

// A session in words, the same on its alert, on its card and in its dispatch.

#include "core/watch/alerts/alert.h"
#include "core/watch/ecall/session.h"

namespace watchdeck::ecall {

/// `Crash`, `Manual call`, `Test call` or `Emergency call`.
[[nodiscard]] std::string triggerWords(const Session& session);
/// `Ringing`, `Dropped, waiting for the vehicle`, ...
[[nodiscard]] std::string statusWords(Status status);
/// `Volkswagen car (M1)`, as far as that is known.
[[nodiscard]] std::string vehicleWords(const Evidence& known);
/// `petrol and electric`. Empty if it is unknown.
[[nodiscard]] std::string propulsionWords(const Evidence& known);
/// What its stores of energy mean for a crew at the wreck, the gravest first.
[[nodiscard]] std::vector<std::string> hazardsOf(const Evidence& known);
/// `trusted`, `not trusted by the vehicle` or `the network's estimate`.
[[nodiscard]] std::string trustWords(const Evidence& known);
/// What the MSD lacks or what is odd in it, each a sentence.
[[nodiscard]] std::vector<std::string> dataNotes(const Session& session);

/// What the responders do not yet know, as a sentence. Empty if nothing.
[[nodiscard]] std::string changeSinceDispatch(const Session& session);
[[nodiscard]] Alert alertOf(const Session& session);

} // namespace watchdeck::ecall
