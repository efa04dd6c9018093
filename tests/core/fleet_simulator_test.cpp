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

} // namespace
} // namespace watchdeck::simulation
