#pragma once

#include "app/station/journal/sqlite.h"

namespace watchdeck {

/// The SQL that takes a journal from each version to the next; the first makes an empty one. The
/// version is their number. A released step is never edited: add another.
[[nodiscard]] std::span<const std::string_view> journalMigrations();

/// The journal's version, 0 if the database is empty. Refuses another program's database, and a
/// version past `latest`.
[[nodiscard]] StoreResult<std::size_t> journalVersion(const sqlite::Database& database,
                                                      std::size_t latest);

/// Applies the steps that the database lacks, all or none.
[[nodiscard]] StoreResult<void> migrate(const sqlite::Database& database,
                                        std::span<const std::string_view> steps);

} // namespace watchdeck
