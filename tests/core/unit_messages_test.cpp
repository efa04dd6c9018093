#include "tests/core/monitoring_fixture.h"

namespace watchdeck {
namespace {

using UnitMessagesTest = MonitoringFixture;

TEST_F(UnitMessagesTest, AStrangersPanicIsOneAlertAndEachRepeatIsAcknowledged)
{
    for (int repeat = 0; repeat < 3; ++repeat) {
        EXPECT_TRUE(receive(*fromHex("988013255941083218B980"), {}, "300234019999999"));
        order(Acknowledge{1});
        advance(kA);
    }
    EXPECT_THAT(sounded(), ElementsAre("Panic button: 300234019999999"));
    EXPECT_THAT(sent(), ElementsAre("0 0188", "270 0188", "540 0188"));
}

TEST_F(UnitMessagesTest, AllClearMarksAndClosesNothingAndALaterCallSoundsAgain)
{
    says(Event::Psd, 3);
    advance(1min);
    says(Event::AllClear);
    EXPECT_TRUE(onlyAlert().cancelled);
    EXPECT_EQ(onlyAlert().state, AlertState::Active);
    order(Acknowledge{1});
    says(Event::Psd, 3, kOrigin, kStart + 30s);
    EXPECT_EQ(onlyAlert().state, AlertState::Acknowledged);

    advance(1min);
    says(Event::Psd, 3);
    says(Event::AllClear, 0, kOrigin, kStart + 1min);
    EXPECT_EQ(onlyAlert().state, AlertState::Active);
    EXPECT_FALSE(onlyAlert().cancelled);
}

TEST_F(UnitMessagesTest, AStragglerDoesNotReopenAClosedCallButOneNeverShownAlarms)
{
    says(Event::Panic);
    advance(5min);
    says(Event::AllClear);
    order(Close{1, "By accident"});
    says(Event::Panic, 0, kOrigin, kStart + kA);
    EXPECT_THAT(alerts(), IsEmpty());
    says(Event::Mob, 1, kOrigin, kStart + kA);
    EXPECT_TRUE(onlyAlert().cancelled);
}

TEST_F(UnitMessagesTest, TwoOrdersAreAnsweredByTwoAnswers)
{
    order(SetInterval{kImei, 2h});
    order(SendText{kImei, "Hello"});
    says(Event::CommandDone);
    restart();
    says(Event::CommandDone);

    EXPECT_THAT(watch().post().queued(), IsEmpty());
    EXPECT_EQ(standing().interval, 2h);
}

TEST_F(UnitMessagesTest, AMobIsWhereThePersonIsAndNeverMovesTheVessel)
{
    sails();
    advance(1min);
    says(Event::Mob, 5, at(3000, 0));
    advance(kA);
    says(Event::Mob, 5, at(3000, 0));

    EXPECT_EQ(unit().fix->position, kOrigin);
    EXPECT_LT(metresBetween(*onlyAlert().position, at(3000, 0)), 20);
    EXPECT_THAT(onlyAlert().text, HasSubstr("since 03:01:00Z at least"));
    EXPECT_THAT(sent(), ElementsAre("60 01d5", "330 01d5"));
}

TEST_F(UnitMessagesTest, BadMessagesAreLoggedAndChangeNothingUnlessTheySayDistress)
{
    sails();
    const Schedule before = unit().schedule;
    for (const auto& [hex, reason] : {std::pair{"901013", "11 bytes"},
                                      {"501013255941083218B980", "control code 5"},
                                      {"901017F55941083218B980", "latitude"},
                                      {"901023255941083218B980", "descriptor"}}) {
        EXPECT_THAT(refusal(receive(*fromHex(hex))), HasSubstr(reason));
        EXPECT_THAT(stored(takeFacts()), testing::Contains(HasSubstr(R"("hex":")" + toLower(hex))));
    }
    EXPECT_EQ(unit().schedule, before);
    EXPECT_THAT(alerts(), IsEmpty());

    EXPECT_FALSE(receive(std::string(11, 'x') + bytes(Event::PollResponse, 0, {{50.5, -4}}) +
                         *fromHex("9880")));
    EXPECT_EQ(onlyAlert().type, "panic");
    EXPECT_EQ(onlyAlert().position, (Position{50.5, -4}));
}

TEST_F(UnitMessagesTest, ARedeliveryOrASecondRouteCountsOnceAndAResendTwice)
{
    const std::string start = bytes(Event::Start);
    EXPECT_TRUE(receive(start, Postmark{now(), "1001", 7}));
    restart();
    EXPECT_TRUE(receive(start, Postmark{now(), "1001", 7}));
    EXPECT_TRUE(receive(start, Postmark{now(), {}, 7}, kImei, "hook"));
    EXPECT_EQ(unit().received, 1);
    EXPECT_TRUE(receive(start, Postmark{now(), "1002", 8}));
    EXPECT_EQ(unit().received, 2);
}

TEST_F(UnitMessagesTest, TheNetworksEstimateIsNoFixAndIsNamedWhenItIsAllThereIs)
{
    EXPECT_TRUE(receive(bytes(Event::Panic, 0, std::nullopt, false),
                        Postmark{.position = kOrigin, .radiusKm = 8}));

    EXPECT_FALSE(unit().fix);
    EXPECT_EQ(onlyAlert().position, kOrigin);
    EXPECT_THAT(onlyAlert().text, HasSubstr("estimate, within about 8 km"));
}

TEST_F(UnitMessagesTest, ABeaconIsAcknowledgedUntilItsPaceShowsThatItHeard)
{
    sails();
    says(Event::Beacon, 0, at(0, 500));
    advance(kA);
    says(Event::Beacon, 1, at(0, 600));
    for (int sequence = 2; sequence < 5; ++sequence) {
        advance(2min);
        says(Event::Beacon, sequence, at(0, 500 + sequence * 100));
    }
    EXPECT_THAT(sent(), ElementsAre("0 01a0", "270 01a1"));
    EXPECT_THAT(unit().drift.points(), SizeIs(5));

    order(PollUnit{kImei});
    advance(kA + 1s);
    says(Event::PollResponse, 0, at(0, 2000));
    advance(2 * kA);
    EXPECT_THAT(sent(), ElementsAre("630 02", "900 02"));
    EXPECT_LT(metresBetween(*onlyAlert().position, at(0, 2000)), 20);
    EXPECT_EQ(unit().fix->position, kOrigin);
}

TEST_F(UnitMessagesTest, ABeaconIsShutDownUntilSilentAndSoundsAgainIfItCallsAfterThat)
{
    order(SetVessel{{.id = 1, .name = "SEA DOG", .imei = kImei, .beaconImei = "300234010000009"}});
    const auto calls = [&](int sequence) {
        EXPECT_TRUE(receive(bytes(Event::Beacon, sequence), {}, "300234010000009"));
    };
    calls(0);
    order(Acknowledge{1});
    std::ignore = sent();
    order(ShutDownBeacon{kImei});
    advance(2min);
    calls(1);
    advance(2h);
    EXPECT_THAT(sent(), ElementsAre("0 04", "270 04"));
    EXPECT_THAT(sounded(), ElementsAre("Beacon afloat: SEA DOG"));

    calls(2);
    EXPECT_THAT(sounded(), SizeIs(2));
}

TEST_F(UnitMessagesTest, AnIntervalIsRepeatedUntilDoneAndThenSetsTheSchedule)
{
    sails();
    EXPECT_THAT(refusal(attempt(SetInterval{kImei, 4min})), HasSubstr("5 min"));
    order(SetInterval{kImei, 10min});
    advance(300s);
    says(Event::CommandDone);
    until(300s + 10min + kC);

    EXPECT_THAT(sent(), ElementsAre("0 030258", "270 030258", "1035 02"));
}

TEST_F(UnitMessagesTest, ATextGoesThreeTimesAndShowsEachStage)
{
    order(SetPhrasebook{{.shore = {{4, "Gale $1"}}}});
    EXPECT_THAT(refusal(attempt(SendText{.subject = kImei, .canned = 4})), HasSubstr("$1"));
    order(SendText{.subject = kImei, .canned = 4, .values = {"9"}});
    const auto stage = [&] { return watch().post().messagesTo(kImei).back().stage; };
    for (int attempt = 0; attempt < 3; ++attempt) {
        EXPECT_EQ(stage(), Stage::Queued);
        order(ReportDelivery{1, Stage::Taken, "sat"});
        EXPECT_EQ(stage(), Stage::Taken);
        advance(kA);
    }
    EXPECT_THAT(sent(),
                ElementsAre("0 06ff47616c652039", "270 06ff47616c652039", "540 06ff47616c652039"));
    EXPECT_EQ(stage(), Stage::Failed);
    restart();
    EXPECT_EQ(watch().post().takenFor(kImei), 3);

    order(SendText{kImei, "Hello"});
    restart(3h);
    advance(3h);
    EXPECT_THAT(watch().post().queued(), SizeIs(1));
    order(ReportDelivery{2, Stage::Failed, "sat", "the IMEI is not provisioned"});
    EXPECT_THAT(onlyAlert().text, HasSubstr("not provisioned"));
}

TEST_F(UnitMessagesTest, TextsAndInputsAreWrittenOutFromThePhrasebook)
{
    order(SetPhrasebook{{.canned = {{7, "Landing $1 boxes at $2"}},
                         .dictionary = {{5, "engine"}, {4095, "failed"}},
                         .inputs = {{2, "Bilge high"}}}});
    EXPECT_TRUE(receive(encode(base_unit::TextMessage{false, 7, "40,0600"}) +
                        encode(base_unit::TextMessage{false, 8, "X"}) +
                        encode(base_unit::DictionaryMessage{true, 0, {5, 4095, 6}}) +
                        bytes(Event::InputAlert, 2)));

    ASSERT_THAT(unit().texts, SizeIs(3));
    EXPECT_EQ(unit().texts[0].text, "Landing 40 boxes at 0600");
    EXPECT_EQ(unit().texts[1].text, "Unknown canned text 8 (X)");
    EXPECT_EQ(unit().texts[2].text, "engine failed [word 6]");
    EXPECT_THAT(sounded(), ElementsAre("Urgent text from SEA DOG", "Bilge high: SEA DOG"));
}

TEST_F(UnitMessagesTest, TheRegisterKeepsIdentitiesApartAndFollowsItsFile)
{
    EXPECT_THAT(refusal(attempt(SetVessel{{.name = "TWIN", .imei = kImei}})),
                HasSubstr("belongs to SEA DOG"));
    EXPECT_THAT(refusal(attempt(SetVessel{{.imei = "3.00234E+14"}})), HasSubstr("spreadsheet"));
    order(
        ImportFleet{{{.imei = kImei, .smsNumber = "0044 7700 900123"}, {.name = "GULL"}}, "first"});
    EXPECT_TRUE(receive(bytes(Event::Panic), {}, "+447700900123"));
    EXPECT_EQ(onlyAlert().subject, kImei);

    order(SetVessel{{.id = 2, .name = "GULL", .notes = "Edited", .fromFile = true}});
    restart();
    order(ImportFleet{{{.name = "GULL", .notes = "Stale"}}, "first"});
    EXPECT_EQ(watch().fleet().all().at(2).notes, "Edited");
    order(ImportFleet{{{.name = "GULL", .notes = "From a faulty file", .fromFile = true}}});
    order(ImportFleet{{{.name = "GULL", .notes = "Mended"}}, "first"});
    EXPECT_EQ(watch().fleet().all().at(2).notes, "Mended");
    order(ImportFleet{{{.imei = kImei}}, "second"});
    ASSERT_THAT(watch().fleet().all(), SizeIs(1));
    EXPECT_EQ(watch().fleet().find("235000001")->name, "SEA DOG");
}

} // namespace
} // namespace watchdeck
