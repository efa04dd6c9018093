#pragma once

#include "app/station/journal/sql.h"
#include "core/base/language.h"

namespace watchdeck {

/// How the journal's tables are written, whichever database holds them.
class SqlStore : public JournalStore {
public:
    [[nodiscard]] StoreResult<void> append(std::span<const Record> records) override;
    [[nodiscard]] std::int64_t lastSeq() const override { return m_tail.seq; }
    [[nodiscard]] StoreResult<void> save(const SnapshotPart& part) override;
    [[nodiscard]] StoreResult<int> expire(Time before, int most) override;
    [[nodiscard]] StoreResult<int> erase(Time through, int most) override;

protected:
    using Work = std::function<StoreResult<void>(const sql::Database&)>;

    /// The last record.
    struct Tail {
        std::int64_t seq = 0;
        std::string chain;
    };

    /// Does the work in one transaction.
    [[nodiscard]] virtual StoreResult<void> write(const Work& work) = 0;
    /// What an UPDATE sets to take a record's payload away.
    [[nodiscard]] virtual std::string_view blanking() const { return verbatim("payload = NULL"); }
    [[nodiscard]] static StoreResult<Tail> tailOf(const sql::Database& database);
    /// Inserts them after the tail, and gives the tail that a commit will make.
    [[nodiscard]] StoreResult<Tail> insert(const sql::Database& database,
                                           std::span<const Record> records) const;

    Tail m_tail;
};

} // namespace watchdeck
