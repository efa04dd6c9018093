#pragma once

#include "app/station/journal/postgres.h"
#include "app/station/journal/sql_store.h"

namespace watchdeck {

namespace postgres {

/// One spell of leading. The database takes writes only from the latest.
using Term = std::int64_t;
inline constexpr Term kHeldByAnother = 0;
/// Nobody holds the lead, but the last to hold it may still believe that it does.
inline constexpr Term kNotYetFree = -1;

/// A new term, or one of the two above. The lock is held until the connection ends.
[[nodiscard]] StoreResult<Term> claim(const Database& database, std::string_view station);
/// Lets this connection write in that term.
[[nodiscard]] StoreResult<void> writeIn(const Database& database, Term term);
/// Ends a term, so that the next can begin at once.
[[nodiscard]] StoreResult<void> resign(const Database& database, Term term);

} // namespace postgres

/// The journal in PostgreSQL, as one leader writes it. A connection that fails is made again at the
/// next write.
class PostgresStore : public SqlStore {
public:
    /// The watch has applied the records up to `lastSeq`. With no term, every write fails.
    PostgresStore(std::string url, postgres::Term term, std::int64_t lastSeq = 0);

    [[nodiscard]] StoreResult<void> restore(const FactReader& read) override;
    /// After a failure, the records that are not routine must be given again, and first.
    [[nodiscard]] StoreResult<void> append(std::span<const Record> records) override;
    [[nodiscard]] StoreResult<void> save(const SnapshotPart& part) override;
    /// Other desks are reading it, so this always fails.
    [[nodiscard]] StoreResult<std::string> setAside() override;

private:
    [[nodiscard]] StoreResult<void> write(const Work& work) override;
    [[nodiscard]] StoreResult<void> connect();
    [[nodiscard]] StoreResult<void> findTail();

    /// A commit that was sent and never answered, and so may have been made.
    struct Doubt {
        Tail tail;
        std::size_t kept = 0; ///< Its records that are not routine.
    };

    std::string m_url;
    postgres::Term m_term;
    std::optional<postgres::Database> m_database;
    bool m_knowsTail = false;
    std::optional<Doubt> m_doubt;
    /// So many of the records that are given again are in the journal already.
    std::size_t m_landed = 0;
    bool m_hasGap = false;
};

} // namespace watchdeck
