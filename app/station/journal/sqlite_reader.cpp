#include "app/station/journal/sqlite_reader.h"

#include "app/station/journal/payload.h"
#include "app/station/journal/postgres_schema.h"
#include "app/station/journal/postgres_url.h"
#include "app/station/journal/schema.h"
#include "core/base/language.h"

namespace watchdeck {

namespace {

/// How many times reading starts again further on, after a page that cannot be read.
constexpr int kMostLeaps = 200;
constexpr int kRecordsPerPage = 200;
constexpr int kEntriesPerPage = 2000;
/// A search through a long log takes the server a while.
constexpr Duration kReadingPatience = 15s;

LogEntry entryAt(const sql::Statement& row)
{
    return {Time(Duration(row.integer(0))),
            std::string(row.bytes(1)),
            {std::string(row.bytes(2)), std::string(row.bytes(3)), std::string(row.bytes(4))}};
}

Result<Record> recordAt(const sql::Statement& row)
{
    const auto kind = parseEnum<RecordKind>(row.bytes(5));
    if (!kind) {
        return fail("its kind is unknown");
    }
    LogEntry entry = entryAt(row);
    Record record{entry.time, *kind, {}, std::move(entry.operatorName), std::move(entry.line)};
    const std::string_view payload = row.bytes(7);
    if (payload.empty() && (record.isRoutine() || record.log.text == kErasedText)) {
        return record;
    }
    if (digestOf(record, payload) != row.bytes(6)) {
        return fail("it does not match its digest");
    }
    return unpackLines(payload).map([&](std::string lines) {
        record.lines = std::move(lines);
        return std::move(record);
    });
}

StoreResult<std::string> chainAt(const sql::Database& database, std::int64_t seq)
{
    auto row = database.prepare("SELECT chain FROM record WHERE seq = ?");
    const std::string chain(row.with(seq).next() ? row.bytes(0) : std::string_view());
    const auto end = row.finish();
    return end || end.error().kind == StoreError::Kind::Damaged ? StoreResult<std::string>(chain)
                                                                : tl::unexpected(end.error());
}

/// Returns the last record that it covers: 0 if there is no sound one.
std::int64_t readSnapshot(const sql::Database& database, const JournalStore::FactReader& read,
                          StoreResult<void>& damage)
{
    auto snapshot = database.prepare(kWholeSnapshots);
    while (snapshot.next()) {
        const std::int64_t afterSeq = snapshot.integer(0);
        const std::vector<std::string> payloads = soundSnapshot(database, afterSeq);
        if (payloads.empty()) {
            damage = sql::failure(StoreError::Kind::Damaged,
                                  say("the snapshot after record {} cannot be read", afterSeq));
            continue;
        }
        for (const std::string& payload : payloads) {
            if (const auto taken = unpackLines(payload).and_then(read); !taken) {
                damage = sql::failure(StoreError::Kind::Damaged,
                                      say("a snapshot: {}", taken.error().message));
            }
        }
        return afterSeq;
    }
    damage = damage.and_then([&] { return snapshot.finish(); });
    return 0;
}

StoreResult<std::unique_ptr<sql::Database>> openFile(const std::string& path)
{
    auto database = sqlite::Database::open(path, sqlite::Database::Access::Read);
    return database
        .and_then([](const sqlite::Database& opened) {
            return journalVersion(opened, journalMigrations().size());
        })
        .and_then([&](std::size_t version) -> StoreResult<std::unique_ptr<sql::Database>> {
            if (version == 0) {
                return sql::failure(StoreError::Kind::Refused, say("it is empty"));
            }
            return std::make_unique<sqlite::Database>(std::move(*database));
        });
}

StoreResult<std::unique_ptr<sql::Database>> openServer(const std::string& url)
{
    auto database = postgres::Database::open(url, {}, kReadingPatience);
    return database.and_then(postgres::identify).map([&](const postgres::Member&) {
        return std::unique_ptr<sql::Database>(
            std::make_unique<postgres::Database>(std::move(*database)));
    });
}

} // namespace

std::string digestOf(const Record& record, std::string_view payload)
{
    return digestOf(
        {record.operatorName, record.log.category, record.log.subject, record.log.text, payload});
}

StoreResult<void> readRecords(const sql::Database& database, std::int64_t afterSeq,
                              std::int64_t throughSeq,
                              const std::function<Result<void>(std::int64_t, Record)>& read)
{
    StoreResult<void> outcome;
    const auto note = [&](StoreError::Kind kind, std::int64_t seq, const std::string& why) {
        if (outcome) {
            outcome = sql::failure(kind, say("record {}: {}", seq, why));
        }
    };
    auto chain = chainAt(database, afterSeq);
    if (!chain) {
        return tl::unexpected(chain.error());
    }
    const auto take = [&](const sql::Statement& row) {
        if (row.integer(8) != afterSeq + 1) {
            note(StoreError::Kind::Damaged, afterSeq + 1, say("it is missing"));
        }
        afterSeq = std::max(afterSeq, row.integer(8));
        const auto taken = recordAt(row).and_then(
            [&](Record record) { return read(afterSeq, std::move(record)); });
        if (!taken) {
            note(StoreError::Kind::Damaged, afterSeq, taken.error().message);
        }
        if (chainOf(*chain, afterSeq, row.integer(0), row.bytes(5), row.bytes(6)) != row.bytes(9)) {
            note(StoreError::Kind::Damaged, afterSeq, say("it breaks the hash chain"));
        }
        *chain = row.bytes(9);
    };
    std::int64_t leap = 1;
    for (int leaps = 0; leaps < kMostLeaps && leap < (1LL << 40);) {
        auto row = database.prepare(
            "SELECT t, operator, category, subject, text, kind, digest, "
            "payload, seq, chain FROM record WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT ?");
        const std::int64_t before = afterSeq;
        int count = 0;
        for (row.with(afterSeq, throughSeq, kRecordsPerPage); row.next(); leap = 1, ++count) {
            take(row);
        }
        const auto end = row.finish();
        if (end && (count < kRecordsPerPage || afterSeq == before)) {
            break;
        }
        if (!end) {
            note(end.error().kind, afterSeq + 1, end.error().message);
            if (end.error().kind != StoreError::Kind::Damaged) {
                break;
            }
            afterSeq += leap;
            leap += 1 + leap / 4;
            ++leaps;
        }
    }
    return outcome;
}

StoreResult<void> readState(const sql::Database& database, const JournalStore::FactReader& read)
{
    StoreResult<void> damage;
    const std::int64_t afterSeq = readSnapshot(database, read, damage);
    const auto readFacts = [&](std::int64_t, const Record& record) {
        return record.holdsFacts() ? read(record.lines) : Result<void>{};
    };
    return readRecords(database, afterSeq, INT64_MAX, readFacts).and_then([&] { return damage; });
}

std::vector<std::string> soundSnapshot(const sql::Database& database, std::int64_t afterSeq)
{
    auto part = database.prepare(
        "SELECT parts, digest, payload FROM snapshot WHERE after_seq = ? ORDER BY part");
    std::vector<std::string> payloads;
    std::int64_t expected = -1;
    for (part.with(afterSeq); part.next() && digestOf({part.bytes(2)}) == part.bytes(1);) {
        expected = part.integer(0);
        payloads.emplace_back(part.bytes(2));
    }
    return std::ssize(payloads) == expected ? payloads : std::vector<std::string>();
}

JournalReader::JournalReader(std::string name, std::unique_ptr<sql::Database> database)
    : m_name(std::move(name))
    , m_database(std::move(database))
{
}

Result<JournalReader> JournalReader::open(const std::string& journal)
{
    auto database = isDatabaseUrl(journal) ? openServer(journal) : openFile(journal);
    if (!database) {
        return fail("{} cannot be read as a journal: {}", nameOfJournal(journal),
                    database.error().message);
    }
    return JournalReader(nameOfJournal(journal), std::move(*database));
}

Result<void> JournalReader::named(const StoreResult<void>& result) const
{
    return result ? Result<void>{} : fail("{}: {}", m_name, result.error().message);
}

Result<void> JournalReader::records(const std::function<void(const Record&)>& read) const
{
    return named(readRecords(*m_database, 0, INT64_MAX, [&](std::int64_t, const Record& record) {
        read(record);
        return Result<void>{};
    }));
}

StoreResult<void>
JournalReader::records(std::int64_t afterSeq, std::int64_t throughSeq,
                       const std::function<void(std::int64_t, Record)>& read) const
{
    return readRecords(*m_database, afterSeq, throughSeq, [&](std::int64_t seq, Record record) {
        read(seq, std::move(record));
        return Result<void>{};
    });
}

Result<JournalReader::Extent> JournalReader::freeze() const
{
    if (const auto begun = named(m_database->freeze()); !begun) {
        return fail(begun.error());
    }
    // A batch bears the time of its last line, so the times of neighbours are not in order.
    auto row = m_database->prepare(
        "SELECT (SELECT max(seq) FROM record), "
        "(SELECT min(t) FROM (SELECT t FROM record ORDER BY seq LIMIT 16) AS early), "
        "(SELECT max(t) FROM (SELECT t FROM record ORDER BY seq DESC LIMIT 16) AS late)");
    Extent extent;
    if (row.next()) {
        extent = {row.integer(0), Time(Duration(row.integer(1))), Time(Duration(row.integer(2)))};
    }
    return named(row.finish()).map([&] { return extent; });
}

std::int64_t
JournalReader::snapshot(const std::function<bool(std::int64_t, std::string_view)>& suits,
                        const std::function<void(std::string_view)>& read) const
{
    auto whole = m_database->prepare(
        "SELECT after_seq FROM snapshot WHERE part = parts - 1 ORDER BY after_seq DESC");
    while (whole.next()) {
        const std::int64_t afterSeq = whole.integer(0);
        const std::vector<std::string> payloads = soundSnapshot(*m_database, afterSeq);
        if (!payloads.empty() && suits(afterSeq, unpackLines(payloads.front()).value_or(""))) {
            for (const std::string& payload : payloads) {
                read(unpackLines(payload).value_or(""));
            }
            return afterSeq;
        }
    }
    return 0;
}

Result<std::string> JournalReader::latestFact(std::string_view category,
                                              std::string_view subject) const
{
    auto row = m_database->prepare(
        fmt::format("SELECT payload FROM record {} WHERE kind = 'fact' AND category = ? AND "
                    "subject = ? AND payload IS NOT NULL ORDER BY seq DESC LIMIT 1",
                    m_database->by("record_log")));
    if (row.with(category, subject).next()) {
        return unpackLines(row.bytes(0));
    }
    return named(row.finish()).map([] { return std::string(); });
}

Result<void> JournalReader::log(std::int64_t throughSeq, Order order,
                                const std::function<bool(LogEntry)>& read) const
{
    const bool isNewestFirst = order == Order::NewestFirst;
    auto row = m_database->prepare(
        fmt::format("SELECT t, operator, category, subject, text, seq FROM record {} "
                    "WHERE kind = 'fact' AND seq > ? AND seq <= ? ORDER BY seq {} LIMIT ?",
                    m_database->by("record_log"), isNewestFirst ? "DESC" : "ASC"));
    std::int64_t afterSeq = 0;
    for (int count = kEntriesPerPage; count == kEntriesPerPage;) {
        row.with(afterSeq, throughSeq, kEntriesPerPage);
        for (count = 0; row.next() && read(entryAt(row)); ++count) {
            if (isNewestFirst) {
                throughSeq = row.integer(5) - 1;
            } else {
                afterSeq = row.integer(5);
            }
        }
    }
    return named(row.finish());
}

} // namespace watchdeck
