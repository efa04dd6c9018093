#include "tests/core/bridge_fixture.h"

namespace watchdeck {
namespace {

using Format = Settings::Output::Format;
using testing::Contains;

class Outputs : public BridgeFixture {
protected:
    Outputs()
    {
        fit(Settings::Boat::Unit::None, {{Format::Nmea, "plotter"},
                                         {Format::SignalK, "server"},
                                         {Format::Relay, "relay", {}, "Engine", "AA", "BB"}});
        for (const char* link : {"plotter", "server", "relay"}) {
            linkIs(link, LinkState::Connected);
        }
    }

    void plotterSays(std::string_view body) { hear(checked(body), "plotter"); }
};

TEST_F(Outputs, APlotterGetsTheMarkAndTheAlertAndCanAcknowledge)
{
    order(MarkMob{Position{50.5, -4.25}});
    EXPECT_THAT(written("plotter"),
                ElementsAre(checked("$INWPL,5030.0000,N,00415.0000,W,MOBW01"),
                            checked("$INALF,2,1,0,030000.00,B,A,V,WDK,10001,1,1,0,MAN OVERBOARD"),
                            checked("$INALF,2,2,0,,,,,WDK,10001,1,1,0,MAN OVERBOARD"),
                            checked("$INALR,030000.00,001,A,V,MAN OVERBOARD")));
    plotterSays("$ECWPL,5030.0000,N,00415.0000,W,MOBW01");
    hear(checked("$BNACN,030001.00,WDK,10001,1,A,C"), "ais");
    plotterSays("$BNACN,030001.00,XYZ,10001,1,A,C");
    plotterSays("$BNACN,030001.00,WDK,10001,1,A,R");
    plotterSays("$BNACN,030001.00,WDK,10001,0,A,C");
    EXPECT_EQ(onlyAlert().state, AlertState::Active);
    EXPECT_THAT(written("plotter"), ElementsAre(checked("$INARC,030000.00,WDK,10001,0,A")));

    plotterSays("$BNACN,030001.00,,0,0,S,C");
    EXPECT_EQ(onlyAlert().state, AlertState::Silenced);
    plotterSays("$BNACN,030001.00,WDK,10001,1,A,C");
    EXPECT_EQ(onlyAlert().handledBy, "link plotter");
    EXPECT_THAT(written("plotter"), Contains(HasSubstr(",B,A,A,WDK,10001,1,3,0,")));
    advance(30s);
    EXPECT_THAT(written("plotter"), Contains(HasSubstr(",1,WDK,10001,1,3*")));
    order(Close{1, "drill"});
    EXPECT_THAT(written("plotter"), Contains(HasSubstr(",B,A,N,WDK,10001,1,4,0,")));
}

TEST_F(Outputs, TheOlderAcknowledgementWorksAndALinkThatReturnsIsToldAgain)
{
    linkIs("plotter", LinkState::Listening);
    order(MarkMob{kOrigin});
    EXPECT_THAT(written("plotter"), IsEmpty());
    linkIs("plotter", LinkState::Connected);
    EXPECT_THAT(written("plotter"), Contains(HasSubstr("WPL")));
    plotterSays("$IIACK,001");
    EXPECT_EQ(onlyAlert().state, AlertState::Acknowledged);
}

TEST_F(Outputs, ANameCannotBreakASentenceOrTheJson)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("A,B*00$GPRMC\"\\ and a great deal more than will fit")};
    run(kD);
    for (const std::string& line : written("plotter")) {
        EXPECT_LE(line.size(), 80U) << line;
        EXPECT_EQ(line.find_first_of("$*", 1), line.size() - 3) << line;
    }
    const auto deltas = written("server");
    ASSERT_THAT(deltas, ElementsAre(HasSubstr("\"warn\""), HasSubstr("\"warn\""), testing::_,
                                    HasSubstr("\"normal\"")));
    const JsonValue delta = JsonValue::parse(deltas[2]).value();
    const JsonValue entry = delta["updates"].items().at(0)["values"].items().at(0);
    EXPECT_EQ(entry["path"].string(), "notifications.mob.watchdeck2");
    EXPECT_EQ(entry["value"]["state"].string(), "emergency");
    EXPECT_EQ(entry["value"]["message"].string(), aboard("mob").title);
    EXPECT_EQ(entry["value"]["position"]["latitude"].number(), aboard("mob").position.value().lat);
    order(Close{aboard("mob").id, "drill"});
    EXPECT_THAT(written("server"), ElementsAre(HasSubstr(R"("state":"normal","method":[])")));
}

TEST_F(Outputs, TheEngineStopsOnlyWhenEveryoneIsLostAndSomeoneOnBoardLetsItGo)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    addTag("Sam");
    run(kD + 1s);
    order(Acknowledge{aboard("mob").id});
    order(MarkMob{});
    run(1min);
    EXPECT_THAT(written("relay"), IsEmpty());

    world().outOfReach = {0, 1};
    run(kD);
    EXPECT_THAT(written("relay"), ElementsAre("AA"));
    EXPECT_EQ(aboard("cut_out").text, "Engine: cut.");

    // Drifting past the boat starts nothing, and nor does a restart.
    world().outOfReach = {0};
    reboot(10s);
    EXPECT_THAT(aboard("cut_out").text, HasSubstr("NOT cut"));
    linkIs("relay", LinkState::Connected);
    run(10s);
    EXPECT_THAT(written("relay"), ElementsAre("AA", "AA", "AA"));
    order(Acknowledge{watch().alerts().find("mob", kCrew, "1")->id});
    run(1min);
    EXPECT_THAT(written("relay"), ElementsAre("BB"));
}

TEST_F(Outputs, NothingIsCutWhileADeviceIsHeardNorByTheLastVoyagesCount)
{
    order(PutToSea{1});
    world().outOfReach = {addTag("Left on the quay")};
    addTag("Skipper");
    run(kD);
    EXPECT_EQ(aboard("mob").title, "Man overboard: Left on the quay");
    order(Close{aboard("mob").id, "ashore"});

    order(EnterPort{});
    world().outOfReach = {0, 1, addTag("New")};
    run(kD);
    EXPECT_EQ(aboard("mob").title, "Man overboard: New");
    EXPECT_THAT(written("relay"), IsEmpty());
}

TEST_F(Outputs, ALoneSkipperWhoHasAcknowledgedAndFallsAgainAtOnceStopsTheEngineAgain)
{
    order(PutToSea{1});
    world().outOfReach = {addTag("Kim")};
    run(kD);
    world().outOfReach = {};
    run(10s);
    order(Acknowledge{aboard("mob").id});
    EXPECT_EQ(written("relay").back(), "BB");
    world().outOfReach = {0};
    run(kD);
    EXPECT_EQ(aboard("mob").state, AlertState::Active);
    EXPECT_THAT(written("relay"), ElementsAre("AA"));
}

TEST_F(Outputs, AnAlertThatARestartEndsIsClosedOnThePlotterWhenItsLinkIsUp)
{
    order(PutToSea{2});
    world().outOfReach = {addTag("Kim")};
    run(kWarn);
    EXPECT_THAT(written("plotter"), Contains(HasSubstr(",B,W,V,WDK,10004,1,")));
    reboot(10s);
    linkIs("plotter", LinkState::Connected);
    EXPECT_THAT(written("plotter"), Contains(HasSubstr(",B,W,N,WDK,10004,1,")));
}

TEST_F(Outputs, NoTestNoKeyNoFailedScanAndNoUnknownCountStopsTheEngine)
{
    order(PutToSea{1});
    addTag("Kim");
    order(Enrol{.device = 0, .beacon = kBeacon.toString()});
    hear(beacon(kBeacon, at(0, 500), 15));
    hear(broadcast(kBeacon, "MOB TEST"));
    plotterSays("$IIMOB,12345,T,030000.00,1,140326,030000.00,5000.00,N,00400.00,W,,,,0");
    EXPECT_THAT(written("plotter"), IsEmpty());
    order(MarkMob{});
    world().scans = false;
    run(2min);

    order(EnterPort{});
    order(PutToSea{});
    world().scans = true;
    run(2s);
    world().outOfReach = {0};
    run(kD);
    EXPECT_EQ(reachOf(0), Reach::Overboard);
    EXPECT_THAT(written("relay"), IsEmpty());
}

} // namespace
} // namespace watchdeck
