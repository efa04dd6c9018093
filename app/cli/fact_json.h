#pragma once

#include "core/watch/fact.h"

namespace watchdeck {

/// A fact as the command line prints it. A logged one that is not on disk has `"saved":false`.
void appendFact(std::string& text, const Fact& fact, bool saved = true);
void appendError(std::string& text, std::size_t line, std::string_view reason);

} // namespace watchdeck
