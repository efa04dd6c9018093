#pragma once

#include "app/station/journal/log_entry.h"
#include "app/station/journal/sqlite.h"

namespace watchdeck {

/// The digest that a record is stored with.
[[nodiscard]] std::string digestOf(const Record& record, std::string_view payload);

/// The snapshots that have all their parts, newest first.
inline constexpr std::string_view kWholeSnapshots =
    "SELECT after_seq FROM snapshot WHERE part = parts - 1 ORDER BY after_seq DESC LIMIT 2";

/// Gives the records after `afterSeq` in order, each checked against its digest. It reads past
/// damage where it can, and then reports the first. Expired and erased records have no lines.
[[nodiscard]] StoreResult<void>
readRecords(const sql::Database& database, std::int64_t afterSeq, std::int64_t throughSeq,
            const std::function<Result<void>(std::int64_t seq, Record)>& read);

/// The parts of a snapshot, as they are stored. Empty if any is missing or damaged.
[[nodiscard]] std::vector<std::string> soundSnapshot(const sql::Database& database,
                                                     std::int64_t afterSeq);

/// Gives the latest sound snapshot and the facts after it. Damage is reported as by readRecords().
[[nodiscard]] StoreResult<void> readState(const sql::Database& database,
                                          const JournalStore::FactReader& read);

/// Reads a journal, also while a station writes it.
class JournalReader {
public:
    /// A file, or a `postgresql://` URL.
    [[nodiscard]] static Result<JournalReader> open(const std::string& journal);

    [[nodiscard]] const sql::Database& database() const { return *m_database; }
    /// The error with the journal's name before it.
    [[nodiscard]] Result<void> named(const StoreResult<void>& result) const;

    [[nodiscard]] Result<void> records(const std::function<void(const Record&)>& read) const;

    /// Some of them, each with its number. Damage is reported as by readRecords().
    [[nodiscard]] StoreResult<void>
    records(std::int64_t afterSeq, std::int64_t throughSeq,
            const std::function<void(std::int64_t, Record)>& read) const;

    struct Extent {
        std::int64_t lastSeq = 0;
        Time first;
        Time last;
    };
    /// From now on it reads the journal as it is at this moment, whatever is added or expires.
    [[nodiscard]] Result<Extent> freeze() const;

    /// The latest sound snapshot that `suits`, which is given the last record that it covers and
    /// its first part. Returns that record's number, or 0 if there is none.
    std::int64_t snapshot(const std::function<bool(std::int64_t, std::string_view)>& suits,
                          const std::function<void(std::string_view lines)>& read) const;
    /// The newest logged fact about a subject. Empty if there is none.
    [[nodiscard]] Result<std::string> latestFact(std::string_view category,
                                                 std::string_view subject) const;

    enum class Order { OldestFirst, NewestFirst };
    /// The log up to a record. `read` returns false to stop.
    [[nodiscard]] Result<void> log(std::int64_t throughSeq, Order order,
                                   const std::function<bool(LogEntry)>& read) const;

private:
    JournalReader(std::string name, std::unique_ptr<sql::Database> database);

    std::string m_name;
    std::unique_ptr<sql::Database> m_database;
};

} // namespace watchdeck
