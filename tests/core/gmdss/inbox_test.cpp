#include "core/watch/fleet/fleet.h"
#include "tests/core/gmdss/gmdss_fixture.h"

namespace watchdeck::gmdss {
namespace {

constexpr const char* kLight =
    "WZ 118/26\nEDDYSTONE LIGHT 50-10.8N 004-15.9W UNLIT UNTIL FURTHER NOTICE.";
constexpr const char* kOverdue =
    "YACHT HERON OVERDUE, LAST SEEN IN 50-10.0N 004-20.0W. KEEP A SHARP LOOKOUT.";
/// From 2 to 4 NM north of the origin.
constexpr const char* kFiring = "WZ 120/26\nFIRING IN AREA BOUNDED BY 50-02N 004-03W, 50-02N "
                                "003-57W,\n50-04N 003-57W, 50-04N 004-03W.";

class InboxTest : public GmdssTest {
protected:
    void navtex(std::string_view id, std::string_view text)
    {
        receive("navtex", fmt::format("ZCZC {}\n{}\nNNNN", id, text));
    }

    [[nodiscard]] std::vector<std::string> shown()
    {
        std::vector<std::string> labels;
        for (const auto& [number, notice] : state().notices) {
            if (state().shows(notice)) {
                labels.push_back(notice.label());
            }
        }
        return labels;
    }
};

TEST_F(InboxTest, KeepsTheBestCopyWhicheverComesFirst)
{
    const std::string poor =
        "WZ 118/26\nEDDYS*ONE LI*HT 50-1*.8N 004-15.9W UN**T UNTIL FURTHER NOTICE.";
    navtex("EA11", poor);
    EXPECT_THAT(state().notices.at(1).places.positions, IsEmpty());
    EXPECT_THAT(state().notices.at(1).places.doubtful, SizeIs(1));
    restart();
    navtex("EA11", kLight);
    navtex("EA11", poor);
    navtex("EA*1", kLight);
    ASSERT_THAT(shown(), ElementsAre("EA11"));
    EXPECT_EQ(state().notices.at(1).message.errorRate(), 0);
    EXPECT_EQ(state().notices.at(1).status.copies, 4);
    EXPECT_THAT(state().notices.at(1).places.positions, SizeIs(1));
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(InboxTest, SearchAndRescueAlarmsOnceButAReusedNumberOrANewPlaceIsNews)
{
    navtex("ED01", kOverdue);
    order(Acknowledge{onlyAlert().id});
    advance(4h);
    restart();
    navtex("ED01", kOverdue);
    navtex("ED01", "YACHT HER*N OVERDUE, LAST SEEN IN 50-10.0N 004-20.0W. KEEP A SH*RP LOOKOUT.");
    EXPECT_THAT(sounded(), SizeIs(1));
    navtex("ED01", "YACHT HERON OVERDUE, LAST SEEN IN 50-19.0N 004-20.0W. KEEP A SHARP LOOKOUT.");
    navtex("ED01", "TRAWLER ON FIRE OFF USHANT, *EVEN PERSONS ABOARD.");
    EXPECT_THAT(sounded(), SizeIs(3));
}

TEST_F(InboxTest, SerialZeroSoundsEveryTime)
{
    navtex("ED00", kOverdue);
    order(Acknowledge{onlyAlert().id});
    navtex("ED00", kOverdue);
    EXPECT_TRUE(onlyAlert().isSounding());
}

TEST_F(InboxTest, AMessageWithNoEndOrADamagedHeaderStillAlarms)
{
    receive("navtex", fmt::format("ZCZC E*07\n{}", kOverdue));
    advance(30s);
    EXPECT_EQ(onlyAlert().type, "sar_message");
    EXPECT_TRUE(state().notices.at(1).message.isCut);
    navtex("ED07", kOverdue);
    EXPECT_EQ(onlyAlert().subject, "ED07");
    EXPECT_THAT(sounded(), SizeIs(1));
}

TEST_F(InboxTest, NoFilterHidesWhatIsMandatory)
{
    EXPECT_THAT(refusal(attempt(SafetyFilter{"", "eb"})), HasSubstr("cannot be hidden"));
    order(SafetyFilter{"k", "E, c"});
    for (const std::string id : {"KA01", "KB02", "KL03", "KF04", "KF00", "EE05", "EF06"}) {
        navtex(id, "TEXT OF " + id);
    }
    restart();
    EXPECT_THAT(shown(), ElementsAre("KA01", "KB02", "KL03", "KF00", "EF06"));
}

TEST_F(InboxTest, ACancelledWarningStaysCancelledWhenItComesAgainOrLate)
{
    navtex("EA11", kLight);
    navtex("EA13", "WZ 125/26\nCANCEL WZ 118/26. CANCEL WZ 120/26.");
    navtex("EA11", kLight);
    navtex("EA12", kFiring);
    EXPECT_THAT(shown(), ElementsAre("EA13"));
}

TEST_F(InboxTest, EachExpiresByItsOwnWordsOrItsKind)
{
    navtex("EA11", kLight);
    navtex("EA12", "CANCEL THIS MSG 140900 UTC MAR 26.");
    navtex("EE13", "WIND WEST 5.");
    advance(6h - 1s);
    EXPECT_THAT(shown(), SizeIs(3));
    restart(1s);
    EXPECT_THAT(shown(), ElementsAre("EA11", "EE13"));
    advance(66h);
    EXPECT_THAT(shown(), ElementsAre("EA11"));
    advance(45 * 24h);
    EXPECT_THAT(state().notices, IsEmpty());
}

TEST_F(InboxTest, AFullInboxGivesUpForecastsBeforeWarnings)
{
    navtex("EA11", kLight);
    for (std::size_t number = 0; number < State::kMaxNotices; ++number) {
        navtex(fmt::format("{}E{:02}", static_cast<char>('A' + number / 99), number % 99 + 1),
               "CALM");
    }
    EXPECT_THAT(shown(), SizeIs(State::kMaxNotices));
    EXPECT_EQ(shown().front(), "EA11");
}

TEST_F(InboxTest, ADistressRelayBySafetyNetIsADistressAlert)
{
    const std::string text = fmt::format("ZCZC\nCODE: 1:3:14:50N004W100:11:00\n{}\nNNNN", kOverdue);
    receive("egc", text);
    advance(6min);
    receive("egc", text);
    advance(1min);
    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
}

TEST_F(InboxTest, FlagsThoseHeadingIntoAWarnedAreaUntilItIsCancelled)
{
    navtex("EA12", kFiring);
    hear(report(kFerry, kOrigin, 10, 180));
    hear(report({227'000'003}, kOrigin, 2, 0));
    EXPECT_THAT(alerts(), IsEmpty());
    hear(report(kTrawler, kOrigin, 10, 0));
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);
    order(SetVessel{{.name = "Heron", .mmsi = kTrawler}});
    for (int step = 1; step < 20; ++step) {
        advance(1min);
        hear(report(kTrawler, at(0, step * 309), 10, 0));
    }
    EXPECT_THAT(sounded(), SizeIs(1));
    EXPECT_EQ(onlyAlert().title, "235000001 is in the area of warning EA12");
    navtex("EA13", "CANCEL WZ 120/26.");
    EXPECT_THAT(alerts(), IsEmpty());
}

} // namespace
} // namespace watchdeck::gmdss
