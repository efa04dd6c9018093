#include "core/watch/boat/mayday.h"
#include "core/watch/boat/recovery.h"
#include "core/watch/boat/weather.h"
#include "core/watch/monitoring/commands.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/monitoring/wearers.h"
#include "core/watch/outgoing/post.h"
#include "tests/core/bridge_fixture.h"

namespace watchdeck {
namespace {

class Boats : public BridgeFixture {
protected:
    /// The payloads that wait for the modem. Call it before run(), which sends them.
    std::vector<std::string> waiting()
    {
        std::vector<std::string> payloads;
        for (const Outgoing& message : watch().post().queued()) {
            payloads.push_back(fromHex(message.hex).value_or(""));
        }
        return payloads;
    }

    void shoreGets(const std::string& payload, std::optional<Time> sentAt = {})
    {
        Frame frame{"base-unit", "sat", kImei, payload};
        frame.postmark = std::make_shared<Postmark>(Postmark{.sentAt = sentAt});
        EXPECT_EQ(refusal(shore().handle({now(), frame})), "");
    }

    /// Device 0 is overboard at that place, with the time of its fall if one is given.
    static std::string mobAt(Position place, const std::string& fell = {})
    {
        return (fell.empty() ? "" : encode(base_unit::TextMessage{.text = "#0T" + fell})) +
               encode(base_unit::PositionMessage{
                   .heading = {base_unit::Event::Mob, 0}, .position = place, .validFix = true});
    }
};

TEST_F(Boats, TheShoreIsToldWhoWhereSinceWhenAndHowManyRemain)
{
    order(PutToSea{3});
    addTag("Sam");
    world().outOfReach = {addTag("Zoë O’Neill-Åström of Looe Harbour")};
    order(Enrol{.device = 1, .skipper = true});
    run(kD);
    const Alert alarm = ashore("mob");
    EXPECT_EQ(alarm.title, "Man overboard: SEA DOG, ZOE O'NEILL-ASTROM OF LOOE (skipper)");
    EXPECT_EQ(alarm.since, aboard("mob").since);
    EXPECT_EQ(alarm.remaining, 2);
    EXPECT_LT(metresBetween(alarm.position.value(), aboard("mob").position.value()), 12);
    EXPECT_EQ(alarm.text, "In the water since 03:00:02Z at least. Persons on board: 3.");
    EXPECT_THAT(allAshore(), SizeIs(1)) << "no note shows as a text";
}

TEST_F(Boats, TheAlarmIsRepeatedUntilAcknowledgedAcrossARestart)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    world().uplink = false;
    run(kD);
    const Time first = now();
    run(kA + 1min);
    reboot(20s);
    world().uplink = true;
    EXPECT_FALSE(boat().calls.at(0).received);
    run(3 * kA);
    EXPECT_THAT(sent("mob"), ElementsAre(first, first + kA, first + 2 * kA));
    EXPECT_TRUE(boat().calls.at(0).received);
    EXPECT_EQ(ashore("mob").since, first - kD);
}

TEST_F(Boats, HelpKnowsOnlyWhenAnOfficerHasAcknowledgedEvenIfThatWordIsLost)
{
    order(PutToSea{2});
    order(Panic{});
    run(5s);
    EXPECT_TRUE(boat().calls.at(0).received);
    EXPECT_FALSE(boat().calls.at(0).attended);
    world().downlink = false;
    officer(Acknowledge{ashore("panic").id});
    run(5s);
    world().downlink = true;
    EXPECT_FALSE(boat().calls.at(0).attended);
    run(15min);
    EXPECT_TRUE(boat().calls.at(0).attended);
}

TEST_F(Boats, AUnitThatNeverAskedIsSentNothingWhenAnOfficerAcknowledges)
{
    const std::string mob = encode(base_unit::PositionMessage{{base_unit::Event::Mob, 3}, kOrigin});
    EXPECT_EQ(refusal(shore().handle({now(), Frame{"base-unit", "sat", kImei, mob}})), "");
    EXPECT_EQ(ashore("mob").title, "Man overboard: SEA DOG, device 3");
    officer(Acknowledge{ashore("mob").id});
    EXPECT_THAT(shore().post().messagesTo(kImei), SizeIs(1));

    officer(AssignDevice{kImei, 3, "Zoë"});
    EXPECT_EQ(ashore("mob").title, "Man overboard: SEA DOG, Zoë");
}

TEST_F(Boats, TheRegisterKeepsItsSpellingAndMovesAPersonWithTheirDevice)
{
    const std::string other = "300234010000002";
    officer(SetVessel{{.name = "GIRL RONA", .imei = other}});
    officer(AssignDevice{kImei, 0, "Zoë Williamson-Hart"});
    officer(AssignDevice{other, 0, "Sam"});
    addTag("Zoë Williamson-Hart");
    order(PutToSea{1});
    run(3s);
    EXPECT_THAT(sent("#00ZOE WILLI"), SizeIs(1));
    EXPECT_EQ(shore().wearers().of(kImei).at(0).name, "Zoë Williamson-Hart");

    EXPECT_THAT(refusal(shore().handle({now(), makeCommand(MoveDevice{kImei, 0, other, 0})})),
                HasSubstr("Sam has"));
    officer(MoveDevice{kImei, 0, other});
    const auto again = restored({}, stored(shore().snapshot()));
    EXPECT_THAT(again->wearers().of(kImei).wearers, IsEmpty());
    EXPECT_EQ(again->wearers().of(other).at(1).name, "Zoë Williamson-Hart");
}

TEST_F(Boats, TheKeyAndTheDeviceOfOnePersonCountOnceAndOneOfTwoCanBeClosed)
{
    order(PutToSea{3});
    world().outOfReach = {addTag("Kim")};
    order(MarkMob{});
    run(1s);
    EXPECT_EQ(ashore("mob").title, "Man overboard: SEA DOG, MOB key");
    run(kD);
    ASSERT_THAT(allAshore(), SizeIs(2));
    EXPECT_EQ(allAshore()[1].remaining, 2);
    EXPECT_EQ(alerts()[1].remaining, 2);

    order(Close{alerts()[0].id, "the same person"});
    run(1s);
    EXPECT_TRUE(allAshore()[0].cancelled);
    EXPECT_FALSE(allAshore()[1].cancelled);
    EXPECT_THAT(sent("all_clear"), IsEmpty());
}

TEST_F(Boats, ARegisteredBeaconJoinsTheAlarmAndTakesOverThePosition)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    order(Enrol{.device = 0, .beacon = kBeacon.toString()});
    hear(beacon(kBeacon, at(3, 0), 15));
    EXPECT_TRUE(onlyAlert().test);
    run(kD);
    const Alert before =
        watch().alerts().select([](const Alert& alert) { return !alert.test; }).at(0);
    order(Acknowledge{before.id});
    run(3min);

    hear(beacon(kBeacon, at(0, 150)));
    run(1s);
    EXPECT_EQ(onlyAlert().id, before.id);
    EXPECT_EQ(onlyAlert().state, AlertState::Acknowledged);
    EXPECT_LT(metresBetween(onlyAlert().position.value(), at(0, 150)), 1);
    EXPECT_LT(metresBetween(ashore("mob").position.value(), at(0, 150)), 12);
    EXPECT_EQ(ashore("mob").since, before.since);
}

TEST_F(Boats, ABeaconAlarmsBeforeDAndLeftOnAfterRecoveryItIsOnlyAReminder)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    order(Enrol{.device = 0, .beacon = kBeacon.toString()});
    run(5s);
    hear(beacon(kBeacon, std::nullopt));
    EXPECT_EQ(onlyAlert().person, "Kim");
    run(kD + 5s);
    EXPECT_THAT(sounded(), SizeIs(1));

    order(Close{onlyAlert().id, "recovered"});
    hear(beacon(kBeacon, here()));
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);
    const Position fall = here();
    run(1min);
    hear(beacon(kBeacon, fall));
    EXPECT_EQ(aboard("mob").person, "Kim");
}

TEST_F(Boats, AClosingThatWaitsForTheModemIsDroppedByTheNextCallUnderItsNumber)
{
    order(PutToSea{3});
    order(Panic{});
    order(MarkMob{kOrigin});
    run(5s);
    officer(Acknowledge{ashore("mob").id});
    run(1s);
    order(Close{aboard("mob").id, "recovered"});
    ASSERT_THAT(waiting(), SizeIs(1));
    order(MarkMob{at(500, 0)});
    ASSERT_THAT(waiting(), SizeIs(1));
    shoreGets(waiting().at(0));
    EXPECT_FALSE(ashore("mob").cancelled);
    EXPECT_EQ(ashore("mob").state, AlertState::Active);
    EXPECT_EQ(ashore("mob").since, now());
}

TEST_F(Boats, ASecondFallSoundsAshoreAndWaitsForAnOfficerAgain)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    run(kD);
    officer(Acknowledge{ashore("mob").id});
    world().outOfReach = {};
    run(2min);
    EXPECT_EQ(ashore("mob").state, AlertState::Acknowledged);
    EXPECT_TRUE(boat().calls.at(0).attended);

    world() = {.outOfReach = {0}, .downlink = false};
    run(kD);
    EXPECT_EQ(ashore("mob").state, AlertState::Active);
    EXPECT_EQ(ashore("mob").since, now() - kD);
    EXPECT_FALSE(boat().calls.at(0).received);
    EXPECT_FALSE(boat().calls.at(0).attended);
    officer(Acknowledge{ashore("mob").id});
    run(kA + 1s);
    EXPECT_EQ(ashore("mob").state, AlertState::Acknowledged) << "a repeat is no new fall";
}

TEST_F(Boats, ASecondPanicSoundsAshoreThoughTheAllClearNeverLeft)
{
    order(Panic{});
    run(5s);
    officer(Acknowledge{ashore("panic").id});
    run(1s);
    order(Close{aboard("panic").id, "done"});
    order(Panic{});
    ASSERT_THAT(waiting(), SizeIs(1));
    shoreGets(waiting().at(0));
    EXPECT_EQ(ashore("panic").state, AlertState::Active);
}

TEST_F(Boats, AnOlderMessageDoesNotMoveTheCasualtyBack)
{
    advance(10min);
    shoreGets(mobAt(at(500, 0)), now() - 1min);
    shoreGets(mobAt(kOrigin), now() - 2min);
    EXPECT_LT(metresBetween(ashore("mob").position.value(), at(500, 0)), 12);
    EXPECT_EQ(ashore("mob").since, now() - 2min);

    // With no time from the bearer, that of the fall tells.
    shoreGets(mobAt(at(900, 0), "030900"));
    officer(Acknowledge{ashore("mob").id});
    shoreGets(mobAt(kOrigin, "030100"));
    EXPECT_LT(metresBetween(ashore("mob").position.value(), at(900, 0)), 12);
    EXPECT_EQ(ashore("mob").state, AlertState::Acknowledged);
}

TEST_F(Boats, AnOfficersWordOnTheLastCallIsNotTakenForTheNext)
{
    const auto attends = [&](const std::string& time) {
        EXPECT_EQ(refusal(handle({now(), Frame{"base-unit", "modem", kImei, "\x07\xDF" + time}})),
                  "");
        return boat().calls.at(0).attended;
    };
    order(MarkMob{kOrigin});
    order(Close{aboard("mob").id, "recovered"});
    advance(1min);
    order(MarkMob{kOrigin});
    EXPECT_FALSE(attends("030000"));
    EXPECT_FALSE(attends(""));
    EXPECT_FALSE(boat().calls.at(0).received);
    EXPECT_TRUE(attends("030100"));
}

TEST_F(Boats, ANewFallLeavesThePlaceOfTheLastOnesBeacon)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    order(Enrol{.device = 0, .beacon = kBeacon.toString()});
    run(kD);
    hear(beacon(kBeacon, at(0, 150)));
    world().outOfReach = {};
    run(90s);
    const Position fall = here();
    world().outOfReach = {0};
    run(kD);
    EXPECT_LT(metresBetween(aboard("mob").position.value(), fall), 1);
    EXPECT_LT(metresBetween(ashore("mob").position.value(), fall), 12);
}

TEST_F(Boats, WithAFullCrewTheKeyBorrowsANumberAndGivesItBack)
{
    order(PutToSea{16});
    for (int number = 0; number < 16; ++number) {
        addTag(fmt::format("Hand {}", number));
    }
    order(Panic{});
    order(MarkMob{kOrigin});
    run(1s);
    EXPECT_EQ(ashore("mob").title, "Man overboard: SEA DOG, MOB key");
    officer(Acknowledge{ashore("mob").id});

    world().outOfReach = {15};
    run(kD);
    const Alert* hand = shore().alerts().find("mob", kImei, "15");
    const Alert* mark = shore().alerts().find("mob", kImei, "14");
    ASSERT_TRUE(hand != nullptr && mark != nullptr);
    EXPECT_EQ(hand->person, "HAND 15");
    EXPECT_EQ(hand->state, AlertState::Active);
    EXPECT_THAT(mark->title, HasSubstr("MOB key"));
    EXPECT_LT(metresBetween(mark->position.value(), kOrigin), 12);
}

TEST_F(Boats, WhoeverPressesTheKeyTwiceIsStillOnBoard)
{
    order(PutToSea{2});
    order(MarkMob{});
    run(4s);
    order(MarkMob{});
    run(1s);
    EXPECT_EQ(alerts().at(1).remaining, 1);
    EXPECT_EQ(allAshore().at(1).remaining, 1);
}

TEST_F(Boats, ADeviceLostLongAfterTheKeyIsAnotherPerson)
{
    order(PutToSea{2});
    addTag("Kim");
    order(MarkMob{});
    run(5min);
    world().outOfReach = {0};
    run(kD);
    EXPECT_EQ(watch().alerts().find("mob", kCrew, "0")->remaining, 0);
    EXPECT_EQ(shore().alerts().find("mob", kImei, "0")->remaining, 0);
}

TEST_F(Boats, ACorrectedCountReachesTheOpenAlertAshore)
{
    order(PutToSea{3});
    world().outOfReach = {addTag("Kim")};
    run(kD);
    order(CountPersons{5});
    run(1s);
    EXPECT_EQ(ashore("mob").remaining, 4);
    EXPECT_THAT(ashore("mob").text, testing::EndsWith("at least. Persons on board: 5."));
}

TEST_F(Boats, ANameThatCannotBeSentIsLeftToTheNumberOrTheRegister)
{
    officer(AssignDevice{kImei, 1, "李明"});
    order(PutToSea{3});
    world().outOfReach = {addTag("Иван Петров"), addTag("李明")};
    run(kD);
    EXPECT_EQ(allAshore().at(0).title, "Man overboard: SEA DOG, device 0");
    EXPECT_EQ(allAshore().at(1).person, "李明");
}

TEST_F(Boats, LeavingHarbourStartsTheVoyageAndAsksForTheCount)
{
    run(60s);
    EXPECT_FALSE(boat().atSea);
    run(10s);
    EXPECT_TRUE(boat().atSea);
    EXPECT_EQ(boat().shore, ShoreWord::Acknowledged);
    EXPECT_EQ(onlyAlert().type, "persons_wanted");
    order(CountPersons{4});
    run(1s);
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_EQ(shore().units().find(kImei)->condition.personsOnBoard, 4);

    run(2h);
    EXPECT_THAT(sent("report"), SizeIs(2));
    EXPECT_THAT(allAshore(), IsEmpty());
    order(EnterPort{});
    run(2s);
    EXPECT_FALSE(shore().units().find(kImei)->schedule.monitored);
}

TEST_F(Boats, AStartThatNobodyAnswersIsAnAlarmAndCanBeTriedAgain)
{
    world().uplink = false;
    order(PutToSea{2});
    run(3 * kA - 1s);
    EXPECT_EQ(boat().shore, ShoreWord::Awaited);
    run(1s);
    EXPECT_EQ(onlyAlert().type, "shore_silent");
    world().uplink = true;
    order(PutToSea{2});
    run(1s);
    EXPECT_EQ(boat().shore, ShoreWord::Acknowledged);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(Boats, WhileTheModemIsDownAStaleStopIsDroppedAndDistressIsKept)
{
    order(PutToSea{2});
    order(Panic{});
    order(EnterPort{});
    order(PutToSea{2});
    for (int number = 0; number < 60; ++number) {
        order(BridgeText{fmt::format("text {}", number)});
    }
    std::string waiting;
    for (const Outgoing& message : watch().post().queued()) {
        waiting += message.words() + '\n';
    }
    EXPECT_THAT(watch().post().queued(), SizeIs(Post::kMostForShore));
    EXPECT_THAT(waiting, HasSubstr("panic"));
    EXPECT_THAT(waiting, testing::Not(HasSubstr("stop")));
}

TEST_F(Boats, ALongTextArrivesWholeAndOneThatLooksLikeANoteIsOnlyAText)
{
    for (const std::string text :
         {"NET FOULED ON THE PROP, DIVER GOING DOWN AT 1400", "POB 9", "#0C", "123456789 A"}) {
        order(BridgeText{toLower(text)});
        run(1s);
        EXPECT_EQ(shore().units().find(kImei)->texts.back().text, text);
    }
    EXPECT_EQ(shore().units().find(kImei)->condition.personsOnBoard, std::nullopt);
}

TEST_F(Boats, OnlyTheShoresNumberCanAcknowledge)
{
    order(Panic{});
    EXPECT_THAT(refusal(handle({now(), Frame{"base-unit", "gsm", "+447700900999", "\x07\x88"}})),
                HasSubstr("not the shore's number"));
    EXPECT_FALSE(boat().calls.at(0).received);
}

TEST_F(Boats, DriftFollowsCurrentAndWindAndIsVaguerWithoutThem)
{
    run(1s);
    const auto drift = [&] { return watch().weather().driftOf(kOrigin, now() - 10min, now()); };
    const Drift blind = drift();
    EXPECT_LT(metresBetween(blind.position, kOrigin), 0.1);

    hear(checked("$IIVDR,090.0,T,,M,1.0,N"));
    // 20 kn from the north, as felt on the port bow of a boat that makes 5.83 kn to the east.
    hear(checked("$WIMWV,286.25,R,20.83,N,A"));
    EXPECT_LT(metresBetween(drift().position, at(308.7, -59.3)), 2);
    EXPECT_LT(drift().radiusM, blind.radiusM / 2);
    advance(11min);
    EXPECT_FALSE(drift().hasCurrent);
}

TEST(Recovery, EveryPlanLeadsToTheCasualtyWithNoTurnTighterThanTheBoats)
{
    for (int bearing = 0; bearing < 360; bearing += 7) {
        for (const double rangeM : {10, 35, 70, 130, 3000}) {
            const Position casualty = travel(kOrigin, bearing, rangeM);
            const RecoveryTurn turn = planRecovery(kOrigin, 40, casualty, 30);
            double course = 40;
            for (std::size_t leg = 1; leg < turn.path.size(); ++leg) {
                const double next = rangeBearing(turn.path[leg - 1], turn.path[leg]).bearingDeg;
                ASSERT_LE(std::abs(wrapLongitude(next - course)),
                          turn.kind == RecoveryTurn::Kind::Ahead ? 15.01 : 8)
                    << bearing << ' ' << rangeM;
                course = next;
            }
            EXPECT_EQ(turn.path.back(), casualty);
        }
    }
}

TEST(Recovery, FarAsternItComesBackAlongTheWakeAndAbeamItTurnsThatWay)
{
    const RecoveryTurn astern = planRecovery(kOrigin, 0, at(0, -500), 30);
    EXPECT_EQ(astern.kind, RecoveryTurn::Kind::Williamson);
    EXPECT_NEAR(astern.finalCourseDeg, 180, 2);
    EXPECT_TRUE(astern.holds(astern.path[20], at(0, -505), 30));
    EXPECT_FALSE(astern.holds(at(0, 200), at(0, -500), 30));
    const RecoveryTurn abeam = planRecovery(kOrigin, 0, at(-200, 0), 30);
    EXPECT_EQ(abeam.kind, RecoveryTurn::Kind::Single);
    EXPECT_FALSE(abeam.toStarboard);
}

TEST(Mayday, HasIdentityPositionNatureAndPersonsInOrder)
{
    EXPECT_THAT(maydayWords({.name = "Sea Dog", .mmsi = "235000001"},
                            {Position{-33.99999, 4.5}, 2, kStart, 1}),
                ElementsAre("MAYDAY, MAYDAY, MAYDAY",
                            "This is SEA DOG, SEA DOG, SEA DOG, MMSI\u00A0235000001",
                            "MAYDAY SEA DOG, MMSI\u00A0235000001",
                            "Position 34°\u00A000.00′\u00A0South, 004°\u00A030.00′\u00A0East",
                            "2 persons overboard at 03:00 UTC", "I require immediate assistance",
                            "1 person on board. Over"));
}

} // namespace
} // namespace watchdeck
