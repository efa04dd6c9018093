#include "tests/ui/chart/chart_fixture.h"
#include "ui/chart/overlay/label_grid.h"

#include <QQuickItem>

#include <cmath>
#include <random>

namespace watchdeck {
namespace {

/// WCAG 2 relative luminance and contrast ratio.
double luminance(QRgb colour)
{
    const auto linear = [](int channel) {
        const double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(qRed(colour)) + 0.7152 * linear(qGreen(colour)) +
           0.0722 * linear(qBlue(colour));
}

double contrast(double lighter, double darker)
{
    return (lighter + 0.05) / (darker + 0.05);
}

class OverlayTest : public ChartFixture {
protected:
    OverlayTest() { chart->restoreView({{"graticule", false}}); }

    [[nodiscard]] QImage around(Position position, int reachPx) const
    {
        const QPoint reach(reachPx, reachPx);
        const double ratio = picture.devicePixelRatio();
        return picture.copy({(at(position) - reach) * ratio, (at(position) + reach) * ratio});
    }

    [[nodiscard]] bool isMarked(Position position, int reachPx = 4) const
    {
        QImage sea = around(position, reachPx);
        sea.fill(Theme::color("chartSea"));
        return sea != around(position, reachPx);
    }

    [[nodiscard]] static double brightest(const QImage& image)
    {
        const auto* first = reinterpret_cast<const QRgb*>(image.constBits());
        double most = 0;
        for (const QRgb colour : QSet<QRgb>(first, first + image.sizeInBytes() / 4)) {
            most = std::max(most, luminance(colour));
        }
        return most;
    }

    [[nodiscard]] bool isFlashing() const
    {
        const QImage first = chart->grab().toImage();
        return QTest::qWaitFor([&] { return chart->grab().toImage() != first; }, 60'000);
    }
};

TEST_F(OverlayTest, EachKindAndStateHasItsOwnSymbol)
{
    chart->restoreView({{"labels", false}});
    std::vector<QImage> seen;
    const auto expectNew = [&](const char* what) {
        look();
        EXPECT_TRUE(isMarked(kOffshore)) << what;
        EXPECT_THAT(seen, testing::Not(testing::Contains(around(kOffshore, 30)))) << what;
        seen.push_back(around(kOffshore, 30));
    };
    Target& target = addTarget(235000001, kOffshore);
    for (const TargetKind kind : {TargetKind::BaseStation, TargetKind::Aid, TargetKind::Aircraft,
                                  TargetKind::Beacon, TargetKind::ClassB, TargetKind::ClassA}) {
        target.kind = kind;
        expectNew(enumNames(kind).at(static_cast<std::size_t>(kind)).data());
        EXPECT_EQ(count(Theme::color("distress")), 0);
    }
    target.fix->courseDeg = 90;
    expectNew("turned");
    now += 10min;
    expectNew("lost");
    chart->setSelection({target.mmsi});
    expectNew("selected");
    targets.clear();
    placeOwnShip(kOffshore);
    expectNew("own ship");
}

TEST_F(OverlayTest, VectorRunsSixMinutesAheadUnlessTheTargetIsLost)
{
    Target& target = addTarget(235000001, kOffshore);
    target.fix->speedKn = 20;
    target.fix->courseDeg = 45;
    look();
    EXPECT_TRUE(isMarked(travel(kOffshore, 45, 1.9 * kMetresPerNm)));
    EXPECT_FALSE(isMarked(travel(kOffshore, 45, 2.15 * kMetresPerNm)));

    now += 10min;
    look();
    EXPECT_FALSE(isMarked(travel(kOffshore, 45, kMetresPerNm)));
}

TEST_F(OverlayTest, TrackIsShortUntilTheTargetIsSelected)
{
    Target& target = addTarget(235000001, kOffshore);
    for (int minutes = 60; minutes > 0; --minutes) {
        target.track.add({now - minutes * 1min, travel(kOffshore, 200, minutes * 100), 3, 20});
    }
    look();
    EXPECT_TRUE(isMarked(travel(kOffshore, 200, 1000)));
    EXPECT_FALSE(isMarked(travel(kOffshore, 200, 5000)));

    chart->setSelection({target.mmsi});
    look();
    EXPECT_TRUE(isMarked(travel(kOffshore, 200, 5000)));
}

TEST_F(OverlayTest, HullIsToScaleAboutTheAntenna)
{
    chart->restoreView({{"labels", false}});
    Target& target = addTarget(235000001, kOffshore);
    target.fix->headingDeg = 90;
    target.particulars.dimensions = {300, 60, 10, 40};
    lookAt(kOffshore, 1000);

    for (const auto& [bearingDeg, reachM] : {std::pair{270, 60}, {0, 10}, {180, 40}}) {
        EXPECT_TRUE(isMarked(travel(kOffshore, bearingDeg, reachM - 3), 1)) << bearingDeg;
        EXPECT_FALSE(isMarked(travel(kOffshore, bearingDeg, reachM + 8), 1)) << bearingDeg;
    }
    EXPECT_TRUE(isMarked(travel(kOffshore, 93, 285)));
    EXPECT_FALSE(isMarked(travel(kOffshore, 93, 310)));
}

TEST_F(OverlayTest, SilentSartStaysOnTopOfAnyCrowdAtEveryScale)
{
    raise("sart", "970000001", Priority::Distress, kOffshore).state = AlertState::Acknowledged;
    now += 48h;
    look();
    const int alone = countNear(Theme::color("distress"), kOffshore);
    EXPECT_GT(alone, 80);

    for (std::uint32_t index = 0; index < 3000; ++index) {
        addTarget(index, travel(kOffshore, index, index / 10.0));
    }
    raise("cpa", "000000005", Priority::Alarm, {});
    raise("geofence", "000000009", Priority::Warning, {});
    for (const double widthM : {200.0, 2e4, 1e6, 4e7}) {
        lookAt(kOffshore, widthM);
        EXPECT_GT(countNear(Theme::color("distress"), kOffshore), alone * 0.8) << widthM;
    }
}

TEST_F(OverlayTest, DistressUnderAControlGetsAnArrow)
{
    raise("sart", "970000001", Priority::Distress, kOffshore);
    look();
    const QQuickItem* strip = item("toolStrip");
    drag(at(kOffshore), strip->mapToScene(strip->boundingRect().center()).toPoint());
    look();

    EXPECT_GT(count(Theme::color("distress")), 100);
}

TEST_F(OverlayTest, TestIsGreenAndTheSameBeaconActiveIsRed)
{
    addTarget(972000001, kOffshore, TargetKind::Beacon);
    raise("mob", "972000001", Priority::Caution, kOffshore).test = true;
    look();
    EXPECT_GT(countNear(Theme::color("chartTest"), kOffshore), 80);
    EXPECT_EQ(count(Theme::color("distress")), 0);

    raise("mob", "972000001", Priority::Distress, kOffshore);
    look();
    EXPECT_GT(countNear(Theme::color("distress"), kOffshore), 80);
    EXPECT_EQ(countNear(Theme::color("chartTest"), kOffshore), 0);
}

TEST_F(OverlayTest, MobMarkStaysWhereThePersonFellAndOtherAlertsFollowTheirTarget)
{
    const Position sailedTo{49.92, -4.38};
    const Position trawler{49.87, -4.36};
    const Position tanker{49.87, -4.24};
    placeOwnShip(sailedTo);
    addTarget(235000001, trawler);
    addTarget(235000002, tanker);
    raise("mob", "own_ship", Priority::Distress, kOffshore);
    raise("geofence", "235000001", Priority::Warning, kOffshore);
    raise("cpa", "235000002", Priority::Alarm, {});
    raise("sart", "970000009", Priority::Distress, {});
    raise("link_down", "receiver", Priority::Warning, {});
    look();

    EXPECT_GT(countNear(Theme::color("distress"), kOffshore), 80);
    EXPECT_EQ(countNear(Theme::color("distress"), sailedTo, 25), 0);
    EXPECT_GT(countNear(Theme::color("warning"), trawler, 20), 80);
    EXPECT_EQ(countNear(Theme::color("warning"), kOffshore, 25), 0);
    EXPECT_GT(countNear(Theme::color("alarm"), tanker), 40);
    EXPECT_EQ(countNear(Theme::color("chartClassA"), tanker), 0);
}

TEST_F(OverlayTest, UnacknowledgedSymbolFlashesWithoutVanishing)
{
    raise("sart", "970000001", Priority::Distress, kOffshore);
    look();
    for (int phase = 0; phase < 2; ++phase) {
        EXPECT_TRUE(isFlashing());
        picture = chart->grab().toImage().convertToFormat(QImage::Format_RGB32);
        EXPECT_GT(countNear(Theme::color("distress"), kOffshore), 80);
    }

    alerts[1].state = AlertState::Acknowledged;
    look();
    EXPECT_FALSE(isMarked(travel(kOffshore, 0, 550), 3));
}

TEST_F(OverlayTest, AtNightOnlyAlertsAreBrightAndTheRestIsDiscernible)
{
    const Position sart{50.25, -4.25};
    const Position ferry{50.28, -4.15};
    const Position yacht{50.27, -4.35};
    const Position inland{50.37, -4.3};
    const Position openSea{50.22, -4.38};
    addTarget(235000001, ferry).particulars.name = "FERRY";
    addTarget(235000002, yacht, TargetKind::ClassB);
    addTarget(992350001, {50.3, -4.2}, TargetKind::Aid);
    addTarget(111232001, {50.3, -4.3}, TargetKind::Aircraft);
    placeOwnShip({50.24, -4.1});
    fences[1] = {1, "Range", {Position{50.23, -4.17}, 1500, {}}};
    chart->restoreView({{"graticule", true}});
    chart->setSelection({Mmsi{235000001}});
    chart->setSimulated(true);
    chart->drawFence(FenceShape::Polygon);
    Theme::instance().setMode(Theme::Mode::Night);
    lookAt({50.3, -4.25}, 16 * kMetresPerNm);

    const double quiet = brightest(picture);
    const double sea = luminance(colourAt(at(openSea)).rgb());
    EXPECT_LT(quiet, 0.14);
    EXPECT_GT(contrast(brightest(around(ferry, 6)), sea), 2.5);
    EXPECT_GT(contrast(brightest(around(yacht, 8)), sea), 2.2);
    EXPECT_GT(contrast(luminance(colourAt(at(inland)).rgb()), sea), 1.1);
    EXPECT_GT(contrast(brightest(around({50.311, -4.222}, 12)), sea), 1.5) << "Rame Head";

    raise("sart", "970000001", Priority::Distress, sart);
    look();
    const double symbol = brightest(around(sart, 12));
    const double words = brightest(picture.copy({at(sart) + QPoint(36, -6), QSize(100, 12)}));
    EXPECT_GT(symbol, 1.8 * quiet);
    EXPECT_GT(contrast(symbol, sea), 4.5);
    EXPECT_GT(contrast(words, luminance(Theme::color("panel").rgb())), 4.5);
}

TEST(LabelGridTest, LabelsNeverOverlapOrLeaveTheView)
{
    Viewport viewport;
    viewport.resize({800, 500});
    std::mt19937 random(1);
    const auto within = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    for (int round = 0; round < 20; ++round) {
        viewport.setLevel(round * 3);
        viewport.setCentre({within(-89, 89), within(-180, 180)});
        LabelGrid grid(viewport);
        std::vector<QRectF> placed;
        for (int label = 0; label < 500; ++label) {
            const auto rect =
                grid.place({within(-20, 820), within(-20, 520)}, 8, {within(20, 120), 15});
            if (rect) {
                ASSERT_TRUE(viewport.rect().contains(*rect));
                ASSERT_TRUE(std::ranges::none_of(
                    placed, [&](const QRectF& other) { return other.intersects(*rect); }));
                placed.push_back(*rect);
            }
        }
        EXPECT_GT(placed.size(), 100U);
    }
}

} // namespace
} // namespace watchdeck
