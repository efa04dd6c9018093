#include "tests/core/watch_fixture.h"

namespace watchdeck {
namespace {

constexpr Position kFarAway{-20, 130};

ais::Message named(std::string name, std::string destination = {})
{
    return {.type = 5,
            .mmsi = kTrawler,
            .name = std::move(name),
            .destination = std::move(destination)};
}

using TracksTest = WatchTest;

TEST_F(TracksTest, CorruptPositionHeardByTwoReceiversDoesNotMoveAVessel)
{
    hear(report(kTrawler, kOrigin));
    for (int round = 0; round < 5; ++round) {
        advance(10s);
        hear(report(kTrawler, kFarAway));
        advance(300ms);
        hear(report(kTrawler, kFarAway));
        EXPECT_EQ(target(kTrawler).fix->position, kOrigin);
        advance(10s);
        hear(report(kTrawler, kOrigin));
    }
}

TEST_F(TracksTest, CorruptFirstPositionGivesWayToTwoThatAgree)
{
    hear(report(kTrawler, kFarAway));
    for (int count = 0; count < 2; ++count) {
        advance(10s);
        hear(report(kTrawler, kOrigin));
    }
    EXPECT_EQ(target(kTrawler).fix->position, kOrigin);
}

TEST_F(TracksTest, AircraftIsFollowedAtItsOwnSpeed)
{
    const Mmsi aircraft{111'232'001};
    hear({.type = 9, .mmsi = aircraft, .position = at(2000, 0), .speedKn = 390});
    advance(10s);
    hear({.type = 9, .mmsi = aircraft, .position = kOrigin, .speedKn = 390});
    EXPECT_EQ(target(aircraft).fix->position, kOrigin);
}

TEST_F(TracksTest, CorruptReportDoesNotRenameAVesselButARepeatedOneDoes)
{
    hear(report(kTrawler, kOrigin));
    hear(named("GURNARD", "NEWLYN"));
    advance(6min);
    hear(named("GU?N#RD", "N&WL"));
    hear(named("GU?N#RD", "N&WL"));
    EXPECT_EQ(target(kTrawler).label(), "GURNARD");
    EXPECT_EQ(target(kTrawler).particulars.destination, "NEWLYN");
    advance(6min);
    hear(named("MEGRIM"));
    EXPECT_EQ(target(kTrawler).label(), "GURNARD");
    advance(6min);
    hear(named("MEGRIM"));
    EXPECT_EQ(target(kTrawler).label(), "MEGRIM");
}

TEST_F(TracksTest, ClassBPartsAreMerged)
{
    hear({.type = 24, .mmsi = kTrawler, .callSign = "MABC1", .shipType = 36});
    hear({.type = 24, .mmsi = kTrawler, .name = "DUNLIN"});
    hear({.type = 18, .mmsi = kTrawler, .position = kOrigin});
    EXPECT_EQ(target(kTrawler).particulars,
              (Particulars{.name = "DUNLIN", .callSign = "MABC1", .shipType = 36}));
}

TEST_F(TracksTest, LostTimesFollowClassStatusAndSpeed)
{
    struct Row {
        int type;
        int status;
        double speedKn;
        bool carrierSense;
        Duration lostAfter;
    };
    for (const Row& row : std::initializer_list<Row>{{1, 1, 3, false, 1080s},
                                                     {3, 5, 0, false, 1080s},
                                                     {1, 5, 4, false, 60s},
                                                     {1, 0, 14, false, 60s},
                                                     {1, 0, 23, false, 36s},
                                                     {1, 0, 24, false, 30s},
                                                     {18, 0, 2, false, 1080s},
                                                     {18, 0, 30, true, 180s},
                                                     {18, 0, 14, false, 180s},
                                                     {18, 0, 23, false, 90s},
                                                     {18, 0, 24, false, 30s},
                                                     {9, 0, 120, false, 60s},
                                                     {4, 0, 0, false, 60s},
                                                     {21, 0, 0, false, 1080s}}) {
        begin({});
        ais::Message message = report(kTrawler, kOrigin, row.speedKn, 0, row.status);
        message.type = row.type;
        message.carrierSense = row.carrierSense;
        hear(message);
        EXPECT_EQ(target(kTrawler).fix->lostAt, kStart + row.lostAfter)
            << "type " << row.type << " at " << row.speedKn;
    }
}

TEST_F(TracksTest, StaticDataDoNotRefreshAPosition)
{
    hear(report(kTrawler, kOrigin));
    advance(59s);
    hear(named("GURNARD"));
    advance(1s);
    EXPECT_TRUE(target(kTrawler).isLost(now()));
}

TEST_F(TracksTest, LostTargetIsKeptHalfAnHourAndRaisesNothing)
{
    hear(report(kTrawler, kOrigin));
    advance(30min);
    hear(report(kFerry, at(500, 0)));
    EXPECT_TRUE(target(kTrawler).isLost(now()));
    advance(1min);
    EXPECT_EQ(watch().tracks().find(kTrawler), nullptr);
    EXPECT_EQ(target(kFerry).mmsi, kFerry);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(TracksTest, ThinnedFeedCanHaveALongerLimit)
{
    begin({.traffic = {.lostAfterAtLeast = 1h}});
    hear(report(kTrawler, kOrigin));
    EXPECT_EQ(target(kTrawler).fix->lostAt, kStart + 1h);
}

TEST_F(TracksTest, DelayedOrCoarseReportDoesNotReplaceAFreshOne)
{
    hear(report(kTrawler, kOrigin));
    hear(report(kTrawler, at(0, -400)), loggedAt(now() - 3min));
    hear({.type = 27, .mmsi = kTrawler, .position = at(0, 150)});
    EXPECT_EQ(target(kTrawler).fix->position, kOrigin);
}

TEST_F(TracksTest, TrackIsBoundedAndKeepsBothItsEnds)
{
    for (int step = 0; step < 400; ++step) {
        hear(report(kTrawler, at(0, 77 * step)));
        advance(30s);
    }
    restart();
    const auto points = target(kTrawler).track.points();
    EXPECT_LE(points.size(), Track::kMaxPoints);
    EXPECT_EQ(points.at(0).time(), kStart);
    EXPECT_LT(metresBetween(points.back().position(), at(0, 77 * 399)), 1);
}

using OwnShipTest = WatchTest;

TEST_F(OwnShipTest, VdoIsOwnShipAndNeverATarget)
{
    ais::Message own = report(kTrawler, kOrigin);
    hear(own);
    own.own = true;
    hear(own);
    EXPECT_THAT(watch().tracks().targets(), IsEmpty());
    EXPECT_EQ(target(kOwnShip).fix->position, kOrigin);
    EXPECT_EQ(watch().tracks().ownMmsi(), kTrawler);
}

TEST_F(OwnShipTest, KeepsToOneSourceUntilItFallsQuiet)
{
    const std::string other = checked("$IIGLL,5000.060,N,00400.000,W,030000,A,A");
    ownShipAt(kOrigin);
    advance(1s);
    hear(other);
    EXPECT_EQ(target(kOwnShip).fix->position, kOrigin);
    advance(5s);
    hear(checked("$IIVTG,054.7,T,034.4,M,005.5,N,010.2,K"));
    hear(checked("$HEHDT,359.8,T"));
    hear(other);
    const TargetFix fix = *target(kOwnShip).fix;
    EXPECT_EQ(fix.position, (Position{50.001, -4}));
    EXPECT_EQ(fix.speedKn, 5.5);
    EXPECT_EQ(fix.headingDeg, 0);
}

TEST_F(OwnShipTest, VoidFixesOnABridgeWarnUntilAGoodOneComes)
{
    begin({.role = Role::Bridge});
    ownShipAt(kOrigin);
    for (int second = 0; second < 30; ++second) {
        EXPECT_THAT(alerts(), IsEmpty());
        hear(checked("$GPRMC,030000,V,5100.000,N,00400.000,W,0,0,140326,,,N"));
        advance(1s);
    }
    EXPECT_EQ(onlyAlert().type, "position_lost");
    ownShipAt(kOrigin);
    EXPECT_EQ(stateOf(1), AlertState::Rectified);
}

TEST_F(OwnShipTest, ReceiverHasThirtySecondsAfterAStartAndASnapshotKeepsThem)
{
    begin({.role = Role::Bridge});
    ownShipAt(kOrigin);
    restart(1h);
    replaceWatch(restored(watch().settings(), stored(watch().snapshot())));
    advance(29s);
    EXPECT_THAT(alerts(), IsEmpty());
    advance(1s);
    EXPECT_EQ(onlyAlert().type, "position_lost");
}

TEST_F(OwnShipTest, ReceiverThatComesAndGoesSoundsOnceWhenAcknowledged)
{
    begin({.role = Role::Bridge});
    ownShipAt(kOrigin);
    advance(40s);
    order(Acknowledge{1});
    for (int gap = 0; gap < 10; ++gap) {
        ownShipAt(kOrigin);
        EXPECT_EQ(onlyAlert().title, "Own position is back");
        advance(45s);
        EXPECT_EQ(onlyAlert().title, "Own position lost");
    }
    for (int step = 0; step < 18; ++step) {
        ownShipAt(kOrigin);
        advance(10s);
    }
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_THAT(sounded(), SizeIs(1));
}

} // namespace
} // namespace watchdeck
