#include "app/station/feeds/steady_utc.h"
#include "app/station/station_loop.h"
#include "core/base/text.h"
#include "core/watch/alerts/alert_facts.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "tests/support/listed_feed.h"

#include <gtest/gtest.h>

#include <QTest>

namespace watchdeck {
namespace {

std::vector<Fact> notes(std::size_t count = 1, const std::string& text = "note")
{
    return std::vector(count, Fact::make(Time(), Note{text}));
}

class OutboxTest : public testing::Test {
protected:
    Outbox outbox{7};
    Outbox::Clock::time_point start;
};

TEST_F(OutboxTest, ALoggedFactIsShownAsSoonAsItIsSaved)
{
    outbox.add(notes(), 1, start);
    EXPECT_TRUE(outbox.take(start + 5ms).facts.empty());

    outbox.markSaved(1, 9);
    EXPECT_LE(outbox.dueAt(), start + 5ms);
    const Update update = outbox.take(start + 5ms);
    EXPECT_EQ(update.facts.size(), 1);
    EXPECT_TRUE(update.saved);
    EXPECT_EQ(update.savedThrough, 9);
}

TEST_F(OutboxTest, After100MillisecondsItIsShownAsNotSavedUntilItIs)
{
    outbox.add(notes(), 1, start);
    EXPECT_EQ(outbox.dueAt(), start + 100ms);
    EXPECT_TRUE(outbox.take(start + 99ms).facts.empty());

    const Update late = outbox.take(start + 100ms);
    EXPECT_EQ(late.facts.size(), 1);
    EXPECT_FALSE(late.saved);
    EXPECT_EQ(late.savedThrough, 7);
    EXPECT_FALSE(outbox.take(start + 1s).saved);

    outbox.markSaved(1, 9);
    EXPECT_TRUE(outbox.take(start + 2s).saved);
    EXPECT_FALSE(outbox.unsavedSince());
}

TEST_F(OutboxTest, FactsKeepTheirOrderAndTheirWaitsDoNotAddUp)
{
    outbox.add(notes(1, "first"), 1, start);
    outbox.add(notes(1, "routine"), std::nullopt, start + 1ms);
    outbox.add(notes(1, "second"), 2, start + 10ms);
    EXPECT_TRUE(outbox.take(start + 90ms).facts.empty());

    const Update update = outbox.take(start + 100ms);
    ASSERT_EQ(update.facts.size(), 2);
    EXPECT_EQ(update.facts[0].describe().text, "first");
    EXPECT_EQ(outbox.dueAt(), start + 110ms);
}

class SteadyUtcTest : public testing::Test {
protected:
    SteadyUtc make(Time notBefore)
    {
        return SteadyUtc(notBefore, {[this] { return wall; }, [this] { return elapsed; }});
    }

    Time wall{1000h};
    Duration elapsed = 5min;
};

TEST_F(SteadyUtcTest, FollowsTheWallClockOnlyByAnAnnouncedStep)
{
    SteadyUtc clock = make(Time());
    for (const Duration step : {Duration(3h), Duration(-5h)}) {
        const Time before = clock.now();
        elapsed += 10s;
        wall += 10s + step;
        EXPECT_EQ(clock.now(), before + 10s);
        EXPECT_EQ(clock.takeStep(), step);
        EXPECT_EQ(clock.now(), wall);
        EXPECT_FALSE(clock.takeStep());
    }
}

TEST_F(SteadyUtcTest, JitterIsNoStep)
{
    SteadyUtc clock = make(Time());
    wall += 900ms;

    EXPECT_FALSE(clock.takeStep());
    EXPECT_EQ(clock.now(), Time(1000h));
}

TEST_F(SteadyUtcTest, StartsWhereTheJournalEndsAndThenStepsBack)
{
    SteadyUtc clock = make(wall + 2h);

    EXPECT_EQ(clock.now(), wall + 2h);
    EXPECT_EQ(clock.takeStep(), -2h);
}

/// A disk that answers only when it is let.
struct Disk {
    std::atomic<bool> answers = true;
    std::atomic<int> wholeSnapshots = 0;
    std::atomic<bool> expiresWithoutEnd = false;
    std::atomic<std::int64_t> blanked = 0;
    std::string lines; ///< For when the writer has ended.
    std::function<void(const SnapshotPart&)> onPart = [](const SnapshotPart&) {};

    void setAnswering(bool value)
    {
        answers = value;
        answers.notify_all();
    }
};

class FakeStore : public JournalStore {
public:
    explicit FakeStore(Disk& disk)
        : m_disk(disk)
    {
    }

    StoreResult<void> restore(const FactReader&) override { return {}; }
    StoreResult<void> append(std::span<const Record> records) override
    {
        m_disk.answers.wait(false);
        m_lastSeq += std::ssize(records);
        for (const Record& record : records) {
            m_disk.lines += record.lines;
        }
        return {};
    }
    [[nodiscard]] std::int64_t lastSeq() const override { return m_lastSeq; }
    StoreResult<void> save(const SnapshotPart& part) override
    {
        m_disk.onPart(part);
        m_disk.wholeSnapshots += part.index == part.count - 1 ? 1 : 0;
        return {};
    }
    StoreResult<int> expire(Time, int most) override
    {
        const int count = m_disk.expiresWithoutEnd ? most : 0;
        m_disk.blanked += count;
        return count;
    }
    StoreResult<int> erase(Time, int) override { return 0; }
    StoreResult<std::string> setAside() override { return {}; }

private:
    Disk& m_disk;
    std::int64_t m_lastSeq = 0;
};

class QuietFeed : public Feed {
public:
    [[nodiscard]] Time now() const override { return Time(1000h); }
    std::vector<Input> take(std::size_t) override { return {}; }
    [[nodiscard]] Duration waitFor(Time) const override { return 1h; }
    void reject(const Input&, const Error&) override {}
};

constexpr int kPatienceMs = 30'000;

TEST(StalledStoreTest, AnAlarmIsShownNotSavedAndTheStallIsAnAlarmUntilItEnds)
{
    Disk disk;
    disk.setAnswering(false);
    StationLoop loop({std::make_unique<Watch>(Settings{}), std::make_unique<QuietFeed>(),
                      std::make_unique<FakeStore>(disk), "watch.db", 72h});
    std::map<std::string, AlertState> shown;
    bool saved = true;
    QObject::connect(&loop, &StationLoop::updated, [&](const Update& update) {
        saved = update.saved;
        for (const Fact& fact : update.facts) {
            if (const auto* changed = fact.as<AlertChanged>()) {
                shown[changed->alert.type] = changed->alert.state;
            }
        }
    });
    loop.start();

    EXPECT_TRUE(loop.submit(makeCommand(MarkMob{}), Issuer::Officer));
    EXPECT_TRUE(QTest::qWaitFor([&] { return shown.contains("mob"); }, kPatienceMs));
    EXPECT_FALSE(saved);
    EXPECT_TRUE(QTest::qWaitFor([&] { return shown.contains("journal"); }, kPatienceMs));

    disk.setAnswering(true);
    EXPECT_TRUE(QTest::qWaitFor([&] { return saved && shown["journal"] == AlertState::Rectified; },
                                kPatienceMs));
    loop.stop();
}

TEST(ExpiryTest, AStopInTheMiddleOfAPassLogsWhatHasBeenBlanked)
{
    Disk disk;
    disk.expiresWithoutEnd = true;
    StationLoop loop({std::make_unique<Watch>(Settings{}), std::make_unique<QuietFeed>(),
                      std::make_unique<FakeStore>(disk), "watch.db", 72h});
    loop.start();
    EXPECT_TRUE(QTest::qWaitFor([&] { return disk.blanked > 0; }, kPatienceMs));
    loop.stop();

    const std::size_t fact = disk.lines.find(R"({"kind":"expired")");
    ASSERT_NE(fact, std::string::npos);
    const auto json = JsonValue::parse(disk.lines.substr(fact, disk.lines.find('\n', fact) - fact));
    EXPECT_EQ(json.value()["records"].integer(), disk.blanked.load());
}

/// One panic from a base unit. It notes what the watch sends.
class PanicFeed : public ListedFeed {
public:
    PanicFeed()
        : ListedFeed({Input{Time(1000h), Frame{"base-unit", "", "300234010000001",
                                               *fromHex("988013255941083218B980")}}})
    {
    }

    void send(const Outgoing& message) override { sent.push_back(message.hex); }

    std::vector<std::string> sent;
};

TEST(StalledStoreTest, ASimulationIsAcknowledgedWithoutWaitingForTheDisk)
{
    Disk disk;
    disk.setAnswering(false);
    auto feed = std::make_unique<PanicFeed>();
    const auto& sent = feed->sent;
    StationLoop loop(
        {std::make_unique<Watch>(Settings{}), std::move(feed), std::make_unique<FakeStore>(disk)});
    loop.start();

    EXPECT_EQ(sent, std::vector<std::string>{"0188"});
    disk.setAnswering(true);
    loop.stop();
}

TEST(JournalWriterTest, ASnapshotIsFinishedHoweverOftenAnotherIsAskedFor)
{
    Disk disk;
    std::atomic<bool> isBusy = true;
    JournalWriter writer(std::make_unique<FakeStore>(disk), {.saved = [](auto, auto) {}});
    disk.onPart = [&](const SnapshotPart&) {
        if (isBusy) {
            writer.snapshot(notes(1000));
        }
    };
    writer.snapshot(notes(1000));

    EXPECT_TRUE(QTest::qWaitFor([&] { return disk.wholeSnapshots >= 2; }, kPatienceMs));
    isBusy = false;
}

} // namespace
} // namespace watchdeck
