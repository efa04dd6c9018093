#include "core/codec/beacon406/message.h"
#include "core/codec/sit185/message.h"
#include "core/watch/epirb/epirbs.h"
#include "core/watch/fleet/fleet.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::epirb {
namespace {

using beacon406::EpirbCoding;
using testing::AllOf;
using testing::Not;
using Source = Place::Source;

constexpr const char* kSecurity = "2DD9767540FFBFF";
constexpr const char* kOrbitography = "4DB10C3C5209A820AEE84000000000";

std::string first(const EpirbCoding& coding = {kTrawler})
{
    return beacon406::encodeFirstGeneration(coding);
}

std::string second(const EpirbCoding& coding = {kTrawler})
{
    return beacon406::encodeSecondGeneration(coding);
}

std::string idOf(const std::string& hex)
{
    return beacon406::decodeHex(hex).value().hexId;
}

/// With no `hex` it was not read.
meosar::Burst burst(const std::string& hex, Duration sent, std::optional<Position> place = kOrigin)
{
    return {.verified = !hex.empty(),
            .hex = hex,
            .time = kStart + sent,
            .frequencyHz = 406'028'123,
            .fix = place ? std::optional(meosar::Fix{*place, {900, 400, 70}}) : std::nullopt,
            .channels = {{.satellite = "Galileo 01", .used = true}}};
}

std::string message(const std::string& id, std::string_view clock, std::string_view positions,
                    std::string_view title = "DISTRESS COSPAS-SARSAT ALERT")
{
    return fmt::format("1. {}\n2. MSG NO 0{} XXMCC\n3. DETECTED AT 14 MAR 26 {} UTC\n"
                       "4. DETECTION FREQUENCY 406.0280 MHZ\n8. {}\n11. HEX ID {}\n"
                       "END OF MESSAGE\n",
                       title, clock, clock, positions, id);
}

class EpirbTest : public WatchTest {
protected:
    void solve(const meosar::Burst& found)
    {
        EXPECT_EQ(refusal(receive("meosar", R"({"kind":"burst",)" + toJson(found).substr(1))), "");
    }

    Result<void> receive(std::string protocol, std::string text)
    {
        return handle({now(), Frame{std::move(protocol), "feed", {}, std::move(text)}});
    }

    void paste(std::string text) { order(EnterBeacon{std::move(text)}); }
    const Beacon& known(const std::string& hex) { return watch().epirbs().all().at(idOf(hex)); }
    double metresFrom(Position place, AlertId id = 1)
    {
        return rangeBearing(watch().alerts().find(id)->position.value(), place).rangeM;
    }
};

TEST_F(EpirbTest, OneBeaconIsOneAlertWhateverTheSource)
{
    order(SetVessel{{.name = "GURNARD", .mmsi = kTrawler, .owner = "Quay Ltd", .ownerPhone = "1"}});
    ASSERT_TRUE(receive("beacon406", first({kTrawler, at(100, 0)})));
    solve(burst(first({kTrawler, at(300, 0)}), 0s));
    ASSERT_TRUE(receive("sit185", message(idOf(first()), "0300", "DOA - 50 00.5 N 004 00.0 W")));
    paste(idOf(first()));

    const Alert alert = onlyAlert();
    EXPECT_EQ(alert.type, "epirb");
    EXPECT_EQ(alert.subject, idOf(first()));
    EXPECT_EQ(alert.priority, Priority::Distress);
    EXPECT_THAT(alert.text, AllOf(HasSubstr("Quay Ltd 1"), HasSubstr("Encoded 50"),
                                  HasSubstr("Computed 50"), HasSubstr("DOA 50")));
    EXPECT_LT(metresFrom(at(300, 0)), 100);
    EXPECT_THAT(sounded(), ElementsAre("EPIRB active: GURNARD"));
    EXPECT_EQ(known(first()).burst->channels.size(), 1);
}

TEST_F(EpirbTest, TheRegisterIsAskedByIdThenMmsiThenCallSign)
{
    const std::string longId = beacon406::decodeHex(second())->hexId23;
    order(SetVessel{{.name = "BY MMSI", .mmsi = kTrawler}});
    order(SetVessel{{.name = "BY ID", .beaconId = longId}});
    order(SetVessel{{.name = "BY SHORT ID", .beaconId = idOf(second({.mmsi = kFerry}))}});
    order(SetVessel{{.name = "BY SIGN", .callSign = "vm 2214"}});
    paste(longId.substr(0, 15));
    paste(second());
    paste(second({.mmsi = kFerry}) + "\n" + first() + "\nBEEAF9D965D28D1");
    EXPECT_THAT(sounded(), ElementsAre(HasSubstr("BY ID"), HasSubstr("BY SHORT ID"),
                                       HasSubstr("BY MMSI"), HasSubstr("BY SIGN")));
}

TEST_F(EpirbTest, PositionsThatDisagreeWarnOnce)
{
    const std::string far = first({kTrawler, at(60'000, 0)});
    solve(burst(far, 0s));
    ASSERT_THAT(alerts(), SizeIs(2));
    EXPECT_THAT(alerts()[0].text, HasSubstr("disagree by 32."));
    EXPECT_LT(metresFrom(kOrigin), 1);
    EXPECT_EQ(alerts()[1].priority, Priority::Warning);
    EXPECT_EQ(alerts()[1].group, 1);
    order(Acknowledge{2});
    solve(burst(far, 50s));
    EXPECT_THAT(sounded(), SizeIs(2));
    solve(burst(first({kTrawler, at(500, 0)}), 100s));
    EXPECT_THAT(onlyAlert().text, Not(HasSubstr("disagree")));
}

TEST_F(EpirbTest, APoorFixGivesWayToTheEncodedPositionAndStillWarns)
{
    const Position encoded = at(90'000, 0);
    meosar::Burst wide = burst(first({kTrawler, encoded}), 0s);
    wide.fix->ellipse.majorM = 20'000;
    solve(wide);
    EXPECT_LT(metresFrom(encoded), 200);
    ASSERT_THAT(alerts(), SizeIs(2));
    EXPECT_THAT(alerts()[0].text, AllOf(HasSubstr("Computed 50"), HasSubstr("disagree by 48.")));

    // Nor does a later one move the mark, even if its burst is not read.
    meosar::Burst doubtful = burst("", 50s);
    doubtful.quality = 0.2;
    solve(doubtful);
    EXPECT_EQ(known(first()).reports, 2);
    EXPECT_LT(metresFrom(encoded), 200);
    restart();
    EXPECT_EQ(known(first()).shown->source, Source::Encoded);
    EXPECT_THAT(alerts(), SizeIs(2));
}

TEST_F(EpirbTest, APoorFixCountsWhileAGoodOneBearsItOut)
{
    const Position encoded = at(90'000, 0);
    const auto hear = [&](Duration sent, Position place, double quality) {
        meosar::Burst found = burst(first({kTrawler, encoded}), sent - 1h, place);
        found.quality = quality;
        solve(found);
    };
    hear(0s, kOrigin, 0.8);
    hear(50s, at(1000, 0), 0.2);
    EXPECT_LT(metresFrom(at(1000, 0)), 1);
    hear(11min, at(2000, 0), 0.2);
    EXPECT_LT(metresFrom(encoded), 200);
}

TEST_F(EpirbTest, TheFusedFixIsPreferredUntilTheBeaconLeavesIt)
{
    meosar::Burst found = burst(first(), 0s, at(800, 0));
    found.fused = {at(50, 0), {200, 100, 0}};
    solve(found);
    solve(burst(first(), 50s, at(-700, 0)));
    EXPECT_LT(metresFrom(at(50, 0)), 1);
    solve(burst(first(), 100s, at(30'000, 0)));
    EXPECT_LT(metresFrom(at(30'000, 0)), 1);
}

TEST_F(EpirbTest, TestsAreCautionsAndNeverHideACall)
{
    paste(first({.mmsi = kTrawler, .selfTest = true}));
    paste(second({.mmsi = kFerry, .testProtocol = true}));
    ASSERT_THAT(alerts(), SizeIs(2));
    for (const Alert& alert : alerts()) {
        EXPECT_TRUE(alert.test);
        EXPECT_EQ(alert.priority, Priority::Caution);
    }
    advance(31min);
    EXPECT_THAT(alerts(), IsEmpty());

    meosar::Burst test = burst(first().substr(6), 31min);
    test.selfTest = true;
    solve(test);
    EXPECT_TRUE(onlyAlert().test);
    solve(burst(first(), 30min));
    paste(first({kTrawler, at(9000, 0), true}));
    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
    EXPECT_LT(metresFrom(kOrigin, onlyAlert().id), 1);
}

TEST_F(EpirbTest, ACalibrationBeaconRaisesNothingEvenWhenItIsNotRead)
{
    solve(burst(kOrbitography, 0s));
    solve(burst("", 30s));
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_EQ(known(kOrbitography).reports, 2);
    solve(burst("", 60s, at(200'000, 0)));
    EXPECT_EQ(onlyAlert().priority, Priority::Warning);
}

TEST_F(EpirbTest, AShipSecurityAlertForbidsContact)
{
    order(SetVessel{{.name = "TANKER", .beaconId = kSecurity, .phone = "+870123"}});
    paste(kSecurity);
    EXPECT_THAT(onlyAlert().title, HasSubstr("do not contact the vessel"));
    EXPECT_THAT(onlyAlert().text, Not(HasSubstr("+870123")));
    paste(message(idOf(first()), "0250", "", "SHIP SECURITY COSPAS-SARSAT ALERT"));
    paste(first());
    EXPECT_THAT(alerts().at(1).advice, HasSubstr("Do not contact"));
}

TEST_F(EpirbTest, UnreadBurstsAreOneWarningThatGivesWayToTheBeacon)
{
    solve(burst("", 0s, std::nullopt));
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);
    solve(burst("", 50s));
    solve(burst("", 100s, at(2000, 0)));
    EXPECT_EQ(onlyAlert().priority, Priority::Warning);
    meosar::Burst other = burst("", 110s);
    other.frequencyHz += 400;
    solve(other);
    EXPECT_THAT(sounded(), SizeIs(2));

    solve(burst(first(), 100s));
    solve(burst("", 150s));
    ASSERT_THAT(alerts(), SizeIs(2));
    EXPECT_EQ(alerts()[0].id, 2);
    EXPECT_EQ(alerts()[1].priority, Priority::Distress);
    EXPECT_EQ(known(first()).reports, 4);

    order(Close{3, "Switched off"});
    solve(burst("", 200s));
    EXPECT_EQ(alerts().at(1).priority, Priority::Warning);
}

TEST_F(EpirbTest, ASelfTestExplainsOnlyItsOwnBurst)
{
    const std::string test = first({.mmsi = kTrawler, .selfTest = true});
    solve(burst("", 0s));
    solve(burst(test, 2ms));
    EXPECT_TRUE(onlyAlert().test);
    solve(burst("", 50s));
    EXPECT_EQ(alerts().at(1).priority, Priority::Warning);
}

TEST_F(EpirbTest, ACancellationMarksTheAlertAndALaterCallSoundsAgain)
{
    const std::string cancel = second({.mmsi = kTrawler, .cancellation = true});
    solve(burst(second(), 0s));
    order(Acknowledge{1});
    solve(burst(cancel, 60s));
    solve(burst(second(), 30s));
    solve(burst("", 70s));
    EXPECT_TRUE(onlyAlert().cancelled);
    EXPECT_EQ(stateOf(1), AlertState::Acknowledged);

    solve(burst(second(), 120s));
    solve(burst(cancel, 80s));
    EXPECT_FALSE(onlyAlert().cancelled);
    EXPECT_EQ(stateOf(1), AlertState::Active);

    solve(burst(cancel, 150s));
    order(Close{1, "The owner confirms"});
    solve(burst(cancel, 160s));
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(EpirbTest, ACallThatComesAfterItsCancellationIsStillShown)
{
    solve(burst(second({.mmsi = kTrawler, .cancellation = true}), 60s));
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);
    solve(burst(second(), 0s));
    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
    EXPECT_TRUE(onlyAlert().cancelled);
}

TEST_F(EpirbTest, ASecondSolvingIsSilentAcrossARestartAndAClockStep)
{
    const auto solveAll = [&] {
        for (int count = 0; count < 60; ++count) {
            solve(burst(first(), count * 50s - 1h, at(count * 10, 0)));
        }
        solve(burst("", -5min, at(300'000, 0)));
    };
    solveAll();
    EXPECT_THAT(known(first()).history, SizeIs(Beacon::kMaxHistory));
    solveAll();
    EXPECT_LT(metresFrom(at(590, 0)), 1);
    order(Close{1, "Found"});
    order(Close{2});
    restart();
    order(StepClock{-2h});
    solveAll();
    order(StepClock{5h});
    solveAll();
    EXPECT_THAT(sounded(), SizeIs(2));
    solve(burst(first(), 3h));
    EXPECT_THAT(sounded(), SizeIs(3));
}

TEST_F(EpirbTest, AReceiverStillAlarmsAfterTheClockIsSetBack)
{
    paste(first());
    order(Close{1, "Found"});
    order(StepClock{-5min});
    advance(50s);
    paste(first());
    EXPECT_THAT(sounded(), SizeIs(2));
}

TEST_F(EpirbTest, AmbiguityUpdateAndConfirmationAreOneAlert)
{
    const std::string id = idOf(first());
    const std::string initial = message(id, "0210",
                                        "DOPPLER A - 53 00.0 N 020 00.0 W PROB 40 PERCENT\n"
                                        "DOPPLER B - 50 00.0 N 004 00.0 W PROB 60 PERCENT");
    paste(initial);
    EXPECT_THAT(onlyAlert().text, AllOf(HasSubstr("Doppler A 53"), HasSubstr("Doppler B 50")));
    EXPECT_LT(metresFrom(kOrigin), 1);
    paste(message(id, "0250", "CONFIRMED - 53 06.0 N 020 00.0 W"));
    paste(message(id, "0230", "DOPPLER A - 40 00.0 N 004 00.0 W"));
    EXPECT_THAT(refusal(attempt(EnterBeacon{initial})), HasSubstr("received already"));
    EXPECT_LT(metresFrom({53.1, -20}), 1);
    EXPECT_EQ(known(first()).place(Source::DopplerB), nullptr);
    EXPECT_THAT(sounded(), SizeIs(1));

    order(Close{1, "Rescued"});
    paste(message(id, "0240", "DOA - 53 06.0 N 020 00.0 W"));
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);
}

TEST_F(EpirbTest, AMessageDatedAheadDoesNotHoldBackTheTrueOnes)
{
    paste(message(idOf(first()), "2300", "DOA - 40 00.0 N 004 00.0 W"));
    paste(message(idOf(first()), "0258", "DOA - 50 00.0 N 004 00.0 W"));
    EXPECT_LT(metresFrom(kOrigin), 1);
}

TEST_F(EpirbTest, AMessageCutShortAlarmsAndGivesWayToTheWhole)
{
    const std::string whole = message(idOf(first()), "0250", "DOA - 50 00.0 N 004 00.0 W");
    ASSERT_TRUE(receive("sit185", whole.substr(0, whole.find("11."))));
    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
    EXPECT_THAT(onlyAlert().text, HasSubstr("no hex ID"));
    ASSERT_TRUE(receive("sit185", whole));
    EXPECT_EQ(onlyAlert().subject, idOf(first()));
}

TEST_F(EpirbTest, WhatCannotBeReadIsNamed)
{
    EXPECT_TRUE(receive("sit185", "NNNN\r\n"));
    EXPECT_THAT(refusal(receive("beacon406", "12345")), HasSubstr("digits"));
    EXPECT_THAT(refusal(attempt(EnterBeacon{"hello"})), HasSubstr("line 1"));
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_FALSE(receive("sit185", "%PDF-1.7"));
    EXPECT_THAT(onlyAlert().text, HasSubstr("%PDF"));

    EXPECT_THAT(refusal(receive("meosar", R"({"kind":"burst","verified":true,"lat":"x","hex":")" +
                                              first() + "\"}")),
                HasSubstr("lat"));
    EXPECT_EQ(alerts().at(1).priority, Priority::Distress);
    EXPECT_FALSE(alerts().at(1).position);
}

TEST_F(EpirbTest, InterferersAreKeptAndDoNotAlarm)
{
    for (const int step : {0, 0, 1}) {
        order(ReportFinding{.interferer = {{kStart + step * 1min, 406'031'500.0 + step}}});
    }
    ASSERT_TRUE(receive("meosar", R"({"kind":"interferer","frequency_hz":406040000})"));
    EXPECT_THAT(watch().epirbs().interferers(), SizeIs(2));
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(EpirbTest, OurBulletinIsReadBack)
{
    solve(burst(second({kTrawler, at(300, 0)}), -90s));
    order(IssueBulletin{idOf(second()), "MRCC Example"});
    restart();
    order(IssueBulletin{idOf(second()), "MRCC Example"});
    const sit185::Message read = sit185::parse(watch().epirbs().lastBulletin().text).value().at(0);
    EXPECT_EQ(read.number, 2);
    EXPECT_EQ(read.hexId, beacon406::decodeHex(second())->hexId23);
    EXPECT_EQ(read.detectedAt, kStart - 2min);
    ASSERT_THAT(read.places, SizeIs(2));
    EXPECT_EQ(read.places[1], (sit185::Place{sit185::Place::Kind::Doa, kOrigin, {}, 1}));
    EXPECT_THAT(read.problems, IsEmpty());

    paste(first({.mmsi = kFerry, .selfTest = true}));
    EXPECT_THAT(refusal(attempt(IssueBulletin{idOf(first({kFerry})) + " self-test"})),
                HasSubstr("self-test"));
}

TEST_F(EpirbTest, TheFactsAloneRebuildTheState)
{
    solve(burst("", 0s));
    solve(burst(first({kTrawler, at(60'000, 0)}), 50s));
    paste(message(idOf(second()), "0250", "DOPPLER A - 53 00.0 N 020 00.0 W"));
    paste(kOrbitography);
    order(StepClock{1h});
    const auto state = stored(watch().snapshot());
    EXPECT_EQ(stored(restored({}, stored(takeFacts()))->snapshot()), state);
    EXPECT_EQ(stored(restored({}, state)->snapshot()), state);
}

TEST_F(EpirbTest, OnlyBeaconsWithNoAlertAreForgotten)
{
    paste(first());
    for (std::uint32_t count = 0; count < Epirbs::kMaxBeacons + 10; ++count) {
        advance(1min);
        paste(first({.mmsi = {232'000'000 + count}, .selfTest = true}));
    }
    EXPECT_THAT(watch().epirbs().all(), SizeIs(Epirbs::kMaxBeacons));
    EXPECT_NE(watch().epirbs().find(idOf(first())), nullptr);
}

} // namespace
} // namespace watchdeck::epirb
