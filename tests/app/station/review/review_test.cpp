#include "app/station/feeds/marks.h"
#include "app/station/feeds/recording.h"
#include "app/station/journal/sqlite_reader.h"
#include "app/station/review/review_feed.h"
#include "core/base/text.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/tracks/tracks.h"
#include "tests/app/station/review/night.h"

#include <QTemporaryDir>
#include <QTest>
#include <gmock/gmock.h>

#include <fstream>
#include <random>

#include <zlib.h>

namespace watchdeck {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

/// A keyframe every few minutes of a Night.
constexpr ReviewLimits kDense{.spacingBytes = 30'000, .spacingKeyframes = 0};

std::vector<std::string> stateOf(const Watch& watch)
{
    std::vector<std::string> lines;
    for (Fact& fact : watch.snapshot()) {
        fact.time = {};
        fact.appendJson(lines.emplace_back());
    }
    return lines;
}

std::string firstDifference(const std::vector<std::string>& a, const std::vector<std::string>& b)
{
    const auto [inA, inB] = std::ranges::mismatch(a, b);
    return inA == a.end() && inB == b.end() ? ""
                                            : (inA != a.end() ? *inA : "nothing") + "\nagainst\n" +
                                                  (inB != b.end() ? *inB : "nothing");
}

void applyAll(Watch& watch, const std::vector<Fact>& facts)
{
    for (const Fact& fact : facts) {
        watch.apply(fact);
    }
}

/// What a plain watch makes of a night up to a moment, with no index and no snapshot.
struct Lived {
    Lived(const Night& night, Time until)
        : watch(night.settings)
    {
        Time reached = Night::kStart;
        for (const Night::Told& each : night.told) {
            if (each.at <= until) {
                std::ignore = watch.handle(each.input);
                reached = each.at;
            }
        }
        watch.advanceTo(watch.now() + (until - reached));
        for (const Fact& fact : watch.takeFacts()) {
            if (!fact.isRoutine()) {
                log.push_back(fact.describe().text);
            }
        }
    }

    Watch watch;
    std::vector<std::string> log;
};

class ReviewTest : public testing::Test {
protected:
    std::string write(const std::string& bytes)
    {
        const std::string path = m_folder.filePath("incident").toStdString();
        std::ofstream(path, std::ios::binary) << bytes;
        return path;
    }

    std::string gzipped(const std::string& text)
    {
        const std::string path = m_folder.filePath("packed").toStdString();
        gzFile file = gzopen(path.c_str(), "wb");
        gzwrite(file, text.data(), static_cast<unsigned>(text.size()));
        gzclose(file);
        return {std::istreambuf_iterator<char>(std::ifstream(path, std::ios::binary).rdbuf()), {}};
    }

    /// Returns when all of it has been read.
    Playback open(const std::string& bytes, const Settings& settings = {},
                  ReviewLimits limits = kDense)
    {
        m_watch.emplace(settings);
        m_feed = std::make_unique<ReviewFeed>(openRecording(write(bytes)).value(), "",
                                              Config{.watch = settings}, 0, limits);
        EXPECT_TRUE(QTest::qWaitFor([&] { return !feed().playback()->isIndexing; }, 120'000));
        return feed().playback().value();
    }

    FreshStart seek(Time time)
    {
        feed().seek(time);
        FreshStart fresh = feed().takeFreshStart().value();
        watch().clear();
        applyAll(watch(), fresh.state);
        return fresh;
    }

    void playToTheEnd()
    {
        feed().setSpeed(Playback::kFlatOut);
        while (!feed().playback()->finished) {
            if (feed().givesFacts()) {
                applyAll(watch(), feed().takeFacts(100));
                continue;
            }
            for (const Input& input : feed().take(100)) {
                std::ignore = watch().handle(input);
            }
        }
        feed().setSpeed(0);
    }

    static std::vector<std::string> logOf(const LogPart& part)
    {
        std::vector<std::string> texts;
        const auto keep = [&](const LogEntry& entry) {
            texts.push_back(entry.line.text);
            return true;
        };
        EXPECT_TRUE(JournalReader::open(part.journal)
                        .value()
                        .log(part.through, JournalReader::Order::OldestFirst, keep));
        return texts;
    }

    ReviewFeed& feed() { return *m_feed; }
    Watch& watch() { return *m_watch; }

private:
    QTemporaryDir m_folder;
    std::unique_ptr<ReviewFeed> m_feed;
    std::optional<Watch> m_watch;
};

class SeekTest : public ReviewTest, public testing::WithParamInterface<unsigned> {};

TEST_P(SeekTest, GivesTheStateAndTheLogOfAWatchThatLivedThroughIt)
{
    const unsigned seed =
        GetParam() + static_cast<unsigned>(qEnvironmentVariableIntValue("WATCHDECK_SEED"));
    SCOPED_TRACE(fmt::format("seed {}", seed));
    const Night night(seed);
    const std::string text = night.incident(seed % 2 == 0);
    const Playback whole = open(seed % 4 < 2 ? text : gzipped(text), night.settings);
    ASSERT_EQ(whole.damage, "");
    ASSERT_EQ(whole.reach, night.told.back().at);
    const std::string facts = night.incident(true);
    for (const char* kind : {"case", "ecall_session", "clock_stepped", "particulars",
                             night.settings.role == Role::Bridge ? "own_unit" : "overdue"}) {
        ASSERT_NE(facts.find(fmt::format("\"{}\"", kind)), std::string::npos) << kind;
    }
    const auto atTheEnd = stateOf(Lived(night, whole.reach).watch);

    std::mt19937 random(seed);
    for (int round = 0; round < 16; ++round) {
        // At an input, or just before or after it.
        const Time at = night.told[random() % night.told.size()].at + (round % 3 - 1) * 1ms;
        const Time time = std::clamp(at, whole.begin, whole.reach);
        SCOPED_TRACE(formatIsoTime(time));
        const Lived lived(night, time);
        const FreshStart fresh = seek(time);

        ASSERT_EQ(firstDifference(stateOf(watch()), stateOf(lived.watch)), "");
        ASSERT_EQ(firstDifference(logOf(fresh.log), lived.log), "");
        ASSERT_EQ(fresh.time, lived.watch.now());
        // What a snapshot lacks would show in what follows from it.
        playToTheEnd();
        ASSERT_EQ(firstDifference(stateOf(watch()), atTheEnd), "");
    }
}

TEST_P(SeekTest, AWatchThatTakesOverDecidesAsOneThatLivedThroughIt)
{
    const unsigned seed =
        GetParam() + static_cast<unsigned>(qEnvironmentVariableIntValue("WATCHDECK_SEED"));
    SCOPED_TRACE(fmt::format("seed {}", seed));
    const Night night(seed);
    const Playback whole = open(night.incident(false), night.settings);
    const Lived lived(night, whole.reach);
    std::mt19937 random(seed);
    for (int round = 0; round < 6; ++round) {
        const FreshStart fresh = seek(night.told[random() % night.told.size()].at);
        ASSERT_TRUE(feed().admit(makeCommand(Silence{})));
        ASSERT_FALSE(feed().givesFacts());
        playToTheEnd();

        std::vector<std::string> log = logOf(fresh.log);
        for (const Fact& fact : watch().takeFacts()) {
            if (!fact.isRoutine()) {
                log.push_back(fact.describe().text);
            }
        }
        ASSERT_EQ(firstDifference(log, lived.log), "") << formatIsoTime(fresh.time);
    }
    seek(whole.begin);
    EXPECT_TRUE(feed().givesFacts());
}

INSTANTIATE_TEST_SUITE_P(Nights, SeekTest, testing::Range(1U, 13U));

std::string noteAt(int minute)
{
    return fmt::format(
        R"({{"t":"2026-03-14T03:{:02}:00Z","command":"note","text":"n{}","operator":"Kim"}})"
        "\n",
        minute, minute);
}

TEST_F(ReviewTest, RecordedFactsAreShownAsTheyWereAndNothingIsDecided)
{
    const Playback whole = open(
        R"({"kind":"incident","version":1,"from_t":"2026-03-14T03:00:00Z","facts":true})"
        "\n" +
        noteAt(1) +
        R"({ "saw" : {"kind":"note","t":"2026-03-14T03:01:00Z","text":"as seen","operator":"Kim"} })"
        "\n"
        R"({"attachment":{"name":"burst"}})"
        "\n");
    const FreshStart fresh = seek(whole.reach);

    EXPECT_THAT(logOf(fresh.log), testing::ElementsAre("as seen"));
    EXPECT_EQ(fresh.lastAction.value().operatorName, "Kim");
    EXPECT_THAT(feed().admit(makeCommand(Note{"mine"})).error().message,
                HasSubstr("Exercise on this"));
    EXPECT_EQ(whole.damage, "");
}

TEST_F(ReviewTest, AClockThatIsSetBackLastOfAllDoesNotLengthenTheTimeline)
{
    const Playback whole = open(R"({"kind":"incident","version":1,"facts":true}
{"t":"2026-03-14T03:00:00Z","command":"tick"}
{"t":"2026-03-14T03:10:00Z","command":"step_clock","by_s":-3600}
{"saw":{"kind":"clock_stepped","t":"2026-03-14T02:10:00Z","by_s":-3600}})");

    EXPECT_EQ(whole.end - whole.begin, 10min);
    EXPECT_EQ(formatIsoTime(seek(whole.end).time), "2026-03-14T02:10:00Z");
}

TEST_F(ReviewTest, ADamagedIncidentEndsAtTheLineThatItNames)
{
    const std::string head = R"({"kind":"incident","version":1,"to_t":"2026-03-14T04:00:00Z"})"
                             "\n";
    const std::string sound = head + noteAt(1) + noteAt(2);
    for (const std::string& rest : {"{\"t\":\n" + noteAt(3), noteAt(3).substr(0, 40),
                                    std::string("\x00\xFF\x7F\x01\n", 5) + noteAt(3),
                                    R"({"protocol":"nmea","text":"no time"})"
                                    "\n" +
                                        noteAt(3)}) {
        const Playback whole = open(sound + rest);

        EXPECT_THAT(whole.damage, StartsWith("line 4: ")) << printable(rest);
        EXPECT_EQ(formatIsoTime(whole.reach), "2026-03-14T03:02:00Z");
        EXPECT_EQ(formatIsoTime(whole.end), "2026-03-14T04:00:00Z");
        EXPECT_EQ(whole.marks->back().kind, Mark::Kind::Damage);
        EXPECT_THAT(logOf(seek(whole.end).log), testing::ElementsAre("n1", "n2"));
    }
}

TEST_F(ReviewTest, AFactOrAStateThatCannotBeReadIsDamage)
{
    const std::string head =
        R"({"kind":"incident","version":1,"from_t":"2026-03-14T03:00:00Z","facts":true})"
        "\n";
    const std::string fact = R"({"kind":"sonar","t":"2026-03-14T03:01:00Z"})";

    EXPECT_THAT(open(head + noteAt(1) + R"({"saw":)" + fact + "}").damage,
                AllOf(StartsWith("line 3: "), HasSubstr("sonar")));
    EXPECT_THAT(open(head + R"({"state":)" + fact + "}").damage, StartsWith("line 2: "));
    EXPECT_THAT(openRecording(write(R"({"kind":"incident","version":2})")).error().message,
                HasSubstr("line 1: "));
}

TEST_F(ReviewTest, GzipThatBreaksOffPlaysAsFarAsItGoes)
{
    const Night night(1);
    const std::string packed = gzipped(night.incident(false));
    const Playback whole = open(packed.substr(0, packed.size() / 2));

    EXPECT_THAT(whole.damage, AllOf(StartsWith("line "), HasSubstr("gzip data is cut short")));
    const std::size_t line = std::stoul(whole.damage.substr(5));
    ASSERT_GT(line, night.told.size() / 3);
    EXPECT_EQ(whole.reach, night.told.at(line - 3).at);
}

TEST_F(ReviewTest, NoiseInAPlainLogIsCountedAndIsNoDamage)
{
    const std::string sentence = "!AIVDM,1,1,,A,13u?etPv2;0n:dDPwUM1U1Cb069D,0*24\n";
    const Playback whole = open(sentence + "!AIVDM,1,1,,A,13u?e*00\n" + sentence);
    seek(whole.reach);

    EXPECT_EQ(whole.damage, "");
    EXPECT_EQ(whole.badLines, 1);
    EXPECT_THAT(whole.problem, StartsWith("line 2: "));
    EXPECT_EQ(watch().tracks().targets().size(), 1);
}

TEST_F(ReviewTest, TheIndexStopsAtItsLimitAndWhatItHoldsCanBePlayed)
{
    const Night night(1);
    ReviewLimits limits = kDense;
    limits.scratchBytes = 100'000;
    const Playback whole = open(night.incident(false), {}, limits);

    EXPECT_THAT(whole.damage, HasSubstr("its index would take more than"));
    ASSERT_GT(whole.reach, whole.begin);
    ASSERT_LT(whole.reach, night.told.back().at);
    seek(whole.reach - 1ms);
    EXPECT_EQ(firstDifference(stateOf(watch()), stateOf(Lived(night, whole.reach - 1ms).watch)),
              "");
}

TEST(MarksTest, AreBoundedAndKeepDistress)
{
    Marks marks;
    for (int count = 0; count < 50'000; ++count) {
        marks.add({.time = Time(count * 1s),
                   .kind = Mark::Kind::Alert,
                   .priority = count % 100 == 0 ? Priority::Distress : Priority::Warning});
    }
    EXPECT_LE(marks.shared()->size(), Marks::kMaxMarks);
    EXPECT_EQ(std::ranges::count(*marks.shared(), Priority::Distress, &Mark::priority), 500);
    EXPECT_TRUE(std::ranges::is_sorted(*marks.shared(), {}, &Mark::time));
}

} // namespace
} // namespace watchdeck
