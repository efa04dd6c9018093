#include "app/station/journal/archive.h"

#include "app/station/journal/postgres_schema.h"
#include "app/station/journal/postgres_store.h"
#include "app/station/journal/postgres_url.h"
#include "app/station/journal/schema.h"
#include "app/station/journal/sqlite_reader.h"
#include "app/station/journal/sqlite_store.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <deque>
#include <sys/file.h>
#include <unistd.h>

namespace watchdeck::archive {

namespace {

using Kind = StoreError::Kind;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

constexpr std::size_t kChainBytes = 32;
constexpr Duration kCopyingPatience = 60s;

struct Table {
    std::string_view name;
    /// A letter a column: integer, text or blob. The first column orders the pages.
    std::string_view columns;
    std::string_view page;
};

constexpr Table kRecord{"record", "iitbbttttb",
                        "SELECT * FROM record WHERE seq > ? ORDER BY seq LIMIT 200"};
constexpr Table kSnapshot{"snapshot", "iiibb",
                          "SELECT * FROM snapshot WHERE after_seq = (SELECT min(after_seq) FROM "
                          "snapshot WHERE after_seq > ?) ORDER BY part"};
constexpr Table kPersonal{"personal", "ii",
                          "SELECT * FROM personal WHERE seq > ? ORDER BY seq LIMIT 2000"};

StoreResult<void> copyTable(const sql::Database& from, const sql::Database& to, const Table& table)
{
    auto row = from.prepare(table.page);
    for (std::int64_t last = -1;;) {
        std::deque<std::string> held;
        std::vector<sql::Value> values;
        for (row.with(last); row.next(); last = row.integer(0)) {
            for (int column = 0; const char type : table.columns) {
                if (type == 'i') {
                    values.emplace_back(row.integer(column++));
                } else {
                    const std::string_view bytes = held.emplace_back(row.bytes(column++));
                    values.push_back(type == 't' ? sql::Value(bytes) : sql::Blob{bytes});
                }
            }
        }
        auto copied = row.finish().and_then(
            [&] { return to.insert(table.name, table.columns.size(), values); });
        if (!copied || values.empty()) {
            return copied;
        }
    }
}

StoreResult<void> copyTables(const sql::Database& from, const sql::Database& to)
{
    const auto* file = dynamic_cast<const sqlite::Database*>(&from);
    const bool marksPersonal =
        file == nullptr || journalVersion(*file, journalMigrations().size()) != 1U;
    return to.transact([&] {
        return copyTable(from, to, kRecord)
            .and_then([&] { return copyTable(from, to, kSnapshot); })
            .and_then([&] {
                return marksPersonal ? copyTable(from, to, kPersonal) : StoreResult<void>();
            });
    });
}

/// Null if there is no lock file, and so no station.
Result<File> keepStationsOff(const std::string& path)
{
    std::error_code ignored;
    const std::string name = std::filesystem::weakly_canonical(path, ignored).string() + ".lock";
    File lock(std::fopen(name.c_str(), "re"), std::fclose);
    if (lock && ::flock(fileno(lock.get()), LOCK_EX | LOCK_NB) != 0) {
        return fail("{} is in use by a station; stop that first", path);
    }
    return lock;
}

/// The file has its name only once it is whole, and only its owner may read it.
StoreResult<void> copyToFile(const sql::Database& from, const std::string& path)
{
    std::error_code error;
    if (std::filesystem::exists(path, error) || std::filesystem::exists(path + "-wal", error)) {
        return sql::failure(Kind::Refused,
                            say("it or its -wal file exists, and nothing is overwritten"));
    }
    // A station whose file was moved away from under it would set the copy aside as damage.
    const auto lock = keepStationsOff(path);
    if (!lock) {
        return sql::failure(Kind::Refused, lock.error().message);
    }
    std::string draft = path + ".part-XXXXXX";
    const int made = ::mkstemp(draft.data());
    if (made < 0) {
        return sql::failure(Kind::Unwritable, std::generic_category().message(errno));
    }
    ::close(made);
    auto copied = sqlite::Database::open(draft, sqlite::Database::Access::Write)
                      .and_then([&](const sqlite::Database& to) {
                          return migrate(to, journalMigrations()).and_then([&] {
                              return copyTables(from, to);
                          });
                      });
    if (copied) {
        // Its mark of the last record would be taken for a lost end.
        std::filesystem::remove(path + ".lock", error);
        std::filesystem::rename(draft, path, error);
        copied = error ? sql::failure(Kind::Unwritable, error.message()) : copied;
    }
    std::filesystem::remove(draft, error);
    return copied;
}

StoreResult<void> copyToServer(const sql::Database& from, const std::string& url)
{
    const auto fill = [&](const postgres::Database& to, postgres::Term term) -> StoreResult<void> {
        if (term <= 0) {
            return sql::failure(Kind::Refused, say("a station is using it; stop that first"));
        }
        auto copied = postgres::writeIn(to, term).and_then([&] { return copyTables(from, to); });
        std::ignore = to.execute("UPDATE leader SET mended = mended + 1");
        std::ignore = postgres::resign(to, term);
        return copied;
    };
    return postgres::Database::open(url, {}, kCopyingPatience)
        .and_then([&](const postgres::Database& to) {
            return postgres::migrate(to)
                .and_then([&] { return to.integer("SELECT max(seq) FROM record"); })
                .and_then([&](std::int64_t last) -> StoreResult<postgres::Term> {
                    if (last > 0) {
                        return sql::failure(Kind::Refused,
                                            say("it holds a journal, and nothing is overwritten"));
                    }
                    return postgres::claim(to, "");
                })
                .and_then([&](postgres::Term term) { return fill(to, term); });
        });
}

Result<void> copy(const JournalReader& from, const std::string& to)
{
    const auto copied =
        isDatabaseUrl(to) ? copyToServer(from.database(), to) : copyToFile(from.database(), to);
    return copied ? Result<void>()
                  : fail("nothing was copied to {}: {}", nameOfJournal(to), copied.error().message);
}

StoreResult<Anchor> anchorAt(const sql::Database& database, std::int64_t seq)
{
    auto row = database.prepare("SELECT chain FROM record WHERE seq = ?");
    Anchor anchor{seq, std::string(row.with(seq).next() ? row.bytes(0) : std::string_view())};
    return row.finish().map([&] { return std::move(anchor); });
}

StoreResult<void> checkSnapshots(const sql::Database& database, Verified& found)
{
    auto whole = database.prepare(kWholeSnapshots);
    for (; whole.next(); ++found.snapshots) {
        const std::int64_t afterSeq = whole.integer(0);
        if (soundSnapshot(database, afterSeq).empty()) {
            return sql::failure(Kind::Damaged,
                                say("the snapshot after record {} is damaged", afterSeq));
        }
        if (auto reached = checkTail(found.end.seq, afterSeq); !reached) {
            return reached;
        }
    }
    return whole.finish();
}

StoreResult<void> checkAnchor(const sql::Database& database, const Anchor& given)
{
    return anchorAt(database, given.seq).and_then([&](const Anchor& stored) -> StoreResult<void> {
        if (stored.chain != given.chain) {
            return sql::failure(Kind::Damaged,
                                say("record {} does not match the anchor: it, or one "
                                    "before it, has been rewritten",
                                    given.seq));
        }
        return {};
    });
}

} // namespace

std::string Anchor::toString() const
{
    return fmt::format("{}:{}", seq, toHex(chain));
}

std::optional<Anchor> Anchor::parse(std::string_view text)
{
    const auto parts = split(text, ':');
    const auto seq = parts.size() == 2 ? parseInteger(parts[0]) : std::nullopt;
    const auto chain = seq ? fromHex(parts[1]) : std::nullopt;
    if (!chain || *seq < 0 || chain->size() != (*seq == 0 ? 0 : kChainBytes)) {
        return std::nullopt;
    }
    return Anchor{*seq, *chain};
}

Result<Verified> verify(const std::string& journal, const std::optional<Anchor>& anchor)
{
    // Read first, since a station moves the mark after it has written.
    const std::int64_t known =
        std::max(isDatabaseUrl(journal) ? 0 : markedTail(journal), anchor ? anchor->seq : 0);
    Verified found;
    const auto count = [&](std::int64_t seq, const Record& record) {
        found.end.seq = seq;
        if (record.lines.empty()) {
            ++(record.log.text == kErasedText ? found.erased : found.expired);
        }
    };
    return JournalReader::open(journal).and_then([&](const JournalReader& reader) {
        const sql::Database& database = reader.database();
        const auto checked =
            database.freeze()
                .and_then([&] { return reader.records(0, INT64_MAX, count); })
                .and_then([&] { return checkTail(found.end.seq, known); })
                .and_then([&] { return checkSnapshots(database, found); })
                .and_then([&] { return checkAnchor(database, anchor.value_or(Anchor())); })
                .and_then([&] { return anchorAt(database, found.end.seq); })
                .map([&](Anchor end) { found.end = std::move(end); });
        return reader.named(checked).map([&] { return found; });
    });
}

Result<Verified> backUp(const std::string& journal, const std::string& file)
{
    if (isDatabaseUrl(file)) {
        return fail("a backup is written to a file, and not to a URL");
    }
    return JournalReader::open(journal)
        .and_then([&](const JournalReader& reader) {
            return reader.named(reader.database().freeze()).and_then([&] {
                return copy(reader, file);
            });
        })
        .and_then([&] { return verify(file); });
}

Result<Verified> restore(const std::string& file, const std::string& journal)
{
    if (isDatabaseUrl(file)) {
        return fail("a journal is restored from a file, and not from a URL");
    }
    const auto lock = keepStationsOff(file);
    return lock.and_then([&](const File&) { return verify(file); })
        .and_then([&](const Verified& source) {
            return JournalReader::open(file)
                .and_then([&](const JournalReader& reader) { return copy(reader, journal); })
                .and_then([&] { return verify(journal, source.end); });
        });
}

} // namespace watchdeck::archive
