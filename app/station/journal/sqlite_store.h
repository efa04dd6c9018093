#pragma once

#include "app/station/journal/sqlite.h"

#include <filesystem>

namespace watchdeck {

/// The journal in one SQLite file. A file that cannot be opened is tried again at each write.
class SqliteStore : public JournalStore {
public:
    explicit SqliteStore(std::filesystem::path path);
    ~SqliteStore() override;

    [[nodiscard]] StoreResult<void> restore(const FactReader& read) override;
    [[nodiscard]] StoreResult<void> append(std::span<const Record> records) override;
    [[nodiscard]] std::int64_t lastSeq() const override { return m_lastSeq; }
    [[nodiscard]] StoreResult<void> save(const SnapshotPart& part) override;
    [[nodiscard]] StoreResult<int> expire(Time before, int most) override;
    [[nodiscard]] StoreResult<int> erase(Time through, int most) override;
    [[nodiscard]] StoreResult<std::string> setAside() override;

private:
    [[nodiscard]] StoreResult<void> lock();
    [[nodiscard]] StoreResult<void> connect(bool shared);
    [[nodiscard]] StoreResult<void> readTail();
    /// SQLite drops a damaged end of its write-ahead log without a word, so the number of the last
    /// record is also kept in the lock file.
    void markTail() const;
    [[nodiscard]] StoreResult<void> checkTail() const;
    [[nodiscard]] StoreResult<void> readyToWrite();
    /// Overwrites the old pages in the file and empties the write-ahead log, unless a reader is in
    /// the way: an alert must not wait for that.
    [[nodiscard]] bool scrub() const;
    /// Returns the last record that it covers: 0 if there is no sound one.
    [[nodiscard]] std::int64_t restoreSnapshot(const FactReader& read, StoreResult<void>& damage);

    std::filesystem::path m_path;
    int m_lockFile = -1;
    std::optional<sqlite::Database> m_database;
    bool m_shared = true;
    /// False until what the file holds is known to be what the watch has applied.
    bool m_restored = false;
    bool m_needsScrubbing = false;
    std::int64_t m_lastSeq = 0;
    std::string m_chain;
};

} // namespace watchdeck
