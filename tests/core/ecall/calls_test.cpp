#include "tests/core/ecall/ecall_fixture.h"

namespace watchdeck::ecall {
namespace {

using Kind = CallEvent::Kind;

class CallTest : public EcallTest {
protected:
    CallTest()
    {
        Settings settings;
        settings.ecall.responders = {{"Fire", "sip:fire@127.0.0.1"}, {"Police", ""}};
        begin(settings);
        ring({.identity = "own", .number = "+4915112345678", .msd = hexOf(crashOf())});
    }
};

TEST_F(CallTest, TheHeadsetHasOneCallAtATime)
{
    ring({.msd = hexOf(crashOf(kOtherVin))});
    order(Take{1});
    order(Mute{1, true});
    order(Take{2});

    EXPECT_THAT(orders(), ElementsAre("talk c1", "mute c1", "hold c1", "talk c2"));
    EXPECT_EQ(session(1).status(), Status::Held);
    EXPECT_EQ(stateOf(2), AlertState::Acknowledged);
}

TEST_F(CallTest, AcknowledgingDoesNotAnswerSoTheCallRingsAgain)
{
    order(Acknowledge{1});
    advance(29s);
    EXPECT_FALSE(onlyAlert().isSounding());

    advance(1s);

    EXPECT_TRUE(onlyAlert().isSounding());
}

TEST_F(CallTest, AParkedCallIsAnybodysAndIsNotForgotten)
{
    order(Take{1});
    order(Park{1});
    EXPECT_EQ(session().officer, "");
    advance(2min);
    EXPECT_TRUE(onlyAlert().isSounding());

    order(Take{1});

    EXPECT_EQ(session().status(), Status::Talking);
}

TEST_F(CallTest, AVehicleThatDoesNotReturnSoundsOnceMoreUnlessHelpWasSent)
{
    order(Take{1});
    drop("c1");
    advance(kRedialWait);
    EXPECT_TRUE(onlyAlert().isSounding());

    const std::string second = ring({.identity = "own"});
    order(Take{1});
    order(RecordDispatch{1, "Fire"});
    drop(second);
    advance(1h);
    EXPECT_FALSE(onlyAlert().isSounding());
    EXPECT_TRUE(session().isOpen());
}

TEST_F(CallTest, WhatTheVehicleMissedIsSaidWhenItReturns)
{
    drop("c1");
    order(TellReceived{1});
    EXPECT_THAT(orders(), IsEmpty());

    ring({.identity = "own"});

    EXPECT_THAT(orders(), ElementsAre("tell_received c2"));
}

TEST_F(CallTest, ACallBackNeedsANumberAndGoesToTheHeadset)
{
    ringAndDrop({.msd = hexOf(crashOf(kOtherVin))});
    EXPECT_THAT(refusal(attempt(CallBack{2})), HasSubstr("no SIM"));
    drop("c1");

    order(CallBack{1});
    tell({.kind = Kind::Answered, .call = "back-3"});

    EXPECT_THAT(orders(), ElementsAre("call_back back-3", "talk back-3"));
}

TEST_F(CallTest, AnUnansweredCallBackIsGivenUp)
{
    drop("c1");
    order(CallBack{1});
    advance(90s);

    EXPECT_EQ(session().status(), Status::Dropped);
    EXPECT_THAT(orders(), ElementsAre("call_back back-2", "hang_up back-2"));
}

TEST_F(CallTest, ATransferCarriesTheMsdAndRingsAgainIfItFails)
{
    EXPECT_THAT(refusal(attempt(TransferCall{1, "Police"})), HasSubstr("SIP address"));
    order(TransferCall{1, "Fire"});
    EXPECT_THAT(stored(takeFacts()), testing::Contains(testing::AllOf(
                                         HasSubstr("sip:fire@"), HasSubstr(hexOf(crashOf())))));
    EXPECT_FALSE(onlyAlert().isSounding());

    tell({.kind = Kind::Returned, .call = "c1", .reason = "486 Busy Here"});

    EXPECT_EQ(session().status(), Status::Ringing);
    EXPECT_TRUE(onlyAlert().isSounding());
}

TEST_F(CallTest, ALinkThatRestartsHasDroppedItsCalls)
{
    tell({.kind = Kind::Reset});

    EXPECT_EQ(session().status(), Status::Dropped);
}

TEST_F(CallTest, ABadLineIsRefusedAndChangesNothing)
{
    for (const char* line :
         {R"({"event":"ended"})", R"({"event":"sing","call":"c1"})", "{", "zz"}) {
        EXPECT_FALSE(handle({now(), Frame{std::string(kProtocol), "sip", {}, line}})) << line;
    }
    EXPECT_EQ(session().status(), Status::Ringing);
}

} // namespace
} // namespace watchdeck::ecall
