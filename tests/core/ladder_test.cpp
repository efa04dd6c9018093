#include "tests/core/monitoring_fixture.h"

namespace watchdeck {
namespace {

using LadderTest = MonitoringFixture;
using State = Standing::State;

TEST_F(LadderTest, SilenceIsPolledThreeTimesAndIsThenOverdue)
{
    EXPECT_TRUE(receive(*fromHex("903013255941083218B980")));
    EXPECT_THAT(sent(), ElementsAre("0 0103"));
    EXPECT_NEAR(unit().fix->position.lat, 50 + 21.5 / 60, 1e-6);
    EXPECT_NEAR(unit().fix->position.lon, -4 - 8.25 / 60, 1e-6);
    until(kB + 1s);
    EXPECT_EQ(standing().state, State::Late);
    until(4544s);
    EXPECT_EQ(standing().polls, 3);
    EXPECT_EQ(standing().stepAt, kStart + 4545s);
    EXPECT_THAT(alerts(), IsEmpty());

    until(10h);
    EXPECT_THAT(sent(), ElementsAre("3735 02", "4005 02", "4275 02", "4545 02"));
    EXPECT_EQ(onlyAlert().raisedAt, kStart + 4545s);
    EXPECT_EQ(onlyAlert().priority, Priority::Alarm);
    EXPECT_EQ(onlyAlert().title, "Overdue: SEA DOG");
    EXPECT_THAT(refusal(attempt(Close{1})), HasSubstr("ends by itself"));
}

TEST_F(LadderTest, AnAnswerEndsTheLadderAndShiftsNothing)
{
    sails();
    until(kB + kC + kA + 30s);
    says(Event::PollResponse);
    until(2 * kB + kC);

    EXPECT_THAT(sent(), ElementsAre("3735 02", "4005 02", "7335 02"));
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(LadderTest, OnlyAFreshPositionEndsIt)
{
    sails();
    until(kB + kC + 10s);
    EXPECT_TRUE(receive(bytes(Event::PollResponse, 0, kOrigin, false)));
    says(Event::PollResponse, 0, kOrigin, kStart + 10min);
    EXPECT_TRUE(receive(encode(base_unit::TextMessage{.text = "POB 3"})));
    EXPECT_TRUE(receive({}, Postmark{.position = kOrigin, .radiusKm = 4, .failure = "timed out"}));
    until(kB + kC + 3 * kA);
    EXPECT_THAT(onlyAlert().text, HasSubstr("heard since"));

    says(Event::PowerOn);
    EXPECT_EQ(onlyAlert().state, AlertState::Rectified);
}

TEST_F(LadderTest, ADelayedReportFillsTheTrackAcrossTheWrapAndNeverMovesTheVesselBack)
{
    sails();
    for (int slot = 0; slot < 34; ++slot) {
        until((slot + 1) * kB + kC + 5s);
        if (slot == 31) {
            says(Event::PollResponse, 0, at(0, 31'100));
        } else {
            says(Event::Report, slot % 32, at(0, slot * 1000));
        }
    }
    EXPECT_FALSE(unit().reports.at(31).receivedAt);
    const Time dueAt = unit().schedule.dueAt;
    says(Event::Report, 31, at(0, 31'000));

    EXPECT_TRUE(unit().reports.at(31).receivedAt);
    EXPECT_LT(metresBetween(unit().fix->position, at(0, 33'000)), 20);
    EXPECT_TRUE(std::ranges::is_sorted(
        unit().track.points(), {}, [](const TrackPoint& point) { return point.position().lat; }));
    EXPECT_THAT(unit().track.points(), SizeIs(36));
    EXPECT_EQ(unit().schedule.dueAt, dueAt);
}

TEST_F(LadderTest, ALateReportShiftsNothingButADriftingClockIsFollowed)
{
    sails();
    until(kB + 130s);
    says(Event::Report, 0);
    EXPECT_EQ(unit().schedule.dueAt, kStart + 2 * kB);

    Duration sentAt = kB;
    for (int slot = 1; slot < 200; ++slot) {
        sentAt += kB + (slot < 100 ? 15s : -15s);
        until(sentAt);
        says(Event::Report, slot % 32);
        ASSERT_LE(abs(unit().schedule.dueAt - now() - kB), kC) << slot;
    }
    EXPECT_THAT(sent(), IsEmpty());
}

TEST_F(LadderTest, AUnitThatHasLostItsCountIsFoundAgain)
{
    sails();
    for (int slot = 0; slot < 30; ++slot) {
        until((slot + 1) * kB);
        says(Event::Report, slot < 20 ? slot : slot - 7);
        advance(kC + 1s);
        says(Event::PollResponse);
    }
    EXPECT_THAT(sent(), SizeIs(1));
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(LadderTest, ABacklogRaisesNoAlarmAndOldNewsEndsNone)
{
    until(5h);
    says(Event::Start, 0, kOrigin, kStart);
    for (int slot = 0; slot < 3; ++slot) {
        advance(1s);
        says(Event::Report, slot, kOrigin, kStart + (slot + 1) * kB);
    }
    EXPECT_THAT(alerts(), IsEmpty());
    advance(kC + 3 * kA);
    says(Event::Report, 3, kOrigin, kStart + 4 * kB);
    EXPECT_EQ(onlyAlert().state, AlertState::Active);
}

TEST_F(LadderTest, InASafeZoneItIsAWarningUntilTheDelayIsOver)
{
    order(SetFence{{.name = "Bay", .shape = {kOrigin, 1000}, .zone = Zone::Safe}});
    sails();
    until(4545s + 59min);
    EXPECT_EQ(onlyAlert().priority, Priority::Warning);
    order(Acknowledge{1});
    restart();
    until(4545s + 1h);

    EXPECT_EQ(onlyAlert().priority, Priority::Alarm);
    EXPECT_EQ(onlyAlert().state, AlertState::Active);
}

TEST_F(LadderTest, DeadlinesOutliveARestartAndAStepOfTheClock)
{
    sails();
    until(kB + kC);
    restart(10s);
    order(StepClock{5h});
    advance(3 * kA - 11s);
    EXPECT_THAT(alerts(), IsEmpty());
    std::ignore = sent();

    restart(2h);
    EXPECT_EQ(onlyAlert().raisedAt, now());
    EXPECT_THAT(sent(), SizeIs(1));
}

TEST_F(LadderTest, AFailedGatewayNamesItsVesselsGroupsTheirAlarmsAndPollsThemOnItsReturn)
{
    order(ReportLink{"sat", LinkState::Listening, {}, 0s, Addressing::Imei});
    order(ReportLink{"wire", LinkState::Connected, {}, 0s, Addressing::Imei, "300234010000007"});
    sails();
    until(30min);
    order(StartMonitoring{"300234010000002"});
    order(ReportLink{"sat", LinkState::Down, "refused", 0s, Addressing::Imei});
    until(4545s);

    ASSERT_THAT(alerts(), SizeIs(2));
    EXPECT_THAT(alerts()[0].text, HasSubstr("SEA DOG, 300234010000002"));
    EXPECT_THAT(alerts()[1].title, HasSubstr("gateway down"));
    EXPECT_EQ(alerts()[1].group, alerts()[0].id);

    order(ReportLink{"sat", LinkState::Listening, {}, 0s, Addressing::Imei});
    advance(LinkHealth::kGrace);
    EXPECT_EQ(alerts().back().group, std::nullopt);
    EXPECT_EQ(std::ranges::count(watch().post().queued(), "02", &Outgoing::hex), 2);
}

TEST_F(LadderTest, AGatewayThatFailsAfterAnAlarmDoesNotExplainIt)
{
    order(ReportLink{"sat", LinkState::Listening, {}, 0s, Addressing::Imei});
    sails();
    until(2h);
    order(ReportLink{"sat", LinkState::Down, "refused", 0s, Addressing::Imei});
    advance(1min);

    EXPECT_EQ(alerts().at(0).title, "Overdue: SEA DOG");
    EXPECT_EQ(alerts().at(0).group, std::nullopt);
}

TEST_F(LadderTest, AnIntervalThatTheUnitNeverTookDelaysNoAlarm)
{
    sails();
    order(SetInterval{kImei, 3h});
    order(SendText{kImei, "Hello"});
    says(Event::CommandDone);
    EXPECT_EQ(standing().interval, kB);
    says(Event::PollResponse);
    EXPECT_EQ(standing().interval, 3h);
    until(kB);
    says(Event::Report, 0);
    until(2 * kB + kC + 3 * kA);

    EXPECT_EQ(onlyAlert().raisedAt, now());
}

TEST_F(LadderTest, ABoatThatDriftsOutOfItsHarbourIsMonitoredAndAStopWithAnOldFixIsAWarning)
{
    says(Event::Stop);
    until(9h);
    EXPECT_TRUE(receive(encode(base_unit::PositionMessage{{Event::Report, 0}, at(9000, 0)})));
    EXPECT_EQ(standing().state, State::AtSea);
    EXPECT_TRUE(
        receive(encode(base_unit::PositionMessage{{Event::Stop}, kOrigin, 0, 0, false, 5})));
    EXPECT_EQ(onlyAlert().type, "stop_at_sea");
}

TEST_F(LadderTest, AnOldStopIsIgnoredAndOneAtSeaIsAWarning)
{
    until(1min);
    sails();
    says(Event::Stop, 0, kOrigin, kStart);
    EXPECT_EQ(standing().state, State::AtSea);
    says(Event::Stop, 0, at(100, 0));
    EXPECT_THAT(alerts(), IsEmpty());

    advance(1min);
    sails();
    says(Event::Stop, 0, at(9000, 0));
    says(Event::Report, 0, at(8000, 0));
    until(20h);
    EXPECT_EQ(onlyAlert().type, "stop_at_sea");
    EXPECT_EQ(standing().state, State::InPort);
}

TEST_F(LadderTest, AVesselWhoseStartWasLostIsMonitoredFromItsFirstReport)
{
    says(Event::Stop);
    until(9h);
    says(Event::Report, 0, at(9000, 0));
    until(10h + kC + 3 * kA);

    EXPECT_EQ(onlyAlert().raisedAt, now());
}

TEST_F(LadderTest, TheOfficerRecordsCallsHandsOverAndStopsOnlyWithAReason)
{
    order(StartMonitoring{"235000001"});
    EXPECT_TRUE(receive(encode(base_unit::TextMessage{.text = "POB 4"})));
    until(4500s);
    hear(report(kTrawler, kOrigin));
    until(4545s);
    EXPECT_THAT(onlyAlert().text, HasSubstr("Heard on AIS at 04:15Z"));
    order(RecordContact{kImei, {.party = Attempt::Party::Owner, .note = "Left a message"}});
    restart();
    order(HandOver{kImei, "MRCC"});

    EXPECT_EQ(onlyAlert().state, AlertState::Transferred);
    EXPECT_THAT(dossierOf(watch(), unit(), now()),
                testing::AllOf(HasSubstr("Persons on board: 4"), HasSubstr("MMSI: 235000001"),
                               HasSubstr("Called the owner: no answer. Left a message (Kim)")));
    EXPECT_THAT(refusal(attempt(StartMonitoring{kImei})), HasSubstr("already"));
    EXPECT_THAT(refusal(attempt(StopMonitoring{kImei})), HasSubstr("reason"));
    order(StopMonitoring{kImei, "Found in port"});
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(LadderTest, EverySilentVesselIsListedHoweverMany)
{
    for (int index = 0; index < 1100; ++index) {
        EXPECT_TRUE(receive(bytes(Event::Start), {}, fmt::format("3002340200{:05}", index)));
    }
    until(4545s);
    EXPECT_EQ(std::ranges::count(alerts(), "overdue", &Alert::type), 1100);
}

} // namespace
} // namespace watchdeck
