#include "core/base/text.h"
#include "core/codec/ais/encoder.h"
#include "core/watch/fences/fences.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/outgoing/post.h"
#include "tests/app/console/console_fixture.h"
#include "ui/alerts/alert_order.h"
#include "ui/alerts/alert_words.h"
#include "ui/chart/picking.h"
#include "ui/details/details_panel.h"
#include "ui/fences/fences_panel.h"
#include "ui/fleet/import_dialog.h"
#include "ui/fleet/register_dialogs.h"
#include "ui/fleet/report_plot.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QTabBar>

namespace watchdeck {
namespace {

using base_unit::Event;
using testing::AllOf;
using testing::StartsWith;

constexpr const char* kAnna = "300234010000001";
constexpr const char* kZoe = "300234010000002";
constexpr const char* kZoesBeacon = "300234010000092";
constexpr const char* kStranger = "300234010000077";
constexpr const char* kRegister =
    "name,mmsi,imei,beacon_imei,phone,owner,owner_phone\n"
    "Anna,,300234010000001\n"
    "Zoe,235000001,300234010000002,300234010000092,07700 900002,Zoe Fishing,07700 900102\n";

class FleetScreenTest : public ConsoleTest {
protected:
    void add(const char* time, const std::string& fields)
    {
        m_incident += fmt::format("{{\"t\":\"2026-03-14T{}Z\",{}}}\n", time, fields);
    }

    void hear(const char* time, const char* from, base_unit::Heading heading,
              Position position = kOffPlymouth)
    {
        add(time, fmt::format(R"("protocol":"base-unit","from":"{}","hex":"{}")", from,
                              toHex(base_unit::encode(
                                  base_unit::PositionMessage{heading, position, 12, 185}))));
    }

    /// Plays the incident, after which the clock stands at `end`.
    void play(const char* end)
    {
        add(end, R"("command":"note","text":"end")");
        std::ignore = write("fleet.csv", kRegister);
        std::ignore =
            write("watchdeck.toml", "[station]\noperator = \"Kim\"\nfleet = \"fleet.csv\"\n");
        ASSERT_TRUE(
            console().openLog(write("incident.jsonl", QByteArray::fromStdString(m_incident))));
        screen().showNormal();
        screen().resize(1366, 700);
        played().station().setSpeed(Playback::kFlatOut);
        await([&] { return played().playback() && played().playback()->finished; }, "the end");
        bool isListed = false;
        const QObject context;
        QObject::connect(&played(), &Desk::fleetChanged, &context, [&] { isListed = true; });
        await([&] { return isListed; }, "the list");
    }

    DeskWindow& screen() { return console().playback() ? *console().playback() : window(); }
    Desk& played() { return screen().desk(); }
    QAbstractItemView& fleet() { return shown<QAbstractItemView>(screen(), "Fleet"); }
    DetailsPanel& details() { return shown<DetailsPanel>(screen()); }
    FormDialog& dialog() { return shown<FormDialog>(screen()); }

    void pick(int row)
    {
        QTest::mouseClick(fleet().viewport(), Qt::LeftButton, {},
                          fleet().visualRect(fleet().model()->index(row, 0)).center());
    }

    void awaitWords(const std::string& text)
    {
        await([&] { return words(screen()).find(text) != std::string::npos; }, text.c_str());
    }

    void submit()
    {
        const QPointer open(&dialog());
        open->accept();
        await([&] { return !open || !open->isVisible(); }, "the dialog to close");
    }

    std::vector<std::string> names()
    {
        std::vector<std::string> all;
        for (const auto& [id, vessel] : desk().picture().fleet().all()) {
            all.push_back(vessel.name);
        }
        return all;
    }

private:
    std::string m_incident;
};

TEST_F(FleetScreenTest, TheListIsByUrgencyAndAVesselIsOneWithItsAisTarget)
{
    hear("03:00:00", kZoe, {Event::Start});
    hear("03:30:00", kAnna, {Event::Start}, {50.3, -4.4});
    hear("03:40:00", kStranger, {Event::Start}, {50.1, -4.0});
    add("04:00:00",
        fmt::format(
            R"("protocol":"nmea","text":{})",
            '"' +
                ais::encode({.type = 1, .mmsi = kTrawler, .position = Position{50.15, -4.2}})
                    .front() +
                '"'));
    play("04:03:00");

    EXPECT_EQ(cells(fleet()), "Zoe, Polling 1, poll in 3 min 45 s, fix 63 min|\n"
                              "300234010000077, At sea, report in 37 min 00 s, fix 23 min|\n"
                              "Anna, At sea, report in 27 min 00 s, fix 33 min|\n");
    pick(0);
    EXPECT_EQ(played().selection().target, kTrawler);
    EXPECT_THAT(words(details()), HasSubstr("heard on AIS 3 min ago"));
    shown<QLineEdit>(screen(), "Find in the fleet").setText("fishing");
    EXPECT_EQ(fleet().model()->rowCount(), 1);
    EXPECT_EQ(fleet().selectionModel()->selectedRows().size(), 1);

    ChartState chart{{.fleet = &played().fleet()}};
    chart.viewport.setCentre({50.3, -4.4});
    chart.viewport.setLevel(40);
    EXPECT_EQ(pickAt(chart, chart.viewport.rect().center()).title, "Anna");
}

TEST_F(FleetScreenTest, AnOverdueAlarmWalksTheOfficerToTheHandOver)
{
    hear("03:00:00", kZoe, {Event::Start});
    play("04:16:00");
    EXPECT_THAT(cells(fleet()), StartsWith("Zoe, OVERDUE"));
    EXPECT_THAT(words(details()),
                AllOf(HasSubstr("07700 900002"), HasSubstr("07700 900102 · Zoe Fishing")));
    auto& first = shown<QAbstractButton>(details(), "Call the vessel: no answer");
    EXPECT_EQ(first.visibleRegion().boundingRect(), first.rect());

    click(details(), "Call the vessel: no answer");
    awaitWords("Called the vessel: no answer");
    click(details(), "Call the owner: answered");
    dialog().accept();
    awaitWords("Choose the outcome");
    shown<QComboBox>(dialog(), "Outcome").setCurrentText("no news of it");
    shown<QLineEdit>(dialog(), "Note").setText("<b>Due at six</b>");
    submit();
    awaitWords("<b>Due at six</b>");

    click(details(), "Hand over…");
    click(dialog(), "Copy");
    EXPECT_THAT(QGuiApplication::clipboard()->text().toStdString(),
                AllOf(HasSubstr("Zoe"), HasSubstr("Due at six")));
    shown<QLineEdit>(dialog(), "To").setText("MRCC Falmouth");
    submit();
    awaitWords("Handed over to MRCC Falmouth");
    EXPECT_EQ(played().picture().alerts().find("overdue", kZoe)->state, AlertState::Transferred);
}

TEST_F(FleetScreenTest, OrdersAndTextsAreSentAndReportsAreCounted)
{
    hear("00:00:00", kAnna, {Event::Start});
    hear("01:00:10", kAnna, {Event::Report, 0});
    hear("02:04:00", kAnna, {Event::Report, 1});
    hear("03:03:00", kAnna, {Event::PollResponse});
    play("03:30:00");
    pick(0);
    EXPECT_EQ(shown<ReportPlot>(details()).accessibleDescription().toStdString(),
              "Due 4, Received 1, Late 1, Lost 1");

    screen().findChild<QWidget*>("lists")->findChild<QMenu*>()->actions().back()->trigger();
    shown<QTabBar>(dialog()).setCurrentIndex(1);
    shown<QPlainTextEdit>(dialog()).setPlainText("7\tGale in $1 by $2\nno number");
    dialog().accept();
    awaitWords("To vessels, line 2");
    shown<QPlainTextEdit>(dialog()).setPlainText("7\tGale in $1 by $2");
    submit();
    await([&] { return !played().picture().fleet().phrasebook().shore.empty(); }, "the phrasebook");

    click(details(), "Text…");
    shown<QComboBox>(dialog(), "To").setCurrentText("Personal device 3");
    shown<QComboBox>(dialog(), "Message").setCurrentIndex(1);
    shown<QLineEdit>(dialog(), "Text").setText("Sole, noon");
    submit();
    awaitWords("Gale in Sole by noon\"");
    EXPECT_EQ(played().picture().post().messagesTo(kAnna).back().hex,
              "0603" + toHex("Gale in Sole by noon"));

    played().send(SetPhrasebook{{.dictionary = {{1, "return"}, {2, "to port"}}}});
    await([&] { return played().picture().fleet().phrasebook().shore.empty(); }, "the dictionary");
    click(details(), "Text…");
    shown<QComboBox>(dialog(), "Message").setCurrentText("Dictionary words");
    shown<QLineEdit>(dialog(), "Text").setText("Return, to port");
    submit();
    awaitWords("return to port\"");

    click(details(), "Stop…");
    submit();
    awaitWords("Stopped");
    click(details(), "Start");
    awaitWords("At sea");
}

TEST_F(FleetScreenTest, ABeaconIsShownWithItsParentAndCanBeShutDownAndWoken)
{
    hear("03:00:00", kZoe, {Event::Start});
    hear("03:10:00", kZoesBeacon, {Event::Beacon, 0}, {50.25, -4.2});
    play("03:10:10");
    EXPECT_EQ(fleet().model()->rowCount(), 2);
    EXPECT_THAT(cells(fleet()), StartsWith("Zoe, DISTRESS"));
    played().goTo({.alert = played().topAlert()->id});
    EXPECT_TRUE(fleet().selectionModel()->isRowSelected(0));
    EXPECT_THAT(words(details()), HasSubstr("Zoe\n000°T · 3.00 NM from its last position"));

    click(details(), "Shut down…");
    submit();
    awaitWords("told to shut down");
    click(details(), "Wake");
    awaitWords("told to wake");
    EXPECT_EQ(played().picture().post().messagesTo(kZoesBeacon).back().hex, "05");
}

TEST_F(FleetScreenTest, AStrangerIsRegisteredAndStaysSelected)
{
    hear("03:00:00", kStranger, {Event::Panic});
    hear("03:01:00", kStranger, {Event::AllClear});
    play("03:01:10");
    EXPECT_THAT(
        AlertWords::summary(*played().topAlert(), played().now(), false, true).toStdString(),
        HasSubstr("cancelled by vessel"));
    pick(0);
    click(details(), "Register…");
    shown<QLineEdit>(dialog(), "name").setText("Morwenna");
    shown<QLineEdit>(dialog(), "mmsi").setText("235000001");
    dialog().accept();
    awaitWords("belongs to Zoe");
    shown<QLineEdit>(dialog(), "mmsi").clear();
    submit();
    await([&] { return played().selection().fleet == 3; }, "the new record");
    EXPECT_THAT(cells(fleet()), StartsWith("Morwenna, DISTRESS"));
    EXPECT_TRUE(fleet().selectionModel()->isRowSelected(0));
}

TEST_F(FleetScreenTest, AnImportIsPreviewedBeforeAnythingIsStored)
{
    std::ignore = write("fleet.csv", kRegister);
    start("fleet = \"fleet.csv\"");
    ImportDialog::preview(
        desk(), write("more.csv", "Name;IMEI;Owner\nAnna;;\nZoe;;Sam\nBea;3,00234E+14;\nCleo;;\n"),
        &window());
    awaitWords("1 new · 1 changed · 1 unchanged · 1 with an error");
    EXPECT_THAT(cells(list("Preview")), AllOf(StartsWith("4|error|Bea|column B (imei)"),
                                              HasSubstr("3|changed|Zoe|owner Zoe Fishing → Sam|")));
    settle();
    EXPECT_THAT(names(), ElementsAre("Anna", "Zoe"));
    submit();
    settle();
    EXPECT_THAT(names(), ElementsAre("Anna", "Zoe", "Cleo"));

    RegisterDialogs::exportTo(desk(), path("out.csv"));
    awaitWords("Saved as");
    ImportDialog::preview(desk(), path("out.csv"), &window());
    awaitWords("0 new · 0 changed · 3 unchanged · 0 with an error");
}

TEST_F(FleetScreenTest, ABadFleetFileAlertsAndRemovesNoVessel)
{
    std::ignore = write("fleet.csv", kRegister);
    start("fleet = \"fleet.csv\"");
    std::ignore = write("fleet.csv", "name,imei\nAnna,300234010000001\nZoe,3.00234E+14\n");
    restart();
    settle();
    EXPECT_THAT(awaitAlert("fleet_file").text, HasSubstr("line 3: column B (imei)"));
    EXPECT_THAT(names(), ElementsAre("Anna", "Zoe"));

    ASSERT_TRUE(QFile::remove(path("fleet.csv")));
    restart();
    settle();
    EXPECT_THAT(awaitAlert("fleet_file").text, HasSubstr("cannot be read"));
    EXPECT_THAT(names(), ElementsAre("Anna", "Zoe"));

    std::ignore = write("fleet.csv", "name,imei\nAnna,300234010000001\n");
    restart();
    settle();
    EXPECT_THAT(names(), ElementsAre("Anna"));
}

TEST_F(FleetScreenTest, AnImportedZoneRaisesNoAlertForEntering)
{
    start();
    window().findChild<FencesPanel*>()->importFile(write("port.geojson", R"({"type":"Feature",
        "properties":{"name":"Looe","zone":"Harbour"},"geometry":{"type":"Polygon",
        "coordinates":[[[-4.4,50.3],[-4.5,50.3],[-4.5,50.4],[-4.4,50.3]]]}})"));
    const auto& fences = desk().picture().fences().all();
    await([&] { return !fences.empty(); }, "the fence");
    EXPECT_EQ(fences.begin()->second.zone, Zone::Harbour);
    EXPECT_FALSE(fences.begin()->second.onEnter);
}

TEST(AlertOrderTest, AGroupStandsWhereItsMostUrgentAlertStoodAndDistressKeepsItsPlace)
{
    Watch watch({});
    for (const Alert& alert :
         {Alert{.id = 1, .type = "panic", .priority = Priority::Distress, .group = 4},
          Alert{.id = 2, .type = "overdue", .priority = Priority::Alarm, .group = 4},
          Alert{.id = 3, .type = "cpa", .priority = Priority::Alarm},
          Alert{.id = 4, .type = "link_down", .priority = Priority::Warning},
          Alert{.id = 5, .type = "power", .group = 99}}) {
        watch.apply(Fact::make(Time(), AlertChanged{alert}));
    }
    std::vector<const Alert*> sorted;
    for (const auto& [id, alert] : watch.alerts().open()) {
        sorted.push_back(&alert);
    }
    std::vector<AlertId> ids;
    std::ranges::transform(grouped(sorted, watch.alerts()), std::back_inserter(ids), &Alert::id);
    EXPECT_THAT(ids, ElementsAre(1, 4, 2, 3, 5));
}

} // namespace
} // namespace watchdeck
