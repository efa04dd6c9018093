#include "app/station/feeds/recording.h"
#include "app/station/review/review_feed.h"
#include "core/codec/ais/encoder.h"
#include "core/codec/nmea/encoder.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/incident_head.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/tracks/tracks.h"
#include "tests/app/console/console_fixture.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_work.h"
#include "ui/sound/sounder.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/theme.h"
#include "ui/window/chart_pane.h"
#include "ui/window/mode_bar.h"
#include "ui/window/timeline_track.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QSignalSpy>

#include <ranges>

namespace watchdeck {
namespace {

using testing::AllOf;

constexpr Time kFrom = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14) + 3h;
/// The worked example of EN 15722.
constexpr const char* kMsd =
    "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";

Input heard(Duration after, const ais::Message& message)
{
    return {kFrom + after, Frame{"nmea", "ais", {}, ais::encode(message).at(0)}};
}

Input done(Duration after, const auto& command)
{
    return {kFrom + after, makeCommand(command, "Night watch")};
}

/// An hour in which a SART calls at 03:10, and the officer acts at 03:20, 03:30 and 03:40.
std::string incident(bool withFacts)
{
    std::vector inputs{
        heard(1min, {.type = 1, .mmsi = kTrawler, .position = kOffPlymouth}),
        heard(10min, {.type = 1, .mmsi = kSart, .position = kOffPlymouth, .status = 14}),
        done(20min, Acknowledge{1}),
        done(30min, cases::OpenCase{1}),
        done(40min, ecall::PasteMsd{kMsd}),
        Input{kFrom + 45min,
              Frame{"nmea",
                    "ais",
                    {},
                    nmea::sentence("$CDDSC,12,2350000010,12,05,00,1501200412,1012,,,S,")}},
        done(50min, Note{"All quiet"})};
    std::string text;
    appendJson(
        text,
        IncidentHead{.title = "The night", .from = kFrom, .to = kFrom + 1h, .hasFacts = withFacts});
    Watch watch({});
    for (const Input& input : inputs) {
        appendJson(text += '\n', input);
        EXPECT_TRUE(!withFacts || watch.handle(input));
        for (const Fact& fact : watch.takeFacts()) {
            fact.appendJson(text += "\n{\"saw\":");
            text += '}';
        }
    }
    return text + '\n';
}

class TimelineTest : public ConsoleTest {
protected:
    /// Paused, and with all of it read.
    void open(const std::string& text)
    {
        ASSERT_TRUE(console().openLog(write("night.jsonl", QByteArray::fromStdString(text))));
        review().showNormal();
        review().resize(1366, 700);
        for (auto* model : review().findChildren<QAbstractTableModel*>()) {
            new QAbstractItemModelTester(
                model, QAbstractItemModelTester::FailureReportingMode::Fatal, model);
        }
        played().station().setSpeed(0);
        await(
            [&] {
                return review().isActiveWindow() && played().freshStarts() > 0 &&
                       !playback().isIndexing && playback().speed == 0;
            },
            "the index");
    }

    DeskWindow& review() { return *console().playback(); }
    Desk& played() { return review().desk(); }
    Playback playback() { return played().playback().value_or(Playback{}); }
    std::string log() { return cells(shown<QAbstractItemView>(review(), "Log")); }

    void awaitTime(Duration after)
    {
        await([&] { return played().now() == kFrom + after && !played().station().sought(); },
              "the seek");
    }

    void seek(Duration after)
    {
        played().station().seek(kFrom + after);
        awaitTime(after);
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(review().windowHandle(), key, modifiers);
    }

    void awaitWords(const std::string& wanted)
    {
        await([&] { return words(review()).find(wanted) != std::string::npos; }, wanted.c_str());
    }

    void awaitLog(const std::string& wanted)
    {
        await([&] { return log().find(wanted) != std::string::npos; }, wanted.c_str());
    }

    void turnTo(const QString& panel)
    {
        const auto actions = review().findChildren<QAction*>();
        (*std::ranges::find(actions, panel, &QAction::text))->trigger();
    }
};

TEST_F(TimelineTest, TheKeysStepFromEventToEventAndTheLogEndsThere)
{
    open(incident(true));
    EXPECT_TRUE(QRect(0, 0, 1366, 700).contains(QRect({}, review().minimumSizeHint())));
    press(Qt::Key_End, Qt::AltModifier);
    awaitTime(1h);
    awaitLog("All quiet");

    press(Qt::Key_Home, Qt::AltModifier);
    press(Qt::Key_F8);
    press(Qt::Key_F8);
    awaitTime(20min);
    awaitLog("03:20:00Z|Night watch|alert|970010001");
    awaitWords("Last action, 03:20:00Z by Night watch: ");
    EXPECT_THAT(log(), AllOf(HasSubstr("SART active"), Not(HasSubstr("All quiet"))));

    press(Qt::Key_F7);
    awaitTime(10min);
    awaitWords("No action by the officer so far");
    awaitLog("SART active");
    EXPECT_THAT(log(), Not(HasSubstr("Night watch")));
    EXPECT_TRUE(played().topAlert()->needsAcknowledgement());

    press(Qt::Key_Left, Qt::AltModifier);
    awaitTime(9min);
    EXPECT_EQ(played().topAlert(), nullptr);
    press(Qt::Key_Up, Qt::AltModifier);
    press(Qt::Key_P, Qt::ControlModifier);
    await([&] { return playback().speed == 30 && played().topAlert() != nullptr; }, "the alert");
    press(Qt::Key_F1);
    awaitWords("previous and next event");
}

TEST_F(TimelineTest, AMarkIsNamedAndClickedAndTheTrackIsDragged)
{
    open(incident(true));
    auto& track = shown<TimelineTrack>(review());
    const QPoint mark(qRound(track.xOf(kFrom + 10min)) + 2, 4);
    EXPECT_THAT(track.wordsAt(mark).toStdString(), testing::StartsWith("03:10:00Z  SART active"));
    QTest::mouseClick(&track, Qt::LeftButton, {}, mark);
    awaitTime(10min);

    const int y = track.height() - 4;
    QTest::mousePress(&track, Qt::LeftButton, {}, {mark.x(), y});
    QTest::mouseMove(&track, {track.width() / 2, y});
    QTest::mouseRelease(&track, Qt::LeftButton, {}, {track.width() / 2, y});
    await([&] { return abs(played().now() - (kFrom + 30min)) < 10s; }, "the middle");
}

TEST_F(TimelineTest, EveryPanelBeginsAgainAndTheViewStays)
{
    open(incident(true));
    seek(1h);
    review().chart().showAround({48, -6}, 50'000);
    review().chart().keepView();
    played().select({.alert = 1});
    await([&] { return review().caseWork().reckoning() != nullptr; }, "the case");

    for (const auto& [panel, name] :
         {std::pair{"Alerts", "Alerts"}, {"eCall", "eCall queue"}, {"Radio", "DSC calls"}}) {
        turnTo(panel);
        const QAbstractItemModel& model = *shown<QAbstractItemView>(review(), name).model();
        await([&] { return model.rowCount() > 0; }, name);
        seek(5min);
        EXPECT_EQ(model.rowCount(), 0) << name;
        EXPECT_THAT(words(review()), AllOf(Not(HasSubstr("SART")), Not(HasSubstr("ECALLEXAMPLE"))));
        seek(1h);
    }
    turnTo("Cases");
    played().select({.alert = 1});
    CaseDialogs::addTask(review().caseWork(), &review());
    seek(5min);
    EXPECT_EQ(review().findChild<FormDialog*>(), nullptr);
    EXPECT_THAT(words(review()), HasSubstr("No case is open"));
    EXPECT_EQ(review().caseWork().current(), nullptr);
    EXPECT_EQ(played().selection(), Selection{});
    EXPECT_NEAR(review().chart().centre().lat, 48, 1e-6);
    played().select({.target = kTrawler});
    seek(2min);
    EXPECT_EQ(played().selection().target, kTrawler);
}

TEST_F(TimelineTest, WhatTheOfficerSawCannotBeChangedButItsSoundCanBeStopped)
{
    open(incident(true));
    seek(10min);
    const QSignalSpy tones(&review().sounder(), &Sounder::played);
    played().station().setSpeed(1);
    await([&] { return !tones.isEmpty(); }, "the tone");
    press(Qt::Key_F2);
    awaitWords("cannot be changed. To act on it yourself");
    EXPECT_TRUE(review().sounder().isSounding());

    press(Qt::Key_F3);
    EXPECT_FALSE(review().sounder().isSounding());
    EXPECT_EQ(played().topAlert()->state, AlertState::Active);

    const QSignalSpy wanted(&review(), &DeskWindow::exerciseRequested);
    click(review(), "Exercise on this…");
    EXPECT_EQ(wanted.at(0).at(0).toString(), path("night.jsonl"));
}

TEST_F(TimelineTest, AReviewerMayActOnPlainInputsUntilTheNextSeek)
{
    open(incident(false));
    seek(11min);
    played().send(MarkMob{travel(kOffPlymouth, 0, 50'000)});
    played().send(Note{"My own"});
    played().station().setSpeed(Playback::kFlatOut);
    await([&] { return playback().finished; }, "the end");
    awaitLog("All quiet");
    EXPECT_THAT(log(), AllOf(HasSubstr("My own"), HasSubstr("SART active")));
    EXPECT_EQ(played().picture().alerts().find(2)->type, "mob");

    played().station().setSpeed(0);
    seek(55min);
    awaitLog("All quiet");
    EXPECT_THAT(log(), Not(HasSubstr("My own")));
}

TEST_F(TimelineTest, DamageIsNamedInTheWindowAndOnTheTrack)
{
    const std::string whole = incident(false);
    open(whole.substr(0, whole.find("open_case")));
    awaitWords("The recording stops at line 5: it is cut off or garbled.");
    auto& track = shown<TimelineTrack>(review());
    EXPECT_THAT(track.wordsAt({track.xOf(kFrom + 20min), 4}).toStdString(),
                HasSubstr("Stops at line 5"));
    press(Qt::Key_End, Qt::AltModifier);
    awaitTime(20min);
}

TEST_F(TimelineTest, AnExerciseLiesInAFrameAndItsBarTakesButtonsAndWords)
{
    const QString file = write("night.jsonl", QByteArray::fromStdString(incident(false)));
    DeskWindow exercise(std::make_unique<Desk>(
        Desk::Mode::Exercise, Config{},
        reviewingStation(openRecording(file.toStdString()).value(), file, {}, 0)));
    bool isPressed = false;
    exercise.modeBar()->addButton("Briefing", [&] { isPressed = true; });
    exercise.modeBar()->setText("<b>Find</b> the raft");
    exercise.showNormal();
    exercise.resize(1366, 700);
    await([&] { return exercise.desk().freshStarts() > 0; }, "the start");
    click(exercise, "Briefing");

    EXPECT_TRUE(isPressed);
    EXPECT_THAT(words(exercise), AllOf(HasSubstr("EXERCISE\n"), HasSubstr("<b>Find</b> the raft")));
    EXPECT_EQ(exercise.size(), QSize(1366, 700));
    const QImage image = exercise.grab().toImage();
    for (const int y : {0, image.height() - 1}) {
        EXPECT_TRUE(std::ranges::any_of(std::views::iota(0, 40), [&](int x) {
            return image.pixelColor(x, y) == Theme::color("simulation");
        }));
    }
}

TEST_F(TimelineTest, ARealAlarmBreaksThroughSeekingAndTheHighestSpeed)
{
    start();
    std::string text = incident(false);
    for (int second = 0; second < 40'000; ++second) {
        const Mmsi mmsi{235'001'000U + static_cast<unsigned>(second % 500)};
        appendJson(text,
                   heard(1h + second * 1s, {.type = 1, .mmsi = mmsi, .position = kOffPlymouth}));
        text += '\n';
    }
    open(text);
    played().station().setSpeed(1000);
    await([&] { return playback().speed == 1000; }, "the speed");
    sendPosition({974'000'001}, kOffPlymouth, 14);
    await([&] { return window().isActiveWindow(); }, "the live window");
    EXPECT_THAT(tones(), testing::Contains(Tone::Distress));

    review().activateWindow();
    await([&] { return review().isActiveWindow(); }, "the review again");
    QTimer scrubbing;
    QObject::connect(&scrubbing, &QTimer::timeout, [&, count = 0]() mutable {
        played().station().seek(kFrom + (++count % 11) * 1h);
    });
    scrubbing.start(1);
    await([&, before = played().freshStarts()] { return played().freshStarts() > before + 2; },
          "seeks");
    sendPosition({972'000'002}, kOffPlymouth, 14);
    awaitAlert("mob");
    await([&] { return window().isActiveWindow(); }, "the live window again");
    EXPECT_EQ(desk().picture().tracks().targets().size(), 2);
    EXPECT_FALSE(review().sounder().isSounding());
}

} // namespace
} // namespace watchdeck
