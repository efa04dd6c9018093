#include "core/watch/ecall/dispatch_cap.h"
#include "core/watch/ecall/privacy.h"
#include "tests/core/ecall/ecall_fixture.h"

namespace watchdeck::ecall {
namespace {

using testing::Not;
using SessionTest = EcallTest;

/// Of a version 3 MSD: the VIN is whole, and the position is not.
constexpr std::size_t kThroughVin = 20;
constexpr std::size_t kHalfAVin = 10;

TEST_F(SessionTest, ACrashIsOneDistressAlertAtItsPlace)
{
    ring({.service = Service::Automatic, .msd = hexOf(crashOf())});

    const Alert alert = onlyAlert();
    EXPECT_EQ(alert.priority, Priority::Distress);
    EXPECT_EQ(alert.subject, kVin);
    EXPECT_THAT(alert.title, HasSubstr("Volkswagen"));
    EXPECT_LT(metresBetween(alert.position.value_or(Position()), kOrigin), 1);
}

TEST_F(SessionTest, ACallWithNoReadableMsdIsStillDistress)
{
    ring({.msd = "FFFF"});
    ring({});

    ASSERT_THAT(alerts(), SizeIs(2));
    EXPECT_EQ(alerts()[0].priority, Priority::Distress);
    EXPECT_THAT(alerts()[0].text, HasSubstr("cannot be read"));
    EXPECT_THAT(alerts()[1].text, HasSubstr("No MSD"));
}

TEST_F(SessionTest, AReturnJoinsItsSessionOfficerAndDispatchAndCompletesTheMsd)
{
    const std::string first = ring({.identity = "own", .msd = hexOf(crashOf(), kHalfAVin)});
    order(Take{1});
    order(RecordDispatch{1, "Fire"});
    drop(first);
    EXPECT_EQ(session().status(), Status::Dropped);
    EXPECT_FALSE(onlyAlert().position);

    ring({.identity = "own", .msd = hexOf(crashOf())});

    EXPECT_THAT(ecalls().all(), SizeIs(1));
    EXPECT_EQ(session().officer, "Kim");
    EXPECT_EQ(session().known.vin(), kVin);
    EXPECT_EQ(onlyAlert().id, 1);
    EXPECT_TRUE(onlyAlert().position);
    EXPECT_TRUE(onlyAlert().isSounding());
    EXPECT_THAT(refusal(attempt(RecordDispatch{1, "Fire"})), HasSubstr("dispatched already"));
}

TEST_F(SessionTest, ALaterCutMsdTakesNothingAway)
{
    ringAndDrop({.given = "ours", .msd = hexOf(crashOf())});
    ring({.identity = "ours", .msd = hexOf(crashOf(), kHalfAVin)});

    EXPECT_THAT(session().calls, SizeIs(2));
    EXPECT_TRUE(session().known.msd == crashOf());
}

TEST_F(SessionTest, WithNoIdentityTheMsdGivesOne)
{
    ringAndDrop({.msd = hexOf(crashOf(), kThroughVin)});
    ring({.msd = hexOf(crashOf())});

    EXPECT_THAT(ecalls().all(), SizeIs(1));
    EXPECT_TRUE(session().known.position);
}

TEST_F(SessionTest, TwoCarsOfOnePileUpStayTwo)
{
    ringAndDrop({.number = "112", .msd = hexOf(crashOf())});
    ring({.number = "112", .msd = hexOf(crashOf(kOtherVin))});

    EXPECT_THAT(alerts(), SizeIs(2));
    EXPECT_THAT(ecalls().doubtsAbout(session(2)), IsEmpty());
}

TEST_F(SessionTest, WhatIsNotPlausibleIsPutToTheOfficer)
{
    const std::vector<std::pair<Msd, std::string>> cases{
        {crashOf(kOtherVin), "another VIN"},
        {crashOf(kVin, at(40'000, 0)), "km apart"},
        {crashOf(kVin, kOrigin, kStart + 20min), "incidents"}};
    for (const auto& [msd, reason] : cases) {
        begin({});
        ringAndDrop({.identity = "own", .msd = hexOf(crashOf())});
        ring({.identity = "own", .msd = hexOf(msd)});

        EXPECT_THAT(alerts(), SizeIs(2));
        ASSERT_THAT(ecalls().doubtsAbout(session(1)), SizeIs(1));
        EXPECT_THAT(ecalls().doubtsAbout(session(1))[0].reason, HasSubstr(reason));
    }
}

TEST_F(SessionTest, AJoinedCallThatTurnsOutToBeAnotherCarIsSplitOff)
{
    ringAndDrop({.identity = "same", .msd = hexOf(crashOf())});
    const std::string call = ring({.identity = "same"});
    tell({.kind = CallEvent::Kind::Data, .call = call, .msd = hexOf(crashOf(kOtherVin))});

    EXPECT_EQ(session(1).known.vin(), kVin);
    EXPECT_EQ(session(2).known.vin(), kOtherVin);
    EXPECT_TRUE(alerts().at(1).isSounding());
}

TEST_F(SessionTest, AnOfficerMergesAndSplits)
{
    ringAndDrop({.msd = hexOf(crashOf(), kHalfAVin)});
    const std::string second = ring({.msd = hexOf(crashOf())});
    ASSERT_THAT(ecalls().doubtsAbout(session(2)), SizeIs(1));

    order(Merge{{2, 1}});
    EXPECT_EQ(onlyAlert().subject, kVin);
    EXPECT_EQ(ecalls().follow(2), &session(1));

    order(Split{1, 2});
    EXPECT_THAT(alerts(), SizeIs(2));
    EXPECT_THAT(ecalls().doubtsAbout(session(3)), IsEmpty());
    drop(second);
    EXPECT_EQ(session(3).status(), Status::Dropped);
}

TEST_F(SessionTest, ASettledDoubtMakesRoomForTheNext)
{
    for (const std::string& call : {ring({}), ring({}), ring({}), ring({})}) {
        advance(1s);
        drop(call);
    }
    ring({});
    ASSERT_THAT(session(5).doubts, SizeIs(3));

    order(KeepApart{5, 4});

    EXPECT_EQ(session(5).doubts.back().session, 1);
}

TEST_F(SessionTest, AVehicleJoinsItsSessionAfterARestart)
{
    ring({.given = "ours", .msd = hexOf(crashOf(), kHalfAVin)});
    restart(30s);
    EXPECT_EQ(session().status(), Status::Dropped);

    ring({.identity = "ours"});

    EXPECT_THAT(session().calls, SizeIs(2));
}

TEST_F(SessionTest, TheEndErasesTheIdentityAndALaterCallIsANewAlarm)
{
    ring({.identity = "secret", .msd = hexOf(crashOf())});
    EXPECT_THAT(refusal(attempt(EndSession{1})), HasSubstr("needs a reason"));
    order(EndSession{1, "nobody hurt"});

    EXPECT_THAT(orders(), ElementsAre("tell_not_to_call c1", "hang_up c1"));
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_THAT(stored(watch().snapshot()), testing::Each(Not(HasSubstr("secret"))));
    ring({.identity = "secret", .msd = hexOf(crashOf())});
    EXPECT_TRUE(onlyAlert().isSounding());
    EXPECT_EQ(session(2).follows, 1);
}

TEST_F(SessionTest, AnEndedSessionIsForgottenInTimeAndAnOpenOneNever)
{
    ring({.msd = hexOf(crashOf())});
    ring({.msd = hexOf(crashOf(kOtherVin))});
    order(EndSession{1, "nobody hurt"});
    advance(watch().settings().ecall.keep - 1s);
    EXPECT_THAT(ecalls().all(), SizeIs(2));

    advance(1s);

    EXPECT_THAT(stored(watch().snapshot()), testing::Each(Not(HasSubstr(std::string(kVin)))));
    EXPECT_TRUE(session(2).isOpen());
}

TEST_F(SessionTest, EveryFactThatNamesTheVehicleIsMarkedAsPersonal)
{
    ring({.number = "+4915112345678", .msd = hexOf(crashOf())});
    order(Silence{});
    advance(10min);
    order(RecordDispatch{1, "Fire"});
    order(Note{"driver is awake", std::string(kVin)});
    order(ListNuisance{std::string(kVin), "pranks"});
    order(Close{1, "done"});

    std::vector<Fact> others = takeFacts();
    EXPECT_GT(std::erase_if(others, [](const Fact& fact) { return isPersonal(fact); }), 8);
    EXPECT_THAT(stored(others), testing::Each(Not(testing::ContainsRegex("WVW|4915|lat"))));
}

TEST_F(SessionTest, ATestCallGoesToTheServiceQueueAndEndsByItself)
{
    Msd msd = crashOf();
    msd.test = true;
    ring({.service = Service::Test, .msd = hexOf(msd)});
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);

    advance(1min);

    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_THAT(orders(), testing::Contains("hang_up c1"));
}

TEST_F(SessionTest, ATestThatTheMsdDeniesIsDistress)
{
    ring({.service = Service::Test, .msd = hexOf(crashOf())});

    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
}

TEST_F(SessionTest, AListedCallerIsLoweredButSounds)
{
    order(ListNuisance{"+49 151 1234-5678", "children"});
    ring({.service = Service::Manual, .number = "+4915112345678"});
    EXPECT_EQ(onlyAlert().priority, Priority::Warning);
    EXPECT_THAT(sounded(), SizeIs(1));

    ring({.service = Service::Manual, .number = "+4915100000000"});
    EXPECT_TRUE(comesBefore(session(2), session(1)));

    order(UnlistNuisance{"+4915112345678"});
    EXPECT_EQ(alerts()[0].priority, Priority::Distress);
    EXPECT_THAT(refusal(attempt(ListNuisance{"112", "all"})), HasSubstr("no VIN"));
}

TEST_F(SessionTest, PastedAndPostedDataJoinAndARepeatIsNoNews)
{
    order(PasteMsd{"0x" + hexOf(crashOf(), kThroughVin)});
    tell({.msd = hexOf(crashOf())});
    tell({.msd = hexOf(crashOf())});

    EXPECT_THAT(session().calls, SizeIs(2));
    EXPECT_THAT(sounded(), SizeIs(1));
    EXPECT_THAT(refusal(attempt(PasteMsd{"0324XY"})), Not(IsEmpty()));
}

TEST_F(SessionTest, NewDataAfterTheDispatchIsAnUpdateOfIt)
{
    ringAndDrop({.identity = "own", .msd = hexOf(crashOf(), kThroughVin)});
    order(RecordDispatch{1, "Fire"});
    EXPECT_THAT(capOf(session()).value(), HasSubstr("<msgType>Alert<"));
    advance(10s);

    ring({.identity = "own", .msd = hexOf(crashOf())});

    EXPECT_THAT(capOf(session()).value(),
                testing::AllOf(HasSubstr("<msgType>Update<"), HasSubstr("<circle>")));
}

TEST_F(SessionTest, AVehicleThatNeverStopsCallingKeepsItsBestData)
{
    ringAndDrop({.identity = "own"});
    ringAndDrop({.identity = "own", .msd = hexOf(crashOf())});
    for (int count = 0; count < 50; ++count) {
        ringAndDrop({.identity = "own"});
    }

    EXPECT_THAT(session().calls, SizeIs(Session::kMaxCalls));
    EXPECT_EQ(session().known.vin(), kVin);
}

TEST_F(EcallTest, ADispatchFollowsItsCallThroughAMergeAndASplit)
{
    ringAndDrop({.msd = hexOf(crashOf())});
    order(Take{{1}});
    ring({.msd = hexOf(crashOf(kOtherVin, at(22'000, 0)))});
    order(RecordDispatch{2, "Fire"});
    EXPECT_THAT(refusal(attempt(Merge{{1, 2}})), HasSubstr("another VIN"));
    order(Merge{{1, 2}, true});
    order(Take{{1}});

    order(Split{1, 2});

    EXPECT_THAT(session(1).dispatches, IsEmpty());
    EXPECT_THAT(session(3).dispatches, SizeIs(1));
    EXPECT_EQ(stateOf(1), AlertState::Active);
}

TEST_F(EcallTest, TwoLiveCallsAreNotMerged)
{
    ring({});
    ring({});
    EXPECT_THAT(refusal(attempt(Merge{{1, 2}})), HasSubstr("both are on the line"));
}

TEST_F(EcallTest, AMergeLeavesNoDoubtBetweenTwoVehicles)
{
    const std::string first = ring({.msd = hexOf(crashOf())});
    ringAndDrop({.msd = hexOf(crashOf(kOtherVin))});
    drop(first);
    ring({});
    ASSERT_THAT(session(3).doubts, SizeIs(2));

    order(Merge{{1, 3}});

    EXPECT_THAT(ecalls().doubtsAbout(session(2)), IsEmpty());
}

TEST_F(EcallTest, EndingDoesNotClearACallThatNobodyHasSeen)
{
    ringAndDrop({.msd = hexOf(crashOf())});
    ring({.msd = hexOf(crashOf())});
    EXPECT_THAT(refusal(attempt(EndSession{1, "done", 1})), HasSubstr("calling again"));
    order(EndSession{1, "done", 2});
}

TEST_F(EcallTest, AMoveAfterTheDispatchSounds)
{
    const std::string call = ring({.msd = hexOf(crashOf())});
    order(Take{{1}});
    order(RecordDispatch{1, "Fire"});

    tell({.kind = CallEvent::Kind::Data, .call = call, .msd = hexOf(crashOf(kVin, at(4400, 0)))});

    EXPECT_EQ(onlyAlert().state, AlertState::Active);
    EXPECT_THAT(onlyAlert().text, HasSubstr("moved by 4.4 km"));
}

TEST_F(EcallTest, APostNeedsNoMsdGainsANumberAndSoundsAgainWithNoHelpSent)
{
    tell({.msd = hexOf(crashOf())});
    tell({.number = "+4915177777777", .msd = hexOf(crashOf())});
    EXPECT_EQ(session().known.number, "+4915177777777");
    order(Acknowledge{1});
    advance(kRedialWait);
    EXPECT_EQ(onlyAlert().state, AlertState::Active);

    tell({.number = "+4915100000002"});
    EXPECT_EQ(alerts().at(1).priority, Priority::Distress);
}

} // namespace
} // namespace watchdeck::ecall
