#include "app/station/feeds/recording.h"
#include "core/watch/cases/commands.h"
#include "core/watch/epirb/epirbs.h"
#include "core/watch/incident_head.h"
#include "tests/app/console/beacon_fixture.h"
#include "ui/incident/export_dialog.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {
namespace {

class IncidentsTest : public BeaconTest {
protected:
    ExportDialog& openDialog(const QString& file)
    {
        choose("Export an incident…");
        auto& dialog = shown<ExportDialog>(window());
        shown<QLineEdit>(dialog, "File").setText(path(file));
        return dialog;
    }

    static void submit(ExportDialog& dialog)
    {
        const QPointer open(&dialog);
        click(dialog, "Export");
        await([&] { return !open || !open->isVisible(); }, "the export");
    }

    static void awaitWords(const QWidget& widget, const char* wanted)
    {
        await([&] { return words(widget).find(wanted) != std::string::npos; }, wanted);
    }

    [[nodiscard]] IncidentHead headOf(const QString& file) const
    {
        return *openRecording(path(file).toStdString()).value()->head();
    }

    DeskWindow& review(const QString& file)
    {
        EXPECT_TRUE(console().openLog(path(file)));
        return *console().playback();
    }

    static void seek(Desk& desk, Time time)
    {
        await([&] { return desk.playback().has_value(); }, "the review");
        desk.station().setSpeed(0);
        desk.station().seek(time);
        await([&] { return !desk.station().sought() && !desk.playback()->isSeeking; }, "the seek");
    }

    static void showBeacons(DeskWindow& window)
    {
        for (QAction* action : window.findChildren<QAction*>()) {
            if (action->text() == "Beacons") {
                action->trigger();
            }
        }
    }
};

TEST_F(IncidentsTest, ACaseIsExportedWithoutItsNames)
{
    start();
    desk().send(cases::ReportCase{{.name = "Sea Holly"}});
    settle();

    ExportDialog& dialog = openDialog("case.jsonl.gz");
    shown<QComboBox>(dialog, "What").setCurrentText("Case 1: Sea Holly");
    QTest::keyClick(&shown<QAbstractButton>(dialog, "Replace names, numbers and identities"),
                    Qt::Key_Space);
    submit(dialog);

    const IncidentHead head = headOf("case.jsonl.gz");
    EXPECT_EQ(head.title, "Case 1: Vessel 1");
    EXPECT_TRUE(head.isAnonymous);
    EXPECT_FALSE(head.isExercise);
    awaitWords(window(), "case.jsonl.gz");
    EXPECT_FALSE(ExportDialog::isOffered(review("case.jsonl.gz").desk()));
}

TEST_F(IncidentsTest, TheDialogSaysWhatIsWrongAndAsksBeforeItReplacesAFile)
{
    start();
    settle();
    std::ignore = write("old.jsonl", "older");
    ExportDialog& dialog = openDialog("none/new.jsonl");

    click(dialog, "Export");
    awaitWords(dialog, "Nothing was saved");
    shown<QLineEdit>(dialog, "To").setText("dawn");
    click(dialog, "Export");
    awaitWords(dialog, "Give the time as");
    shown<QLineEdit>(dialog, "To").clear();
    shown<QLineEdit>(dialog, "File").setText(path("old.jsonl"));
    click(dialog, "Export");
    awaitWords(dialog, "That file exists");
    EXPECT_EQ(QFile(path("old.jsonl")).size(), 5);

    submit(dialog);
    EXPECT_TRUE(headOf("old.jsonl").hasFacts);
}

TEST_F(IncidentsTest, WhatIsMissingIsSaidAtTheExportAndAtTheReview)
{
    start();
    ASSERT_TRUE(jobs().open(put("burst", record(sceneOf(hexOf(kTrawler))))));
    awaitJobs(1);
    ASSERT_TRUE(QFile::remove(path("burst.sigmf-data")));

    submit(openDialog("night.jsonl"));

    EXPECT_THAT(words(shown<FormDialog>(window())), HasSubstr("only named: burst.sigmf-meta"));
    EXPECT_THAT(words(review("night.jsonl")), HasSubstr("only named: burst.sigmf-meta"));
}

TEST_F(IncidentsTest, AWindowThatIsNotLiveMarksItsFile)
{
    start();
    console().openDemonstration();
    DeskWindow& played = *console().playback();
    await([&] { return played.desk().savedThrough() > 0; }, "something to be logged");

    auto* dialog = new ExportDialog(played.desk(), &played);
    dialog->show();
    auto& file = shown<QLineEdit>(*dialog, "File");
    EXPECT_TRUE(file.text().startsWith("~/EXERCISE-"));
    file.setText(path("played.jsonl"));
    shown<QComboBox>(*dialog, "What").setCurrentText("The whole journal");
    submit(*dialog);

    EXPECT_TRUE(headOf("played.jsonl").isExercise);
}

TEST_F(IncidentsTest, AReviewSolvesTheRecordingOnceAndLeavesThePictureAlone)
{
    start();
    settle();
    ASSERT_TRUE(jobs().open(put("burst", record(sceneOf(hexOf(kTrawler))))));
    awaitJobs(1);
    submit(openDialog("night.jsonl.gz"));
    ASSERT_TRUE(QFile::remove(path("burst.sigmf-data")));
    const IncidentHead head = headOf("night.jsonl.gz");

    DeskWindow& shownAgain = review("night.jsonl.gz");
    showBeacons(shownAgain);
    seek(shownAgain.desk(), *head.to);
    awaitWords(shownAgain, "0 m from the recorded position");
    seek(shownAgain.desk(), *head.from);
    EXPECT_THAT(shownAgain.desk().picture().epirbs().all(), testing::IsEmpty());
    seek(shownAgain.desk(), *head.to);
    awaitWords(shownAgain, "Solved here");

    EXPECT_EQ(shownAgain.recordings().all().size(), 1);
    EXPECT_EQ(shownAgain.desk().picture().epirbs().find(idOf(kTrawler))->reports, 1);
}

TEST_F(IncidentsTest, ARecordingBesideTheFileIsComparedWithWhatWasReportedAndRaisesNothing)
{
    start();
    put("own", record(sceneOf(hexOf(kTrawler))));
    put("other", record(sceneOf(hexOf(Mmsi{235'000'002}))));
    // The beacon's own position is a mile north of where it is.
    const std::string hex = hexOf(kTrawler, {kOffPlymouth.lat + 1.0 / 60, kOffPlymouth.lon});
    std::ignore =
        write("night.jsonl", R"({"kind":"incident","version":1,"recordings":[)"
                             R"({"t":"2026-03-14T03:00:00Z","file":"other.sigmf-meta"},)"
                             R"({"t":"2026-03-14T03:00:00Z","file":"own.sigmf-meta"},)"
                             R"({"t":"2026-03-14T03:00:00Z","file":"../own.sigmf-meta"},)"
                             R"({"t":"2026-03-15T03:00:00Z","file":"later.sigmf-meta"}]})"
                             "\n"
                             R"({"t":"2026-03-14T03:00:00Z","protocol":"beacon406","text":")" +
                                 QByteArray::fromStdString(hex) + "\"}\n");

    DeskWindow& shownAgain = review("night.jsonl");
    showBeacons(shownAgain);
    const auto& solved = shownAgain.recordings().all();
    await([&] { return solved.size() >= 3 && solved.back().isFinished(); }, "the recordings");
    awaitWords(shownAgain, "NM from the recorded position (Encoded)");

    ASSERT_EQ(solved.size(), 3);
    EXPECT_EQ(solved[0].read, 1);
    EXPECT_THAT(solved[2].error.toStdString(), HasSubstr("outside the incident's folder"));
    EXPECT_EQ(shownAgain.desk().picture().alerts().open().size(), 1);
    EXPECT_EQ(shownAgain.desk().picture().epirbs().all().size(), 1);
}

} // namespace
} // namespace watchdeck
