#include "core/codec/dsc/sentences.h"
#include "core/codec/dsc/symbols.h"
#include "core/watch/gmdss/procedure.h"
#include "core/watch/gmdss/sending.h"
#include "core/watch/links/link_health.h"
#include "core/watch/outputs/written.h"
#include "tests/core/gmdss/gmdss_fixture.h"

#include <random>

namespace watchdeck::gmdss {
namespace {

using testing::Not;

constexpr const char* kCasualty = "235012345";
constexpr const char* kAlert = "$CDDSC,12,2350123450,12,05,00,1495400306,0258,,,S,E";
constexpr const char* kRelay = "$CDDSC,16,2270000020,12,12,00,1495400306,0258,2350123450,05,S,";
constexpr const char* kAcknowledgement =
    "$CDDSC,16,0023200140,12,10,00,1495400306,0258,2350123450,05,S,";
constexpr const char* kCancel = "$CDDSC,16,2350123450,12,10,00,1495400306,0258,2350123450,05,S,";

class DscTest : public GmdssTest {
protected:
    void call(std::string_view body) { hear(checked(body), "radio"); }

    void tune(Role role, double khz)
    {
        begin({.role = role,
               .gmdss = {.name = "Tern", .mmsi = "232000009", .radios = {{"radio", khz, true}}}});
        order(ReportLink{"radio", LinkState::Connected});
    }

    [[nodiscard]] Alert dscAlert()
    {
        const Alert* alert = watch().alerts().find("dsc", kCasualty);
        return alert != nullptr ? *alert : Alert();
    }

    [[nodiscard]] Procedure procedure()
    {
        return procedureFor(state().casualties.at(kCasualty), knowledge(), now());
    }

    [[nodiscard]] std::vector<std::string> steps()
    {
        std::vector<std::string> keys;
        for (const Step& step : procedure().steps) {
            keys.push_back(std::string(step.key) + (step.done ? " done" : ""));
        }
        return keys;
    }

    [[nodiscard]] std::string written()
    {
        std::string text;
        for (const Fact& fact : takeFacts()) {
            text += fact.as<Written>() != nullptr ? fact.as<Written>()->text : "";
        }
        return text;
    }
};

TEST_F(DscTest, EveryOrderOfAlertRelayAndAcknowledgementIsOneAlarmAboutTheCasualty)
{
    std::vector<std::string> calls{kAlert, kAlert, kRelay, kAcknowledgement};
    std::ranges::sort(calls);
    for (bool more = true; more; more = std::ranges::next_permutation(calls).found) {
        begin({});
        for (const std::string& each : calls) {
            call(each);
            advance(2min);
            restart();
        }
        EXPECT_THAT(sounded(), SizeIs(1));
        EXPECT_EQ(onlyAlert().subject, kCasualty);
        EXPECT_EQ(onlyAlert().priority, Priority::Distress);
        EXPECT_EQ(onlyAlert().text,
                  "Heard 2 times on Ch 70. Relayed by 227000002. Acknowledged by 002320014.");
    }
}

TEST_F(DscTest, AlarmsBeforeTheExpansionWhoseFinerPositionNoCopySpoils)
{
    call(kAlert);
    EXPECT_EQ(onlyAlert().position, (Position{49.9, -3.1}));
    call("$CDDSE,1,1,A,2350123450,00,60003000");
    call(kRelay);
    call(kAlert);
    EXPECT_LT(metresBetween(onlyAlert().position.value_or(kOrigin), {49.91, -3.105}), 1);
    EXPECT_THAT(sounded(), SizeIs(1));
}

TEST_F(DscTest, AlarmsWithNoPositionNatureOrIdentity)
{
    call("$CDDSC,12,2350123450,,55,00,9999999999,8888,,,S,");
    call("$CDDSC,16,2270000020,12,12,00,1495400306,0258,,05,S,");
    call("$CDDSC,16,2270000020,12,12,00,1485400306,0258,,05,S,");
    EXPECT_THAT(sounded(), ElementsAre("DSC distress: 235012345, unknown distress",
                                       "DSC distress: an unknown vessel, sinking",
                                       "DSC distress: an unknown vessel, sinking"));
}

TEST_F(DscTest, ACancellationMarksTheAlertAndANewAlertSoundsAgain)
{
    call(kAlert);
    order(Acknowledge{onlyAlert().id});
    call(kCancel);
    call(kRelay);
    EXPECT_TRUE(onlyAlert().cancelled);
    EXPECT_THAT(sounded(), SizeIs(1));
    call(kAlert);
    EXPECT_FALSE(onlyAlert().cancelled);
    EXPECT_TRUE(onlyAlert().isSounding());
}

TEST_F(DscTest, ANewNatureOrPressOfTheButtonSoundsAgainAndReopensTheSteps)
{
    const std::string later = "$CDDSC,12,2350123450,12,05,00,1495400306,0304,,,S,";
    call(kAlert);
    advance(4min);
    call(later);
    EXPECT_THAT(sounded(), SizeIs(1)) << "the radio's own repeat";
    call(kAcknowledgement);
    advance(4min);
    call("$CDDSC,12,2350123450,12,05,00,1495400306,0308,,,S,");
    EXPECT_THAT(sounded(), SizeIs(2));
    EXPECT_FALSE(state().casualties.at(kCasualty).acknowledged);
    for (const Duration wait : {Duration(10s), Duration(10s), Duration(2h)}) {
        advance(wait);
        call("$CDDSC,12,2350123450,12,08,00,1495400306,0308,,,S,");
    }
    EXPECT_EQ(std::ranges::count(sounded(), "DSC distress: 235012345, abandoning ship"), 2);
}

TEST_F(DscTest, ARelayOfAnotherDistressOutweighsACancellationOrAClosing)
{
    for (const bool isClosed : {false, true}) {
        begin({});
        call(kAlert);
        call(kCancel);
        if (isClosed) {
            order(Close{onlyAlert().id, "false alert"});
        }
        advance(30min);
        for (int repeat = 0; repeat < 2; ++repeat) {
            call("$CDDSC,16,0023200150,12,12,00,9999999999,8888,2350123450,00,S,");
        }
        EXPECT_THAT(sounded(), ElementsAre(HasSubstr("sinking"), HasSubstr("fire")));
        EXPECT_FALSE(onlyAlert().cancelled);
    }
}

TEST_F(DscTest, AWaitThatRunsOutWarnsUntilAnAcknowledgementIsHeard)
{
    begin({.role = Role::Bridge});
    call(kAlert);
    order(Acknowledge{onlyAlert().id});
    advance(5min);
    EXPECT_TRUE(watch().alerts().isPresent("dsc_timer", kCasualty));
    call("$CDDSC,12,0023200150,12,05,00,1495400306,0258,2350123450,05,B,");
    EXPECT_EQ(watch().alerts().find("dsc_timer", kCasualty), nullptr);
    EXPECT_EQ(watch().alerts().find("dsc", "002320015"), nullptr);
}

TEST_F(DscTest, AfterClosingOnlyTheCasualtyOrANewPlaceAlarms)
{
    call(kAlert);
    order(Close{onlyAlert().id, "towed in"});
    call(kRelay);
    call(kAcknowledgement);
    EXPECT_THAT(alerts(), IsEmpty());
    EXPECT_THAT(log(), HasSubstr("Distress relay by DSC: about 235012345"));
    call(kAlert);
    EXPECT_TRUE(onlyAlert().isSounding());
}

TEST_F(DscTest, ADamagedAlertSoundsUntilASoundCopyReplacesIt)
{
    std::ignore = handle(
        {now(),
         Frame{"nmea", "radio", {}, "$CDDSC,12,2350193450,12,05,00,1495400306,0258,,,S,E*00"}});
    EXPECT_EQ(onlyAlert().type, "dsc_garbled");
    EXPECT_TRUE(onlyAlert().isSounding());
    call(kAlert);
    EXPECT_EQ(onlyAlert().type, "dsc");
}

TEST_F(DscTest, ADeviceThatCallsByDscAndAisIsOneAlertInEitherOrder)
{
    for (const bool isDscFirst : {true, false}) {
        begin({});
        for (int turn = 0; turn < 4; ++turn) {
            if ((turn % 2 == 0) == isDscFirst) {
                call("$CDDSC,12,9729900010,12,10,00,9999999999,8888,,,S,");
            } else {
                hear(beacon({972'990'001}, at(100, 0)));
            }
        }
        EXPECT_LT(metresBetween(onlyAlert().position.value_or(kOrigin), at(100, 0)), 2);
        EXPECT_THAT(sounded(), SizeIs(1));
    }
}

TEST_F(DscTest, OfOtherCallsOnlyUrgencySounds)
{
    call("$CDDSC,16,2270000020,08,00,26,900016,,,,S,");
    call("$CDDSC,20,2270000020,00,00,26,900072,,,,R,");
    call("$CDDSC,20,2270000020,08,18,26,,,,,R,");
    call("$CDDSC,20,2270000020,00,21,26,1495400306,0258,,,B,");
    call("$CDDSC,16,2270000020,10,00,26,900016,,,,S,");
    EXPECT_THAT(alerts(), SizeIs(5));
    EXPECT_THAT(sounded(), ElementsAre("Urgency call from 227000002"));
    EXPECT_THAT(log(), HasSubstr("Routine call by DSC: talk on Ch 72"));
}

TEST_F(DscTest, ACoastStationWaitsAMinuteOnMfAndIsToldWhenItIsLate)
{
    tune(Role::Centre, 2187.5);
    call(kAlert);
    EXPECT_EQ(procedure().steps.front().notBefore, now() + 1min);
    EXPECT_EQ(procedure().steps.front().dueBy, now() + 165s);
    EXPECT_THAT(procedure().steps.at(2).text, HasSubstr("2182 kHz"));
    advance(164s);
    restart();
    EXPECT_THAT(log(), Not(HasSubstr("No DSC acknowledgement")));
    advance(1s);
    EXPECT_THAT(log(), HasSubstr("No DSC acknowledgement for 235012345 within 2 min 45 s"));
}

TEST_F(DscTest, AShipInCoastCoverListensFirstAndBeyondItAnswersAtOnce)
{
    tune(Role::Bridge, dsc::kChannel70Khz);
    ownShipAt(kOrigin);
    order(SetCoastStations{{{"Rame", {}, at(0, 30'000), 25, 150}}});
    call(kAlert);
    EXPECT_THAT(steps(), ElementsAre("listen", "master", "answer", "inform"));
    order(DscStep{kCasualty, "master"});
    EXPECT_THAT(log(), HasSubstr("Done for 235012345: Tell the master."));
    advance(5min);
    EXPECT_THAT(dscAlert().advice, HasSubstr("acknowledge by voice on Ch 16"));
    advance(3min);
    call(kAlert);
    EXPECT_THAT(steps(),
                ElementsAre("listen done", "master done", "answer", "inform", "acknowledge"));
    order(SetCoastStations{{{"Rame", {}, at(0, 90'000), 25, 150}}});
    EXPECT_EQ(steps().front(), "answer");
}

TEST_F(DscTest, AShipRelaysAnHfAlertOnlyIfNobodyAcknowledges)
{
    tune(Role::Bridge, 8414.5);
    call(kAlert);
    EXPECT_THAT(steps(), ElementsAre("listen", "master", "relay", "inform"));
    EXPECT_THAT(dscAlert().advice, HasSubstr("8291 kHz"));
    call(kAcknowledgement);
    EXPECT_THAT(steps(), ElementsAre("listen done", "master", "offer"));
}

TEST_F(DscTest, NothingIsSentUnconfirmedOrToARadioThatIsDown)
{
    tune(Role::Centre, dsc::kChannel70Khz);
    call(kAlert);
    order(Acknowledge{dscAlert().id});
    SendDsc relay{
        .what = Sending::Relay, .casualty = kCasualty, .to = Mmsi{2'320'014}, .link = "radio"};
    EXPECT_THAT(refusal(attempt(relay)), HasSubstr("confirmed"));
    relay.isConfirmed = true;
    order(ReportLink{"radio", LinkState::Down});
    EXPECT_THAT(refusal(attempt(relay)), HasSubstr("not connected"));
    EXPECT_EQ(written(), "");
    order(ReportLink{"radio", LinkState::Connected});
    order(relay);
    EXPECT_EQ(written(),
              checked("$ECDSC,20,0023200140,12,12,00,1495400306,0258,2350123450,05,R,") + "\r\n");
    EXPECT_THAT(steps(), ElementsAre("acknowledge", "inform", "answer", "relay done"));
}

TEST_F(DscTest, WhatIsComposedIsReadBackFromItsSymbols)
{
    tune(Role::Centre, 2187.5);
    call(kAlert);
    for (const Sending what :
         {Sending::Acknowledgement, Sending::Relay, Sending::RelayAcknowledgement,
          Sending::PositionRequest, Sending::Test}) {
        const auto composed =
            compose({.what = what, .casualty = kCasualty, .to = kFerry}, knowledge(), now());
        ASSERT_TRUE(composed);
        const auto read = dsc::readSymbols(dsc::writeSymbols(*composed));
        ASSERT_TRUE(read);
        EXPECT_EQ(toJson(*read), toJson(*composed));
    }
}

TEST_F(DscTest, NoDamageToALineBreaksTheWatchOrItsSnapshot)
{
    std::mt19937 random(7); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    const std::array<std::string, 4> bodies{
        kAlert, kRelay, "$CDDSE,1,1,A,2350123450,00,60003000,04,1112",
        "$CRNRX,001,001,00,ID69,1,135600,27,06,2001,9,0,A,50-10N 004-20W^0D"};
    for (std::size_t round = 0; round < 2000; ++round) {
        std::string body = bodies.at(round % bodies.size());
        for (int damage = 0; damage < 3; ++damage) {
            body.replace(6 + random() % (body.size() - 6), random() % 3, random() % 3,
                         "0159,^-."[random() % 8]);
        }
        std::ignore = handle({now(), Frame{"nmea", "radio", {}, checked(body)}});
    }
    const auto saved = stored(watch().snapshot());
    EXPECT_EQ(stored(restored({}, saved)->snapshot()), saved);
    EXPECT_THAT(state().calls, SizeIs(State::kMaxCalls));
}

} // namespace
} // namespace watchdeck::gmdss
