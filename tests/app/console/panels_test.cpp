#include "core/watch/fences/fences.h"
#include "tests/app/console/console_fixture.h"
#include "ui/details/details_panel.h"
#include "ui/details/motion_plot.h"
#include "ui/fences/fence_dialog.h"
#include "ui/fences/fences_panel.h"
#include "ui/log/log_panel.h"
#include "ui/window/chart_pane.h"

#include <QLineEdit>
#include <QScrollBar>

namespace watchdeck {
namespace {

class PanelsTest : public ConsoleTest {
protected:
    void awaitNotice(const std::string& text)
    {
        const QWidget& notice = *window().findChild<QWidget*>("notice");
        await([&] { return words(notice).find(text) != std::string::npos; }, text.c_str());
    }

    void enter(const QString& field, const QString& text)
    {
        auto& edit = shown<QLineEdit>(window(), field);
        edit.setFocus();
        edit.selectAll();
        QTest::keyClicks(&edit, text);
        QTest::keyClick(&edit, Qt::Key_Return);
    }

    [[nodiscard]] const std::map<FenceId, Fence>& fences()
    {
        return desk().picture().fences().all();
    }
};

TEST_F(PanelsTest, TheTrafficListKeepsItsSelectionAndPlaceWhileVesselsArrive)
{
    start();
    for (std::uint32_t index = 0; index < 60; ++index) {
        send({.type = 5, .mmsi = {235'000'100 + index}, .name = fmt::format("M {:02}", index)});
    }
    QAbstractItemView& table = list("Traffic");
    await([&] { return table.model()->rowCount() == 60; }, "60 rows");
    table.doItemsLayout();
    table.scrollTo(table.model()->index(30, 0), QAbstractItemView::PositionAtTop);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(32, 0)).center());

    sendName({235'000'001}, "AAA");
    sendName({235'000'002}, "AAB");
    await([&] { return table.model()->rowCount() == 62; }, "62 rows");

    EXPECT_EQ(table.selectionModel()->selectedRows().value(0).data().toString().toStdString(),
              "M 32");
    EXPECT_EQ(table.indexAt({1, 1}).data().toString().toStdString(), "M 30");
    EXPECT_EQ(desk().selection().target, Mmsi{235'000'132});
}

TEST_F(PanelsTest, ANewAlertTakesNeitherTheSelectionNorTheChart)
{
    start();
    sendPosition(kSart, kOffPlymouth, 14);
    desk().goTo({.alert = awaitAlert("sart").id});
    const Position centre = window().chart().centre();
    sendPosition({972'000'001}, Position{10, 10}, 14);
    awaitAlert("mob");

    const QModelIndex selected = list("Alerts").selectionModel()->selectedIndexes().value(0);
    EXPECT_EQ(selected.row(), 1);
    EXPECT_THAT(selected.data().toString().toStdString(), HasSubstr("970010001"));
    EXPECT_EQ(window().chart().centre(), centre);
}

TEST_F(PanelsTest, DetailsGiveFlagMotionAndHistoryAndKeepMarkupAsText)
{
    start();
    sendPosition(kTrawler, kOffPlymouth);
    sendName(kTrawler, "<B>SEA</B> DOG");
    enter("Vessel or position", "sea</b");

    auto& details = shown<DetailsPanel>(window());
    EXPECT_THAT(words(details),
                testing::AllOf(HasSubstr("<B>SEA</B> DOG"), HasSubstr("GB\nUnited Kingdom"),
                               HasSubstr("7.5 kn"), HasSubstr("045°T"), HasSubstr("Heading\n–")));
    EXPECT_TRUE(details.findChild<MotionPlot*>()->isVisible());
    EXPECT_THAT(cells(list("Past positions")), HasSubstr("50°12.000′N 004°12.000′W"));
}

TEST_F(PanelsTest, TheSearchBoxGoesToAPosition)
{
    start();
    enter("Vessel or position", "32-18.65S 165-02.81E");

    EXPECT_NEAR(window().chart().centre().lat, -32.3108, 0.001);
    EXPECT_NEAR(window().chart().centre().lon, 165.0468, 0.001);
}

TEST_F(PanelsTest, AFenceDrawnOnTheChartWatchesTheChosenVesselAfterARestart)
{
    start();
    ChartPane& chart = window().chart();
    chart.showAround(kOffPlymouth, 20 * kMetresPerNm);
    chart.keepView();
    sendPosition(kTrawler, Position{50.2205, -4.2});
    sendPosition({235'000'002}, Position{50.2205, -4.2});
    sendName(kTrawler, "SEA DOG");
    choose("Fences");
    click(window(), "Circle");
    for (const Position position : {kOffPlymouth, Position{50.218, -4.2}}) {
        QTest::mouseClick(window().windowHandle(), Qt::LeftButton, {},
                          chart.mapTo(&window(), chart.pointOf(position)->toPoint()));
    }
    auto& dialog = shown<FenceDialog>(window());
    QTest::keyClicks(&shown<QLineEdit>(dialog, "name"), "Range");
    enter("vessels", "sea cat");
    EXPECT_THAT(words(dialog), HasSubstr("\"sea cat\" is neither"));
    enter("vessels", "sea dog");
    await([&] { return !fences().empty(); }, "the fence");

    restart();
    sendPosition({235'000'002}, Position{50.2155, -4.2});
    sendPosition(kTrawler, Position{50.2155, -4.2});
    EXPECT_EQ(awaitAlert("geofence").title, "SEA DOG entered Range");
    EXPECT_EQ(alerts("geofence").size(), 1);
    EXPECT_EQ(tones().at(0), Tone::Warning);
}

TEST_F(PanelsTest, ImportNamesWhatItLeftOutAndDoublesNothing)
{
    start();
    const QString file = write("areas.geojson", R"({"type":"FeatureCollection","features":[
        {"type":"Feature","properties":{"name":"Good","radius_m":500},
         "geometry":{"type":"Point","coordinates":[-4.2,50.2]}},
        {"type":"Feature","properties":{"name":"Bare"},
         "geometry":{"type":"Point","coordinates":[-4.2,50.2]}}]})");
    auto& panel = *window().findChild<FencesPanel*>();
    panel.importFile(file);
    awaitNotice("fences added: 1");
    awaitNotice("Bare");
    settle();
    panel.importFile(file);
    awaitNotice("Already here: 1");
    panel.importFile(path("absent.kml"));
    awaitNotice("absent.kml: cannot be read");

    EXPECT_EQ(fences().size(), 1);
}

TEST_F(PanelsTest, TheLogIsSearchedAndExportedAcrossARestart)
{
    start();
    enter("logEntry", "=Called \"Sea Dog\", no reply");
    enter("logEntry", "Tea");
    settle();
    restart();
    enter("logEntry", "SEA DOG answered");
    settle();
    enter("Search the log", "dog kim");
    await([&] { return list("Log").model()->rowCount() == 2; }, "two entries");
    EXPECT_THAT(cells(list("Log")), testing::ContainsRegex("answered.*no reply"));

    auto& panel = shown<LogPanel>(window());
    panel.exportTo(path("log.csv"));
    awaitNotice("log.csv: 2.");
    QFile file(path("log.csv"));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_THAT(
        file.readAll().toStdString(),
        testing::MatchesRegex(
            "\xEF\xBB\xBF\"time\",\"operator\",\"category\",\"subject\",\"text\"\r\n"
            "\"[-0-9T:.]+Z\",\"Kim\",\"note\",\"\",\"'=Called \"\"Sea Dog\"\", no reply\"\r\n"
            "\"[-0-9T:.]+Z\",\"Kim\",\"note\",\"\",\"SEA DOG answered\"\r\n"));
    panel.exportTo(path("absent/log.csv"));
    awaitNotice("cannot be written");
}

} // namespace
} // namespace watchdeck
