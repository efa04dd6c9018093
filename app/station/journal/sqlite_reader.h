#pragma once

#include "app/station/journal/log_entry.h"
#include "app/station/journal/sqlite.h"

namespace watchdeck {

/// The digest that a record is stored with.
[[nodiscard]] std::string digestOf(const Record& record, std::string_view payload);

/// Gives the records after `afterSeq` in order, each checked against its digest. It reads past
/// damage where it can, and then reports the first. Expired and erased records have no lines.
[[nodiscard]] StoreResult<void> readRecords(const sqlite::Database& database, std::int64_t afterSeq,
                                            const std::function<Result<void>(const Record&)>& read);

/// Reads a journal, also while a station writes it.
class JournalReader {
public:
    [[nodiscard]] static Result<JournalReader> open(const std::string& path);

    [[nodiscard]] Result<void> records(const std::function<void(const Record&)>& read) const;

    enum class Order { OldestFirst, NewestFirst };
    /// The log up to a record. `read` returns false to stop.
    [[nodiscard]] Result<void> log(std::int64_t throughSeq, Order order,
                                   const std::function<bool(LogEntry)>& read) const;

private:
    JournalReader(std::string path, sqlite::Database database);
    [[nodiscard]] Result<void> named(const StoreResult<void>& result) const;

    std::string m_path;
    sqlite::Database m_database;
};

} // namespace watchdeck
