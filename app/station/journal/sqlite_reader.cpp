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

} // namespace

std::string digestOf(const Record& record, std::string_view payload)
{
    return digestOf(
        {record.operatorName, record.log.category, record.log.subject, record.log.text, payload});
}

StoreResult<void> readRecords(const sqlite::Database& database, std::int64_t afterSeq,
                              const std::function<Result<void>(const Record&)>& read)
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
        auto row = database.prepare("SELECT t, operator, category, subject, text, kind, digest, "
                                    "payload, seq, chain FROM record WHERE seq > ? ORDER BY seq");
        for (row.with(afterSeq); row.next(); leap = 1) {
            if (row.integer(8) != afterSeq + 1) {
                note(StoreError::Kind::Damaged, afterSeq + 1, "it is missing");
            }
            afterSeq = std::max(afterSeq, row.integer(8));
            if (const auto taken = recordAt(row).and_then(read); !taken) {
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
