#include "app/station/journal/sqlite_reader.h"

#include "app/station/journal/payload.h"
#include "app/station/journal/schema.h"

namespace watchdeck {

namespace {

/// How many times reading starts again further on, after a page that cannot be read.
constexpr int kMostLeaps = 200;

LogEntry entryAt(const sqlite::Statement& row)
{
    return {Time(Duration(row.integer(0))),
            std::string(row.bytes(1)),
            {std::string(row.bytes(2)), std::string(row.bytes(3)), std::string(row.bytes(4))}};
}

Result<Record> recordAt(const sqlite::Statement& row)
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

std::string chainAt(const sqlite::Database& database, std::int64_t seq)
{
    auto row = database.prepare("SELECT chain FROM record WHERE seq = ?");
    return std::string(row.with(seq).next() ? row.bytes(0) : std::string_view());
}

StoreResult<void> readNumbered(const sqlite::Database& database, std::int64_t afterSeq,
                               std::int64_t throughSeq,
                               const std::function<Result<void>(std::int64_t, Record)>& read)
{
    StoreResult<void> outcome;
    const auto note = [&](StoreError::Kind kind, std::int64_t seq, const std::string& why) {
        if (outcome) {
            outcome = tl::unexpected(StoreError{kind, fmt::format("record {}: {}", seq, why)});
        }
    };
    std::string chain = chainAt(database, afterSeq);
    std::int64_t leap = 1;
    for (int leaps = 0; leaps < kMostLeaps && leap < (1LL << 40); ++leaps) {
        auto row = database.prepare(
            "SELECT t, operator, category, subject, text, kind, digest, "
            "payload, seq, chain FROM record WHERE seq > ? AND seq <= ? ORDER BY seq");
        for (row.with(afterSeq, throughSeq); row.next(); leap = 1) {
            if (row.integer(8) != afterSeq + 1) {
                note(StoreError::Kind::Damaged, afterSeq + 1, "it is missing");
            }
            afterSeq = std::max(afterSeq, row.integer(8));
            const auto taken = recordAt(row).and_then(
                [&](Record record) { return read(afterSeq, std::move(record)); });
            if (!taken) {
                note(StoreError::Kind::Damaged, afterSeq, taken.error().message);
            }
            if (chainOf(chain, afterSeq, row.integer(0), row.bytes(5), row.bytes(6)) !=
                row.bytes(9)) {
                note(StoreError::Kind::Damaged, afterSeq, "it breaks the hash chain");
            }
            chain = row.bytes(9);
        }
        const auto end = row.finish();
        if (!end) {
            note(end.error().kind, afterSeq + 1, end.error().message);
        }
        if (end || end.error().kind != StoreError::Kind::Damaged) {
            break;
        }
        afterSeq += leap;
        leap += 1 + leap / 4;
    }
    return outcome;
}

} // namespace

std::string digestOf(const Record& record, std::string_view payload)
{
    return digestOf(
        {record.operatorName, record.log.category, record.log.subject, record.log.text, payload});
}

StoreResult<void> readRecords(const sqlite::Database& database, std::int64_t afterSeq,
                              const std::function<Result<void>(const Record&)>& read)
{
    return readNumbered(database, afterSeq, INT64_MAX,
                        [&](std::int64_t, const Record& record) { return read(record); });
}

std::vector<std::string> soundSnapshot(const sqlite::Database& database, std::int64_t afterSeq)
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

JournalReader::JournalReader(std::string path, sqlite::Database database)
    : m_path(std::move(path))
    , m_database(std::move(database))
{
}

Result<JournalReader> JournalReader::open(const std::string& path)
{
    auto database = sqlite::Database::open(path, sqlite::Database::Access::Read);
    const auto version = database.and_then([](const sqlite::Database& opened) {
        return journalVersion(opened, journalMigrations().size());
    });
    if (!version || *version == 0) {
        return fail("{} cannot be read as a journal: {}", path,
                    version ? "it is empty" : version.error().message);
    }
    return JournalReader(path, std::move(*database));
}

Result<void> JournalReader::named(const StoreResult<void>& result) const
{
    return result ? Result<void>{} : fail("{}: {}", m_path, result.error().message);
}

Result<void> JournalReader::records(const std::function<void(const Record&)>& read) const
{
    return named(readRecords(m_database, 0, [&](const Record& record) {
        read(record);
        return Result<void>{};
    }));
}

StoreResult<void>
JournalReader::records(std::int64_t afterSeq, std::int64_t throughSeq,
                       const std::function<void(std::int64_t, Record)>& read) const
{
    return readNumbered(m_database, afterSeq, throughSeq, [&](std::int64_t seq, Record record) {
        read(seq, std::move(record));
        return Result<void>{};
    });
}

Result<JournalReader::Extent> JournalReader::freeze() const
{
    if (const auto begun = named(m_database.execute("BEGIN")); !begun) {
        return fail(begun.error());
    }
    // A batch bears the time of its last line, so the times of neighbours are not in order.
    auto row = m_database.prepare(
        "SELECT (SELECT max(seq) FROM record), "
        "(SELECT min(t) FROM (SELECT t FROM record ORDER BY seq LIMIT 16)), "
        "(SELECT max(t) FROM (SELECT t FROM record ORDER BY seq DESC LIMIT 16))");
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
    auto whole = m_database.prepare(
        "SELECT after_seq FROM snapshot WHERE part = parts - 1 ORDER BY after_seq DESC");
    while (whole.next()) {
        const std::int64_t afterSeq = whole.integer(0);
        const std::vector<std::string> payloads = soundSnapshot(m_database, afterSeq);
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
    auto row = m_database.prepare(
        "SELECT payload FROM record INDEXED BY record_log WHERE kind = 'fact' AND category = ? AND "
        "subject = ? AND payload IS NOT NULL ORDER BY seq DESC LIMIT 1");
    if (row.with(category, subject).next()) {
        return unpackLines(row.bytes(0));
    }
    return named(row.finish()).map([] { return std::string(); });
}

Result<void> JournalReader::log(std::int64_t throughSeq, Order order,
                                const std::function<bool(LogEntry)>& read) const
{
    auto row = m_database.prepare(
        fmt::format("SELECT t, operator, category, subject, text FROM record INDEXED BY record_log "
                    "WHERE kind = 'fact' AND seq <= ? ORDER BY seq {}",
                    order == Order::NewestFirst ? "DESC" : "ASC"));
    row.with(throughSeq);
    while (row.next() && read(entryAt(row))) {
    }
    return named(row.finish());
}

} // namespace watchdeck
