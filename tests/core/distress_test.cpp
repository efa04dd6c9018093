#include "tests/core/watch_fixture.h"

namespace watchdeck {
namespace {

using BeaconsTest = WatchTest;

TEST_F(BeaconsTest, HundredRepeatsAreOneAlertThatFollowsTheBeaconAndSoundsOnce)
{
    hear(beacon(kSart, kOrigin));
    order(Acknowledge{1});
    for (int repeat = 1; repeat <= 100; ++repeat) {
        advance(1min);
        hear(beacon(kSart, at(15 * repeat, 0)));
        hear(broadcast(kSart, "SART ACTIVE"));
    }
    const Alert alert = onlyAlert();
    EXPECT_EQ(alert.id, 1);
    EXPECT_EQ(alert.subject, "970010001");
    EXPECT_EQ(alert.state, AlertState::Acknowledged);
    EXPECT_LT(metresBetween(alert.position.value(), at(1500, 0)), 1);
    EXPECT_THAT(sounded(), SizeIs(1));
}

TEST_F(BeaconsTest, EachKindAlarmsOnItsStatusOrItsTextAlone)
{
    const std::map<std::uint32_t, std::pair<std::string, std::string>> kinds{
        {970'123'456, {"sart", "SART ACTIVE"}},
        {972'123'456, {"mob", "MOB ACTIVE"}},
        {974'123'456, {"epirb", "EPIRB ACTIVE"}}};
    for (const auto& [mmsi, words] : kinds) {
        for (const auto& message : {beacon({mmsi}, kOrigin), broadcast({mmsi}, words.second)}) {
            begin({});
            hear(message);
            const Alert alert = onlyAlert();
            EXPECT_EQ(alert.type, words.first);
            EXPECT_EQ(alert.priority, Priority::Distress);
            EXPECT_TRUE(alert.isSounding());
            EXPECT_FALSE(alert.test);
        }
    }
}

TEST_F(BeaconsTest, SilentSartStaysListedAndOnTheChartUntilClosed)
{
    hear(beacon(kSart, kOrigin));
    order(Acknowledge{1});
    advance(96h);
    restart(1h);
    advance(1h);
    EXPECT_EQ(onlyAlert().state, AlertState::Acknowledged);
    EXPECT_TRUE(target(kSart).isLost(now()));
    order(Close{1, "Raft found"});
    advance(1min);
    EXPECT_THAT(watch().tracks().targets(), IsEmpty());
}

TEST_F(BeaconsTest, SartWithNoFixAlarmsAndKeepsThePositionItLaterGets)
{
    hear(beacon(kSart, std::nullopt));
    EXPECT_TRUE(onlyAlert().isSounding());
    EXPECT_EQ(onlyAlert().position, std::nullopt);
    advance(1min);
    hear(beacon(kSart, kOrigin));
    advance(1min);
    hear(beacon(kSart, std::nullopt));
    EXPECT_EQ(onlyAlert().position, kOrigin);
    EXPECT_EQ(onlyAlert().positionAt, kStart + 1min);
}

TEST_F(BeaconsTest, TestIsAQuietMarkedCautionThatGoesAway)
{
    hear(broadcast(kSart, "SART TEST"));
    hear(beacon(kSart, kOrigin, 15));
    EXPECT_TRUE(onlyAlert().test);
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);
    EXPECT_THAT(onlyAlert().title, HasSubstr("TEST"));
    advance(30min);
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_THAT(sounded(), IsEmpty());
}

TEST_F(BeaconsTest, TestGoingActiveIsANewAlarmThatNoTestTakesBack)
{
    hear(beacon(kSart, kOrigin, 15));
    hear(beacon(kSart, kOrigin));
    hear(broadcast(kSart, "SART TEST"));
    hear(beacon(kSart, kOrigin, 15));
    advance(2h);
    const Alert alert = onlyAlert();
    EXPECT_EQ(alert.id, 2);
    EXPECT_EQ(alert.priority, Priority::Distress);
    EXPECT_FALSE(alert.test);
    EXPECT_TRUE(alert.isSounding());
}

// Beacons' MMSIs need not be unique, and a weak call may be heard only once.
TEST_F(BeaconsTest, FirstCallIsNotPlacedAtAnEarlierTestFarAway)
{
    hear(beacon(kSart, kOrigin, 15));
    advance(1min);
    hear(beacon(kSart, at(30'000, 0)));
    EXPECT_LT(metresBetween(onlyAlert().position.value(), at(30'000, 0)), 1);
}

TEST_F(BeaconsTest, OneCorruptPositionDoesNotMoveTheAlert)
{
    hear(beacon(kSart, kOrigin));
    advance(2s);
    hear(beacon(kSart, Position{-20, 130}));
    EXPECT_EQ(onlyAlert().position, kOrigin);
}

TEST_F(BeaconsTest, PaddedClippedOrDamagedActiveTextAlarms)
{
    for (const char* text : {"SART ACTIVE   ", "SART ACT", "SARTACTI", "ACTIVE", "SART?ACTIVE",
                             "SARTXACTIVE", "SART ACTXVE", "SART ACTIVATED"}) {
        begin({});
        hear(broadcast(kSart, text));
        EXPECT_EQ(onlyAlert().priority, Priority::Distress) << text;
    }
}

TEST_F(BeaconsTest, OtherWordsWithActInThemDoNotAlarm)
{
    for (const char* text : {"SART INACTIVE", "DEACTIVATED", "DE-ACTIVATED", "NOT ACTIVE",
                             "FACTORY TEST", "PRACTICE", "CONTACT OWNER", "SART OFF"}) {
        begin({});
        hear(broadcast(kSart, text));
        EXPECT_EQ(onlyAlert().priority, Priority::Caution) << text;
    }
}

TEST_F(BeaconsTest, Status14OnAShipIsOneWarningThatSounds)
{
    hear(report(kTrawler, kOrigin, 5, 0, 14));
    hear(report(kTrawler, kOrigin, 5, 0, 14));
    EXPECT_EQ(onlyAlert().type, "beacon_status");
    EXPECT_EQ(onlyAlert().priority, Priority::Warning);
    EXPECT_THAT(sounded(), SizeIs(1));
}

TEST_F(BeaconsTest, Status15OnAShipAndABaseReportFromABeaconNumberAreNothing)
{
    hear(report(kTrawler, kOrigin, 5, 0, 15));
    hear(ais::Message{.type = 4, .mmsi = {972'000'001}, .position = kOrigin});
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(BeaconsTest, BeaconStillCallingAfterItWasClosedAlarmsAgain)
{
    hear(beacon(kSart, kOrigin));
    order(Close{1, "Thought to be a mistake"});
    advance(1min);
    hear(beacon(kSart, kOrigin));
    EXPECT_EQ(stateOf(2), AlertState::Active);
}

TEST_F(BeaconsTest, NoTimestampSuppressesACallOrMovesTheClock)
{
    for (const Duration error : {Duration(-87'600h), Duration(-2h), Duration(2h)}) {
        begin({});
        hear(beacon(kSart, kOrigin, 15));
        hear(beacon(kSart, at(200, 0)), loggedAt(now() + error));
        EXPECT_TRUE(onlyAlert().isSounding());
        EXPECT_LT(metresBetween(onlyAlert().position.value(), at(200, 0)), 1);
        EXPECT_EQ(now(), kStart);
    }
}

TEST_F(BeaconsTest, FullTargetTableStillTakesABeacon)
{
    begin({.traffic = {.maxTargets = 1}});
    hear(report(kTrawler, kOrigin));
    hear(report(kFerry, kOrigin));
    hear(beacon(kSart, kOrigin));
    EXPECT_THAT(sounded(), ElementsAre("The target table is full", "SART active: 970010001"));
    EXPECT_EQ(alerts().back().position, kOrigin);
}

TEST_F(BeaconsTest, SafetyMessageIsShownOnceAndSoundsOnlyIfUrgent)
{
    for (int repeat = 0; repeat < 3; ++repeat) {
        hear(broadcast(kFerry, "BUOY ADRIFT"));
        hear(broadcast(kTrawler, "MAYDAY FIRE ON BOARD"));
    }
    ASSERT_THAT(alerts(), SizeIs(2));
    EXPECT_THAT(alerts().front().text, HasSubstr("BUOY ADRIFT"));
    EXPECT_THAT(sounded(), ElementsAre("Safety message from 235000001"));
}

using ManOverboardTest = WatchTest;

TEST_F(ManOverboardTest, KeyMarksWhereOwnShipIsAtThePressAndTheMarkStays)
{
    ownShipAt(kOrigin, 18, 90);
    advance(2s); // 18 kn is 9.26 m a second.
    order(MarkMob{});
    advance(10s);
    ownShipAt(at(111, 0), 18, 90);
    const Alert alert = onlyAlert();
    EXPECT_EQ(alert.type, "mob");
    EXPECT_EQ(alert.priority, Priority::Distress);
    EXPECT_LT(metresBetween(alert.position.value(), at(18.5, 0)), 0.5);
    EXPECT_THAT(refusal(attempt(Close{1})), HasSubstr("reason"));
}

TEST_F(ManOverboardTest, SlowClockInALoggerDoesNotDisplaceTheMark)
{
    hear(loggedAt(now() - 1h) + nmea::encodeRmc({kOrigin, 10, 90}));
    order(MarkMob{});
    EXPECT_LT(metresBetween(onlyAlert().position.value(), kOrigin), 1);
}

TEST_F(ManOverboardTest, DoublePressIsOnePersonAndALaterPressAnother)
{
    order(MarkMob{});
    advance(500ms);
    order(MarkMob{});
    EXPECT_THAT(alerts(), SizeIs(1));
    advance(3s);
    order(MarkMob{});
    EXPECT_THAT(sounded(), SizeIs(2));
}

TEST_F(ManOverboardTest, KeyAlarmsWithNoPositionOrAMistypedOne)
{
    EXPECT_THAT(refusal(attempt(MarkMob{Position{95, 0}})), HasSubstr("alarm is raised"));
    EXPECT_TRUE(onlyAlert().isSounding());
    EXPECT_EQ(onlyAlert().position, std::nullopt);
}

TEST_F(ManOverboardTest, StalePositionIsGivenWithItsAgeAndNotReckonedOn)
{
    ownShipAt(kOrigin);
    advance(10min);
    order(MarkMob{});
    EXPECT_EQ(onlyAlert().position, kOrigin);
    EXPECT_THAT(onlyAlert().text, HasSubstr("10 min"));
}

TEST_F(ManOverboardTest, InstrumentsTestIsACautionAndItsActivationOneAlarm)
{
    const auto sentence = [](char status) {
        return checked(fmt::format(
            "$INMOB,000FF,{},101200,1,260711,101230,4954.000,N,00306.000,W,215,1,235999004,0",
            status));
    };
    hear(sentence('V'));
    EXPECT_THAT(alerts(), IsEmpty());
    hear(sentence('T'));
    EXPECT_TRUE(onlyAlert().test);
    hear(sentence('A'));
    hear(sentence('A'));
    hear(sentence('V'));
    EXPECT_EQ(onlyAlert().position, (Position{49.9, -3.1}));
    EXPECT_THAT(sounded(), ElementsAre("Man overboard"));
}

TEST_F(ManOverboardTest, PlottersMobWaypointAlarmsAndOthersDoNot)
{
    hear(checked("$GPWPL,5000.000,N,00400.000,W,HOME"));
    EXPECT_THAT(alerts(), IsEmpty());
    hear(checked("$GPWPL,5000.000,N,00400.000,W,MOB001"));
    EXPECT_EQ(onlyAlert().position, kOrigin);
}

// A plotter gives each new mark the same name.
TEST_F(ManOverboardTest, SecondMarkOfTheSameNameIsAnotherPerson)
{
    const std::string first = checked("$GPWPL,5000.000,N,00400.000,W,MOB");
    const std::string second = checked("$GPWPL,5000.500,N,00400.000,W,MOB");
    hear(first);
    order(Acknowledge{1});
    advance(3min);
    for (const std::string& line : {first, second, first, second}) {
        hear(line);
    }
    EXPECT_THAT(sounded(), SizeIs(2));
    EXPECT_EQ(alerts().front().position, kOrigin);
}

TEST_F(ManOverboardTest, AnUnreadablePositionIsReportedAndStillAlarms)
{
    const auto input = parseInput(R"({"command":"mob","lat":"n/a","lon":-4})", now());

    EXPECT_THAT(refusal(handle(input.value())), HasSubstr(R"("lat" must be a number)"));
    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
}

TEST_F(ManOverboardTest, AMobWithNoPositionIsPlacedWithoutASecondAlarm)
{
    order(MarkMob{});
    order(Acknowledge{1});
    EXPECT_THAT(refusal(attempt(PlaceAlert{1, {91, 0}})), HasSubstr("latitude"));
    order(PlaceAlert{1, kOrigin});

    EXPECT_EQ(onlyAlert().position, kOrigin);
    EXPECT_EQ(onlyAlert().state, AlertState::Acknowledged);
    EXPECT_THAT(refusal(attempt(PlaceAlert{1, at(500, 0)})), HasSubstr("no position"));
}

TEST_F(BeaconsTest, ADriftingBeaconIsFollowedAtEachReportButLoggedOnceAMinute)
{
    for (int step = 0; step < 90; ++step) {
        hear(beacon(kSart, at(step, 0)));
        advance(2s);
    }

    EXPECT_LT(metresBetween(*onlyAlert().position, at(89, 0)), 0.5);
    EXPECT_EQ(std::ranges::count_if(
                  takeFacts(), [](const Fact& fact) { return fact.as<AlertUpdated>() != nullptr; }),
              2);
}

} // namespace
} // namespace watchdeck
