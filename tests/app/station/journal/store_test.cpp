#include "app/station/journal/schema.h"
#include "app/station/journal/sqlite_reader.h"
#include "app/station/journal/sqlite_store.h"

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

class StoreTest : public JournalFile {
protected:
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
        store.emplace(path);
        std::string read;
        restored = store->restore([&](std::string_view lines) {
            read += lines;
            return Result<void>{};
        });
        return read;
    }

    std::optional<SqliteStore> store{std::in_place, path};
    StoreResult<void> restored;
};

TEST_F(StoreTest, ReadsTheLatestSnapshotAndOnlyTheFactsAfterIt)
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
    EXPECT_EQ(open().integer("SELECT count(*) FROM snapshot").value(), 2);
}

TEST_F(StoreTest, ASnapshotThatACrashCutShortIsNotDamage)
{
    append("1");
    snapshot("old a", 0, 2);
    snapshot("old b", 1, 2);
    append("2");
    snapshot("new a", 0, 2);

    EXPECT_EQ(restart(), "{old a}{old b}{2}");
    EXPECT_TRUE(restored);
}

TEST_F(StoreTest, FallsBackToTheOlderSnapshotAndSaysSo)
{
    append("1");
    snapshot("old");
    append("2");
    snapshot("new a", 0, 2);
    snapshot("new b", 1, 2);
    append("3");
    ASSERT_TRUE(open().execute("UPDATE snapshot SET payload = '{bad}' WHERE part = 1"));

    EXPECT_EQ(restart(), "{old}{2}{3}");
    ASSERT_FALSE(restored);
    EXPECT_EQ(restored.error().kind, StoreError::Kind::Damaged);
    EXPECT_THAT(restored.error().message, HasSubstr("snapshot"));
}

TEST_F(StoreTest, ExpiryBlanksOldRoutineRecordsAndTheChainStillVerifies)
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
    ASSERT_TRUE(open().execute("UPDATE record SET digest = x'00' WHERE seq = 1"));
    EXPECT_FALSE(verify());
}

TEST_F(StoreTest, ErasureTakesOnlyOldPersonalRecordsThatASnapshotCovers)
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

TEST_F(StoreTest, NothingExpiresBeforeThereIsASnapshot)
{
    append("position", RecordKind::RoutineFacts);

    EXPECT_EQ(store->expire(Time(5h), 100).value(), 0);
}

} // namespace
} // namespace watchdeck
