#include "core/simulation/demonstration.h"
#include "core/simulation/fleet/fleet_simulator.h"
#include "core/simulation/fleet/study.h"
#include "core/watch/monitoring/commands.h"
#include "core/watch/monitoring/standing.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/outgoing/post.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::simulation {
namespace {

TEST(FleetSimulatorTest, ChannelLosesRepeatsAndReordersAsPlanned)
{
    FleetSimulator fleet({.vessels = 1, .loss = 0.2, .repeat = 0.1, .hold = 0.1});
    std::map<std::uint32_t, int> copies;
    int heard = 0;
    int overtaken = 0;
    while (copies.size() < 4000) {
        if (const auto transmission = fleet.step()) {
            overtaken += !copies.empty() && transmission->reference < copies.rbegin()->first;
            ++copies[transmission->reference];
            ++heard;
        }
    }
    EXPECT_NEAR(copies.rbegin()->first - copies.begin()->first, 5000, 150);
    EXPECT_NEAR(heard, 4400, 80);
    EXPECT_GT(overtaken, 50);
}

TEST(FleetStudyTest, OnAPerfectChannelOnlyTheSunkAreOverdue)
{
    const auto findings = runStudy(
        {.vessels = 40, .length = 240h, .loss = 0, .repeat = 0, .hold = 0, .silentSinkings = 10},
        {});
    ASSERT_TRUE(findings) << findings.error().message;
    EXPECT_THAT(findings->alertsByType, ElementsAre(testing::Pair("overdue", 10)));
    for (const Timing& timing : findings->timings) {
        EXPECT_TRUE(timing.sunk);
        EXPECT_LE(abs(timing.difference()), 30s);
    }
}

TEST(FleetStudyTest, NoSilentVesselIsMissedAndFewAlarmsAreFalse)
{
    const auto findings =
        runStudy({.vessels = 300, .length = 240h, .silentSinkings = 60, .beaconSinkings = 3},
                 {.count = 3, .asText = true});
    ASSERT_TRUE(findings) << findings.error().message;
    EXPECT_EQ(findings->sunk, 63);
    EXPECT_THAT(findings->missed, IsEmpty());
    EXPECT_EQ(findings->beaconsHeard, 3);
    EXPECT_EQ(findings->beaconsMissed, 0);
    EXPECT_GT(findings->reports, 50'000);
    // Three are expected at 0.0046 %, and more than ten by chance once in 3000 runs.
    EXPECT_LE(findings->falseAlarms, 10);
    for (const Timing& timing : findings->timings) {
        EXPECT_LE(timing.difference(), 2min) << "boat " << timing.boat;
    }
}

TEST(FleetStudyTest, WithoutPollsEachLostReportIsAnAlarm)
{
    const auto findings = runStudy({.vessels = 50, .length = 240h, .periods = {.polls = 0}}, {});
    ASSERT_TRUE(findings) << findings.error().message;
    EXPECT_NEAR(findings->falseAlarmShare(), 0.05, 0.01);
}

class DemonstrationFleetTest : public WatchTest {
protected:
    /// As a station does, it reads the history before it sends.
    void playTo(Duration time)
    {
        for (; m_next.time <= m_start + time; m_next = m_demonstration.next()) {
            ASSERT_GE(m_next.time, now());
            ASSERT_EQ(refusal(handle(m_next)), "");
            for (const Fact& fact : now() >= m_start ? takeFacts() : std::vector<Fact>()) {
                if (const auto* sent = fact.as<Sent>()) {
                    m_demonstration.send(sent->message);
                }
            }
        }
    }

    const Unit& unit(const std::string& imei) { return *watch().units().find(imei); }
    Standing standing(const std::string& imei) { return standingOf(watch(), unit(imei), now()); }

    Time m_start = now() + Demonstration::kHistory;
    Demonstration m_demonstration{m_start};
    Input m_next = m_demonstration.next();
};

TEST_F(DemonstrationFleetTest, OneBoatIsBeingPolledAtTheStartAndIsOverdueAt90Seconds)
{
    playTo(0s);
    ASSERT_THAT(watch().units().all(), SizeIs(5));
    EXPECT_THAT(sounded(), IsEmpty());
    EXPECT_THAT(watch().post().queued(), IsEmpty());
    EXPECT_EQ(standing("300000980000001").state, Standing::State::AtSea);
    EXPECT_EQ(target(watch().fleet().find("300000980000001")->mmsi.value()).label(),
              "MORNING GURNARD");
    EXPECT_EQ(standing("300000980000002").state, Standing::State::Polling);
    EXPECT_EQ(standing("300000980000005").state, Standing::State::InPort);
    const auto isLost = [](const Slot& slot) { return !slot.receivedAt; };
    EXPECT_EQ(std::ranges::count_if(unit("300000980000003").reports, isLost), 1);
    playTo(85s);
    EXPECT_EQ(standing("300000980000002").state, Standing::State::Polling);
    playTo(95s);
    EXPECT_EQ(standing("300000980000002").state, Standing::State::Overdue);
}

TEST_F(DemonstrationFleetTest, BoatsAnswerTheOfficer)
{
    const std::string imei = "300000980000004";
    playTo(0s);
    const auto isAnswered = [&](const auto& command) {
        order(command);
        playTo(now() - m_start + 15s);
        return watch().post().messagesTo(imei).back().stage == Stage::Answered;
    };
    EXPECT_TRUE(isAnswered(PollUnit{imei}));
    EXPECT_TRUE(isAnswered(SendText{.subject = imei, .canned = 1, .values = {"Plymouth"}}));
    EXPECT_TRUE(isAnswered(SetInterval{imei, 5min}));
    const std::size_t reports = unit(imei).reports.size();
    playTo(16min);
    EXPECT_THAT(unit(imei).reports, SizeIs(reports + 3));
    EXPECT_EQ(watch().post().messagesTo(imei).back().kind, base_unit::Order::Kind::Interval);
}

} // namespace
} // namespace watchdeck::simulation
