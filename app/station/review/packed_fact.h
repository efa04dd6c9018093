#pragma once

#include "core/watch/fact.h"

namespace watchdeck {

class Watch;

/// A fact as a scratch file holds it, for this run of this program only. Positions and tracks are
/// nearly all of a recording, and are copied as they lie in memory. The rest are JSON, for which it
/// returns false.
bool appendPacked(std::string& bytes, const Fact& fact);
/// The watch is asked only what kinds of fact there are.
[[nodiscard]] Result<Fact> unpackFact(std::string_view bytes, const Watch& watch);

} // namespace watchdeck
