#include "app/station/journal/sql_store.h"

#include "app/station/journal/payload.h"
#include "app/station/journal/sqlite_reader.h"

#include <deque>

namespace watchdeck {

namespace {

std::int64_t milliseconds(Time time)
{
    return time.time_since_epoch().count();
}

} // namespace

StoreResult<SqlStore::Tail> SqlStore::tailOf(const sql::Database& database)
{
    auto row = database.prepare("SELECT seq, chain FROM record ORDER BY seq DESC LIMIT 1");
    Tail tail = row.next() ? Tail{row.integer(0), std::string(row.bytes(1))} : Tail{};
    return row.finish().map([&] { return tail; });
}

StoreResult<SqlStore::Tail> SqlStore::insert(const sql::Database& database,
                                             std::span<const Record> records) const
{
    Tail tail = m_tail;
    std::deque<std::string> held;
    std::vector<sql::Value> rows;
    std::vector<sql::Value> marks;
    for (const Record& record : records) {
        const std::string& payload = held.emplace_back(packLines(record.lines));
        const std::string& digest = held.emplace_back(digestOf(record, payload));
        const std::int64_t time = milliseconds(record.time);
        const std::string_view kind = enumName(record.kind);
        tail.chain = chainOf(tail.chain, ++tail.seq, time, kind, digest);
        rows.insert(rows.end(),
                    {tail.seq, time, kind, sql::Blob{digest},
                     sql::Blob{held.emplace_back(tail.chain)}, record.operatorName,
                     record.log.category, record.log.subject, record.log.text, sql::Blob{payload}});
        if (record.personal) {
            marks.insert(marks.end(), {tail.seq, time});
        }
    }
    return database.insert("record", 10, rows)
        .and_then([&] { return database.insert("personal", 2, marks); })
        .map([&] { return tail; });
}

StoreResult<void> SqlStore::append(std::span<const Record> records)
{
    Tail tail;
    return write([&](const sql::Database& database) {
               return insert(database, records).map([&](Tail made) { tail = std::move(made); });
           })
        .map([&] { m_tail = tail; });
}

StoreResult<void> SqlStore::save(const SnapshotPart& part)
{
    const std::string payload = packLines(part.lines);
    const std::string digest = digestOf({payload});
    return write([&](const sql::Database& database) {
        StoreResult<void> result;
        if (part.index == 0) {
            // Two are kept, should one be damaged: this one and the last whole one.
            result = database
                         .prepare("DELETE FROM snapshot WHERE after_seq <> (SELECT "
                                  "coalesce(max(after_seq), -1) FROM snapshot WHERE part = parts - "
                                  "1 AND after_seq < ?)")
                         .with(part.afterSeq)
                         .run();
        }
        return result.and_then([&] {
            return database.prepare("INSERT INTO snapshot VALUES (?, ?, ?, ?, ?)")
                .with(part.afterSeq, part.index, part.count, sql::Blob{digest}, sql::Blob{payload})
                .run();
        });
    });
}

StoreResult<int> SqlStore::expire(Time before, int most)
{
    int count = 0;
    const auto blank = [&](const sql::Database& database) {
        const std::string sql = fmt::format(
            "UPDATE record SET {} WHERE seq IN (SELECT seq FROM record {} WHERE kind "
            "IN ('routine_inputs', 'routine_facts') AND payload IS NOT NULL AND t < ? AND seq <= "
            "(SELECT min(after_seq) FROM ({}) AS whole) LIMIT ?)",
            blanking(), database.by("record_expiry"), kWholeSnapshots);
        return database.prepare(sql).with(milliseconds(before), most).run().map([&] {
            count = database.changes();
        });
    };
    return write(blank).map([&] { return count; });
}

StoreResult<int> SqlStore::erase(Time through, int most)
{
    int count = 0;
    const auto blank = [&](const sql::Database& database) {
        const std::string due = fmt::format(
            "SELECT seq FROM personal {} WHERE t <= {} AND seq <= (SELECT max(after_seq) FROM ({}) "
            "AS whole) ORDER BY t, seq LIMIT {}",
            database.by("personal_expiry"), milliseconds(through), kWholeSnapshots, most);
        return database
            .execute(fmt::format("UPDATE record SET subject = '', text = '{0}', payload = NULL "
                                 "WHERE seq IN ({1}); DELETE FROM personal WHERE seq IN ({1})",
                                 kErasedText, due))
            .map([&] { count = database.changes(); });
    };
    return write(blank).map([&] { return count; });
}

} // namespace watchdeck
