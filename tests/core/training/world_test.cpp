#include "core/training/recorded.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/homing/state.h"
#include "core/watch/monitoring/commands.h"
#include "core/watch/outgoing/post.h"
#include "core/watch/tracks/tracks.h"
#include "tests/core/training/trainee.h"

namespace watchdeck::training {
namespace {

using namespace testing;
using namespace cases;
using Kind = Event::Kind;

constexpr Position kThere{50.0, -5.0};
constexpr const char* kImei = "300000980000001";

/// Flat calm, so that a person stays where they are put.
const char* const kCalm = R"(
format = 1
title = "Calm"
length = "8h"
weather = { wind_from_deg = 0, wind_kn = 0 }
[[unit]]
name = "BOAT"
mmsi = 232990910
base = [50.1, -5.0]
transit_kn = 30
readiness_s = "5min"
[[vessel]]
name = "ANNA"
mmsi = 235990001
route = [[49.9, -5.3]]
imei = 300000980000001
beacon_imei = 300000980000002
sailed = "-10min"
)";

/// Has the boat sail a square of 3 NM, and says whether it found the person.
bool finds(int seed, Position centre, double spacingNm)
{
    auto setup = setupOf(kCalm);
    setup.scenario.seed = seed;
    setup.scenario.events = {{.kind = Kind::Missing, .who = "swimmer", .position = kThere}};
    setup.scenario.units[0].base = travel(centre, 0, 4 * kMetresPerNm);
    Trainee trainee(setup);
    trainee.give(ReportCase{.casualty = {"swimmer"}, .start = {.track = {{setup.start, centre}}}});
    const search::Pattern pattern{search::Pattern::Kind::Parallel, centre, 0, 3, 3, spacingNm};
    trainee.give(Assign{
        1, {{.unit = setup.scenario.units[0], .pattern = pattern, .commences = setup.start}}});
    trainee.waitUntil([&] { return trainee.seen("pattern complete") || trainee.seen("in sight"); });
    return trainee.seen("in sight") != nullptr;
}

TEST(Searching, ASearchThatDoesNotPassTheCasualtyNeverFindsIt)
{
    for (int seed = 1; seed <= 5; ++seed) {
        EXPECT_FALSE(finds(seed, travel(kThere, 90, 3 * kMetresPerNm), 0.25));
    }
}

TEST(Searching, OneThatPassesItFindsItAsOftenAsTheCurveOfDetectionSays)
{
    // The table gives a person 0.5 NM from a vessel, so that spacing is a coverage of 1: 63 %.
    constexpr int tries = 150;
    int found = 0;
    simulation::Random random(7);
    for (int seed = 1; seed <= tries; ++seed) {
        found += finds(seed, travel(kThere, 90, random.between(-0.25, 0.25) * kMetresPerNm), 0.5)
                     ? 1
                     : 0;
    }
    fmt::print("Found {} of {}\n", found, tries);
    EXPECT_NEAR(found, 0.632 * tries, 3 * std::sqrt(0.632 * 0.368 * tries));
}

TEST(Searching, AUnitWaitsOutItsReadinessSailsItsPatternOnAisAndGoesHomeWhenReleased)
{
    const auto setup = setupOf(kCalm);
    const RescueUnit& boat = setup.scenario.units[0];
    Trainee trainee(setup);
    const auto away = [&](Position place) {
        return localDistanceM(trainee.watch().tracks().find(*boat.mmsi)->fix->position, place);
    };
    trainee.give(ReportCase{.casualty = {"nobody"}, .start = {.track = {{setup.start, kThere}}}});
    const search::Pattern pattern = search::squareOf(kThere, 0, 0.5, 6);
    trainee.give(Assign{1, {{.unit = boat, .pattern = pattern, .commences = setup.start}}});
    trainee.wait(290s);
    EXPECT_LT(away(*boat.base), 1);
    const Time commenced = trainee.awaitAlert("search commenced").raisedAt;
    EXPECT_NEAR(toSeconds(commenced - setup.start), 10 + 300 + 720, 10) << "6 NM at 30 kn";
    const auto planned = search::sailed(pattern, commenced, boat.searchKn);
    for (const search::Waypoint& point : planned) {
        trainee.wait(point.time - trainee.exercise().now());
        EXPECT_LT(away(point.position), 100);
    }
    trainee.awaitAlert("pattern complete");
    Assignment released = trainee.theCase(1).assignments[0];
    released.state = Assignment::State::Released;
    trainee.give(Assign{1, {released}});
    trainee.wait(20min);
    EXPECT_LT(away(*boat.base), 20);
    EXPECT_EQ(trainee.exercise().debrief().falseAlarmsChased(), 1);
}

TEST(Answers, ABoatAnswersOnlyInCoverageAndABeaconObeys)
{
    Trainee trainee(setupOf(kCalm));
    const auto isAnswered = [&] {
        trainee.give(PollUnit{kImei});
        trainee.wait(20s);
        return trainee.watch().post().messagesTo(kImei).back().stage == Stage::Answered;
    };
    EXPECT_TRUE(isAnswered());
    trainee.inject({.kind = Kind::NoCoverage, .who = "ANNA", .lasts = 10min});
    EXPECT_FALSE(isAnswered());
    trainee.wait(10min);
    EXPECT_TRUE(isAnswered());

    trainee.inject({.kind = Kind::Sink, .who = "ANNA"});
    const Alert alert = trainee.awaitAlert("ANNA");
    const auto heardIn = [&](Duration time) {
        std::ignore = trainee.exercise().takeInputs(Seat::Shore);
        trainee.wait(time);
        return std::ranges::count_if(trainee.exercise().takeInputs(Seat::Shore),
                                     [](const Input& input) {
                                         const auto* frame = std::get_if<Frame>(&input.content);
                                         return frame != nullptr && frame->protocol == "base-unit";
                                     });
    };
    trainee.wait(5min);
    EXPECT_EQ(heardIn(10min), 5);
    trainee.give(ShutDownBeacon{alert.subject});
    trainee.wait(1min);
    EXPECT_EQ(heardIn(30min), 0);
}

TEST(Answers, AFailedLinkAlarmsAndHoldsWhatTheFleetSends)
{
    Trainee trainee(setupOf(kCalm));
    trainee.inject({.kind = Kind::LinkDown, .who = "Satellite", .lasts = 5min});
    trainee.inject({.at = 1min, .kind = Kind::Panic, .who = "ANNA"});
    trainee.wait(4min);
    EXPECT_TRUE(trainee.watch().alerts().isPresent("link_down", "satellite"));
    EXPECT_EQ(trainee.watch().alerts().find("panic", kImei), nullptr);
    trainee.wait(90s);
    EXPECT_NE(trainee.watch().alerts().find("panic", kImei), nullptr);
}

TEST(Answers, ACarCallsAgainUntilItsSessionIsEnded)
{
    Trainee trainee(setupOf(kCalm));
    trainee.inject({.kind = Kind::Crash, .who = "car", .lasts = 5s, .position = kThere});
    trainee.wait(30s);
    const Ecalls& sessions = trainee.watch().ecalls();
    EXPECT_THAT(sessions.find(1)->calls, SizeIs(2));
    trainee.give(ecall::HangUp{{1}});
    trainee.wait(30s);
    EXPECT_THAT(sessions.find(1)->calls, SizeIs(3));
    trainee.give(ecall::EndSession{1, "Over"});
    trainee.wait(10min);
    EXPECT_THAT(sessions.all(), SizeIs(1));
}

TEST(Answers, WhatCannotHappenIsRefusedAndNotKept)
{
    Trainee trainee(setupOf(kCalm));
    EXPECT_THAT(trainee.exercise()
                    .make({.event = Event{.kind = Kind::Epirb, .who = "ANNA"}})
                    .error()
                    .message,
                HasSubstr("has no EPIRB"));
    EXPECT_THAT(trainee.exercise().make({.ring = "Nobody"}).error().message,
                HasSubstr("directory"));
    EXPECT_THAT(trainee.exercise().moves(), IsEmpty());
}

std::string linesOf(const std::vector<Input>& inputs)
{
    std::string text;
    for (const Input& input : inputs) {
        appendJson(text, input);
        text += '\n';
    }
    return text;
}

/// A sinking, a boat out of coverage and a crash, worked by an officer.
Trainee& worked(Trainee& officer)
{
    officer.inject({.kind = Kind::NoCoverage, .who = "VELVET WHELK"});
    officer.inject({.at = 5min,
                    .kind = Kind::Crash,
                    .who = "car",
                    .lasts = 8s,
                    .position = Position{50.37, -4.27}});
    const Alert alert = officer.awaitAlert("PAPER HALIBUT");
    const CaseId id = officer.take(alert);
    officer.give(PollUnit{"300000980000003"});
    officer.enterWeather(id, {250, 18, 100, 0.6, 5, 1.2});
    officer.ring("Owner of PAPER HALIBUT");
    officer.wait(100min);
    return officer;
}

TEST(Determinism, TheSameMovesGiveTheSameInputsHoweverTheClockIsStepped)
{
    const auto setup = loadPlan("float-free").value().setup;
    Trainee first(setup);
    worked(first);
    Exercise second(setup, {Seat::Shore});
    simulation::Random random(3);
    for (const Move& move : first.exercise().moves()) {
        while (second.now() < setup.start + move.at) {
            second.runTo(std::min(second.now() + random.between(Duration(1), Duration(90s)),
                                  setup.start + move.at));
        }
        ASSERT_TRUE(second.make(parseMove(JsonValue::parse(toJson(move)).value()).value()));
    }
    second.runTo(first.exercise().now());
    const std::string inputs = linesOf(second.takeInputs(Seat::Shore));
    EXPECT_GT(inputs.size(), 1'000'000);
    EXPECT_TRUE(inputs == linesOf(first.exercise().takeInputs(Seat::Shore)));
    EXPECT_EQ(watchdeck::toJson(second.debrief()), watchdeck::toJson(first.exercise().debrief()));
}

TEST(FromAnIncident, TheOfficerIsLeftOutAndTheWorldAnswersTheTrainee)
{
    const auto original = loadPlan("float-free").value().setup;
    Trainee officer(original);
    const auto inputs =
        std::make_shared<std::vector<Input>>(worked(officer).exercise().takeInputs(Seat::Shore));
    const auto open = [inputs]() -> Reader {
        return [inputs, next = std::size_t()]() mutable {
            return next < inputs->size() ? std::optional((*inputs)[next++]) : std::nullopt;
        };
    };
    const auto recorded = std::make_shared<const Recorded>(
        study({.settings = original.settings(Seat::Shore), .open = open}).value());
    EXPECT_EQ(recorded->weather.value().windKn, 18);
    Trainee trainee({scenarioOf(*recorded, "Again"), recorded->from, recorded});

    const Alert alert = trainee.awaitAlert("PAPER HALIBUT");
    EXPECT_NEAR(toSeconds(alert.raisedAt - original.start), 78, 5);
    trainee.wait(1min);
    EXPECT_TRUE(trainee.watch().alerts().find(alert.id)->needsAcknowledgement());
    EXPECT_THAT(trainee.watch().cases().all(), IsEmpty());
    const auto isAnswered = [&](const std::string& imei) {
        trainee.give(PollUnit{imei});
        trainee.wait(20s);
        return trainee.watch().post().messagesTo(imei).back().stage == Stage::Answered;
    };
    EXPECT_TRUE(isAnswered("300000980000001"));
    EXPECT_FALSE(isAnswered("300000980000004")) << "she was not heard again";

    const CaseId id = trainee.take(alert);
    trainee.task(id, "PLYMOUTH LIFEBOAT");
    trainee.wait(5min);
    EXPECT_THAT(trainee.watch().ecalls().find(1)->calls, SizeIs(2));
    trainee.awaitAlert("recovered");
    EXPECT_LT(localDistanceM(trainee.exercise().world().casualty("PAPER HALIBUT")->position,
                             search::positionAt(officer.exercise().world().casualties.front().track,
                                                trainee.exercise().now())),
              100);
    EXPECT_EQ(trainee.watch().alerts().find("position_conflict", "232990910"), nullptr);
    const Debrief debrief = trainee.exercise().debrief();
    EXPECT_THAT(debrief.matters, Contains(AllOf(Field(&Debrief::Matter::name, "PAPER HALIBUT"),
                                                Field(&Debrief::Matter::found, Ne(std::nullopt)))));
    EXPECT_THAT(debrief.missedSteps, Contains(HasSubstr("Dispatch help")));
}

TEST(Scoring, LateEarnsHalfAndVeryLateNothing)
{
    const auto scoreAfter = [](Duration time) {
        auto setup = setupOf(kCalm);
        setup.scenario.events = {{.at = 1min, .kind = Kind::Panic, .who = "anna"}};
        setup.scenario.objectives = {{.about = "Anna", .within = 1min}};
        Trainee trainee(setup);
        const Alert alert = trainee.awaitAlert("ANNA");
        trainee.wait(time - 5s);
        trainee.give(Acknowledge{alert.id});
        EXPECT_EQ(trainee.exercise().debrief().matters.at(0).acknowledged, time);
        return trainee.exercise().debrief().score;
    };
    EXPECT_EQ(scoreAfter(60s), 100);
    EXPECT_EQ(scoreAfter(61s), 50);
    EXPECT_EQ(scoreAfter(121s), 0);
}

TEST(Scoring, GivingUpTooSoonAndIgnoringAnAddedCasualtyBothCount)
{
    auto setup = setupOf(kCalm);
    setup.scenario.events = {{.at = 5s,
                              .kind = Kind::Missing,
                              .who = "swimmer",
                              .position = kThere,
                              .beacon = Mmsi{972990001}}};
    setup.scenario.objectives = {
        {.about = "swimmer", .weight = 50},
        {.kind = Objective::Kind::Step, .about = "swimmer", .step = "close"}};
    Trainee trainee(setup);
    const Alert alert = trainee.awaitAlert("Man overboard");
    trainee.give(Acknowledge{alert.id});
    trainee.give(Close{alert.id, "False alarm"});
    EXPECT_THAT(trainee.exercise().debrief().missedSteps,
                ElementsAre(HasSubstr("Close the alert"), HasSubstr("still adrift")));
    EXPECT_TRUE(trainee.exercise().debrief().isPassed());
    trainee.inject({.kind = Kind::Sink, .who = "ANNA"});
    const CaseId id = trainee.take(trainee.awaitAlert("ANNA"));
    EXPECT_FALSE(trainee.exercise().debrief().isPassed());
    trainee.task(id, "BOAT");
    EXPECT_TRUE(trainee.exercise().debrief().isPassed());
}

TEST(Homing, ItsFixIsNeverFarOutsideItsEllipse)
{
    Trainee trainee(loadPlan("homing").value().setup);
    const Alert alert = trainee.awaitAlert("Search beacon");
    int fixes = 0;
    for (int second = 0; second < 90; ++second) {
        trainee.wait(1s);
        if (const auto fix = trainee.watch().homing().find(alert.subject)->estimate.fix) {
            ++fixes;
            EXPECT_LT(
                localDistanceM(fix->position, trainee.exercise().world().casualties[0].position),
                2 * fix->ellipse.majorM)
                << second;
        }
    }
    EXPECT_GT(fixes, 0);
}

TEST(Scoring, ADatumWithNoWeatherIsOffByTheDrift)
{
    auto setup = setupOf(kCalm);
    setup.scenario.weather.currentKn = 2;
    setup.scenario.events = {{.kind = Kind::Missing, .who = "swimmer", .position = kThere}};
    const auto errorWith = [&](double currentKn) {
        Trainee trainee(setup);
        trainee.give(
            ReportCase{.casualty = {"Somebody"}, .start = {.track = {{setup.start, kThere}}}});
        trainee.enterWeather(1, {.windKn = 0, .currentKn = currentKn});
        trainee.wait(40min - 15s); // It is judged 20 minutes on, before which no unit can be there.
        trainee.task(1, "BOAT");
        return trainee.exercise().debrief().matters.at(0).datumErrorNm.value();
    };
    EXPECT_NEAR(errorWith(0), 2, 0.05);
    EXPECT_NEAR(errorWith(2), 0, 0.05);
}

} // namespace
} // namespace watchdeck::training
