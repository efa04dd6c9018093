#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/gmdss/commands.h"
#include "core/watch/incident_head.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/monitoring/commands.h"
#include "core/watch/outgoing/post.h"
#include "tests/app/console/console_fixture.h"
#include "ui/bridge/bridge_window.h"
#include "ui/training/course_window.h"
#include "ui/training/debrief_dialog.h"
#include "ui/training/instructor_window.h"
#include "ui/training/scenario_editor.h"

#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProcess>
#include <QQuickWidget>
#include <QTabBar>
#include <QTableView>
#include <QTcpServer>

namespace watchdeck::training {
namespace {

using testing::AllOf;
using testing::IsEmpty;
using testing::SizeIs;

template <class Dialog>
Dialog& awaitShown(const QWidget& parent)
{
    Dialog* found = nullptr;
    await(
        [&] {
            for (Dialog* each : parent.findChildren<Dialog*>()) {
                found = each->isVisible() ? each : found;
            }
            return found != nullptr;
        },
        "a dialog");
    return *found;
}

void answerFileDialog(const QWidget& parent, const QString& path)
{
    auto& dialog = awaitShown<QFileDialog>(parent);
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog&>(dialog).accept();
}

class TrainingTest : public ConsoleTest {
protected:
    TrainingTest() { QDir(Attempts::folder()).removeRecursively(); }

    DeskWindow& screen() { return *console().playback(); }
    Desk& exercise() { return screen().desk(); }

    void begin(const QString& scenario)
    {
        const auto opened = console().openExercise(scenario);
        ASSERT_TRUE(opened) << opened.error().message;
        awaitStill();
        m_start = exercise().now();
        click(screen(), "Begin");
    }

    void awaitStill()
    {
        await(
            [&] {
                return exercise().playback() && !exercise().playback()->isSeeking &&
                       !exercise().station().sought();
            },
            "the seek");
    }

    /// It slows for each alert, and is then hurried on.
    void playUntil(const std::function<bool()>& holds, const char* what)
    {
        await(
            [&] {
                exercise().station().setSpeed(holds() ? 1 : 1000);
                return holds();
            },
            what);
    }

    const Alert* seen(const std::string& words)
    {
        for (const auto& [id, alert] : exercise().picture().alerts().open()) {
            if (alert.title.find(words) != std::string::npos) {
                return &alert;
            }
        }
        return nullptr;
    }

    Alert playToAlert(const std::string& words)
    {
        exercise().station().setSpeed(1000);
        await([&] { return seen(words) != nullptr; }, "the alert");
        return *seen(words);
    }

    void order(const auto& command)
    {
        std::optional<Result<void>> answer;
        exercise().send(command, [&](const Result<void>& result) { answer = result; });
        await([&] { return answer.has_value(); }, "an answer");
        ASSERT_TRUE(*answer) << answer->error().message;
    }

    DebriefDialog& finish()
    {
        click(screen(), "Finish");
        click(awaitShown<FormDialog>(screen()), "Finish");
        return awaitShown<DebriefDialog>(screen());
    }

    static void awaitWords(const QWidget& where, const std::string& text)
    {
        await([&] { return words(where).find(text) != std::string::npos; }, text.c_str());
    }

    [[nodiscard]] Time started() const { return m_start; }

private:
    Time m_start;
};

TEST_F(TrainingTest, TheTourLeadsToARescueAndADebriefOnPaper)
{
    begin("first-watch");
    EXPECT_LE(screen().minimumSizeHint().width(), 1366);
    awaitWords(screen(), "Step 1 of 9");
    const Alert alert = playToAlert("Man overboard");
    EXPECT_EQ(exercise().playback()->speed, 1) << "an alert slows the clock";
    awaitWords(screen(), "Step 2 of 9");
    order(Acknowledge{alert.id});
    order(cases::OpenCase{alert.id});
    order(cases::Assign{1, {{.unit = exercise().picture().cases().units().front()}}});
    awaitWords(screen(), "Step 5 of 9");
    click(screen(), "Skip");
    playUntil([&] { return seen("1 person recovered") != nullptr; }, "the rescue");
    awaitWords(screen(), "Step 8 of 9");

    DebriefDialog& debrief = finish();
    EXPECT_THAT(words(debrief),
                AllOf(HasSubstr("86\n"), HasSubstr("Passed"), HasSubstr("Close the case")));
    click(debrief, "Save as PDF…");
    answerFileDialog(debrief, path("debrief.pdf"));
    awaitWords(debrief, "Saved");
    QProcess reader;
    reader.start("pdftotext", {"-layout", path("debrief.pdf"), "-"});
    ASSERT_TRUE(reader.waitForFinished());
    QList<QByteArray> pages = reader.readAll().split('\f');
    pages.removeLast();
    EXPECT_THAT(pages.join().toStdString(),
                AllOf(HasSubstr("86 of 100"), HasSubstr("Found after")));
    for (const QByteArray& page : std::as_const(pages)) {
        EXPECT_THAT(page.toStdString(), HasSubstr("EXERCISE"));
    }
    std::optional<Result<void>> answer;
    exercise().send(cases::ReopenCase{1, "More"},
                    [&](const Result<void>& result) { answer = result; });
    await([&] { return answer.has_value(); }, "a refusal");
    EXPECT_THAT(answer->error().message, HasSubstr("attempt is over"));
}

TEST_F(TrainingTest, GoingBackTakesBackTheTraineesMovesOnlyOncePlayGoesOn)
{
    begin("float-free");
    const Alert alert = playToAlert("PAPER HALIBUT");
    playUntil([&] { return exercise().now() > alert.raisedAt + 10s; }, "time to pass");
    order(cases::OpenCase{alert.id});
    const Time later = exercise().now() + 5min;
    const auto goTo = [&](Time time) {
        exercise().station().seek(time);
        await([&] { return exercise().now() == time; }, "the time");
        awaitStill();
    };
    exercise().station().setSpeed(0);
    goTo(later);
    goTo(started() + 10s);
    EXPECT_EQ(seen("PAPER HALIBUT"), nullptr);
    goTo(later);
    await([&] { return exercise().picture().cases().all().size() == 1; }, "the case again");
    goTo(started() + 10s);
    playUntil([&] { return exercise().now() > later; }, "time to pass");
    EXPECT_THAT(exercise().picture().cases().all(), IsEmpty());
    EXPECT_THAT(words(finish()), AllOf(HasSubstr("times gone back: 1"), HasSubstr("Not passed")));
}

TEST_F(TrainingTest, AnAttemptOutlastsARestartAndIsListedWithTheOthers)
{
    start();
    begin("ecall");
    finish();
    begin("ecall");
    playToAlert("eCall");
    order(ecall::Take{{1}});
    order(ecall::RecordDispatch{1, "Ambulance control"});
    await(
        [] {
            return Attempts::list().all.size() == 2 &&
                   Attempts::list().all.back().debrief.score > 50;
        },
        "the attempt on disk");
    restart();

    CourseWindow& course = console().openCourse();
    auto& scenarios = shown<QTableView>(course, "Scenarios");
    await([&] { return scenarios.model()->rowCount() >= 12; }, "the course");
    scenarios.selectRow(9);
    await(
        [&] {
            return cells(shown<QTableView>(course, "Attempts")).find("Not finished") !=
                   std::string::npos;
        },
        "both");
    click(course, "Go on with it");
    await([&] { return console().playback() != nullptr; }, "the exercise");
    await(
        [&] {
            return exercise().picture().ecalls().find(1) &&
                   !exercise().picture().ecalls().find(1)->dispatches.empty();
        },
        "the dispatch");
    click(screen(), "Go on");
    playUntil([&] { return exercise().picture().ecalls().find(1)->calls.size() == 2; },
              "the second call");
    order(ecall::EndSession{1});
    DebriefDialog& debrief = finish();
    shown<QTabBar>(debrief).setCurrentIndex(3);
    EXPECT_THAT(cells(shown<QTableView>(debrief, "Attempts")),
                testing::ContainsRegex("\\|100\\|Passed\\|.*\n.*\\|0\\|Not passed\\|"));
}

TEST_F(TrainingTest, TheInstructorSeesTheTruthAndTelephones)
{
    begin("lone-skipper");
    playToAlert("LONE GURNET");
    click(screen(), "Instructor");
    auto& instructor = awaitShown<InstructorWindow>(screen());
    await(
        [&] {
            return cells(shown<QTableView>(instructor, "In distress"))
                .starts_with("LONE GURNET|adrift");
        },
        "the truth");
    click(instructor, "Telephone…");
    auto& form = awaitShown<FormDialog>(instructor);
    click(form, "Do it");
    EXPECT_THAT(words(form), HasSubstr("it needs a text"));
    shown<QLineEdit>(form, "Caller").setText("<b>An angler</b>");
    shown<QPlainTextEdit>(form, "Words").setPlainText("A boat went by with nobody at the wheel");
    click(form, "Do it");
    EXPECT_EQ(playToAlert("Telephone: <b>An angler</b>").text,
              "A boat went by with nobody at the wheel");

    click(screen(), "Ring…");
    auto& telephone = shown<QComboBox>(screen(), "Whom");
    telephone.setCurrentText("Owner of LONE GURNET");
    click(*telephone.window(), "Ring");
    EXPECT_THAT(playToAlert("Answer: Owner").text, HasSubstr("autopilot"));
}

TEST_F(TrainingTest, AScenarioIsMadeOnTheChartAndSavedAndRuns)
{
    CourseWindow& course = console().openCourse();
    click(course, "New scenario…");
    auto& editor = awaitShown<ScenarioEditor>(course);
    QWidget* surface = editor.chart().findChild<QQuickWidget*>();
    await([&] { return editor.chart().isSettled(); }, "the chart");
    const auto pointOf = [&](Position place) {
        return editor.chart().pointOf(place).value().toPoint();
    };
    const auto add = [&](int page, const std::function<void(FormDialog&)>& fill) {
        shown<QTabBar>(editor).setCurrentIndex(page);
        click(editor, "Add…");
        auto& form = awaitShown<FormDialog>(editor);
        fill(form);
        click(form, "Keep");
        ASSERT_FALSE(form.isVisible()) << words(form);
    };
    add(0, [](FormDialog& form) {
        shown<QLineEdit>(form, "Name").setText("Heron \"II\"");
        shown<QComboBox>(form, "Satellite").setCurrentIndex(1);
        click(form, "She has a float-free beacon");
    });
    QTest::mouseClick(surface, Qt::LeftButton, {}, pointOf({50.22, -4.25}));
    QTest::mouseClick(surface, Qt::LeftButton, {}, pointOf({50.22, -4.10}));
    QTest::mousePress(surface, Qt::LeftButton, {}, pointOf({50.22, -4.10}));
    QTest::mouseMove(surface, pointOf({50.25, -4.05}));
    QTest::mouseRelease(surface, Qt::LeftButton, {}, pointOf({50.25, -4.05}));
    ASSERT_THAT(editor.scenario().vessels.at(0).route, SizeIs(3));
    EXPECT_LT(localDistanceM(editor.scenario().vessels[0].route[2].position, {50.25, -4.05}), 100);
    add(1, [](FormDialog& form) { shown<QLineEdit>(form, "After the start").setText("2 min"); });
    add(2, [](FormDialog& form) { shown<QLineEdit>(form, "Within").setText("1min"); });
    shown<QTabBar>(editor).setCurrentIndex(0);
    click(editor, "Remove");
    EXPECT_THAT(words(editor), HasSubstr("must be removed first. Without it: Event 1"));

    click(editor, "Save");
    answerFileDialog(editor, path("heron.toml"));
    awaitWords(editor, "Saved");
    begin(path("heron.toml"));
    order(Acknowledge{playToAlert("Heron").id});
    EXPECT_THAT(words(finish()), HasSubstr("100\n"));
}

TEST_F(TrainingTest, TheTraineeOfABridgeSitsAtItsDisplay)
{
    begin("crew-overboard");
    await([&] { return console().bridgeFor(&screen()) != nullptr; }, "the bridge");
    order(Acknowledge{playToAlert("overboard").id});
    playUntil([&] { return exercise().playback()->finished; }, "the end");
    awaitWords(screen(), "run out of time");
    click(awaitShown<FormDialog>(screen()), "Finish");
    EXPECT_THAT(words(awaitShown<DebriefDialog>(screen())), HasSubstr("Send the shore a text"));
    EXPECT_EQ(console().bridgeFor(&screen()), nullptr);
}

TEST_F(TrainingTest, ALeapWaitsForTheSolverAndStopsAtAnAnswer)
{
    begin("weak-burst");
    exercise().station().seek(Time::max());
    const Alert alert = playToAlert("WINTER SANDERLING");
    EXPECT_LT(alert.raisedAt, started() + 90s);
    click(screen(), "Ring…");
    click(*shown<QComboBox>(screen(), "Whom").window(), "Ring");
    const Time rang = exercise().now();
    exercise().station().seek(Time::max());
    await([&] { return seen("nswer: ") != nullptr; }, "the answer");
    awaitStill();
    EXPECT_LT(exercise().now(), rang + 10min);
}

TEST_F(TrainingTest, ARealAlarmLiesOverTheBridgeOfAnExerciseAndStopsItsClock)
{
    start();
    begin("crew-overboard");
    await(
        [&] {
            return console().bridgeFor(&screen()) != nullptr && exercise().playback()->speed > 0;
        },
        "the bridge");
    const BridgeWindow& bridge = *console().bridgeFor(&screen());
    EXPECT_THAT(words(bridge), Not(HasSubstr("LIVE WATCH")));
    sendPosition(kSart, kOffPlymouth, ais::kStatusBeaconActive);
    const Alert real = awaitAlert("sart");
    EXPECT_THAT(words(bridge), HasSubstr("LIVE WATCH"));
    await([&] { return exercise().playback()->speed == 0; }, "the pause");
    desk().send(Acknowledge{real.id});
    awaitAlert("sart", AlertState::Acknowledged);
    EXPECT_THAT(words(bridge), Not(HasSubstr("LIVE WATCH")));
}

/// Stands where a real gateway, radio, relay or web hook would, and keeps what it is sent.
class Listener : public QTcpServer {
public:
    Listener()
    {
        EXPECT_TRUE(listen(QHostAddress::LocalHost));
        connect(this, &QTcpServer::newConnection, this, [this] {
            QTcpSocket* peer = nextPendingConnection();
            connect(peer, &QTcpSocket::readyRead, this,
                    [this, peer] { heard += peer->readAll().toStdString(); });
        });
    }

    std::string heard;
};

TEST_F(TrainingTest, AnExerciseReachesNoLinkWebHookOrLiveJournalAndARealAlarmStillDoes)
{
    Listener gateway;
    Listener radio;
    Listener hook;
    // The links have the very names that an exercise gives its own.
    start(QString(
              "journal = \"watch.db\"\n[notify]\nafter_s = 0\nweb_hook = \"http://127.0.0.1:%1/\"\n"
              "[gmdss]\nmmsi = \"002320014\"\n[[gmdss.radio]]\nlink = \"vhf\"\nsends = true\n"
              "[[link]]\nname = \"vhf\"\nconnect = \"127.0.0.1:%2\"\nsilent_after_s = 0\n"
              "[[link]]\nname = \"satellite\"\ntype = \"iridium-directip\"\nlisten = "
              "\"127.0.0.1:%3\"\n"
              "gateway = \"127.0.0.1:%4\"\n")
              .arg(hook.serverPort())
              .arg(radio.serverPort())
              .arg(Listener().serverPort())
              .arg(gateway.serverPort()));
    settle();
    const std::string imei = "300000980000004";
    const auto work = [&](Desk& at) {
        at.send(PollUnit{imei});
        at.send(gmdss::SendDsc{.what = gmdss::Sending::Relay,
                               .position = kOffPlymouth,
                               .link = "vhf",
                               .isConfirmed = true});
    };
    begin("storm-night");
    work(exercise());
    click(screen(), "mobButton");
    playUntil([&] { return exercise().now() > started() + 8min; }, "alerts to go unacknowledged");
    ASSERT_EQ(exercise().picture().post().messagesTo(imei).back().stage, Stage::Answered);
    ASSERT_THAT(exercise().picture().alerts().select(&Alert::isSounding), SizeIs(testing::Ge(4)));
    settle();
    EXPECT_EQ(gateway.heard + radio.heard + hook.heard, "");
    EXPECT_THAT(desk().picture().alerts().select(&Alert::isSounding), IsEmpty());
    QProcess reader;
    reader.start(QCoreApplication::applicationDirPath() + "/../../bin/watchdeck-cli",
                 {"journal", path("watch.db"), "--inputs"});
    ASSERT_TRUE(reader.waitForFinished());
    EXPECT_THAT(reader.readAll().toStdString(),
                AllOf(HasSubstr("start_watch"), Not(HasSubstr(imei)), Not(HasSubstr("send_dsc")),
                      Not(HasSubstr("AIVDM")), Not(HasSubstr("\"mob\""))));

    // The same from the live watch is heard by each, so their silence was no accident.
    exercise().station().setSpeed(1000);
    screen().activateWindow();
    desk().send(SetVessel{{.name = "Real", .imei = imei}});
    work(desk());
    sendPosition(kSart, kOffPlymouth, ais::kStatusBeaconActive);
    await([&] { return !gateway.heard.empty() && !radio.heard.empty() && !hook.heard.empty(); },
          "the real ones");
    await([&] { return window().isActiveWindow(); }, "the real alarm to break through");
    EXPECT_THAT(hook.heard, Not(HasSubstr("HALIBUT")));
}

TEST_F(TrainingTest, AnExerciseOnABridgesOwnIncidentWorksNoRelay)
{
    Listener relay;
    start(QString("role = \"bridge\"\n[[link]]\nname = \"relay\"\nprotocol = \"none\"\nconnect = "
                  "\"127.0.0.1:%1\"\n"
                  "[[output]]\nformat = \"relay\"\nlink = \"relay\"\ncuts = \"Engine\"\non = "
                  "\"CUT\"\noff = \"RUN\"\n")
              .arg(relay.serverPort()));
    // A lone skipper falls, on a boat with the settings of this very station.
    const auto alone = loadPlan(write("alone.toml", R"(format = 1
title = "Alone"
station = { aboard = true }
event = [{ at = 5, what = "overboard", who = "A" }]
[[vessel]]
name = "A"
route = [[50.2, -4.2]]
imei = "300000980000006"
bridge = true
persons = 1
crew = [{ name = "Skipper", tag = true }]
)"))
                           .value()
                           .setup;
    Exercise night(alone, {Seat::Bridge});
    night.runTo(alone.start + 3min);
    std::string text;
    appendJson(text, IncidentHead{.settings = desk().config().watch});
    for (const Input& input : night.takeInputs(Seat::Bridge)) {
        appendJson(text += '\n', input);
    }
    begin(write("alone.jsonl", QByteArray::fromStdString(text)));
    const auto isCut = [](const auto& each) { return each.second.type == "cut_out"; };
    playUntil([&] { return std::ranges::any_of(exercise().picture().alerts().open(), isCut); },
              "the cut");
    const Time cutAt = exercise().now();
    playUntil([&] { return exercise().now() > cutAt + 30s; }, "its repeats");
    settle();
    EXPECT_THAT(relay.heard, Not(HasSubstr("CUT")));
    EXPECT_THAT(relay.findChildren<QTcpSocket*>(), SizeIs(1)) << "the live watch has the relay";
}

} // namespace
} // namespace watchdeck::training
