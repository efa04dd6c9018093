#include "app/station/journal/sqlite_store.h"

#include "app/station/journal/payload.h"
#include "app/station/journal/schema.h"
#include "app/station/journal/sqlite_reader.h"
#include "core/base/text.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace watchdeck {

namespace {

using Kind = StoreError::Kind;

constexpr std::string_view kWholeSnapshots =
    "SELECT after_seq FROM snapshot WHERE part = parts - 1 ORDER BY after_seq DESC LIMIT 2";

tl::unexpected<StoreError> failure(Kind kind, std::string message)
{
    return tl::unexpected(StoreError{kind, std::move(message)});
}

std::int64_t milliseconds(Time time)
{
    return time.time_since_epoch().count();
}

} // namespace

SqliteStore::SqliteStore(std::filesystem::path path)
    : m_path(std::move(path))
{
}

SqliteStore::~SqliteStore()
{
    m_database.reset();
    if (m_lockFile >= 0) {
        ::close(m_lockFile);
    }
}

StoreResult<void> SqliteStore::lock()
{
    if (m_lockFile >= 0) {
        return {};
    }
    std::error_code ignored;
    std::filesystem::create_directories(m_path.parent_path(), ignored);
    // Two names for one file must meet at one lock.
    if (auto real = std::filesystem::weakly_canonical(m_path, ignored); !real.empty()) {
        m_path = std::move(real);
    }
    const int file =
        ::open((m_path.string() + ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0) {
        return failure(Kind::Unwritable, std::generic_category().message(errno));
    }
    if (::flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        ::close(file);
        return failure(Kind::Refused, "it is in use by another Watchdeck, and a journal has one "
                                      "writer; stop that one, or name another journal");
    }
    m_lockFile = file;
    return {};
}

StoreResult<void> SqliteStore::connect(bool shared)
{
    m_database.reset();
    m_shared = shared;
    auto database = sqlite::Database::open(m_path, sqlite::Database::Access::Write);
    if (!database) {
        return tl::unexpected(database.error());
    }
    const auto steps = journalMigrations();
    return database->execute(shared ? "" : "PRAGMA locking_mode = EXCLUSIVE")
        .and_then([&] { return journalVersion(*database, steps.size()); })
        .and_then([&](std::size_t) {
            return database->execute(
                "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; "
                "PRAGMA journal_size_limit = 33554432; PRAGMA secure_delete = ON");
        })
        .and_then([&] { return migrate(*database, steps); })
        .map([&] { m_database = std::move(*database); });
}

StoreResult<void> SqliteStore::readTail()
{
    auto row = m_database->prepare("SELECT seq, chain FROM record ORDER BY seq DESC LIMIT 1");
    const bool any = row.next();
    m_lastSeq = any ? row.integer(0) : 0;
    m_chain = any ? row.bytes(1) : std::string_view();
    return row.finish();
}

void SqliteStore::markTail() const
{
    const std::string mark = fmt::format("{:020}", m_lastSeq);
    std::ignore = ::pwrite(m_lockFile, mark.data(), mark.size(), 0);
}

StoreResult<void> SqliteStore::checkTail() const
{
    std::string mark(20, ' ');
    std::ignore = ::pread(m_lockFile, mark.data(), mark.size(), 0);
    if (const auto written = parseInteger(mark); written > m_lastSeq) {
        return failure(Kind::Damaged,
                       fmt::format("records {} to {} are missing", m_lastSeq + 1, *written));
    }
    return {};
}

StoreResult<void> SqliteStore::restore(const FactReader& read)
{
    std::error_code ignored;
    const bool isNew = !std::filesystem::exists(m_path, ignored);
    auto opened = lock().and_then([&] { return connect(true); });
    // On a full disk the file that lets others read along cannot be made, but ours can be read.
    if (!opened && opened.error().kind == Kind::Unwritable && m_lockFile >= 0 && connect(false)) {
        opened = {};
    }
    if (!opened) {
        return opened;
    }
    StoreResult<void> damage;
    const std::int64_t afterSeq = restoreSnapshot(read, damage);
    auto result = readRecords(*m_database, afterSeq, [&](const Record& record) {
        const bool isFacts =
            record.kind == RecordKind::Fact || record.kind == RecordKind::RoutineFacts;
        return isFacts ? read(record.lines) : Result<void>{};
    });
    result = result.and_then([&] { return damage; }).and_then([&] { return readTail(); });
    if (isNew) {
        markTail();
    }
    result = result.and_then([&] { return checkTail(); });
    m_restored = result.has_value();
    return result;
}

std::int64_t SqliteStore::restoreSnapshot(const FactReader& read, StoreResult<void>& damage)
{
    auto snapshot = m_database->prepare(kWholeSnapshots);
    while (snapshot.next()) {
        const std::int64_t afterSeq = snapshot.integer(0);
        const std::vector<std::string> payloads = soundSnapshot(*m_database, afterSeq);
        if (payloads.empty()) {
            damage = failure(Kind::Damaged,
                             fmt::format("the snapshot after record {} cannot be read", afterSeq));
            continue;
        }
        for (const std::string& payload : payloads) {
            if (const auto taken = unpackLines(payload).and_then(read); !taken) {
                damage = failure(Kind::Damaged, "a snapshot: " + taken.error().message);
            }
        }
        return afterSeq;
    }
    damage = damage.and_then([&] { return snapshot.finish(); });
    return 0;
}

StoreResult<void> SqliteStore::readyToWrite()
{
    if (m_database && m_database->hasMoved()) {
        return failure(Kind::Damaged, "it was removed or replaced while in use");
    }
    if (!m_database || !m_shared) {
        if (auto opened = lock().and_then([&] { return connect(true); }); !opened) {
            return opened;
        }
    }
    if (!m_restored) {
        if (auto tail = readTail(); !tail || m_lastSeq > 0) {
            return tail ? failure(Kind::Damaged, "it could not be read when the watch started")
                        : tail;
        }
        m_restored = true;
    }
    return {};
}

StoreResult<void> SqliteStore::append(std::span<const Record> records)
{
    if (auto ready = readyToWrite(); !ready) {
        return ready;
    }
    std::int64_t seq = m_lastSeq;
    std::string chain = m_chain;
    const auto insertAll = [&]() -> StoreResult<void> {
        auto insert =
            m_database->prepare("INSERT INTO record VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
        auto mark = m_database->prepare("INSERT INTO personal VALUES (?, ?)");
        for (const Record& record : records) {
            const std::string payload = packLines(record.lines);
            const std::string digest = digestOf(record, payload);
            const std::int64_t time = milliseconds(record.time);
            const std::string_view kind = enumName(record.kind);
            chain = chainOf(chain, ++seq, time, kind, digest);
            insert.with(seq, time, kind, sqlite::Blob{digest}, sqlite::Blob{chain},
                        record.operatorName, record.log.category, record.log.subject,
                        record.log.text, sqlite::Blob{payload});
            auto inserted = insert.run();
            if (inserted && record.personal) {
                inserted = mark.with(seq, time).run();
            }
            if (!inserted) {
                return inserted;
            }
        }
        return {};
    };
    return m_database->transact(insertAll).map([&] {
        m_lastSeq = seq;
        m_chain = chain;
        markTail();
    });
}

StoreResult<void> SqliteStore::save(const SnapshotPart& part)
{
    const std::string payload = packLines(part.lines);
    const std::string digest = digestOf({payload});
    const auto write = [&]() -> StoreResult<void> {
        StoreResult<void> result;
        if (part.index == 0) {
            // Two are kept, should one be damaged: this one and the last whole one.
            result =
                m_database
                    ->prepare(
                        "DELETE FROM snapshot WHERE after_seq IS NOT (SELECT "
                        "max(after_seq) FROM snapshot WHERE part = parts - 1 AND after_seq < ?)")
                    .with(part.afterSeq)
                    .run();
        }
        return result.and_then([&] {
            return m_database->prepare("INSERT INTO snapshot VALUES (?, ?, ?, ?, ?)")
                .with(part.afterSeq, part.index, part.count, sqlite::Blob{digest},
                      sqlite::Blob{payload})
                .run();
        });
    };
    return readyToWrite().and_then([&] { return m_database->transact(write); }).map([&] {
        if (m_needsScrubbing && part.index == part.count - 1) {
            m_needsScrubbing = !scrub();
        }
    });
}

bool SqliteStore::scrub() const
{
    const auto patience = m_database->integer("PRAGMA busy_timeout").value_or(0);
    const auto isBusy = m_database->execute("PRAGMA busy_timeout = 0").and_then([&] {
        return m_database->integer("PRAGMA wal_checkpoint(TRUNCATE)");
    });
    std::ignore = m_database->execute(fmt::format("PRAGMA busy_timeout = {}", patience));
    return isBusy == 0;
}

StoreResult<int> SqliteStore::expire(Time before, int most)
{
    const std::string sql = fmt::format(
        "UPDATE record SET payload = NULL WHERE seq IN (SELECT seq FROM record INDEXED BY "
        "record_expiry WHERE kind IN ('routine_inputs', 'routine_facts') AND payload IS NOT NULL "
        "AND t < ? AND seq <= (SELECT min(after_seq) FROM ({})) LIMIT ?)",
        kWholeSnapshots);
    return readyToWrite()
        .and_then([&] { return m_database->prepare(sql).with(milliseconds(before), most).run(); })
        .map([&] { return m_database->changes(); });
}

StoreResult<int> SqliteStore::erase(Time through, int most)
{
    const std::string due = fmt::format(
        "SELECT seq FROM personal INDEXED BY personal_expiry WHERE t <= {} AND seq <= (SELECT "
        "max(after_seq) FROM ({})) ORDER BY t, seq LIMIT {}",
        milliseconds(through), kWholeSnapshots, most);
    const std::string sql =
        fmt::format("UPDATE record SET subject = '', text = '{0}', payload = NULL WHERE seq IN "
                    "({1}); DELETE FROM personal WHERE seq IN ({1})",
                    kErasedText, due);
    return readyToWrite()
        .and_then([&] { return m_database->transact([&] { return m_database->execute(sql); }); })
        .map([&] {
            m_needsScrubbing = m_needsScrubbing || m_database->changes() > 0;
            return m_database->changes();
        });
}

StoreResult<std::string> SqliteStore::setAside()
{
    m_database.reset();
    std::error_code error;
    std::string name;
    for (int number = 1; name.empty() || std::filesystem::exists(name, error); ++number) {
        name = fmt::format("{}.damaged-{}", m_path.string(), number);
    }
    std::filesystem::rename(m_path, name, error);
    const bool isGone = error == std::errc::no_such_file_or_directory;
    if (error && !isGone) {
        return failure(Kind::Unwritable, "it is damaged and cannot be moved: " + error.message());
    }
    for (const std::string suffix : {"-wal", "-shm"}) {
        std::filesystem::rename(m_path.string() + suffix, name + suffix, error);
    }
    if (!std::filesystem::exists(m_path.string() + ".lock", error)) {
        ::close(std::exchange(m_lockFile, -1)); // The next write makes the lock again.
    }
    m_restored = true;
    m_lastSeq = 0;
    m_chain.clear();
    markTail();
    return isGone ? std::string() : name;
}

} // namespace watchdeck
