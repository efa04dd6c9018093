#include "core/watch/collision/approach.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck {
namespace {

constexpr double kNm = 1852;
constexpr double kKnot = kNm / 3600;

TargetFix moving(Position position, std::optional<double> speedKn, std::optional<double> courseDeg)
{
    return {kStart, position, speedKn, courseDeg};
}

TEST(Approach, ReciprocalCoursesOneMileApartAndSixAhead)
{
    const TargetFix own = moving(kOrigin, 10, 0);
    const TargetFix other = moving(at(kNm, 6 * kNm), 10, 180);
    const Approach approach = closestApproach(own, other, kStart).value();
    EXPECT_NEAR(approach.distanceM, kNm, 5);
    EXPECT_NEAR(toSeconds(approach.timeTo.value()), 18 * 60, 1);
    EXPECT_NEAR(toSeconds(closestApproach(own, other, kStart + 20min)->timeTo.value()), -120, 1);
}

TEST(Approach, CrossesTheDateLine)
{
    // A tenth of a degree of the equator is 6.01 NM.
    const auto approach =
        closestApproach(moving({0, 179.95}, 10, 90), moving({0, -179.95}, 10, 270), kStart);
    EXPECT_NEAR(approach.value().distanceM, 0, 1);
    EXPECT_NEAR(toSeconds(approach->timeTo.value()), 1082, 1);
}

TEST(Approach, SameVelocityGivesTheRangeAndNoTime)
{
    const auto approach =
        closestApproach(moving(kOrigin, 8, 45), moving(at(300, 400), 8, 45), kStart);
    EXPECT_NEAR(approach.value().distanceM, 500, 1);
    EXPECT_EQ(approach->timeTo, std::nullopt);
}

TEST(Approach, UnknownMotionGivesNone)
{
    const TargetFix own = moving(kOrigin, 10, 0);
    EXPECT_FALSE(closestApproach(own, moving(at(0, 500), std::nullopt, 90), kStart));
    EXPECT_FALSE(closestApproach(own, moving(at(0, 500), 5, std::nullopt), kStart));
    EXPECT_TRUE(closestApproach(own, moving(at(0, 500), 0, std::nullopt), kStart));
}

/// Own ship steers north from kOrigin at 10 kn. The limits are 0.25 NM within 10 min.
class CollisionTest : public WatchTest {
protected:
    [[nodiscard]] double runM() const { return 10 * kKnot * toSeconds(now() - kStart); }

    void sail(Duration duration, const std::function<void()>& everyTenSeconds = [] {})
    {
        for (const Time end = now() + duration; now() < end; advance(10s)) {
            ownShipAt(at(0, runM()));
            everyTenSeconds();
        }
    }

    /// The ferry comes south at 10 kn from 6 NM ahead, and is abeam after 18 min.
    void meetFerry(Duration duration, double abeamM, double yawDeg = 0)
    {
        sail(duration, [&] {
            yawDeg = -yawDeg;
            hear(report(kFerry, at(abeamM, 6 * kNm - runM()), 10, 180 + yawDeg));
        });
    }
};

TEST_F(CollisionTest, AlarmsTenMinutesAheadOnceAndEndsWhenPast)
{
    meetFerry(7min + 50s, 400);
    EXPECT_THAT(alerts(), IsEmpty());
    meetFerry(30s, 400);
    EXPECT_EQ(onlyAlert().type, "cpa");
    EXPECT_EQ(onlyAlert().priority, Priority::Alarm);
    order(Acknowledge{1});
    meetFerry(12min, 400);
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_THAT(sounded(), ElementsAre("Close approach: 227000002"));
}

TEST_F(CollisionTest, PassingOutsideTheLimitIsQuiet)
{
    meetFerry(20min, 500);
    EXPECT_THAT(sounded(), IsEmpty());
}

TEST_F(CollisionTest, YawingOnTheLimitIsOneAlarm)
{
    meetFerry(20min, 460, 8);
    EXPECT_THAT(sounded(), SizeIs(1));
}

TEST_F(CollisionTest, OfficersLimitsApplyAndSurviveARestart)
{
    EXPECT_THAT(refusal(attempt(CollisionLimits{-1, 10min})), HasSubstr("limits"));
    order(CollisionLimits{1.1, 20min});
    restart();
    meetFerry(10s, kNm);
    EXPECT_THAT(onlyAlert().text, HasSubstr("CPA 1.00 NM in 18 min"));
}

TEST_F(CollisionTest, ZeroTurnsTheAlarmOff)
{
    order(CollisionLimits{0, 10min});
    meetFerry(20min, 0);
    EXPECT_THAT(sounded(), IsEmpty());
}

TEST_F(CollisionTest, DangerousTargetThatFallsSilentKeepsItsAlarmAndWarnsOnce)
{
    meetFerry(9min, 100);
    order(Acknowledge{1});
    sail(2min);
    order(Acknowledge{2});
    meetFerry(10s, 100);
    sail(2min);
    EXPECT_EQ(stateOf(1), AlertState::Acknowledged);
    EXPECT_THAT(sounded(), ElementsAre(HasSubstr("Close approach"), HasSubstr("target lost")));
}

TEST_F(CollisionTest, BerthedVesselIsPassedCloselyWithoutAlarm)
{
    sail(10min, [&] { hear(report(kFerry, at(100, kNm), 0, 0, 5)); });
    EXPECT_THAT(sounded(), IsEmpty());
}

TEST_F(CollisionTest, HeadingForTheBowOfALongShipAtAnchorAlarms)
{
    hear({.type = 5,
          .mmsi = kFerry,
          .name = "LONG",
          .dimensions = ais::Dimensions{250, 40, 20, 20}});
    sail(10s, [&] { hear(report(kFerry, at(200, kNm), 0, 0, 1)); });
    EXPECT_THAT(sounded(), ElementsAre("Close approach: LONG"));
}

TEST_F(CollisionTest, StationAtRestAlarmsOnlyOnABridge)
{
    for (const Role role : {Role::Centre, Role::Bridge}) {
        begin({.role = role});
        ownShipAt(kOrigin, 0);
        hear(report(kFerry, at(0, kNm), 10, 180));
        EXPECT_EQ(sounded().size(), role == Role::Bridge ? 1 : 0);
    }
}

TEST_F(CollisionTest, AidsAircraftAndOwnEchoAreNoDanger)
{
    ais::Message own = report(kTrawler, kOrigin, 10, 0);
    own.own = true;
    hear(own);
    hear(report(kTrawler, at(0, 50), 5, 0));
    hear({.type = 21, .mmsi = {992'350'001}, .position = at(0, 500)});
    hear({.type = 9,
          .mmsi = {111'232'001},
          .position = at(0, 900),
          .speedKn = 90,
          .courseDeg = 180});
    EXPECT_THAT(alerts(), IsEmpty());
}

} // namespace
} // namespace watchdeck
