#include "core/watch/logbook/carry_over.h"
#include "core/watch/mob/man_overboard.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck {
namespace {

class CarryOverTest : public WatchTest {
protected:
    void carry(const Alert& alert)
    {
        EXPECT_EQ(refusal(handle({now(), makeCommand(CarryOver{alert})})), "");
    }

    static Alert counted(const std::string& type, const std::string& subject, Time raisedAt,
                         const std::string& instance = "1")
    {
        Alert alert{.type = type,
                    .subject = subject,
                    .instance = instance,
                    .priority = Priority::Distress,
                    .title = subject,
                    .text = "Help."};
        alert.id = 1;
        alert.raisedAt = alert.heardAt = raisedAt;
        return alert;
    }
};

TEST_F(CarryOverTest, TheFirstECallsOfTwoStationsAreTwoAndNeitherTakesANumberOfOurs)
{
    advance(1min);
    for (int time = 0; time < 2; ++time) {
        carry(counted("ecall", "eCall 1", kStart));
        carry(counted("ecall", "eCall 1", kStart + 1s));
    }
    EXPECT_THAT(sounded(), SizeIs(2));
    EXPECT_EQ(watch().alerts().find("ecall", "eCall 1", "1"), nullptr);
}

TEST_F(CarryOverTest, OneBroadcastThatTwoStationsNumberedDifferentlyIsOneAlert)
{
    advance(1min);
    carry(counted("sar_message", "ED01", kStart, "4"));
    carry(counted("sar_message", "ED01", kStart + 1s, "7"));
    EXPECT_THAT(sounded(), SizeIs(1));
}

TEST_F(CarryOverTest, AnAlertThatIsCarriedTwiceKeepsItsFirstTime)
{
    advance(1min);
    carry(counted("sart", "970010001", kStart, ""));
    const Alert once = onlyAlert();
    begin({});
    carry(once);
    EXPECT_EQ(onlyAlert().text,
              "Raised at 2026-03-14T03:00:00Z by a station that was cut off. Help.");
}

TEST_F(CarryOverTest, APressThatWasPlacedMeanwhileIsStillOnePerson)
{
    order(MarkMob{});
    Alert pressed = onlyAlert();
    begin({});
    carry(pressed);
    pressed.position = kOrigin;
    carry(pressed);
    EXPECT_EQ(onlyAlert().position, kOrigin);
}

TEST_F(CarryOverTest, APressJustAfterAnOlderOneHasArrivedIsAnotherPerson)
{
    order(MarkMob{kOrigin});
    const Alert first = onlyAlert();
    begin({});
    advance(10s);
    carry(first);
    advance(1s);
    order(MarkMob{});
    EXPECT_THAT(alerts(), SizeIs(2));
}

TEST_F(CarryOverTest, WhatWasHeardLaterThereMovesTheAlertAndWhatWasHeardSoonerDoesNot)
{
    const auto heard = [&](const std::string& title, double lat, Time time) {
        Alert alert = counted("dsc", "235000001", time, "");
        alert.title = title;
        alert.position = Position{lat, -4};
        alert.positionAt = time;
        return alert;
    };
    advance(10s);
    carry(heard("Sinking", 50, kStart + 5s));
    order(Acknowledge{1});
    advance(1min);
    carry(heard("Adrift", 49, kStart));
    EXPECT_EQ(onlyAlert().title, "Sinking");
    EXPECT_FALSE(onlyAlert().isSounding());

    carry(heard("Fire", 51, kStart + 30s));
    EXPECT_EQ(onlyAlert().title, "Fire");
    EXPECT_EQ(onlyAlert().position, (Position{51, -4}));
    EXPECT_EQ(onlyAlert().positionAt, kStart + 30s);
    EXPECT_TRUE(onlyAlert().isSounding());

    order(Acknowledge{1});
    carry(heard("Fire", 51, kStart + 30s));
    EXPECT_FALSE(onlyAlert().isSounding());
}

TEST_F(CarryOverTest, PressesOfOneMomentInThreePlacesAreThreePeople)
{
    Alert alert = counted("mob", std::string(kKeySubject), kStart, "press");
    for (const double lat : {50, 51, 52, 51, 52}) {
        alert.position = Position{lat, -4};
        carry(alert);
    }
    EXPECT_THAT(sounded(), SizeIs(3));
}

TEST(AlertOrderTest, ADesksOwnAlertsComeFirstAmongEqualsAndTheNewestFirst)
{
    const auto numbered = [](AlertId id) {
        Alert alert{.priority = Priority::Distress};
        alert.id = id;
        return alert;
    };
    EXPECT_TRUE(isMoreUrgent(numbered(-4), numbered(9)));
    EXPECT_TRUE(isMoreUrgent(numbered(-4), numbered(-1)));
    EXPECT_TRUE(isMoreUrgent(numbered(9), numbered(2)));
}

} // namespace
} // namespace watchdeck
