#include "app/station/links/inbox.h"
#include "app/station/links/line_framer.h"

#include <gmock/gmock.h>

#include <future>

namespace watchdeck {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::string heading()
{
    return "$HEHDT,90.0,T*16";
}

class LineFramerTest : public testing::Test {
protected:
    LineFramer framer{*findProtocol("nmea")};
    LineFramer::Output out;
};

TEST_F(LineFramerTest, GivesTheSameLinesWhereverTheBytesAreCut)
{
    const std::string_view text = "one\ntwo\r\n\r\nthree\rfour";
    for (std::size_t cut = 0; cut <= text.size(); ++cut) {
        out = {};
        framer.add(text.substr(0, cut), out);
        framer.add(text.substr(cut), out);
        EXPECT_EQ(out.lines.size(), 3);
        framer.finish(out);
        EXPECT_THAT(out.lines, ElementsAre("one", "two", "three", "four"));
    }
}

TEST_F(LineFramerTest, PauseReleasesOnlyAWholeSentence)
{
    for (const char byte : "\\c:1*68\\" + heading()) {
        EXPECT_THAT(out.lines, IsEmpty());
        framer.add({&byte, 1}, out);
        framer.pause(out);
    }
    framer.add("\r\n$HEHDT,90.0,T*17", out);
    framer.pause(out);

    EXPECT_THAT(out.lines, ElementsAre("\\c:1*68\\" + heading()));
}

TEST_F(LineFramerTest, LineAtTheLimitIsKept)
{
    framer.add(std::string(4096, 'x') + '\n' + std::string(4097, 'y') + "\nnext\n", out);

    EXPECT_THAT(out.lines, ElementsAre(std::string(4096, 'x'), "next"));
    EXPECT_EQ(out.overlongLines, 1);
}

TEST_F(LineFramerTest, SentenceSurvivesAnywhereInAnEndlessLine)
{
    for (std::size_t before = 4070; before < 7200; ++before) {
        out = {};
        framer.add(std::string(before, 'x') + heading() + std::string(5000, '$'), out);
        framer.add(heading() + '\n', out);
        ASSERT_THAT(out.lines, ElementsAre(heading(), heading())) << before;
        ASSERT_EQ(out.overlongLines, 1);
    }
}

std::vector<Inbox::Item> items(const std::string& link, Urgency urgency,
                               const std::vector<std::string>& lines)
{
    std::vector<Inbox::Item> all;
    all.reserve(lines.size());
    for (const std::string& line : lines) {
        all.push_back({{"nmea", link, "", line}, urgency});
    }
    return all;
}

std::string drain(Inbox& inbox)
{
    std::string all;
    for (const Frame& frame : inbox.take(100)) {
        all += frame.bytes;
    }
    return all;
}

constexpr InboxLimits kSmall{{2, 10}, {3, 20}, {2, 100}, {1, 100}, {2, 100}};

TEST(InboxTest, ThinsRoutineThenNormalButNeverDistressOrAQuietLink)
{
    Inbox inbox(kSmall);
    EXPECT_THAT(inbox.push(items("a", Urgency::Routine, {"r", "s", "t"})),
                testing::FieldsAre(1, true));
    EXPECT_THAT(inbox.push(items("a", Urgency::Normal, {"n", "o"})), testing::FieldsAre(1, false));
    EXPECT_THAT(inbox.push(items("a", Urgency::Distress, {"D", "E", "F"})),
                testing::FieldsAre(0, true));
    EXPECT_THAT(inbox.push(items("b", Urgency::Routine, {"q", "u"})), testing::FieldsAre(1, false));
    EXPECT_FALSE(inbox.hasRoom("a"));
    EXPECT_TRUE(inbox.hasRoom("b"));

    EXPECT_EQ(drain(inbox), "DEFrsnq");
    EXPECT_TRUE(inbox.hasRoom("a"));
}

TEST(InboxTest, IsBoundedInBytes)
{
    Inbox inbox(kSmall);
    EXPECT_EQ(inbox.push(items("a", Urgency::Routine, {"0123456789", "x"})).dropped, 1);
}

TEST(InboxTest, FullDistressLaneHoldsTheLinksUntilTakenOrClosed)
{
    for (const bool closes : {false, true}) {
        Inbox inbox(kSmall);
        std::ignore = inbox.push(items("a", Urgency::Distress, {"D", "E"}));
        auto waiter = std::async(std::launch::async, [&] { inbox.waitForDistressRoom(); });
        EXPECT_EQ(waiter.wait_for(20ms), std::future_status::timeout);
        if (closes) {
            inbox.close();
            waiter.get();
        }
        EXPECT_EQ(drain(inbox), "DE");
    }
}

} // namespace
} // namespace watchdeck
