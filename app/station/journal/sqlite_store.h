#pragma once

#include "app/station/journal/sql_store.h"
#include "app/station/journal/sqlite.h"
#include "core/base/language.h"

#include <filesystem>

namespace watchdeck {

/// The last record that a station has written to this file, by the mark in its lock file; or 0.
[[nodiscard]] std::int64_t markedTail(const std::filesystem::path& journal);
/// Damage if the journal ends before the record that it is known to have held.
[[nodiscard]] StoreResult<void> checkTail(std::int64_t lastSeq, std::int64_t known);

/// The journal in one SQLite file. A file that cannot be opened is tried again at each write.
class SqliteStore : public SqlStore {
public:
    explicit SqliteStore(std::filesystem::path path);
    ~SqliteStore() override;

    [[nodiscard]] StoreResult<void> restore(const FactReader& read) override;
    [[nodiscard]] StoreResult<void> append(std::span<const Record> records) override;
    [[nodiscard]] StoreResult<void> save(const SnapshotPart& part) override;
    [[nodiscard]] StoreResult<int> erase(Time through, int most) override;
    [[nodiscard]] StoreResult<std::string> setAside() override;

private:
    [[nodiscard]] StoreResult<void> write(const Work& work) override;
    /// SQLite merges emptied pages only when their rows move, which setting the key makes them do.
    [[nodiscard]] std::string_view blanking() const override
    {
        return verbatim("payload = NULL, seq = seq");
    }
    [[nodiscard]] StoreResult<void> lock();
    [[nodiscard]] StoreResult<void> connect(bool shared);
    [[nodiscard]] StoreResult<void> readTail();
    /// SQLite drops a damaged end of its write-ahead log without a word, so the number of the last
    /// record is also kept in the lock file.
    void markTail() const;
    [[nodiscard]] StoreResult<void> readyToWrite();
    /// Overwrites the old pages in the file and empties the write-ahead log, unless a reader is in
    /// the way: an alert must not wait for that.
    [[nodiscard]] bool scrub() const;

    std::filesystem::path m_path;
    int m_lockFile = -1;
    std::optional<sqlite::Database> m_database;
    bool m_shared = true;
    /// False until what the file holds is known to be what the watch has applied.
    bool m_restored = false;
    bool m_needsScrubbing = false;
};

} // namespace watchdeck
