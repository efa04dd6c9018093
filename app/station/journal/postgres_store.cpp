#include "app/station/journal/postgres_store.h"

#include "app/station/journal/sqlite_reader.h"
#include "core/base/language.h"

#include <algorithm>

namespace watchdeck {

using Kind = StoreError::Kind;

StoreResult<postgres::Term> postgres::claim(const Database& database, std::string_view station)
{
    return database.prepare("SELECT claim(?)").with(station).single();
}

StoreResult<void> postgres::writeIn(const Database& database, Term term)
{
    return database.execute(fmt::format(verbatim("SET watchdeck.term = {}"), term));
}

StoreResult<void> postgres::resign(const Database& database, Term term)
{
    return database.prepare("UPDATE leader SET term = term + 1, beat = NULL WHERE term = ?")
        .with(term)
        .run();
}

PostgresStore::PostgresStore(std::string url, postgres::Term term, std::int64_t lastSeq)
    : m_url(std::move(url))
    , m_term(term)
{
    m_tail.seq = lastSeq;
}

StoreResult<void> PostgresStore::connect()
{
    if (m_term <= 0) {
        return sql::failure(Kind::Unwritable, say("the database cannot be reached"));
    }
    if (m_database && m_database->isOpen()) {
        return {};
    }
    m_database.reset();
    return postgres::Database::open(m_url).and_then([&](postgres::Database database) {
        // A leader that hangs in the middle of a write must not keep the next one waiting.
        return database.execute("SET idle_in_transaction_session_timeout = '3s'")
            .and_then([&] { return postgres::writeIn(database, m_term); })
            .map([&] { m_database = std::move(database); });
    });
}

StoreResult<void> PostgresStore::restore(const FactReader& read)
{
    return connect().and_then([&] {
        StoreResult<void> state = readState(*m_database, read);
        return tailOf(*m_database).and_then([&](Tail tail) {
            m_tail = std::move(tail);
            return std::move(state);
        });
    });
}

StoreResult<void> PostgresStore::findTail()
{
    // The lock waits for a commit that is still on its way from the connection before.
    const auto tail =
        m_database->execute("SELECT pg_advisory_xact_lock(1464093514, 2)").and_then([&] {
            return tailOf(*m_database);
        });
    if (!tail) {
        return tl::unexpected(tail.error());
    }
    if (m_doubt && m_doubt->tail.chain == tail->chain) {
        m_landed += m_doubt->kept;
    } else if (tail->seq != m_tail.seq || (!m_tail.chain.empty() && tail->chain != m_tail.chain)) {
        // Another has written, or the database has lost its end. The station must read it anew.
        return m_database->prepare("UPDATE leader SET term = term + 1 WHERE term = ?")
            .with(m_term)
            .run()
            .and_then([]() -> StoreResult<void> {
                return sql::failure(Kind::Refused,
                                    say("it no longer ends where this station left it"));
            });
    }
    m_tail = *tail;
    m_doubt.reset();
    m_knowsTail = true;
    return {};
}

StoreResult<void> PostgresStore::write(const Work& work)
{
    m_knowsTail = m_knowsTail && m_database && m_database->isOpen();
    auto result =
        connect()
            .and_then([&] { return m_knowsTail ? StoreResult<void>() : findTail(); })
            .and_then([&] { return m_database->transact([&] { return work(*m_database); }); });
    if (!result) {
        m_knowsTail = false;
        m_hasGap = true;
    }
    return result;
}

StoreResult<void> PostgresStore::append(std::span<const Record> records)
{
    const auto insertRest = [&](const sql::Database& database) {
        const auto rest = records.subspan(std::min(m_landed, records.size()));
        const auto kept = std::ranges::count_if(rest, std::not_fn(&Record::isRoutine));
        return insert(database, rest).map([&](Tail tail) {
            m_doubt = Doubt{std::move(tail), static_cast<std::size_t>(kept)};
        });
    };
    return write(insertRest).map([&] {
        m_tail = std::exchange(m_doubt, std::nullopt)->tail;
        m_landed = 0;
    });
}

StoreResult<void> PostgresStore::save(const SnapshotPart& part)
{
    return SqlStore::save(part).and_then([&] {
        if (!m_hasGap || part.index != part.count - 1) {
            return StoreResult<void>();
        }
        // Routine facts were lost, so the desks that follow must start again from this snapshot.
        m_hasGap = false;
        return write([&](const sql::Database& database) {
            return database.prepare("UPDATE leader SET mended = mended + 1 WHERE term = ?")
                .with(m_term)
                .run();
        });
    });
}

StoreResult<std::string> PostgresStore::setAside()
{
    return sql::failure(Kind::Unwritable, say("a journal that desks share cannot be set aside"));
}

} // namespace watchdeck
