#include "core/codec/ble/sighting.h"
#include "core/simulation/crew_study.h"
#include "tests/core/bridge_fixture.h"

namespace watchdeck {
namespace {

using CrewTags = BridgeFixture;

TEST_F(CrewTags, SilenceWarnsThenAlarmsAtThePlaceOfTheLastHearing)
{
    const int kim = addTag("Kim");
    addTag("Sam");
    order(PutToSea{3});
    run(20s);
    const Time fall = now();
    const Position place = here();
    world().outOfReach = {kim};
    run(kWarn - 1s);
    EXPECT_THAT(alerts(), IsEmpty());
    run(1s);
    EXPECT_EQ(onlyAlert().title, "Kim is not heard");
    run(kD - kWarn - 1s);
    EXPECT_THAT(allAshore(), IsEmpty());
    run(1s);

    const Alert alarm = onlyAlert();
    EXPECT_EQ(alarm.title, "Man overboard: Kim");
    EXPECT_EQ(alarm.priority, Priority::Distress);
    EXPECT_EQ(alarm.raisedAt, fall + kD);
    EXPECT_EQ(alarm.since, fall);
    EXPECT_EQ(alarm.remaining, 2);
    EXPECT_LT(metresBetween(alarm.position.value(), place), 1);
    EXPECT_GT(metresBetween(alarm.position.value(), here()), 80);
}

TEST_F(CrewTags, AReturningLinkClearsAWarningAndLeavesNothingToAcknowledge)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    run(kD - 2s);
    EXPECT_THAT(alerts(), SizeIs(1));
    world().outOfReach = {};
    run(2min);
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_THAT(sent("mob"), IsEmpty());
}

TEST_F(CrewTags, AReturnAfterTheAlarmIsReportedAndOnlyAPersonClosesIt)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    run(kD);
    order(Acknowledge{aboard("mob").id});
    world().outOfReach = {};
    run(10min);
    EXPECT_EQ(aboard("mob").title, "Man overboard: Kim. Device in reach");
    EXPECT_THAT(ashore("mob").title, HasSubstr("Device in reach"));
    EXPECT_FALSE(ashore("mob").cancelled);

    order(Close{aboard("mob").id, "recovered"});
    run(1s);
    EXPECT_EQ(reachOf(0), Reach::Linked);
    EXPECT_TRUE(ashore("mob").cancelled);
}

TEST_F(CrewTags, PassingCloseByMovesTheAlarmQuietlyButASecondFallSoundsAgain)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    run(kD);
    const Alert first = aboard("mob");
    order(Acknowledge{first.id});
    const auto inReachFor = [&](Duration time) {
        world().outOfReach = {};
        run(time);
        const Position last = here();
        world().outOfReach = {0};
        run(kD);
        EXPECT_LT(metresBetween(aboard("mob").position.value(), last), 1);
        return aboard("mob");
    };
    EXPECT_EQ(inReachFor(5s).state, AlertState::Acknowledged);
    EXPECT_EQ(aboard("mob").since, first.since);
    EXPECT_EQ(inReachFor(2min).state, AlertState::Active);
    EXPECT_EQ(aboard("mob").since, now() - kD);
}

TEST_F(CrewTags, ClosingWhileTheTagIsStillSilentLeavesOnlyAWarningThatItIsNotWatched)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    run(kD);
    order(Close{aboard("mob").id, "recovered, tag drowned"});
    run(5min);
    EXPECT_EQ(onlyAlert().title, "Kim is not watched");
    EXPECT_EQ(onlyAlert().priority, Priority::Warning);
    EXPECT_EQ(reachOf(0), Reach::Waiting);
    order(WatchDevice{0, false});
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(CrewTags, AFailedScanIsOneEquipmentAlarmAndWhoeverFellMeanwhileIsFoundAfterIt)
{
    order(PutToSea{16});
    for (int number = 0; number < 16; ++number) {
        addTag(fmt::format("Hand {}", number));
    }
    EXPECT_THAT(refusal(attempt(Enrol{.name = "One more"})), HasSubstr("16 devices"));
    const Position place = here();
    world().scans = false;
    run(5min);
    EXPECT_THAT(sounded(), ElementsAre("Crew not watched: the radio has failed"));
    order(Acknowledge{onlyAlert().id});

    world() = {.outOfReach = {7}};
    run(kD + 1s);
    EXPECT_EQ(onlyAlert().person, "Hand 7");
    EXPECT_LT(metresBetween(onlyAlert().position.value(), place), 1);
}

TEST_F(CrewTags, AllLostWhileTheScanIsHealthyIsEveryoneOverboard)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim"), addTag("Sam")};
    run(kD + 1s);
    ASSERT_THAT(alerts(), SizeIs(2));
    ASSERT_THAT(allAshore(), SizeIs(2));
    for (const Alert& alarm : {alerts()[0], alerts()[1], allAshore()[0], allAshore()[1]}) {
        EXPECT_THAT(alarm.title, HasSubstr("nobody left on board"));
    }
}

TEST_F(CrewTags, AScanThatFailsAfterTheWarningDoesNotHoldTheAlarmBack)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    run(kWarn + 2s);
    world().scans = false;
    run(kD - kWarn - 2s);
    EXPECT_EQ(aboard("mob").raisedAt, now());
}

TEST_F(CrewTags, AScanThatComesAndGoesStillAddsUpToAnAlarm)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    for (int round = 0; round < 10; ++round) {
        world().scans = round % 2 == 0;
        run(6s);
    }
    EXPECT_EQ(aboard("mob").person, "Kim");
}

TEST_F(CrewTags, AScanThatKeepsRestartingIsOneEquipmentAlarm)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    for (int second = 1; second <= 120; ++second) {
        world().scans = second % 4 == 0;
        run(1s);
    }
    EXPECT_THAT(sounded(), ElementsAre("Crew not watched: the radio has failed"));
    EXPECT_LE(onlyAlert().raisedAt, kStart + 10s);
    order(Acknowledge{onlyAlert().id});
    world() = {};
    run(6s);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(CrewTags, PuttingToSeaWithADeadScanWarnsAfterD)
{
    world() = {.scans = false, .hasFix = false};
    addTag("Kim");
    advance(5min);
    order(PutToSea{2});
    advance(kD - 1s);
    EXPECT_THAT(alerts(), IsEmpty());
    advance(1s);
    EXPECT_EQ(onlyAlert().type, "crew_unwatched");
    order(EnterPort{});
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(CrewTags, OneThatIsMissedOnEnteringPortIsLetGoOnlyOnceItIsHeard)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim"), addTag("Sam")};
    run(kWarn + 1s);
    order(EnterPort{});
    world().outOfReach = {1};
    run(1s);
    EXPECT_EQ(reachOf(0), Reach::InPort);
    world().outOfReach = {0, 1};
    run(kD + 1s);
    EXPECT_EQ(onlyAlert().title, "Man overboard: Sam");
}

TEST_F(CrewTags, TheWorstCaseIsListedFirst)
{
    Alert crew{.id = 3, .priority = Priority::Distress, .remaining = 2};
    Alert skipper{.id = 2, .priority = Priority::Distress, .skipper = true, .remaining = 2};
    Alert alone{.id = 1, .priority = Priority::Distress, .remaining = 0};
    EXPECT_TRUE(isMoreUrgent(alone, skipper));
    EXPECT_TRUE(isMoreUrgent(skipper, crew));
}

TEST_F(CrewTags, InPortOrStoodDownATagMayLeaveAndAtSeaItIsWatchedAgain)
{
    const int kim = addTag("Kim");
    const int spare = addTag("Spare");
    order(PutToSea{1});
    order(WatchDevice{spare, false});
    order(EnterPort{});
    world().outOfReach = {kim, spare};
    run(kD + 5s);
    EXPECT_THAT(alerts(), IsEmpty());

    order(PutToSea{1});
    run(kD + 5s);
    EXPECT_EQ(onlyAlert().title, "Kim is not watched") << "they may have stayed ashore";
    world().outOfReach = {};
    run(2s);
    EXPECT_EQ(reachOf(kim), Reach::Linked);
    EXPECT_EQ(reachOf(spare), Reach::Off);
}

TEST_F(CrewTags, AfterARestartTheTimerRunsAfreshAndKeepsThePlace)
{
    order(PutToSea{2});
    addTag("Kim");
    addTag("Sam");
    const Position place = here();
    world().outOfReach = {0};
    reboot(2min);
    run(kD - 1s);
    EXPECT_EQ(onlyAlert().type, "crew_link");
    run(2s);
    EXPECT_LT(metresBetween(aboard("mob").position.value(), place), 4);

    const Alert before = aboard("mob");
    reboot(1min);
    run(kD + 5s);
    EXPECT_EQ(aboard("mob").since, before.since);
    EXPECT_EQ(aboard("mob").id, before.id);
}

TEST_F(CrewTags, AfterANightSwitchedOffAnAbsentTagIsAskedAfter)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    addTag("Sam");
    reboot(50min);
    run(kD + 5s);
    EXPECT_EQ(onlyAlert().title, "Kim has not been heard since the restart");
}

TEST_F(CrewTags, SettingTheClockRaisesNothingAndDelaysNothing)
{
    order(PutToSea{2});
    world().hasFix = false;
    addTag("Kim");
    order(StepClock{3h});
    run(2s);
    world().outOfReach = {0};
    order(StepClock{-5h});
    EXPECT_THAT(sounded(), IsEmpty());
    run(kD);
    EXPECT_EQ(aboard("mob").text, "Own position was not known. Left on board: 1.");
}

TEST_F(CrewTags, OnlyATagHeldNearIsOfferedAndKeepsItsKind)
{
    const std::string iBeacon = "1AFF4C000215" + std::string(32, 'A') + "00010102C5";
    const auto scan = [&](const std::string& line) {
        return refusal(handle({now(), Frame{"tags", "scan", {}, line}}));
    };
    EXPECT_EQ(scan("ADV C2:00:00:00:00:09 random -80 " + iBeacon), "");
    EXPECT_EQ(scan("ADV 52:00:00:00:00:09 random -30 -"), "") << "a telephone";
    EXPECT_THAT(scan("ADV nonsense"), HasSubstr("is not ADV"));
    EXPECT_THAT(watch().crew().nearby(), IsEmpty());
    EXPECT_EQ(scan("ADV C2:00:00:00:00:09 random -45 " + iBeacon), "");
    order(Enrol{.name = " Zoë ", .identity = watch().crew().nearby().at(0).identity});
    EXPECT_EQ(watch().crew().find(0)->worn, Worn::IBeacon);
    EXPECT_EQ(watch().crew().find(0)->name, "Zoë");
    EXPECT_THAT(refusal(attempt(Enrol{.name = "Sam", .identity = "c2-00-00-00-00-09"})),
                HasSubstr("Zoë already has"));
    EXPECT_THAT(refusal(attempt(Enrol{.name = "Sam", .beacon = "235000001"})), HasSubstr("972"));

    // A second tag with the same identity from the factory does not stand in for it.
    EXPECT_EQ(scan("ADV C2:00:00:00:00:0A random -70 " + iBeacon), "");
    EXPECT_EQ(reachOf(0), Reach::Waiting);
}

TEST(Sighting, ReadsBothLayoutsAndABattery)
{
    const auto iBeacon = ble::parseSighting("ADV 52:11:22:33:44:55 random -61 0201061AFF4C000215"
                                            "E2C56DB5DFFB48D2B060D0F5A71096E00001FFFEC5")
                             .value();
    EXPECT_THAT(iBeacon.identities,
                ElementsAre("ibeacon:E2C56DB5DFFB48D2B060D0F5A71096E0:1:65534"));
    EXPECT_EQ(iBeacon.signalDbm, -61);
    EXPECT_EQ(ble::tidyIdentity("iBeacon:e2c56db5-dffb-48d2-b060-d0f5a71096e0:1:65534"),
              iBeacon.identities[0]);

    const auto eddystone = ble::parseSighting("ADV 00:11:22:33:44:55 public -70 "
                                              "1716AAFE00EE0102030405060708090A0B0C0D0E0F100000"
                                              "1116AAFE20000A2880000000000100000002")
                               .value();
    EXPECT_THAT(eddystone.identities,
                ElementsAre("00:11:22:33:44:55", "eddystone:0102030405060708090A:0B0C0D0E0F10"));
    EXPECT_EQ(eddystone.batteryMv, 2600);
    EXPECT_EQ(eddystone.batteryPercent, 50);
}

TEST(Sighting, DataCutAnywhereIsStillASighting)
{
    const std::string data = "1716AAFE00EE0102030405060708090A0B0C0D0E0F1000001116AAFE20000A28"
                             "800000000001000000021AFF4C000215E2C56DB5DFFB48D2B060D0F5A71096E0";
    for (std::size_t size = 1; size <= data.size(); ++size) {
        const auto sighting =
            ble::parseSighting("ADV 00:11:22:33:44:55 public -70 " + data.substr(0, size));
        EXPECT_EQ(sighting.value().identities.at(0), "00:11:22:33:44:55") << size;
    }
}

TEST(CrewStudy, EveryFallAlarmsInTimeAndALongerLimitGivesFewerFalseAlarms)
{
    const simulation::Fading harsh{.loss = 0.4, .clearFor = 1min, .medianFade = 2500ms};
    std::vector<int> falseAlarms;
    for (const Duration limit : {5s, 10s, 30s}) {
        const auto found = simulation::study(
            {.fading = harsh, .alarmAfter = limit, .fallEvery = 10min, .seed = 7});
        EXPECT_GT(found.falls, 40);
        EXPECT_EQ(found.missed, 0);
        EXPECT_LE(found.worst, limit + 1s);
        falseAlarms.push_back(found.falseAlarms);
    }
    EXPECT_GT(falseAlarms[0], falseAlarms[1]);
    EXPECT_GT(falseAlarms[1], falseAlarms[2]);
}

} // namespace
} // namespace watchdeck
