#pragma once

#include "core/base/result.h"

#include <string_view>

namespace watchdeck {

/// True for whatever looks like a URL or libpq's key=value pairs, however mistyped. It may hold a
/// password, and is never shown.
[[nodiscard]] bool isDatabaseUrl(std::string_view journal);

/// Refuses a URL that would be misread, in words that quote nothing of it.
[[nodiscard]] Result<void> checkDatabaseUrl(const std::string& url);

/// A journal as messages name it: a path as it is, and a URL with only its host, port and database.
[[nodiscard]] std::string nameOfJournal(const std::string& journal);

} // namespace watchdeck
