#include "app/station/journal/postgres_schema.h"
#include "app/station/journal/postgres_store.h"
#include "app/station/journal/schema.h"
#include "app/station/journal/sqlite_reader.h"
#include "app/station/journal/sqlite_store.h"
#include "tests/support/postgres_server.h"

#include <gmock/gmock.h>

#include <QTemporaryDir>

namespace watchdeck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class JournalFile : public testing::Test {
protected:
    [[nodiscard]] sqlite::Database open() const
    {
        return sqlite::Database::open(path, sqlite::Database::Access::Write).value();
    }

    QTemporaryDir folder;
    std::string path = folder.filePath("watch.db").toStdString();
};

class MigrationTest : public JournalFile {
protected:
    void SetUp() override
    {
        SqliteStore store(path);
        ASSERT_TRUE(store.append(std::array{Record{Time(), RecordKind::Fact, "{}", "Ada"}}));
    }

    [[nodiscard]] StoreResult<void> migrateWith(std::vector<std::string_view> later) const
    {
        later.insert(later.begin(), journalMigrations().begin(), journalMigrations().end());
        return migrate(open(), later);
    }

    [[nodiscard]] std::int64_t version() const
    {
        return open().integer("PRAGMA user_version").value();
    }

    const std::int64_t released = std::ssize(journalMigrations());
};

constexpr std::string_view kAddDesk = "ALTER TABLE record ADD desk INTEGER DEFAULT 1;";
constexpr std::string_view kMoveDesk = "UPDATE record SET desk = desk + 1;";

TEST_F(MigrationTest, EachLaterStepRunsOnceAndKeepsTheRecords)
{
    ASSERT_TRUE(migrateWith({kAddDesk}));
    ASSERT_TRUE(migrateWith({kAddDesk, kMoveDesk}));
    ASSERT_TRUE(migrateWith({kAddDesk, kMoveDesk}));

    EXPECT_EQ(version(), released + 2);
    EXPECT_EQ(open().integer("SELECT desk FROM record WHERE operator = 'Ada'").value(), 2);
}

TEST_F(MigrationTest, AStepNeedsNoClosingSemicolon)
{
    EXPECT_TRUE(migrateWith({kAddDesk.substr(0, kAddDesk.size() - 1), kMoveDesk}));
}

TEST_F(MigrationTest, AStepThatFailsUndoesThoseBeforeIt)
{
    const auto migrated = migrateWith({kAddDesk, "UPDATE absent SET desk = 1;"});

    ASSERT_FALSE(migrated);
    EXPECT_EQ(version(), released);
    EXPECT_FALSE(open().integer("SELECT desk FROM record"));
}

TEST_F(MigrationTest, AnEarlierReleaseRefusesTheResult)
{
    ASSERT_TRUE(migrateWith({kAddDesk}));

    EXPECT_EQ(migrateWith({}).error().kind, StoreError::Kind::Refused);
}

TEST_F(MigrationTest, AJournalOfVersion1OpensWhole)
{
    ASSERT_TRUE(open().execute("DROP TABLE personal; PRAGMA user_version = 1"));

    SqliteStore store(path);
    std::string read;
    EXPECT_TRUE(store.restore([&](std::string_view lines) {
        read += lines;
        return Result<void>{};
    }));
    EXPECT_EQ(read, "{}");
    EXPECT_TRUE(store.append(std::array{Record{.lines = "{}", .personal = true}}));
    EXPECT_EQ(version(), released);
}

enum class Store { Sqlite, Postgres };

class StoreTest : public testing::TestWithParam<Store> {
protected:
    void SetUp() override
    {
        if (GetParam() == Store::Postgres) {
            path = server.emplace().addDatabase();
            auto connection = postgres::Database::open(path).value();
            ASSERT_TRUE(postgres::migrate(connection));
            term = postgres::claim(connection, "test").value();
            ASSERT_TRUE(postgres::writeIn(connection, term));
            database = std::make_unique<postgres::Database>(std::move(connection));
        } else {
            database = std::make_unique<sqlite::Database>(
                sqlite::Database::open(path, sqlite::Database::Access::Write).value());
        }
        restart();
    }

    /// A record that reads `{name}`.
    void append(const std::string& name, RecordKind kind = RecordKind::Fact, Duration time = 0s)
    {
        ASSERT_TRUE(store->append(std::array{Record{Time(time), kind, '{' + name + '}'}}));
    }

    void snapshot(const std::string& name, int index = 0, int count = 1)
    {
        ASSERT_TRUE(store->save({store->lastSeq(), index, count, '{' + name + '}'}));
    }

    /// What a new start reads.
    std::string restart()
    {
        store.reset();
        if (server) {
            store = std::make_unique<PostgresStore>(path, term);
        } else {
            store = std::make_unique<SqliteStore>(path);
        }
        std::string read;
        restored = store->restore([&](std::string_view lines) {
            read += lines;
            return Result<void>{};
        });
        return read;
    }

    QTemporaryDir folder;
    std::string path = folder.filePath("watch.db").toStdString();
    std::optional<PostgresServer> server;
    postgres::Term term = 0;
    std::unique_ptr<sql::Database> database; ///< For looking, and for doing harm.
    std::unique_ptr<JournalStore> store;
    StoreResult<void> restored;
};

INSTANTIATE_TEST_SUITE_P(Sqlite, StoreTest, testing::Values(Store::Sqlite));
INSTANTIATE_TEST_SUITE_P(Postgres, StoreTest, testing::Values(Store::Postgres));

TEST_P(StoreTest, ReadsTheLatestSnapshotAndOnlyTheFactsAfterIt)
{
    for (const std::string name : {"1", "2", "3"}) {
        append(name);
        snapshot("state " + name);
    }
    append("command", RecordKind::Input);
    append("position", RecordKind::RoutineFacts);
    append("4");

    EXPECT_EQ(restart(), "{state 3}{position}{4}");
    EXPECT_TRUE(restored);
    EXPECT_EQ(database->integer("SELECT count(*) FROM snapshot").value(), 2);
}

TEST_P(StoreTest, ASnapshotThatACrashCutShortIsNotDamage)
{
    append("1");
    snapshot("old a", 0, 2);
    snapshot("old b", 1, 2);
    append("2");
    snapshot("new a", 0, 2);

    EXPECT_EQ(restart(), "{old a}{old b}{2}");
    EXPECT_TRUE(restored);
}

TEST_P(StoreTest, FallsBackToTheOlderSnapshotAndSaysSo)
{
    append("1");
    snapshot("old");
    append("2");
    snapshot("new a", 0, 2);
    snapshot("new b", 1, 2);
    append("3");
    ASSERT_TRUE(database->execute("UPDATE snapshot SET payload = '{bad}' WHERE part = 1"));

    EXPECT_EQ(restart(), "{old}{2}{3}");
    ASSERT_FALSE(restored);
    EXPECT_EQ(restored.error().kind, StoreError::Kind::Damaged);
    EXPECT_THAT(restored.error().message, HasSubstr("snapshot"));
}

TEST_P(StoreTest, ExpiryBlanksOldRoutineRecordsAndTheChainStillVerifies)
{
    append("old frames", RecordKind::RoutineInputs, 1h);
    append("old positions", RecordKind::RoutineFacts, 1h);
    append("old alert", RecordKind::Fact, 1h);
    append("recent", RecordKind::RoutineFacts, 9h);
    snapshot("older");
    append("needed by the older snapshot", RecordKind::RoutineFacts, 1h);
    snapshot("newer");

    EXPECT_EQ(store->expire(Time(5h), 1).value(), 1);
    EXPECT_EQ(store->expire(Time(5h), 100).value(), 1);
    EXPECT_EQ(restart(), "{newer}");
    append("next");

    std::vector<std::string> kept;
    const auto verify = [&] {
        return JournalReader::open(path)->records(
            [&](const Record& record) { kept.push_back(record.lines); });
    };
    EXPECT_TRUE(verify());
    EXPECT_THAT(kept, ElementsAre("", "", "{old alert}", "{recent}",
                                  "{needed by the older snapshot}", "{next}"));
    ASSERT_TRUE(database->execute("UPDATE record SET digest = chain WHERE seq = 1"));
    EXPECT_FALSE(verify());
}

TEST_P(StoreTest, ErasureTakesOnlyOldPersonalRecordsThatASnapshotCovers)
{
    const auto appendPersonal = [&](const std::string& name, Duration time) {
        return store->append(std::array{Record{
            Time(time), RecordKind::Fact, '{' + name + '}', "Ada", {"ecall", name, name}, true}});
    };
    ASSERT_TRUE(appendPersonal("old", 1h));
    ASSERT_TRUE(appendPersonal("just due", 5h));
    append("no person", RecordKind::Fact, 1h);
    ASSERT_TRUE(appendPersonal("recent", 9h));
    snapshot("state");
    ASSERT_TRUE(appendPersonal("needed", 1h));

    EXPECT_EQ(store->erase(Time(5h), 1).value(), 1);
    EXPECT_EQ(store->erase(Time(5h), 100).value(), 1);

    EXPECT_EQ(restart(), "{state}{needed}");
    std::vector<std::string> kept;
    EXPECT_TRUE(JournalReader::open(path)->records(
        [&](const Record& record) { kept.push_back(record.log.subject + record.lines); }));
    EXPECT_THAT(kept, ElementsAre("", "", "{no person}", "recent{recent}", "needed{needed}"));
}

TEST_P(StoreTest, NothingExpiresBeforeThereIsASnapshot)
{
    append("position", RecordKind::RoutineFacts);

    EXPECT_EQ(store->expire(Time(5h), 100).value(), 0);
}

TEST_P(StoreTest, AnyBytesComeBackAsTheyWentOverManyPages)
{
    using Order = JournalReader::Order;
    const std::string odd("'); --?$1\\\0\xFF", 12);
    std::vector<Record> records;
    std::vector<std::string> texts;
    for (int number = 0; number < 4500; ++number) {
        texts.push_back(odd + std::to_string(number));
        records.push_back(
            {Time(Duration(number - 9)), RecordKind::Fact, "{}", odd, {odd, "", texts.back()}});
    }
    ASSERT_TRUE(store->append(records));

    EXPECT_EQ(restart().size(), 2 * records.size());
    EXPECT_TRUE(restored);
    for (const Order order : {Order::OldestFirst, Order::NewestFirst}) {
        std::vector<std::string> read;
        EXPECT_TRUE(JournalReader::open(path)->log(store->lastSeq(), order, [&](LogEntry entry) {
            read.push_back(std::move(entry.line.text));
            return true;
        }));
        EXPECT_TRUE(read == texts);
        std::ranges::reverse(texts);
    }
}

class FenceTest : public StoreTest {};
INSTANTIATE_TEST_SUITE_P(Postgres, FenceTest, testing::Values(Store::Postgres));

TEST_P(FenceTest, OneLeadsAtATimeAndAnEarlierTermWritesNothing)
{
    append("old", RecordKind::RoutineFacts);
    snapshot("state");
    const auto rival = postgres::Database::open(path).value();
    EXPECT_EQ(postgres::claim(rival, "rival").value(), postgres::kHeldByAnother);
    ASSERT_TRUE(
        database->execute("SELECT pg_advisory_unlock_all(); UPDATE leader SET beat = NULL"));
    ASSERT_GT(postgres::claim(rival, "rival").value(), term);

    EXPECT_EQ(store->append(std::array{Record{.lines = "{late}"}}).error().kind,
              StoreError::Kind::Refused);
    EXPECT_FALSE(store->save({1, 0, 1, "{late}"}));
    EXPECT_FALSE(store->expire(Time(5h), 100));
    EXPECT_FALSE(store->erase(Time(5h), 100));
    EXPECT_EQ(restart(), "{state}");
}

} // namespace
} // namespace watchdeck
