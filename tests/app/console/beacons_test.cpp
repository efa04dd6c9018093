#include "app/training/course.h"
#include "core/codec/sit185/message.h"
#include "core/watch/epirb/epirbs.h"
#include "core/watch/fleet/fleet.h"
#include "tests/app/console/beacon_fixture.h"
#include "ui/beacons/beacons_panel.h"
#include "ui/beacons/paste_dialog.h"
#include "ui/beacons/signal_plot.h"
#include "ui/beacons/sky_plot.h"
#include "ui/chart/overlay/alert_marks.h"
#include "ui/details/details_panel.h"
#include "ui/theme/widgets.h"
#include "ui/window/chart_pane.h"

#include <QClipboard>
#include <QPlainTextEdit>
#include <QPushButton>

namespace watchdeck {
namespace {

using testing::AllOf;

class BeaconsTest : public BeaconTest {
protected:
    [[nodiscard]] BeaconsPanel& panel() { return shown<BeaconsPanel>(window()); }

    static void awaitWords(const QWidget& widget, const std::string& text)
    {
        await([&] { return words(widget).find(text) != std::string::npos; }, text.c_str());
    }

    void solve(const simulation::Scene& scene)
    {
        const auto before = static_cast<int>(jobs().all().size());
        choose("Open a MEOSAR recording…");
        pick(put("pass", record(scene)));
        awaitJobs(before + 1);
        await([&] { return list("Beacons").model()->rowCount() > 0; }, "the list");
    }

    /// Returns how it reads.
    std::string paste(const std::string& text)
    {
        choose("Beacon hex or SIT 185…");
        shown<QPlainTextEdit>(window(), "Hex or SIT 185").setPlainText(toQt(text));
        return shown<QPlainTextEdit>(window(), "How it reads").toPlainText().toStdString();
    }

    [[nodiscard]] QImage chartImage()
    {
        await([&] { return window().chart().isSettled(); }, "the chart");
        return window().chart().grab().toImage();
    }
};

TEST_F(BeaconsTest, ARecordingShowsItsBeaconFromEverySide)
{
    start();
    desk().send(SetVessel{{.name = "<b>DAB</b>", .beaconId = idOf(kTrawler), .owner = "Dab Ltd"}});
    simulation::Scene scene = sceneOf(hexOf(kTrawler));
    scene.flaws = {{3, {.dead = true}}};
    solve(scene);
    const auto essentials =
        AllOf(HasSubstr("<b>DAB</b>"), HasSubstr("Dab Ltd"), HasSubstr(idOf(kTrawler)),
              HasSubstr("Computed\n50°"), HasSubstr("Encoded\n50°12.000′N"),
              HasSubstr("7 of 8 satellites"), HasSubstr("Quality"), Not(HasSubstr("disagree")));
    EXPECT_THAT(words(panel()), essentials);
    EXPECT_THAT(words(shown<DetailsPanel>(window())), essentials);

    const auto& dead = desk().picture().epirbs().find(idOf(kTrawler))->burst->channels.at(3);
    turnTo("Satellites");
    EXPECT_GT(shown<SkyPlot>(panel()).width(), 150);
    EXPECT_THAT(words(panel()), HasSubstr("Left out: " + dead.satellite + " (no. 4)"));
    turnTo("Channels");
    EXPECT_THAT(cells(list("Channels")), testing::StartsWith("4|" + dead.satellite));
    turnTo("Message");
    EXPECT_THAT(words(panel()), HasSubstr("Standard location"));
    turnTo("Signal");
    EXPECT_GT(shown<SignalPlot>(panel()).height(), 200);
    EXPECT_LE(window().minimumSizeHint().width(), 1366);
    EXPECT_EQ(window().size(), QSize(1366, 768));

    choose("Log");
    await([&] { return window().chart().height() > 480; }, "the chart to have its room back");
}

TEST_F(BeaconsTest, ARestartKeepsAllButThePicturesWhichTheRecordingBringsBack)
{
    start();
    const simulation::Scene scene = sceneOf(hexOf(kTrawler));
    solve(scene);
    const AlertId id = awaitAlert("epirb").id;
    desk().send(Acknowledge{id});
    settle();
    turnTo("Channels");
    const std::string channels = cells(list("Channels"));

    restart();
    turnTo("Channels");
    EXPECT_EQ(cells(list("Channels")), channels);
    turnTo("Signal");
    EXPECT_THAT(words(panel()), AllOf(HasSubstr("not kept in the journal"), HasSubstr("“pass”")));
    EXPECT_FALSE(shown<QPushButton>(panel(), "Heat map").isEnabled());

    solve(scene);
    await([&] { return panel().findChild<SignalPlot*>()->isVisible(); }, "the waterfall");
    click(panel(), "Heat map");
    const QPoint near =
        window().chart().pointOf(travel(kOffPlymouth, 225, 60'000)).value().toPoint();
    const QColor heated = chartImage().pixelColor(near);
    click(panel(), "Heat map");
    EXPECT_LT(heated.lightness(), chartImage().pixelColor(near).lightness() - 10);
    ASSERT_EQ(alerts("epirb").size(), 1U);
    EXPECT_EQ(alerts("epirb")[0].state, AlertState::Acknowledged);
}

TEST_F(BeaconsTest, PositionsThatDisagreeAreBothShownWithAWarning)
{
    start();
    const Position encoded{49.2, -6.2};
    solve(sceneOf(hexOf(kTrawler, encoded)));
    awaitWords(panel(), "The encoded and computed positions disagree by 98");
    awaitWords(shown<DetailsPanel>(window()), "positions disagree by 98");
    click(panel(), "Position");
    EXPECT_TRUE(window().chart().pointOf(encoded));
    EXPECT_TRUE(window().chart().pointOf(kOffPlymouth));
}

TEST_F(BeaconsTest, PastedHexIsOnlyReadUntilItIsGivenToTheWatch)
{
    start();
    EXPECT_THAT(paste("12345"), HasSubstr("Neither a SIT 185 message nor a beacon's hex"));
    click(window(), "Give to the watch");
    awaitWords(shown<PasteDialog>(window()), "Line 1");
    click(window(), "Back");

    EXPECT_THAT(paste(hexOf(kTrawler)), AllOf(HasSubstr("235000001"), HasSubstr("Not in the reg")));
    settle();
    EXPECT_TRUE(alerts("epirb").empty());
    click(window(), "Give to the watch");
    const Alert alert = awaitAlert("epirb");

    desk().select({.alert = alert.id});
    EXPECT_EQ(desk().selection().beacon, idOf(kTrawler));
    click(window(), "Show under Beacons");
    EXPECT_EQ(desk().selection().alert, alert.id);
    turnTo("Signal");
    EXPECT_THAT(words(panel()), HasSubstr("in no recording"));
}

TEST_F(BeaconsTest, DetailsAndThePanelShowTheSameBeacon)
{
    constexpr Mmsi second{235'000'002};
    constexpr Mmsi third{235'000'003};
    start();
    choose("Beacons");
    const auto expectBothToShow = [&](Mmsi mmsi) {
        awaitWords(shown<DetailsPanel>(window()), idOf(mmsi));
        awaitWords(panel(), idOf(mmsi));
    };
    // While nothing is selected, they follow the alert that waits for an acknowledgement.
    desk().send(epirb::EnterBeacon{hexOf(kTrawler) + '\n' + hexOf(second)});
    await([&] { return alerts("epirb").size() == 2; }, "both alerts");
    for (int turn = 0; turn < 2; ++turn) {
        const Alert top = *desk().topAlert();
        expectBothToShow(top.subject == idOf(second) ? second : kTrawler);
        desk().send(Acknowledge{top.id});
        await([&] { return !desk().picture().alerts().find(top.id)->needsAcknowledgement(); },
              "the acknowledgement");
    }

    desk().select({.beacon = idOf(kTrawler)});
    expectBothToShow(kTrawler);
    paste(hexOf(third));
    click(window(), "Give to the watch");
    expectBothToShow(third);
    await([&] { return desk().selection().alert == alerts("epirb").back().id; }, "its alert");
}

TEST_F(BeaconsTest, TheChartNamesABeaconByItsVessel)
{
    start();
    desk().send(SetVessel{{.name = "DAB", .mmsi = kTrawler}});
    desk().send(epirb::EnterBeacon{hexOf(kTrawler)});
    awaitAlert("epirb");
    BeaconScene scene;
    const BeaconsPanel keeper(desk(), jobs(), scene);
    ChartState state;
    state.scene = watchdeck::sceneOf(desk(), &scene);
    const std::vector<AlertMark> marks = alertMarks(state);
    ASSERT_EQ(marks.size(), 1U);
    EXPECT_EQ(marks[0].name().toStdString(), "EPIRB DAB");
}

TEST_F(BeaconsTest, AnEllipseHasOneUnitAndAReasonIsNotCut)
{
    start();
    const auto report = [&](Duration ago, meosar::Ellipse ellipse) {
        desk().send(epirb::ReportFinding{
            .burst = meosar::Burst{.time = desk().now() - ago,
                                   .frequencyHz = 406'040'000,
                                   .fix = meosar::Fix{kOffPlymouth, ellipse},
                                   .channels = {{.satellite = "GLONASS 24",
                                                 .reason = "below the beacon's horizon"}}}});
    };
    choose("Beacons");
    report(2min, {278, 116, 70});
    awaitWords(panel(), "±0.15 × 0.06 NM, 070°T");
    report(1min, {150, 116, 70});
    awaitWords(panel(), "±150 × 116 m, 070°T");

    turnTo("Channels");
    const QAbstractItemView& table = list("Channels");
    const QModelIndex reason = table.model()->index(0, table.model()->columnCount() - 1);
    await(
        [&] {
            const QRect cell = table.visualRect(reason) & table.viewport()->rect();
            const QRect text =
                table.fontMetrics().boundingRect(cell, Qt::TextWordWrap, reason.data().toString());
            return text.width() < cell.width() && text.height() <= cell.height();
        },
        "room for the reason");
}

TEST_F(BeaconsTest, BothPositionsOfASit185FileAreListedAndCanBePickedOnTheChart)
{
    using enum sit185::Place::Kind;
    start();
    const Position mirror{51.5, -15};
    const std::string message =
        sit185::write({.title = "DISTRESS COSPAS-SARSAT INITIAL LOCATED ALERT",
                       .number = 7,
                       .centre = "UKMCC",
                       .hexId = idOf(kTrawler),
                       .places = {{DopplerA, kOffPlymouth, 79}, {DopplerB, mirror, 21}}});
    choose("Beacons");
    click(window(), "Hex or SIT 185…");
    click(window(), "Open a file…");
    pick(write("alert.txt", QByteArray::fromStdString(message)));
    const auto& reading = shown<QPlainTextEdit>(window(), "How it reads");
    await([&] { return reading.toPlainText().contains("Doppler B"); }, "the reading");
    click(window(), "Give to the watch");
    EXPECT_EQ(awaitAlert("epirb").source, "alert.txt");
    awaitWords(panel(), "21 % likely");
    EXPECT_THAT(words(panel()),
                AllOf(HasSubstr("Doppler A\n50°12"), HasSubstr("Doppler B\n51°30")));

    click(panel(), "Position");
    ChartPane& chart = window().chart();
    const QPoint point = chart.pointOf(mirror).value().toPoint();
    QTest::mouseClick(chart.childAt(point), Qt::LeftButton, {}, point);
    EXPECT_EQ(desk().selection().beacon, idOf(kTrawler));
    EXPECT_EQ(desk().selection().alert, alerts("epirb").front().id);
}

TEST_F(BeaconsTest, TheBulletinIsNumberedOnceHoweverOftenItIsCopiedOrSaved)
{
    start();
    solve(sceneOf(hexOf(kTrawler)));
    turnTo("Bulletin");
    EXPECT_THAT(words(panel()), HasSubstr("A draft"));
    click(panel(), "Copy");
    awaitWords(panel(), "Number 1, which is in the log");
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    EXPECT_EQ(sit185::parse(text).value().at(0).hexId, idOf(kTrawler));

    click(panel(), "Save…");
    pick(path("out.txt"));
    awaitWords(window(), "The bulletin is saved");
    QFile saved(path("out.txt"));
    ASSERT_TRUE(saved.open(QIODevice::ReadOnly));
    EXPECT_EQ(saved.readAll().toStdString(), text);
    settle();
    EXPECT_EQ(desk().picture().epirbs().lastBulletin().number, 1);
    EXPECT_EQ(desk().picture().epirbs().lastBulletin().text, text);
}

TEST_F(BeaconsTest, UnreadBurstsAndInterferersAreListedBehindDistressAndReachedByKeys)
{
    start();
    const meosar::Fix fix{{48, 2}, {900, 400, 70}};
    desk().send(epirb::ReportFinding{
        .burst = meosar::Burst{.time = desk().now(), .frequencyHz = 406'040'000, .fix = fix},
        .interferer = meosar::Interferer{.frequencyHz = 406'031'500, .fix = fix}});
    desk().send(epirb::EnterBeacon{hexOf(kTrawler)});
    settle();
    QTest::keyClick(&window(), Qt::Key_9, Qt::ControlModifier);
    QAbstractItemView& beacons = list("Beacons");
    EXPECT_THAT(cells(beacons), testing::MatchesRegex(idOf(kTrawler) +
                                                      ", Distress.*Not read.*Interferer 1, Loc.*"));
    ASSERT_TRUE(beacons.hasFocus());
    QTest::keyClick(&beacons, Qt::Key_Down);
    EXPECT_THAT(words(shown<DetailsPanel>(window())), HasSubstr("located but not read"));
    QTest::keyClick(&beacons, Qt::Key_Down);
    EXPECT_THAT(
        words(shown<DetailsPanel>(window())),
        AllOf(HasSubstr("Interferer 1"), HasSubstr("406.0315 MHz"), Not(HasSubstr("alert"))));
    EXPECT_TRUE(window().chart().pointOf(fix.position));
}

TEST_F(BeaconsTest, TheDemonstrationSolvesABurstThatNoSatelliteCouldReadAlone)
{
    console().openDemonstration();
    DeskWindow& demonstration = *console().playback();
    EXPECT_TRUE(demonstration.recordings().all().empty());
    demonstration.desk().station().setSpeed(30);
    const Epirbs& epirbs = demonstration.desk().picture().epirbs();
    const training::Craft yacht =
        *training::readScenario(training::demonstrationPath()).value().find("WINTER SANDERLING");
    const std::string id = training::recordOf(yacht).beaconId;
    await([&] { return epirbs.find(id) != nullptr; }, "the beacon");
    const meosar::Burst& burst = epirbs.find(id)->burst.value();
    for (const meosar::ChannelUse& channel : burst.channels) {
        EXPECT_LT(channel.cn0DbHz.value_or(0), 27);
    }
    EXPECT_LT(rangeBearing(burst.fix.value().position, yacht.route.at(0).position).rangeM, 10'000);
    EXPECT_FALSE(epirbs.find(id)->conflictM);
    await(
        [&] {
            return !demonstration.desk()
                        .picture()
                        .alerts()
                        .select([](const Alert& alert) {
                            return alert.title == "EPIRB active: WINTER SANDERLING";
                        })
                        .empty();
        },
        "its alert");
}

} // namespace
} // namespace watchdeck
