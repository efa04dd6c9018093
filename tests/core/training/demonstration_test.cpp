#include "core/base/text.h"
#include "core/codec/homing/advert.h"
#include "core/watch/homing/context.h"
#include "core/watch/homing/state.h"
#include "core/watch/monitoring/commands.h"
#include "core/watch/monitoring/standing.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/outgoing/post.h"
#include "core/watch/tracks/tracks.h"
#include "tests/core/training/trainee.h"

namespace watchdeck::training {
namespace {

using namespace testing;

Setup demonstration()
{
    auto setup = loadPlan(demonstrationPath()).value().setup;
    setup.start = *makeTime(2026, 6, 1, 12);
    return setup;
}

TEST(Demonstration, SoundsForItsSixIncidentsAndForNothingElseInAnHour)
{
    Trainee trainee(demonstration());
    trainee.wait(1h);
    std::vector<std::string> sounded;
    for (const Happening& each : trainee.exercise().debrief().timeline) {
        if (each.kind == Happening::Kind::Alert) {
            sounded.push_back(each.text);
        }
    }
    EXPECT_THAT(sounded, ElementsAre(HasSubstr("Man overboard"), HasSubstr("WINTER SANDERLING"),
                                     HasSubstr("eCall"), HasSubstr("PAPER HALIBUT"),
                                     HasSubstr("DSC distress: POLLACK CHASER"),
                                     HasSubstr("Search beacon 4B410001")));
    EXPECT_TRUE(trainee.watch().alerts().find("homing", "4B410001")->cancelled)
        << "she was picked up";
    EXPECT_GT(trainee.watch().tracks().targets().size(), 30);
}

TEST(Demonstration, OneBoatIsBeingPolledAtTheStartAndIsOverdueAt90Seconds)
{
    Trainee trainee(demonstration());
    const Watch& watch = trainee.watch();
    const auto standing = [&](const std::string& imei) {
        return standingOf(watch, *watch.units().find(imei), watch.now()).state;
    };
    EXPECT_EQ(trainee.exercise().news(), 0);
    EXPECT_EQ(standing("300000980000001"), Standing::State::AtSea);
    EXPECT_EQ(standing("300000980000002"), Standing::State::Polling);
    EXPECT_EQ(standing("300000980000005"), Standing::State::InPort);
    const auto isLost = [](const Slot& slot) { return !slot.receivedAt; };
    EXPECT_EQ(std::ranges::count_if(watch.units().find("300000980000003")->reports, isLost), 1);
    trainee.exercise().runTo(watch.now() + 85s);
    EXPECT_EQ(standing("300000980000002"), Standing::State::Polling);
    trainee.exercise().runTo(watch.now() + 10s);
    EXPECT_EQ(standing("300000980000002"), Standing::State::Overdue);
}

TEST(Demonstration, BoatsAnswerTheOfficer)
{
    const std::string imei = "300000980000004";
    auto setup = demonstration();
    std::erase_if(setup.scenario.events, [](const Event& event) { return event.at > 0s; });
    Trainee trainee(setup);
    const auto isAnswered = [&](const auto& command) {
        trainee.give(command);
        trainee.wait(15s);
        return trainee.watch().post().messagesTo(imei).back().stage == Stage::Answered;
    };
    EXPECT_TRUE(isAnswered(PollUnit{imei}));
    EXPECT_TRUE(isAnswered(SendText{.subject = imei, .canned = 1, .values = {"Plymouth"}}));
    EXPECT_TRUE(isAnswered(SetInterval{imei, 5min}));
    const std::size_t reports = trainee.watch().units().find(imei)->reports.size();
    trainee.wait(15min);
    EXPECT_THAT(trainee.watch().units().find(imei)->reports, SizeIs(reports + 3));
}

TEST(Demonstration, ItsBoatTurnsBackByHerselfAndTheShoreIsTold)
{
    Trainee trainee(demonstration());
    trainee.inject({.kind = Event::Kind::Overboard, .who = "brass limpet", .number = 1});
    trainee.exercise().runTo(trainee.exercise().now() + 5min);
    EXPECT_EQ(trainee.watch().alerts().find("mob", "300000980000006", "1")->person, "MATE");
    EXPECT_TRUE(trainee.exercise().world().casualty("BRASS LIMPET")->recoveredAt);
}

TEST(Aboard, TheBeaconOfAKnownWearerJoinsTheirAlarmByItself)
{
    auto setup = loadPlan("crew-overboard").value().setup;
    setup.scenario.events = {
        {.at = 10s, .kind = Event::Kind::Overboard, .who = "BRASS LIMPET", .number = 1}};
    Exercise exercise(setup, {Seat::Bridge});
    Settings settings = setup.settings(Seat::Bridge);
    settings.homing.known = {{"0A0B0C0D", "mate"}};
    Watch watch(settings);
    const auto hearAt = [&](Duration time, std::uint16_t counter, const homing::Call& call) {
        exercise.runTo(setup.start + time);
        for (const Input& input : exercise.takeInputs(Seat::Bridge)) {
            std::ignore = watch.handle(input);
        }
        const std::string line =
            "HEARD -80 " + toHex(encode(homing::Advert{0x0A0B0C0D, counter, 0, 3, call}));
        ASSERT_TRUE(watch.handle({exercise.now(), Frame{"homing", "radio", {}, line}}));
    };
    hearAt(15s, 1, {});
    EXPECT_EQ(watch.alerts().find("homing", "0A0B0C0D")->person, "mate");
    hearAt(45s, 2, {.position = Position{50.302, -4.206}});
    watch.advanceTo(watch.now() + 3s);
    EXPECT_EQ(watch.alerts().find("homing", "0A0B0C0D"), nullptr);
    const Alert* alarm = homing::Knowledge::of(watch).alertOf(*watch.homing().find("0A0B0C0D"));
    ASSERT_NE(alarm, nullptr);
    EXPECT_EQ(alarm->person, "Mate");
    EXPECT_THAT(alarm->text, HasSubstr("search beacon"));
}

} // namespace
} // namespace watchdeck::training
