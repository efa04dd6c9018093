#include "core/base/text.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "tests/app/console/console_fixture.h"
#include "ui/cases/case_files.h"
#include "ui/cases/case_work.h"
#include "ui/theme/form_dialog.h"
#include "ui/window/chart_pane.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QProcess>
#include <QQuickWidget>
#include <QTabBar>

namespace watchdeck {
namespace {

using testing::AllOf;
using Kind = CaseFiles::Kind;

class CasesScreenTest : public ConsoleTest {
protected:
    [[nodiscard]] CaseWork& work() { return window().caseWork(); }
    [[nodiscard]] const cases::Case& whole() { return *work().current(); }

    void turnTo(int page) { shown<QTabBar>(window(), "Pages of the case").setCurrentIndex(page); }

    void awaitWords(const std::string& wanted)
    {
        await([&] { return words(window()).find(wanted) != std::string::npos; }, wanted.c_str());
    }

    void submit(const QString& verb)
    {
        const QPointer dialog(&shown<FormDialog>(window()));
        click(*dialog, verb);
        await([&] { return !dialog || !dialog->isVisible(); }, "the dialog to close");
        settle();
    }

    void planOnAReport(Position position)
    {
        desk().send(cases::SetRescueUnits{
            {{.name = "<b>Rib</b> & crew", .base = travel(position, 180, 9000)}}});
        desk().send(cases::ReportCase{{.name = "<i>Heron</i>"},
                                      cases::Phase::Distress,
                                      1,
                                      {.track = {{desk().now(), position}}}},
                    work().showingNew());
        desk().send(cases::SetConditions{1, {{{{}, 180, 12}}, {{{}, 0, 1}}}});
        awaitWords("<i>Heron</i>");
        settle();
        click(window(), "Plan for me");
        await([&] { return work().assessment() && !work().assessment()->odds.empty(); },
              "the plan");
    }

    QString saved(Kind kind)
    {
        const QString file = path(QString("out%1.x").arg(static_cast<int>(kind)));
        CaseFiles::save(work(), kind, 0, &window());
        auto& dialog = shown<QFileDialog>(window());
        emit dialog.fileSelected(file);
        dialog.close();
        await([&] { return QFile::exists(file); }, "the file");
        return file;
    }

    static std::string outputOf(const QString& program, const QStringList& arguments)
    {
        QProcess process;
        process.start(program, arguments);
        EXPECT_TRUE(process.waitForFinished() && process.exitCode() == 0)
            << process.readAllStandardError().toStdString();
        return process.readAllStandardOutput().toStdString();
    }
};

TEST_F(CasesScreenTest, APatternIsDraggedAndTurnedAndOutlivesARestart)
{
    start();
    planOnAReport({49.5, -5});
    const search::Pattern planned = *whole().assignments.front().pattern;
    await([&] { return window().chart().isSettled(); }, "the chart");
    auto* surface = window().chart().findChild<QQuickWidget*>();
    const auto drag = [&](QPointF from, QPointF to) {
        QTest::mousePress(surface, Qt::LeftButton, {}, from.toPoint());
        QTest::mouseMove(surface, to.toPoint());
        QTest::mouseRelease(surface, Qt::LeftButton, {}, to.toPoint());
        settle();
    };
    const QPointF centre = window().chart().pointOf(planned.centre).value();
    drag(centre, centre + QPointF(40, 0));
    EXPECT_NEAR(window().chart().pointOf(whole().assignments.front().pattern->centre)->x(),
                centre.x() + 40, 1.5);

    work().setPattern(whole().assignments.front(),
                      {search::Pattern::Kind::Square, planned.centre, 0, 1, 1, 0.2});
    settle();
    drag(window().chart().pointOf(travel(planned.centre, 0, 926)).value() - QPointF(0, 18),
         centre + QPointF(80, 0));
    restart();
    await([&] { return work().assessment() != nullptr; }, "the drift");
    EXPECT_NEAR(work().scene().plans.at(0).pattern.headingDeg, 90, 2);
}

TEST_F(CasesScreenTest, TheCloudStrandsOnTheRealCoast)
{
    start();
    planOnAReport({50.3, -4.4});
    EXPECT_LT(work().assessment()->stranded, 0.1);
    work().showTime(desk().now() + 12h);
    await([&] { return work().assessment()->at > desk().now() + 11h; }, "the later map");
    EXPECT_GT(work().assessment()->stranded, 0.95);
    EXPECT_NEAR(work().assessment()->datum.lat, 50.355, 0.02);
}

TEST_F(CasesScreenTest, EveryFileIsWellFormedAndKeepsTextAsText)
{
    start();
    planOnAReport({49.5, -5});
    EXPECT_THAT(
        outputOf("pdftotext", {saved(Kind::Report), "-"}),
        AllOf(HasSubstr("<i>Heron</i>"), HasSubstr("Timeline"), Not(HasSubstr("EXERCISE"))));
    const QString briefing = saved(Kind::Briefing);
    EXPECT_THAT(outputOf("pdftotext", {briefing, "-"}),
                AllOf(HasSubstr("<b>Rib</b> & crew"), HasSubstr("W01"), HasSubstr("S), ")));
    EXPECT_THAT(outputOf("pdfimages", {"-list", briefing}), HasSubstr("1680"));
    for (const Kind kind : {Kind::Gpx, Kind::Kml, Kind::Cap}) {
        EXPECT_THAT(outputOf("xmllint", {"--xpath", "string(/)", saved(kind)}),
                    HasSubstr("<i>Heron</i>"));
    }
    if (const QString schema = QStringLiteral(WATCHDECK_DATA "/cap/CAP-v1.2.xsd");
        QFile::exists(schema)) {
        outputOf("xmllint", {"--nonet", "--noout", "--schema", schema, path("out6.x")});
    }
    const auto areas =
        JsonValue::parse(outputOf("cat", {saved(Kind::GeoJson)})).value()["features"].items();
    const auto ring = areas.back()["geometry"]["coordinates"].items().at(0).items();
    EXPECT_EQ(ring.front().dump(), ring.back().dump());
    EXPECT_NEAR(ring.front().items().at(0).number().value(), -5, 0.2);
    const std::string route = outputOf("cat", {saved(Kind::Nmea)});
    EXPECT_THAT(route, AllOf(HasSubstr("$ECWPL,49"), HasSubstr(",1,c,SAR1A,1ACSP,1AW01,")));
    for (const std::string_view line : split(route, '\n')) {
        EXPECT_LE(line.size(), 81);
    }
}

TEST_F(CasesScreenTest, AReportIsTypedInAndWhatCannotBeReadIsNamed)
{
    start();
    choose("New case from a report…");
    const auto& dialog = shown<FormDialog>(window());
    shown<QLineEdit>(dialog, "Casualty").setText("Red kayak");
    shown<QLineEdit>(dialog, "Last known position").setText("off the Mewstone");
    click(dialog, "Open the case");
    EXPECT_THAT(words(dialog), HasSubstr("Last known position: "));
    shown<QLineEdit>(dialog, "Last known position").setText("49-30N 005-00W");
    submit("Open the case");
    turnTo(3);
    awaitWords("The wind is not known");
    click(window(), "Weather…");
    for (const auto& [name, text] : {std::pair{"Wind FROM, °T", "270"},
                                     {"Wind, kn", "20"},
                                     {"Current TOWARDS, °T", "90"},
                                     {"Current, kn", "1,5"},
                                     {"Water, °C", "9"}}) {
        shown<QLineEdit>(window(), name).setText(text);
    }
    submit("Save");
    awaitWords("survival 1-3 h");
    work().showTime(whole().start.track.front().time + 2h);
    await(
        [&] {
            return cells(list("Datum worksheet")).find("3.580 NM towards 090.0°") !=
                   std::string::npos;
        },
        "the working");
}

} // namespace
} // namespace watchdeck
