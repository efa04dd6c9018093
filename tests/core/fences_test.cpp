#include "tests/core/watch_fixture.h"

#include <cmath>

namespace watchdeck {
namespace {

Shape box(double westM, double eastM)
{
    return {.corners = {at(westM, -1000), at(eastM, -1000), at(eastM, 1000), at(westM, 1000)}};
}

/// Its west edge runs through kOrigin. The margin is 50 m and the dwell time 30 s.
Fence range()
{
    return {.name = "Range", .shape = box(0, 2000), .onEnter = true, .onLeave = true};
}

constexpr const char* kEntered = "235000001 entered Range";
constexpr const char* kLeft = "235000001 left Range";

class FencesTest : public WatchTest {
protected:
    /// One report every ten seconds, at these distances east of kOrigin.
    void steam(std::initializer_list<double> eastings, double speedKn = 5, Mmsi mmsi = kTrawler)
    {
        for (const double eastM : eastings) {
            advance(10s);
            hear(report(mmsi, at(eastM, 0), speedKn, 90));
        }
    }
};

TEST_F(FencesTest, EnteringAndLeavingEachAlertAtTheFirstFixAcross)
{
    order(SetFence{range()});
    steam({-100, 5});
    EXPECT_EQ(onlyAlert().type, "geofence");
    EXPECT_EQ(onlyAlert().subject, "235000001");
    order(Acknowledge{1});
    steam({100, 200, 200, 200, 100, -5});
    EXPECT_THAT(sounded(), ElementsAre(kEntered, kLeft));
    EXPECT_EQ(onlyAlert().id, 2);
}

TEST_F(FencesTest, JitterOnTheLineIsOneAlertEvenAcrossARestart)
{
    order(SetFence{range()});
    for (int swing = 0; swing < 30; ++swing) {
        steam({-20, 20, -70, 45});
        if (swing == 15) {
            restart();
        }
    }
    EXPECT_THAT(sounded(), ElementsAre(kEntered));
}

TEST_F(FencesTest, LeavingAfterJitterAlertsOnceTheDwellHasPassed)
{
    order(SetFence{range()});
    steam({-20, 20, -20, -100});
    advance(29s);
    EXPECT_THAT(sounded(), ElementsAre(kEntered));
    advance(1s);
    EXPECT_THAT(sounded(), ElementsAre(kEntered, kLeft));
}

TEST_F(FencesTest, ThinFenceBetweenTwoFixesIsCaughtWhereItWasCrossed)
{
    order(SetFence{{.name = "Range", .shape = box(0, 5), .onEnter = true}});
    steam({-150, 150});
    EXPECT_LT(metresBetween(onlyAlert().position.value(), kOrigin), 1);
    advance(5min);
    EXPECT_THAT(sounded(), ElementsAre(kEntered));
    EXPECT_TRUE(onlyAlert().needsAcknowledgement());
}

TEST_F(FencesTest, SmallCircleBetweenTwoFixesIsCaughtAndANearMissIsNot)
{
    order(SetFence{{.name = "Range", .shape = {at(0, 15), 20}, .onEnter = true}});
    order(SetFence{{.name = "Missed", .shape = {at(0, 25), 20}, .onEnter = true}});
    steam({-150, 150});
    EXPECT_THAT(sounded(), ElementsAre(kEntered));
}

TEST_F(FencesTest, FirstFixSetsTheState)
{
    order(SetFence{range()});
    steam({100, 100});
    EXPECT_THAT(alerts(), IsEmpty());
    steam({-5});
    EXPECT_THAT(sounded(), ElementsAre(kLeft));
}

TEST_F(FencesTest, DrawingAFenceRoundAVesselIsNotACrossing)
{
    steam({100});
    order(SetFence{range()});
    steam({100});
    EXPECT_THAT(alerts(), IsEmpty());
    steam({-5});
    EXPECT_THAT(sounded(), ElementsAre(kLeft));
}

TEST_F(FencesTest, RenamingAFenceLosesNoCrossingThatIsWaitingOutItsDwell)
{
    Fence fence = range();
    order(SetFence{fence});
    steam({-20, 20, -100});
    fence.id = 1;
    fence.name = "Gunnery";
    order(SetFence{fence});
    advance(30s);
    EXPECT_THAT(sounded(), ElementsAre(kEntered, "235000001 left Gunnery"));
}

TEST_F(FencesTest, SpeedingInsideIsOneAlertUntilTheVesselHasSlowed)
{
    order(SetFence{{.name = "Range", .shape = box(0, 2000), .speedLimitKn = 8}});
    steam({-100}, 20);
    steam({100}, 8);
    EXPECT_THAT(alerts(), IsEmpty());
    for (int swing = 0; swing < 10; ++swing) {
        steam({100}, 8.2);
        steam({100, 100, 100, 100, 100}, 7.8);
    }
    order(Acknowledge{1});
    steam({100, 100, 100, 100}, 6);
    EXPECT_THAT(sounded(), ElementsAre("235000001 too fast in Range"));
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(FencesTest, SpeedingIsCaughtInAReportThatArrivesLate)
{
    order(SetFence{{.name = "Range", .shape = box(0, 2000), .speedLimitKn = 8}});
    hear(report(kTrawler, at(100, 0), 20), loggedAt(now() - 5min));
    EXPECT_THAT(sounded(), ElementsAre("235000001 too fast in Range"));
}

TEST_F(FencesTest, WatchesOnlyTheChosenVessels)
{
    Fence fence = range();
    fence.vessels = {{999'999'999}, kTrawler, {1}};
    order(SetFence{fence});
    steam({-100, 100}, 5, kFerry);
    steam({-100, 100});
    ownShipAt(at(-10, 500), 0);
    ownShipAt(at(10, 500), 0);
    EXPECT_THAT(sounded(), ElementsAre(kEntered));
}

TEST_F(FencesTest, AnchorWatchNamesOwnShipEitherWay)
{
    for (const bool inTheList : {false, true}) {
        begin({});
        Fence fence{.name = "Anchor", .shape = {kOrigin, 40}, .onLeave = true};
        fence.ownShip = !inTheList;
        fence.vessels.assign(inTheList ? 1 : 0, kOwnShip);
        ownShipAt(kOrigin, 0);
        order(SetFence{fence});
        steam({0, 100});
        ownShipAt(at(0, 45), 0);
        EXPECT_THAT(sounded(), ElementsAre("Own ship left Anchor")) << inTheList;
    }
}

TEST_F(FencesTest, FenceOnTheDateLineCoversTheShortWayRound)
{
    const Shape shape{.corners = {{-1, 179.9}, {-1, -179.9}, {1, -179.9}, {1, 179.9}}};
    order(SetFence{{.name = "Range", .shape = shape, .onEnter = true, .onLeave = true}});
    for (const double lon : {179.85, 179.95, -179.95, -179.85}) {
        hear(report(kTrawler, Position{0, lon}));
        hear(report(kFerry, Position{0, lon - std::copysign(180, lon)}));
        advance(20min);
    }
    EXPECT_THAT(sounded(), ElementsAre(kEntered, kLeft));
}

TEST_F(FencesTest, NeitherACorruptFixNorAConfirmedJumpSailsThroughAFence)
{
    order(SetFence{range()});
    steam({-5000, 1000, -5000, 9000, 9000, 9000});
    EXPECT_LT(metresBetween(target(kTrawler).fix->position, at(9000, 0)), 1);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(FencesTest, RemovingAFenceEndsItsAlertsAndNoOthers)
{
    for (int count = 0; count < 10; ++count) {
        order(SetFence{range()});
    }
    steam({-100, 100});
    order(RemoveFence{1});
    advance(30s);
    EXPECT_EQ(stateOf(1), AlertState::Rectified);
    EXPECT_EQ(stateOf(10), AlertState::Active);
}

TEST_F(FencesTest, ImpossibleFencesAreRefusedWithTheReason)
{
    const auto reason = [&](const Fence& fence) { return refusal(attempt(SetFence{fence})); };
    EXPECT_THAT(reason({.shape = {.corners = {kOrigin, at(5, 5)}}}), HasSubstr("corners"));
    EXPECT_THAT(reason({.shape = {kOrigin, 0}}), HasSubstr("radius"));
    EXPECT_THAT(reason({.shape = {Position{91, 0}, 10}}), HasSubstr("latitude"));
    EXPECT_THAT(reason({.shape = {.corners = {{80, 0}, {80, 120}, {80, -120}}}}),
                HasSubstr("pole"));
    EXPECT_THAT(reason({.shape = box(0, 9), .priority = Priority::Distress}),
                HasSubstr("distress"));
    EXPECT_THAT(reason({.id = 7, .shape = box(0, 9)}), HasSubstr("no fence 7"));
    EXPECT_TRUE(watch().fences().all().empty());
}

} // namespace
} // namespace watchdeck
