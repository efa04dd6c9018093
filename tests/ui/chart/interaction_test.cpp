#include "tests/ui/chart/chart_fixture.h"

#include <QQuickItem>
#include <QShortcut>

namespace watchdeck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using InteractionTest = ChartFixture;

constexpr Position kWest{49.9, -4.38};
constexpr Position kNorth{49.93, -4.3};
constexpr Position kEast{49.9, -4.22};
constexpr Position kSouth{49.87, -4.3};

/// A pixel is about 25 m in the fixture's view.
MATCHER_P(IsAt, expected, "")
{
    *result_listener << formatPosition(arg);
    return localDistanceM(arg, expected) < 40;
}

TEST_F(InteractionTest, DragKeepsThePlaceUnderTheMouseAndSelectsNothing)
{
    const QPoint from = at(kWest);
    drag(from, from + QPoint(200, 90));

    EXPECT_EQ(at(kWest), from + QPoint(200, 90));
    EXPECT_GT(moves, 0);
    EXPECT_THAT(selections, IsEmpty());
}

TEST_F(InteractionTest, WheelZoomsAboutTheMouse)
{
    const QPoint anchor = at(kWest);
    const int before = at(kOffshore).x() - anchor.x();
    QWheelEvent twoNotches(anchor, chart->mapToGlobal(anchor), {}, {0, 240}, {}, {},
                           Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(chart->windowHandle(), &twoNotches);

    EXPECT_LE((at(kWest) - anchor).manhattanLength(), 3);
    EXPECT_NEAR(at(kOffshore).x() - anchor.x(), 2 * before, 3);
}

TEST_F(InteractionTest, KeysAndButtonsPanAndZoomButControlKeysAreLeftAlone)
{
    const double zoom = chart->saveView()["zoom"].toDouble();
    press(Qt::Key_Plus, 1, Qt::ControlModifier);
    press(Qt::Key_Right, 1, Qt::ControlModifier);
    EXPECT_EQ(moves, 0);

    press(Qt::Key_Right);
    press(Qt::Key_Up);
    EXPECT_GT(chart->centre().lon, kOffshore.lon);
    EXPECT_GT(chart->centre().lat, kOffshore.lat);
    press(Qt::Key_Plus, 2);
    EXPECT_EQ(chart->saveView()["zoom"].toDouble(), zoom + 1);
    clickOn("zoom-out");
    EXPECT_EQ(chart->saveView()["zoom"].toDouble(), zoom + 0.5);
    EXPECT_THAT(selections, IsEmpty());
}

TEST_F(InteractionTest, ClickSelectsWhatIsUnderIt)
{
    addTarget(235000001, kWest);
    placeOwnShip(kEast);
    addTarget(970000001, kNorth, TargetKind::Beacon);
    raise("sart", "970000001", Priority::Distress, kNorth);
    fences[7] = {7, "Ground", {kSouth, 1000, {}}};
    look();

    for (const Position position : {kWest, kEast, kNorth, travel(kSouth, 45, 1000), kSouth}) {
        click(at(position));
    }
    click(at(kOffshore), Qt::RightButton);

    EXPECT_THAT(selections,
                ElementsAre(Selection{Mmsi{235000001}}, Selection{kOwnShip},
                            Selection{Mmsi{970000001}, 1}, Selection{{}, {}, 7}, Selection{}));
    EXPECT_THAT(menus, ElementsAre(IsAt(kOffshore)));
}

TEST_F(InteractionTest, HoverShowsPositionRangeAndTheNameAsPlainText)
{
    addTarget(235000001, kNorth).particulars.name = "<h1>X</h1>";
    placeOwnShip(kSouth);
    now += 42s;
    look();
    QTest::mouseMove(chart->windowHandle(), at(kNorth));

    EXPECT_EQ(textOf("tipTitle"), "<h1>X</h1>");
    EXPECT_EQ(item("tipTitle")->property("textFormat").toInt(), Qt::PlainText);
    EXPECT_THAT(textOf("tipDetail").toStdString(), HasSubstr("42 s"));
    EXPECT_THAT(textOf("cursor").toStdString(), testing::ContainsRegex("49°55.(79|80).*N 004°1"));
    // 3.6 minutes of latitude.
    EXPECT_THAT(textOf("cursorRange").toStdString(), testing::ContainsRegex("000°T  3.(59|60|61)"));
}

TEST_F(InteractionTest, ScaleBarIsAsLongAsItSays)
{
    for (const Position place : {Position{0, -30}, Position{75, 0}}) {
        lookAt(place, 12 * kMetresPerNm);
        ASSERT_EQ(textOf("scaleText"), "1 NM");
        EXPECT_NEAR(item("scaleBar")->width(), at(travel(place, 90, 1852)).x() - at(place).x(), 1);
    }
}

TEST_F(InteractionTest, EdgeArrowLeadsToADistressOutOfView)
{
    const Position farEast{49.9, 1};
    raise("sart", "970000001", Priority::Distress, farEast).state = AlertState::Acknowledged;
    raise("sart", "970000002", Priority::Caution, Position{49.9, -9}).test = true;
    look();
    const QColor red = Theme::color("distress");
    EXPECT_EQ(count(Theme::color("chartTest")), 0);
    EXPECT_EQ(count(red, {0, 0, 450, 600}), 0);

    QPoint tip(899, 293);
    while (tip.x() > 450 && colourAt(tip) != red) {
        tip.rx() -= 1;
    }
    click(tip);

    EXPECT_THAT(chart->centre(), IsAt(farEast));
    EXPECT_THAT(selections, ElementsAre(Selection{{}, 1}));
}

TEST_F(InteractionTest, ShowTrafficIgnoresStragglersAndSpansTheDateLine)
{
    for (std::uint32_t index = 0; index < 40; ++index) {
        addTarget(index, {-17 + index % 5 * 0.05, wrapLongitude(179.6 + index * 0.02)});
    }
    addTarget(100, {0, 0});
    addTarget(101, {60, 100});
    targets.push_back({Mmsi{102}});
    chart->showTraffic();

    for (const Target& target : targets) {
        EXPECT_EQ(target.fix && chart->pointOf(target.fix->position), target.mmsi.value < 100);
    }
    EXPECT_GT(at(targets[39].fix->position).x() - at(targets[0].fix->position).x(), 450);

    placeOwnShip({-17, 179.7});
    chart->showTraffic();
    EXPECT_THAT(chart->centre(), IsAt(ownShip.fix->position));
    EXPECT_EQ(moves, 0);
}

TEST_F(InteractionTest, FollowsOwnShipOnlyNearTheEdgeAndUntilTheUserPans)
{
    chart->setFollowOwnShip(true);
    placeOwnShip(kWest);
    chart->refresh(now);
    EXPECT_THAT(chart->centre(), IsAt(kWest));

    placeOwnShip(travel(kWest, 90, 2000));
    chart->refresh(now);
    EXPECT_THAT(chart->centre(), IsAt(kWest));
    placeOwnShip(kEast);
    chart->refresh(now);
    EXPECT_THAT(chart->centre(), IsAt(kEast));

    drag({300, 300}, {320, 300});
    placeOwnShip({49, -5});
    chart->refresh(now);
    EXPECT_FALSE(chart->pointOf({49, -5}));
}

TEST_F(InteractionTest, GoToZoomsInOnlyFromAnOceanAndLeavesAMark)
{
    const QVariant zoom = chart->saveView()["zoom"];
    chart->markPosition(kWest);
    look();
    EXPECT_EQ(chart->saveView()["zoom"], zoom);
    EXPECT_GT(countNear(Theme::color("chartTool"), kWest), 0);
    press(Qt::Key_Escape);
    look();
    EXPECT_EQ(count(Theme::color("chartTool")), 0);

    chart->showAround({0, 0}, 2e7);
    chart->showPosition({88, 170});
    EXPECT_THAT(chart->centre(), IsAt(Position{88, 170}));
    EXPECT_FALSE(chart->pointOf({87, 170}));
}

TEST_F(InteractionTest, SavedViewComesBackAndNonsenseIsIgnored)
{
    clickOn("layers");
    clickOn("layer3");
    press(Qt::Key_4);
    const QVariantMap saved = chart->saveView();
    EXPECT_EQ(saved["labels"], false);
    EXPECT_EQ(saved["graticule"], false);

    // A settings file gives everything back as text.
    QVariantMap asText;
    for (auto entry = saved.begin(); entry != saved.end(); ++entry) {
        asText[entry.key()] = entry->toString();
    }
    ChartView other({});
    other.restoreView(asText);
    other.restoreView({{"lat", "north"}, {"lon", 0}, {"zoom", 3}});
    other.restoreView({{"lat", 91}, {"lon", 0}, {"zoom", 1e300}});
    other.resize(chart->size());
    other.show();

    EXPECT_EQ(other.pointOf(kWest), chart->pointOf(kWest));
    EXPECT_EQ(other.saveView()["labels"], false);
    EXPECT_EQ(other.saveView()["tracks"], true);
}

TEST_F(InteractionTest, RangeToolDrawsUntilEscapeWhichNoShortcutTakes)
{
    int shortcuts = 0;
    const QShortcut escape(Qt::Key_Escape, chart.get(), [&] { ++shortcuts; });
    clickOn("measure");
    click(at(kWest));
    click(at(kEast));
    look();
    EXPECT_GT(countNear(Theme::color("chartTool"), kEast), 0);

    press(Qt::Key_Escape);
    look();
    EXPECT_EQ(count(Theme::color("chartTool")), 0);
    EXPECT_EQ(shortcuts, 0);
    EXPECT_THAT(selections, IsEmpty());
}

TEST_F(InteractionTest, FencesAreDrawnWithTheMouse)
{
    chart->drawFence(FenceShape::Circle);
    click(at(kOffshore));
    click(at(kNorth));

    clickOn("polygon");
    click(at(kWest));
    click(at(kNorth));
    press(Qt::Key_Return);
    EXPECT_THAT(textOf("hint").toStdString(), HasSubstr("needs 3"));
    click(at(kOffshore));
    press(Qt::Key_Backspace);
    click(at(kEast));
    QTest::mouseDClick(chart->windowHandle(), Qt::LeftButton, {}, at(kSouth));

    ASSERT_EQ(shapes.size(), 2U);
    EXPECT_THAT(*shapes[0].centre, IsAt(kOffshore));
    EXPECT_NEAR(*shapes[0].radiusM, 1.8 * 1852, 40);
    EXPECT_THAT(shapes[1].corners,
                ElementsAre(IsAt(kWest), IsAt(kNorth), IsAt(kEast), IsAt(kSouth)));
    EXPECT_EQ(textOf("hint"), "");
    EXPECT_THAT(selections, IsEmpty());
}

TEST_F(InteractionTest, FenceIsDrawnAndReshapedByKeyboardAlone)
{
    std::vector<Position> crosses;
    press(Qt::Key_P);
    for (const Qt::Key way : {Qt::Key_Left, Qt::Key_Down, Qt::Key_Right}) {
        press(way, 3);
        press(Qt::Key_Space);
        crosses.push_back(chart->centre());
    }
    press(Qt::Key_Return);
    ASSERT_EQ(shapes.size(), 1U);
    EXPECT_THAT(shapes[0].corners,
                ElementsAre(IsAt(crosses[0]), IsAt(crosses[1]), IsAt(crosses[2])));

    fences[1] = {1, "Drawn", shapes[0]};
    chart->editFence(1);
    press(Qt::Key_N, 3);
    press(Qt::Key_Space);
    press(Qt::Key_Left, 2);
    const Position moved = chart->centre();
    press(Qt::Key_Space);
    press(Qt::Key_Up);
    press(Qt::Key_Return);
    EXPECT_THAT(fences[1].shape.corners,
                ElementsAre(IsAt(crosses[0]), IsAt(moved), IsAt(crosses[2])));
}

TEST_F(InteractionTest, PolygonCornersAreMovedAddedAndRemoved)
{
    const Shape original{{}, {}, {kWest, kNorth, kEast}};
    fences[3] = {3, "Box", original};
    chart->editFence(3);
    drag(at(kNorth), at(kSouth));
    press(Qt::Key_Escape);
    EXPECT_EQ(fences[3].shape, original);

    const Position further{49.9, -4.4};
    chart->editFence(3);
    click(at(kNorth), Qt::RightButton);
    EXPECT_THAT(textOf("hint").toStdString(), HasSubstr("at least three"));
    drag(at(kOffshore), at(kSouth));
    drag(at(kWest), at(further));
    click(at(kNorth), Qt::RightButton);
    clickOn("done");

    EXPECT_THAT(fences[3].shape.corners, ElementsAre(IsAt(further), kEast, IsAt(kSouth)));
    EXPECT_THAT(menus, IsEmpty());
}

TEST_F(InteractionTest, CircleIsMovedAndResizedAndEditingEndsIfItIsDeleted)
{
    fences[3] = {3, "Ring", {kOffshore, 2000, {}}};
    chart->editFence(3);
    drag(at(travel(kOffshore, 90, 2000)), at(travel(kOffshore, 180, 3000)));
    drag(at(kOffshore), at(kWest));
    press(Qt::Key_Return);
    EXPECT_THAT(*fences[3].shape.centre, IsAt(kWest));
    EXPECT_NEAR(*fences[3].shape.radiusM, 3000, 40);

    chart->editFence(3);
    EXPECT_NE(textOf("hint"), "");
    fences.clear();
    chart->refresh(now);
    EXPECT_EQ(textOf("hint"), "");
}

TEST_F(InteractionTest, FenceAcrossTheDateLineIsShownAndPicked)
{
    fences[1] = {
        1, "Line", {{}, {}, {{-30, 179.5}, {-30, -179.5}, {-30.5, -179.5}, {-30.5, 179.5}}}};
    chart->showFence(1);
    look();

    EXPECT_GT(at({-30, -179.5}).x() - at({-30, 179.5}).x(), 300);
    click(at({-30, 180}));
    EXPECT_THAT(selections, ElementsAre(Selection{{}, {}, 1}));
}

} // namespace
} // namespace watchdeck
