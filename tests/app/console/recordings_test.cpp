#include "core/simulation/meosar/generator.h"
#include "core/watch/epirb/epirbs.h"
#include "tests/app/console/beacon_fixture.h"
#include "ui/theme/form_dialog.h"

#include <QDir>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QScopeGuard>

#include <sys/resource.h>
#include <unistd.h>

namespace watchdeck {
namespace {

constexpr Mmsi kOther{235'000'002};

class RecordingsTest : public BeaconTest {
protected:
    RecordingsTest() { QDir().mkpath(path("in")); }

    void startWatching(const QString& more = {}) { start("[beacons]\nfolder = \"in\"\n" + more); }

    /// An hour of noise, which no test waits for.
    static Result<SigmfFile> endless()
    {
        return simulation::generate({.lengthS = 3600}).map([](simulation::Generated made) {
            return SigmfFile{made.recording, std::move(made.samples)};
        });
    }
};

TEST_F(RecordingsTest, TheFolderIsRememberedAndEachRecordingIsSolvedOnce)
{
    start();
    choose("Beacons");
    click(window(), "Watch a folder…");
    pick(path("in"));
    put("in/first", record(sceneOf(hexOf(kTrawler))));
    EXPECT_EQ(awaitJobs(1).read, 1);
    EXPECT_EQ(awaitAlert("epirb").source, "first");

    // The first is the older, so it would be taken first if it were taken at all.
    put("in/second", record(sceneOf(hexOf(kOther))));
    restart();
    EXPECT_EQ(awaitJobs(1).name, "second");
    EXPECT_EQ(jobs().all().size(), 1U);
    EXPECT_EQ(alerts("epirb").size(), 2U);

    choose("Beacons");
    click(window(), "Stop watching…");
    click(shown<FormDialog>(window()), "Stop");
    restart();
    EXPECT_EQ(jobs().folder(), "");
}

TEST_F(RecordingsTest, SecondGenerationSelfTestsAreFoundIfTheyAreAskedFor)
{
    simulation::Scene scene = sceneOf(beacon406::encodeSecondGeneration({.mmsi = kTrawler}));
    scene.sampleRate = 100'000;
    scene.centreHz = scene.emitters[0].frequencyHz = 406.05e6;
    scene.emitters[0].selfTest = true;
    startWatching("self_tests = true\n");
    put("in/check", record(scene));
    EXPECT_EQ(awaitJobs(1).read, 1);
    EXPECT_TRUE(awaitAlert("epirb").test);
}

TEST_F(RecordingsTest, APairThatIsStillBeingWrittenWaits)
{
    startWatching();
    const Pair pair = record(sceneOf(hexOf(kTrawler)));
    const qsizetype step = pair.data.size() / 20;
    put("in/slow", {pair.meta, {}});
    for (qsizetype size = step; size < pair.data.size(); size += step) {
        std::ignore = write("in/slow.sigmf-data", pair.data.left(size));
        QTest::qWait(200);
    }
    EXPECT_EQ(jobs().folderStatus().beingWritten, 1);
    EXPECT_TRUE(jobs().all().empty());
    put("in/slow", pair);
    EXPECT_EQ(awaitJobs(1).outcome().toStdString(), "1 burst read");
}

TEST_F(RecordingsTest, OneThatAStopCutShortIsSolvedAtTheNextStart)
{
    startWatching();
    simulation::Scene scene = sceneOf(hexOf(kTrawler));
    scene.lengthS = 20;
    scene.emitters[0].startsS = {18};
    put("in/long", record(scene));
    const QObject context;
    QObject::connect(&jobs(), &RecordingJobs::changed, &context, [this] {
        if (!jobs().all().empty()) {
            jobs().stop();
        }
    });
    await([&] { return !jobs().all().empty(); }, "the recording to be taken");
    settle();
    ASSERT_TRUE(alerts("epirb").empty());
    restart();
    awaitAlert("epirb");
}

TEST_F(RecordingsTest, ALongOneHoldsUpNeitherTheWatchNorTheFolderAndCanBeCancelled)
{
    startWatching();
    choose("Beacons");
    std::atomic<int> niceness = 0;
    ASSERT_TRUE(jobs().add("hour", [&] {
        niceness = getpriority(PRIO_PROCESS, static_cast<id_t>(gettid()));
        return endless();
    }));
    const auto stop = qScopeGuard([this] { jobs().stop(); });
    await([&] { return jobs().all().front().done > 0; }, "progress");
    EXPECT_EQ(niceness, std::min(19, getpriority(PRIO_PROCESS, 0) + 10));

    sendPosition(kSart, kOffPlymouth, 14);
    awaitAlert("sart");
    put("in/call", record(sceneOf(hexOf(kTrawler))));
    awaitJobs(1);
    awaitAlert("epirb");
    EXPECT_THAT(words(window()), HasSubstr("Solving hour"));

    click(window(), "Cancel");
    awaitJobs(2);
    EXPECT_EQ(jobs().all().front().state, RecordingJob::State::Cancelled);
    EXPECT_THROW(shown<QProgressBar>(window(), "Progress of the recording"), std::runtime_error);
}

TEST_F(RecordingsTest, TheQueueIsBoundedAndSaysSo)
{
    start();
    for (std::size_t count = 0; count <= RecordingJobs::kMaxWaiting; ++count) {
        ASSERT_TRUE(jobs().add("hour", endless));
    }
    EXPECT_THAT(jobs().add("more", endless).error().message,
                HasSubstr("32 recordings are waiting"));
    jobs().cancel(jobs().all().back().number);
    EXPECT_EQ(jobs().waiting(), 31);
    EXPECT_TRUE(jobs().add("more", endless));
}

TEST_F(RecordingsTest, WhatCannotBeSolvedIsAWarningWithItsCauseAndTheNextGoesOn)
{
    startWatching();
    put("in/bad", {"not JSON", "1234"});
    const Alert warning = awaitAlert("recording");
    EXPECT_EQ(warning.priority, Priority::Warning);
    EXPECT_THAT(warning.text, HasSubstr("bad.sigmf-meta"));

    Pair cut = record(sceneOf(hexOf(kTrawler)));
    cut.data.chop(3);
    put("in/cut", cut);
    const RecordingJob job = awaitJobs(2);
    awaitAlert("epirb");
    ASSERT_FALSE(job.remarks.isEmpty());
    turnTo("Recordings");
    EXPECT_THAT(cells(list("Recordings")), HasSubstr("bad|not solved: "));
    EXPECT_THAT(shown<QPlainTextEdit>(window(), "Outcome and remarks").toPlainText().toStdString(),
                HasSubstr(job.remarks.front().toStdString()));
}

TEST_F(RecordingsTest, AFolderThatIsAwayIsAWarningAndLosesNothing)
{
    startWatching();
    put("in/first", record(sceneOf(hexOf(kTrawler))));
    awaitJobs(1);
    ASSERT_TRUE(QDir().rename(path("in"), path("away")));
    EXPECT_THAT(awaitAlert("recording_folder").text, HasSubstr("There is no folder"));
    put("away/second", record(sceneOf(hexOf(kOther))));
    ASSERT_TRUE(QDir().rename(path("away"), path("in")));
    EXPECT_EQ(awaitJobs(2).name, "second");
    awaitAlert("recording_folder", AlertState::Rectified);
}

TEST_F(RecordingsTest, ADamagedLedgerIsReportedAndRepeatsNoAlert)
{
    startWatching();
    put("in/first", record(sceneOf(hexOf(kTrawler))));
    awaitJobs(1);
    desk().send(Acknowledge{awaitAlert("epirb").id});
    awaitAlert("epirb", AlertState::Acknowledged);
    restart();
    std::ignore = write("watch.db.recordings", "{\"solved\":[");
    restart();
    EXPECT_THAT(awaitAlert("recording_ledger").text, HasSubstr("is damaged"));
    awaitJobs(1);
    ASSERT_EQ(alerts("epirb").size(), 1U);
    EXPECT_EQ(alerts("epirb")[0].state, AlertState::Acknowledged);
}

TEST_F(RecordingsTest, ACalibrationIsCarriedToTheSameStationsNextRecording)
{
    start(QString("[[beacons.reference]]\nhex_id = \"%1\"\nlat = 50.2\nlon = -4.2\n")
              .arg(QString::fromStdString(idOf(kOther))));
    simulation::Scene scene = sceneOf(hexOf(kOther));
    scene.flaws = {{2, {.frequencyBiasHz = 1}}};
    ASSERT_TRUE(jobs().open(put("reference", record(scene))));
    ASSERT_TRUE(awaitJobs(1).calibration);
    EXPECT_TRUE(alerts("epirb").empty());

    restart();
    scene.emitters[0].hex = hexOf(kTrawler);
    scene.start += 1min;
    ASSERT_TRUE(jobs().open(put("call", record(scene))));
    EXPECT_EQ(awaitJobs(1).carriedChannels, 8);
    const auto& channel = desk().picture().epirbs().find(idOf(kTrawler))->burst->channels.at(2);
    EXPECT_TRUE(channel.used);
    EXPECT_LT(std::abs(channel.frequencyResidualHz.value()), 0.3);

    scene.station = {43.56, 1.48};
    ASSERT_TRUE(jobs().open(put("elsewhere", record(scene))));
    EXPECT_EQ(awaitJobs(2).carriedChannels, 0);

    // Far from its place, it is a beacon like any other.
    scene.emitters[0].hex = hexOf(kOther);
    scene.emitters[0].position = {49, -6};
    ASSERT_TRUE(jobs().open(put("adrift", record(scene))));
    awaitJobs(3);
    EXPECT_EQ(alerts("epirb").size(), 2U);
}

} // namespace
} // namespace watchdeck
