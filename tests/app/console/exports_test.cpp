#include "core/codec/base_unit/message.h"
#include "core/codec/nmea/encoder.h"
#include "core/geo/position_text.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/fleet/csv/fleet_csv.h"
#include "tests/app/console/beacon_fixture.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_files.h"
#include "ui/cases/case_work.h"
#include "ui/desk/exports.h"
#include "ui/ecall/ecall_dialogs.h"
#include "ui/fleet/register_dialogs.h"
#include "ui/fleet/unit_dialogs.h"
#include "ui/radio/send_dialog.h"
#include "ui/theme/screen_memory.h"
#include "ui/window/chart_pane.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QDirIterator>
#include <QFileDialog>
#include <QMenu>
#include <QProcess>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QTabBar>

namespace watchdeck {
namespace {

using testing::AllOf;
using testing::StartsWith;

constexpr const char* kImei = "300234010000001";
/// The worked example of EN 15722.
constexpr const char* kMsd =
    "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";

std::string contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

/// A window that is not live, on a station whose configuration names a journal and a fleet.
class ExportsTest : public BeaconTest {
protected:
    ExportsTest()
    {
        std::ignore = write("fleet.csv", QByteArray("name,imei\nAnna,") + kImei);
        std::ignore =
            write("watchdeck.toml", "[station]\nfleet = \"fleet.csv\"\njournal = \"watch.db\"\n"
                                    "[gmdss]\nname = \"Rame Radio\"\nmmsi = \"002320014\"\n");
        const Time start = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14);
        std::string text;
        for (const Frame& frame :
             {Frame{"base-unit", "satellite", kImei,
                    base_unit::encode(base_unit::PositionMessage{{}, kOffPlymouth, 12, 185})},
              Frame{"nmea",
                    "radio",
                    {},
                    nmea::sentence("$CDDSC,12,2350000010,12,05,00,1501200412,1012,,,S,")}}) {
            appendJson(text, Input{start, frame});
            text += '\n';
        }
        EXPECT_TRUE(console().openLog(write("night.jsonl", QByteArray::fromStdString(text))));
        await(
            [&] {
                return played().playback() && played().playback()->finished &&
                       !played().fleet().empty();
            },
            "the end");
    }

    DeskWindow& screen() { return *console().playback(); }
    Desk& played() { return screen().desk(); }

    void order(const auto& command)
    {
        std::optional<Result<void>> answer;
        played().send(command, [&](const Result<void>& result) { answer = result; });
        await([&] { return answer.has_value(); }, "an answer");
        ASSERT_TRUE(*answer) << answer->error().message;
    }

    void trigger(const QString& start)
    {
        for (QAction* action : screen().findChildren<QAction*>()) {
            if (action->text().startsWith(start)) {
                action->trigger();
                return;
            }
        }
        FAIL() << start.toStdString();
    }

    void turnTo(const QString& bar, const QString& page)
    {
        auto& tabs = shown<QTabBar>(screen(), bar);
        for (int index = 0; index < tabs.count(); ++index) {
            tabs.setCurrentIndex(tabs.tabText(index).startsWith(page) ? index
                                                                      : tabs.currentIndex());
        }
    }

    void answer(const QString& file)
    {
        auto& dialog = shown<QFileDialog>(screen());
        EXPECT_THAT(QFileInfo(dialog.selectedFiles().value(0)).fileName().toStdString(),
                    StartsWith("EXERCISE-"));
        emit dialog.fileSelected(file);
        dialog.close();
    }

    /// Answers the file dialog that is open, and gives the text of the file.
    std::string saved()
    {
        const QString file = path(QString("out%1").arg(++m_files));
        answer(file);
        await([&] { return QFile::exists(file); }, "the file");
        if (!contentsOf(file).starts_with("%PDF")) {
            return contentsOf(file);
        }
        QProcess reader;
        reader.start("pdftotext", {file, "-"});
        EXPECT_TRUE(reader.waitForFinished());
        return reader.readAllStandardOutput().toStdString();
    }

    static std::string copied()
    {
        const std::string text = QGuiApplication::clipboard()->text().toStdString();
        QGuiApplication::clipboard()->clear();
        return text;
    }

    void awaitWords(const std::string& wanted)
    {
        await([&] { return words(screen()).find(wanted) != std::string::npos; }, wanted.c_str());
    }

private:
    int m_files = 0;
};

TEST_F(ExportsTest, TheLogsTheFleetAndADossierAreMarked)
{
    trigger("Export the log…");
    EXPECT_THAT(saved(),
                AllOf(HasSubstr("\"text\",\"mark\"\r\n"), testing::EndsWith(",\"EXERCISE\"\r\n")));

    RegisterDialogs::chooseExport(played(), &screen());
    const std::string fleet = saved();
    EXPECT_THAT(fleet, HasSubstr("\"EXERCISE\"\r\n\"name\","));
    EXPECT_EQ(FleetCsv::read(fleet).value().rows.size(), 1);

    trigger("Radio");
    turnTo("Pages of the radio desk", "Radio log");
    click(screen(), "Print to PDF…");
    click(screen(), "Save PDF…");
    EXPECT_THAT(saved(), AllOf(StartsWith("EXERCISE: GMDSS radio log"), HasSubstr("235000001")));

    UnitDialogs::handOver(played(), played().fleet().front(), &screen());
    click(shown<FormDialog>(screen()), "Copy");
    EXPECT_THAT(copied(), AllOf(StartsWith("EXERCISE\n"), testing::EndsWith("\nEXERCISE\n")));
    click(shown<FormDialog>(screen()), "Save…");
    EXPECT_THAT(saved(), AllOf(StartsWith("EXERCISE\n"), HasSubstr("Anna")));
}

TEST_F(ExportsTest, AllThatLeavesACaseIsMarked)
{
    CaseWork& work = screen().caseWork();
    order(cases::SetRescueUnits{{{.name = "Rib", .base = travel({49.5, -5}, 180, 9000)}}});
    order(cases::ReportCase{
        {.name = "Heron"}, cases::Phase::Distress, 1, {.track = {{played().now(), {49.5, -5}}}}});
    order(cases::SetConditions{1, {{{{}, 180, 12}}, {{{}, 0, 1}}}});
    order(cases::IssueSitrep{1, {.from = "Here", .to = "There", .sections = {"Heron"}}});
    await([&] { return work.assessment() != nullptr && !work.current()->sitreps.empty(); },
          "the drift");
    trigger("Cases");
    click(screen(), "Plan for me");
    await([&] { return work.assessment() && !work.assessment()->odds.empty(); }, "the plan");

    for (int kind = 0; kind <= static_cast<int>(CaseFiles::Kind::Case); ++kind) {
        CaseFiles::save(work, static_cast<CaseFiles::Kind>(kind), 0, &screen());
        EXPECT_THAT(saved(),
                    HasSubstr(kind == static_cast<int>(CaseFiles::Kind::Cap) ? "<status>Exercise<"
                                                                             : "EXERCISE"))
            << kind;
    }
    turnTo("Pages of the case", "Reports");
    click(screen(), "Copy");
    EXPECT_THAT(copied(), AllOf(StartsWith("EXERCISE\n"), HasSubstr("SITREP")));
    CaseDialogs::handOver(played(), &screen());
    click(shown<FormDialog>(screen()), "Copy");
    EXPECT_THAT(copied(), AllOf(StartsWith("EXERCISE\n"), HasSubstr("Heron")));
}

TEST_F(ExportsTest, ABulletinIsMarked)
{
    trigger("Open a MEOSAR recording…");
    auto& dialog = shown<QFileDialog>(screen());
    emit dialog.fileSelected(put("pass", record(sceneOf(hexOf(kTrawler)))));
    dialog.close();
    await([&] { return shown<QAbstractItemView>(screen(), "Beacons").model()->rowCount() > 0; },
          "the beacon");
    played().goTo({.beacon = idOf(kTrawler)});
    turnTo("pageTabs", "Bulletin");

    click(screen(), "Copy");
    EXPECT_THAT(copied(), AllOf(StartsWith("EXERCISE\n1. "),
                                testing::EndsWith("END OF MESSAGE\nEXERCISE\n")));
    click(screen(), "Save…");
    EXPECT_THAT(saved(), StartsWith("EXERCISE\n1. "));
}

TEST_F(ExportsTest, AnEcallAndAPositionAreMarked)
{
    order(ecall::PasteMsd{kMsd});
    order(ecall::RecordDispatch{1, "Ambulance", "", "", "centre"});
    await(
        [&] {
            return played().picture().ecalls().find(1) &&
                   !played().picture().ecalls().find(1)->dispatches.empty();
        },
        "the dispatch");
    EcallDialogs::exportCap(played(), 1, &screen());
    EXPECT_THAT(saved(), HasSubstr("<status>Exercise</status>"));

    played().goTo({.ecall = 1});
    emit shown<QPushButton>(screen(), "More").menu()->aboutToShow();
    trigger("Copy the MSD");
    EXPECT_EQ(copied(), std::string("EXERCISE ") + kMsd);

    emit screen().chart().contextMenuRequested(kOffPlymouth, {});
    trigger("Copy 50");
    const std::string position = copied();
    EXPECT_THAT(position, StartsWith("EXERCISE 50"));
    EXPECT_NEAR(parsePosition(position).value().lon, kOffPlymouth.lon, 1e-4);
}

TEST_F(ExportsTest, ADscCallIsLoggedButNeverBecomesAudio)
{
    auto* dialog = new SendDialog(played(), {.casualty = "235000001"}, &screen());
    dialog->show();
    shown<QCheckBox>(*dialog).setChecked(true);
    dialog->accept();

    awaitWords("No audio file is made");
    awaitWords("Last action");
    EXPECT_EQ(screen().findChild<QFileDialog*>(), nullptr);
}

TEST_F(ExportsTest, WhatLacksTheMarkIsNotSaved)
{
    Exports::save(played(), path("plain.txt"), [] { return QByteArray("MAYDAY"); });
    awaitWords("since it would not be marked EXERCISE");
    EXPECT_FALSE(QFile::exists(path("plain.txt")));
}

TEST_F(ExportsTest, NothingOfTheLiveWatchIsWritten)
{
    const std::string config = contentsOf(path("watchdeck.toml"));
    EXPECT_FALSE(played().saveLink(
        {}, LinkConfig{.name = "ais", .type = "udp", .settings = {{"listen", "10110"}}}));
    RegisterDialogs::chooseExport(played(), &screen());
    answer(path("fleet.csv"));
    awaitWords("belongs to the live watch");
    screen().recordings().watch(path(""));
    played().setOperatorName("Trainee");
    trigger("Remove added raster charts");
    screen().close();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    screen_memory::flush();

    EXPECT_EQ(contentsOf(path("watchdeck.toml")), config);
    EXPECT_THAT(contentsOf(path("fleet.csv")), StartsWith("name,imei"));
    EXPECT_EQ(QDir(path("")).entryList(QDir::Files).join(' ').toStdString(),
              "fleet.csv night.jsonl watchdeck.toml");
    ASSERT_FALSE(QSettings().allKeys().isEmpty());
    for (const QString& key : QSettings().allKeys()) {
        EXPECT_THAT(key.toStdString(), StartsWith("playback/"));
    }
}

/// A new export has to go through Exports, or be named here with the reason.
TEST(ExportRoutesTest, NoScreenSavesOrCopiesByItself)
{
    const QRegularExpression wayOut(
        R"(\b(chooseFileToSave|getSaveFileName|AcceptSave|clipboard\(\)|saveFile\(|QSaveFile|WriteOnly|ofstream|QPdfWriter|QPrinter|writeWav))");
    const std::map<QString, const char*> known{
        {"ui/desk/exports.cpp", "the way itself"},
        {"ui/theme/widgets.h", "what it uses"},
        {"ui/theme/widgets.cpp", "what it uses"},
        {"ui/theme/paper.h", "what it uses"},
        {"ui/theme/paper.cpp", "what it uses"},
        {"ui/log/log_query.cpp", "too long to hold in memory; each row has LogQuery::mark"},
        {"ui/radio/log_print.cpp", "each page has LogQuery::mark"},
        {"ui/training/debrief_dialog.cpp", "it is of an exercise only, and each page says so"},
        {"ui/training/scenario_editor.cpp", "a scenario is made, and comes from no watch"},
        {"ui/radio/send_dialog.cpp", "only on a live watch"}};
    const QDir root(WATCHDECK_SOURCE);
    std::set<QString> found;
    for (const char* folder : {"ui", "app/console"}) {
        for (QDirIterator files(root.filePath(folder), {"*.cpp", "*.h", "*.qml"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString file = files.next();
            if (QString::fromStdString(contentsOf(file)).contains(wayOut)) {
                found.insert(root.relativeFilePath(file));
            }
        }
    }
    EXPECT_TRUE(found.contains("ui/desk/exports.cpp"));
    for (const QString& file : found) {
        EXPECT_TRUE(known.contains(file)) << file.toStdString() << " must use Exports";
    }
}

} // namespace
} // namespace watchdeck
