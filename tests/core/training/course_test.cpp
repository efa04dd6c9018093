#include "app/station/config/display.h"
#include "core/training/scenario_file.h"
#include "core/watch/boat/commands.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/gmdss/commands.h"
#include "core/watch/homing/commands.h"
#include "core/watch/monitoring/commands.h"
#include "tests/core/training/trainee.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace watchdeck::training {
namespace {

using namespace testing;
using namespace cases;

constexpr const char* kLifeboat = "PLYMOUTH LIFEBOAT";
constexpr const char* kInshore = "LOOE INSHORE BOAT";
constexpr const char* kHelicopter = "RESCUE 991";

/// Each trainee knows only the briefing, and what the watch shows.
struct Lesson {
    std::string name;
    void (*good)(Trainee&);
    void (*careless)(Trainee&);
    int chased = 0; ///< By the careless one.
};

void rescue(Trainee& trainee, CaseId id)
{
    trainee.awaitAlert("recovered");
    trainee.acknowledgeAll();
    for (Person person : std::vector(trainee.theCase(id).persons)) {
        person.fate = Fate::Rescued;
        trainee.give(SetPerson{id, person});
    }
    trainee.give(CloseCase{id, Outcome::Rescued, "Landed"});
}

void sendDsc(Trainee& trainee, gmdss::Sending what, const Alert& alert)
{
    trainee.give(gmdss::SendDsc{
        .what = what, .casualty = alert.subject, .link = "vhf", .isConfirmed = true});
}

void answerCrash(Trainee& trainee)
{
    trainee.waitUntil([&] { return !trainee.watch().ecalls().open().empty(); });
    trainee.give(ecall::Take{{1}});
    trainee.waitUntil([&] { return trainee.watch().ecalls().find(1)->known.isTrusted; });
    trainee.give(ecall::Take{{1}});
    trainee.give(ecall::RecordDispatch{1, "Ambulance control"});
    trainee.give(ecall::EndSession{1});
}

/// Late to the alarm, and sends nobody.
void dawdle(Trainee& trainee)
{
    trainee.wait(12min);
    trainee.acknowledgeAll();
}

/// Sends the lifeboat to the first alert with those words, and asks nothing.
void launchAt(Trainee& trainee, const std::string& words)
{
    trainee.task(trainee.take(trainee.awaitAlert(words)), kLifeboat);
}

std::vector<Lesson> lessons()
{
    return {
        {"01-first-watch",
         [](Trainee& trainee) {
             const CaseId id = trainee.take(trainee.awaitAlert("Man overboard"));
             EXPECT_EQ(trainee.exercise().tourStep(), 3);
             trainee.task(id, kLifeboat);
             trainee.enterWeather(id, {240, 10, 90, 0.4});
             rescue(trainee, id);
             EXPECT_EQ(trainee.exercise().tourStep(),
                       trainee.exercise().setup().scenario.tour.size() - 1);
         },
         dawdle},
        {"02-out-of-coverage",
         [](Trainee& trainee) {
             const Alert alert = trainee.awaitAlert("PAPER HALIBUT");
             trainee.give(Acknowledge{alert.id});
             trainee.give(PollUnit{alert.subject});
             EXPECT_EQ(trainee.ring("PAPER HALIBUT"), "");
             EXPECT_THAT(trainee.ring("Owner of PAPER HALIBUT"), HasSubstr("SILVER MEGRIM"));
             EXPECT_THAT(trainee.ring("SILVER MEGRIM"), HasSubstr("I can see her"));
             trainee.give(RecordContact{
                 alert.subject,
                 {.party = Attempt::Party::Other, .outcome = Attempt::Outcome::Safe}});
             trainee.wait(20min);
             trainee.give(PollUnit{alert.subject});
             trainee.wait(1min);
             EXPECT_FALSE(trainee.watch().alerts().isPresent("overdue", alert.subject));
         },
         [](Trainee& trainee) { launchAt(trainee, "PAPER HALIBUT"); }, 1},
        {"03-float-free",
         [](Trainee& trainee) {
             const Alert alert = trainee.awaitAlert("PAPER HALIBUT");
             const CaseId id = trainee.take(alert);
             trainee.task(id, kLifeboat);
             trainee.enterWeather(id, {250, 18, 100, 0.6, 5, 1.2});
             trainee.give(IssueSitrep{
                 id, {.from = "Us", .to = "Next centre", .sections = {"PAPER HALIBUT"}}});
             for (const Task& task : std::vector(trainee.theCase(id).tasks)) {
                 trainee.give(TickTask{id, task.id});
             }
             trainee.awaitAlert("recovered");
             trainee.give(ShutDownBeacon{alert.subject});
             rescue(trainee, id);
         },
         dawdle},
        {"04-lone-skipper",
         [](Trainee& trainee) {
             const CaseId id = trainee.take(trainee.awaitAlert("LONE GURNET"));
             trainee.task(id, kLifeboat);
             trainee.task(id, kInshore);
             trainee.enterWeather(id, {300, 12, 100, 1, 10, 0.6});
             trainee.searchUntilFound(id);
         },
         // Sends help at once, to where he fell, and leaves it there.
         [](Trainee& trainee) { launchAt(trainee, "LONE GURNET"); }},
        {"05-crew-overboard",
         [](Trainee& trainee) {
             const Alert alert = trainee.awaitAlert("overboard");
             trainee.give(Acknowledge{alert.id});
             trainee.give(BridgeText{"TURNING BACK"});
             trainee.awaitAlert("recovered");
             trainee.wait(20s);
             trainee.give(Close{alert.id, "On board again"});
         },
         [](Trainee& trainee) { trainee.wait(5min), trainee.give(Silence{}); }},
        {"06-dsc-relay",
         [](Trainee& trainee) {
             const Alert alert = trainee.awaitAlert("DSC distress");
             const CaseId id = trainee.take(alert);
             sendDsc(trainee, gmdss::Sending::Acknowledgement, alert);
             EXPECT_THAT(trainee.awaitAlert("Channel 16: COPPER TERN").text, HasSubstr("raft"));
             sendDsc(trainee, gmdss::Sending::Relay, alert);
             trainee.task(id, kLifeboat);
             trainee.task(id, kHelicopter);
             search::Start start = trainee.theCase(id).start;
             start.object = "LIFE-RAFT-DB-15";
             trainee.give(SetStart{id, start});
             trainee.enterWeather(id, {220, 14, 90, 0.5, 5, 1});
             trainee.searchUntilFound(id);
         },
         dawdle},
        {"07-false-alert",
         [](Trainee& trainee) {
             const Alert alert = trainee.awaitAlert("WINTER SANDERLING");
             trainee.give(Acknowledge{alert.id});
             EXPECT_THAT(trainee.ring("Owner of WINTER SANDERLING"),
                         HasSubstr("Nobody is in danger"));
             trainee.wait(10min);
             trainee.give(Close{alert.id, "False alert, says the owner"});
         },
         [](Trainee& trainee) { launchAt(trainee, "WINTER SANDERLING"); }, 1},
        {"08-weak-burst",
         [](Trainee& trainee) {
             const CaseId id = trainee.take(trainee.awaitAlert("WINTER SANDERLING"));
             trainee.task(id, kHelicopter);
             trainee.task(id, kLifeboat);
             trainee.ring("Owner of WINTER SANDERLING");
             trainee.enterWeather(id, {270, 14, 80, 0.4, 10, 0.9});
             trainee.searchUntilFound(id);
         },
         // Waits for a second burst.
         [](Trainee& trainee) {
             trainee.give(Acknowledge{trainee.awaitAlert("WINTER SANDERLING").id});
         }},
        {"09-homing",
         [](Trainee& trainee) {
             const Alert alert = trainee.awaitAlert("Search beacon");
             trainee.give(Acknowledge{alert.id});
             trainee.give(homing::SendReply{alert.subject});
             trainee.give(homing::SendText{alert.subject, "We are coming"});
             trainee.awaitAlert("recovered");
         },
         dawdle},
        {"10-ecall", answerCrash,
         // Takes the dropped call for the end of it.
         [](Trainee& trainee) {
             trainee.wait(50s);
             trainee.give(ecall::EndSession{1, "Nobody there"});
         }},
        {"11-storm-night",
         [](Trainee& trainee) {
             const CaseId raft = trainee.take(trainee.awaitAlert("PAPER HALIBUT"));
             trainee.task(raft, kLifeboat);
             const CaseId person = trainee.take(trainee.awaitAlert("Man overboard"));
             trainee.task(person, kHelicopter);
             trainee.give(Acknowledge{trainee.awaitAlert("WINTER SANDERLING").id});
             EXPECT_THAT(trainee.ring("Owner of WINTER SANDERLING"), HasSubstr("nobody on board"));
             answerCrash(trainee);
             trainee.awaitAlert("LIFEBOAT: 3 persons recovered");
             trainee.awaitAlert("991: 1 person recovered");
         },
         [](Trainee& trainee) { launchAt(trainee, "WINTER SANDERLING"); }, 1},
        {"12-demonstration",
         [](Trainee& trainee) {
             launchAt(trainee, "Man overboard");
             trainee.give(Acknowledge{trainee.awaitAlert("WINTER SANDERLING").id});
             answerCrash(trainee);
             trainee.give(PollUnit{trainee.awaitAlert("PAPER HALIBUT").subject});
             sendDsc(trainee, gmdss::Sending::Acknowledgement, trainee.awaitAlert("DSC distress"));
             trainee.give(homing::SendReply{trainee.awaitAlert("Search beacon").subject});
         },
         dawdle}};
}

Debrief attempt(const Lesson& lesson, void (*play)(Trainee&), bool waitsForTheEnd)
{
    auto setup = loadPlan(QString::fromStdString(lesson.name)).value().setup;
    setup.start = setup.scenario.start.value_or(*makeTime(2026, 6, 1, 12));
    // Another seed gives the casualties another leeway, and the look-outs other luck.
    setup.scenario.seed += qEnvironmentVariableIntValue("WATCHDECK_SEED");
    Trainee trainee(setup);
    play(trainee);
    trainee.wait(waitsForTheEnd ? 2h : 1min);
    return trainee.exercise().debrief();
}

class Course : public TestWithParam<std::size_t> {};

TEST_P(Course, AGoodTraineePassesAndACarelessOneFails)
{
    const Lesson lesson = lessons().at(GetParam());
    const Debrief good = attempt(lesson, lesson.good, false);
    const Debrief careless = attempt(lesson, lesson.careless, true);
    fmt::print("{}: good {}, careless {}\n", lesson.name, good.score.value(),
               careless.score.value());
    EXPECT_GE(good.score, 85) << watchdeck::toJson(good);
    EXPECT_TRUE(good.isPassed());
    EXPECT_EQ(good.falseAlarmsChased(), 0);
    EXPECT_FALSE(careless.isPassed()) << watchdeck::toJson(careless);
    EXPECT_LE(careless.score, *good.score - 30);
    EXPECT_EQ(careless.falseAlarmsChased(), lesson.chased);
    EXPECT_THAT(careless.missedSteps, Not(IsEmpty()));
}

/// What was decided, and none of the words for it.
std::vector<std::string> decisionsOf(const Exercise& exercise)
{
    std::vector<std::string> lines;
    for (const Alert& alert : exercise.watch().alerts().select([](const Alert&) { return true; })) {
        lines.push_back(fmt::format("{} {} {} {} {} {} {}", alert.id, alert.type, alert.subject,
                                    alert.instance, enumName(alert.priority), enumName(alert.state),
                                    formatIsoTime(alert.raisedAt)));
    }
    for (const auto& [id, each] : exercise.watch().cases().all()) {
        lines.push_back(fmt::format("case {}: {} persons, {} tasks, {}", id, each.persons.size(),
                                    each.tasks.size(), each.start.object));
    }
    for (const Debrief::Mark& mark : exercise.debrief().marks) {
        lines.push_back(
            fmt::format("{} {}", enumName(mark.verdict), mark.done.value_or(0s).count()));
    }
    return lines;
}

TEST_P(Course, TheSameMovesLeadToTheSameDecisionsInEveryLanguageAndUnit)
{
    int count = 0;
    const QCoreApplication application(count, nullptr);
    const Lesson lesson = lessons().at(GetParam());
    auto setup = loadPlan(QString::fromStdString(lesson.name)).value().setup;
    setup.start = setup.scenario.start.value_or(*makeTime(2026, 6, 1, 12));
    Trainee trainee(setup);
    lesson.good(trainee);
    const Exercise& english = trainee.exercise();
    const auto decisions = decisionsOf(english);
    const std::string words = watchdeck::toJson(english.debrief());

    useUnits({.distance = "km", .speed = "km/h", .position = "degrees"});
    for (const char* language : {"es", "it", "fr"}) {
        useLanguage(language);
        Exercise again(setup);
        for (const Move& move : english.moves()) {
            EXPECT_TRUE(again.make(move)) << language;
        }
        again.runTo(english.now());
        EXPECT_EQ(decisionsOf(again), decisions) << language;
        EXPECT_NE(watchdeck::toJson(again.debrief()), words);
    }
    useLanguage({});
    useUnits({});
}

INSTANTIATE_TEST_SUITE_P(Each, Course, Range<std::size_t>(0, lessons().size()),
                         [](const TestParamInfo<std::size_t>& each) {
                             std::string name = lessons().at(each.param).name;
                             std::ranges::replace(name, '-', '_');
                             return name;
                         });

TEST(TheCourse, HasATraineeForEachScenarioAndEachIsWrittenBackAsItWasRead)
{
    const QStringList paths = coursePaths();
    ASSERT_EQ(paths.size(), lessons().size());
    for (std::size_t index = 0; const QString& path : paths) {
        EXPECT_EQ(QFileInfo(path).completeBaseName().toStdString(), lessons().at(index++).name);
        const Scenario scenario = loadPlan(path).value().setup.scenario;
        EXPECT_GT(scenario.briefing.size(), 200);
        const auto again = parseScenario(writeScenario(scenario));
        ASSERT_TRUE(again) << again.error().message;
        EXPECT_EQ(writeScenario(*again), writeScenario(scenario));
        EXPECT_EQ(watchdeck::toJson(again->fences), watchdeck::toJson(scenario.fences));
        EXPECT_EQ(watchdeck::toJson(again->events), watchdeck::toJson(scenario.events));
        EXPECT_EQ(again->vessels.back().route, scenario.vessels.back().route);
    }
}

} // namespace
} // namespace watchdeck::training
