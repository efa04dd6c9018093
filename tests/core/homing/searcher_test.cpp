#include "core/base/text.h"
#include "core/codec/homing/short_text.h"
#include "core/homing/plane.h"
#include "core/watch/alerts/alert_facts.h"
#include "core/watch/homing/commands.h"
#include "core/watch/homing/guidance.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/outputs/written.h"
#include "core/watch/tracks/tracks.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::test {
namespace {

using namespace homing;

constexpr std::uint32_t kNumber = 0x0A0B0C0D;
constexpr const char* kId = "0A0B0C0D";

class Searching : public WatchTest {
protected:
    Searching() { begin({.role = Role::Bridge}); }

    Result<void> line(std::string text)
    {
        return handle({now(), Frame{"homing", "radio", {}, std::move(text)}});
    }

    void hearAdvert(const Advert& advert)
    {
        EXPECT_EQ(refusal(line("HEARD -80 " + toHex(encode(advert)))), "");
    }

    void call(const Call& call = {}, std::uint32_t id = kNumber)
    {
        advance(1s);
        ownShipAt(m_here, 0);
        EXPECT_EQ(refusal(line("SCAN 0 0")), "");
        hearAdvert({id, ++m_counter, 0, 3, call});
    }

    /// East along the parallel of kOrigin, with bearings from the bow.
    void pass(Position beacon, const std::string& name = kId)
    {
        for (int second = 0; second < 60; ++second) {
            advance(1s);
            m_here = at(5 * second - 150, 0);
            ownShipAt(m_here, 10, 90);
            hear(checked("$HEHDT,80.0,T"));
            EXPECT_EQ(refusal(line("SCAN 0 0")), "");
            EXPECT_EQ(
                refusal(line(fmt::format(R"({{"kind":"bearing","beacon":"{}","bearing_deg":{}}})",
                                         name, rangeBearing(m_here, beacon).bearingDeg - 80))),
                "");
        }
    }

    std::vector<Advert> sent()
    {
        std::vector<Advert> adverts;
        for (const Fact& fact : takeFacts()) {
            if (const auto* written = fact.as<Written>();
                written != nullptr && written->link == "radio") {
                adverts.push_back(
                    decodeAdvert(fromHex(trim(written->text.substr(5))).value()).value());
            }
        }
        return adverts;
    }

    const Quarry& quarry(const std::string& id = kId) { return watch().homing().quarries.at(id); }
    Guidance guidance() { return guidanceOf(Knowledge::of(watch()), quarry(), now()); }

private:
    Position m_here = kOrigin;
    std::uint16_t m_counter = 65'530;
};

TEST_F(Searching, ABeaconSoundsOnceThroughRepeatsRelaysAndARestart)
{
    call({.position = at(100, 0)});
    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
    EXPECT_LT(metresBetween(onlyAlert().position.value(), at(100, 0)), 1);
    order(Acknowledge{onlyAlert().id});
    for (int count = 0; count < 20; ++count) {
        call({.isFast = count > 10});
        hearAdvert({kNumber, 65'000, 2, 3, Call{.isCancelled = true}});
    }
    restart();
    call();
    EXPECT_THAT(sounded(), SizeIs(1));
    EXPECT_FALSE(onlyAlert().cancelled);

    call({.isCancelled = true});
    EXPECT_TRUE(onlyAlert().cancelled);
    call({.activation = 1});
    EXPECT_THAT(sounded(), SizeIs(2));
}

TEST_F(Searching, AClosedBeaconIsQuietUntilItCallsAnewOrReturns)
{
    const auto close = [&] { order(Close{onlyAlert().id, "Recovered"}); };
    call();
    close();
    order(ClearPlot{kId});
    restart();
    call();
    EXPECT_THAT(alerts(), IsEmpty());
    call({.activation = 1});
    close();
    advance(5min);
    call({.activation = 1});
    EXPECT_NE(watch().alerts().find("homing", kId), nullptr);
}

TEST_F(Searching, ATestIsSilentAndHidesNoRealCall)
{
    call({.isTest = true});
    EXPECT_TRUE(onlyAlert().test);
    EXPECT_THAT(sounded(), IsEmpty());
    call();
    EXPECT_EQ(onlyAlert().priority, Priority::Distress);
}

TEST_F(Searching, EveryBeaconAlertsHoweverManyThereAre)
{
    for (std::uint32_t id = 1; id <= State::kMaxQuarries + 5; ++id) {
        hearAdvert({id, 1, 0, 3, Call{}});
    }
    EXPECT_THAT(alerts(), SizeIs(State::kMaxQuarries + 5));
    EXPECT_THAT(watch().homing().quarries, SizeIs(State::kMaxQuarries));
}

TEST_F(Searching, BearingsGiveAFixThatPlacesTheAlertAndSurvivesARestart)
{
    call();
    pass(at(0, 200));
    const Fix fix = quarry().estimate.fix.value();
    EXPECT_LT(metresBetween(fix.position, at(0, 200)), 8);
    EXPECT_LT(metresBetween(onlyAlert().position.value(), at(0, 200)), 15);
    EXPECT_NEAR(guidance().arrowDeg.value(), 244, 3);
    EXPECT_THAT(guidance().direction, HasSubstr("to port"));
    EXPECT_GT(watch().homing().covered.size(), 8U);
    const auto before = toJson(quarry());
    restart();
    EXPECT_EQ(toJson(quarry()), before);
}

TEST_F(Searching, PitchAndRollAreTakenFromTheInstruments)
{
    begin({.role = Role::Bridge,
           .homing = {.position = kOrigin, .headingDeg = 10, .isLocatorReversed = true}});
    hear(checked("$YXXDR,A,0.0,D,PTCH,A,30.0,D,ROLL"));
    EXPECT_EQ(refusal(line(R"(+UUDF:CCF9578E0D8A,-42,-41,21,-43,37,"CCF9578E0D89","",15869,23)")),
              "");
    EXPECT_NEAR(quarry("CCF9578E0D8A").clues.sights.at(0).bearingDeg, 55, 0.5);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(Searching, AnotherSearchersBearingCrossesATypedOne)
{
    call();
    order(AddBearing{"0a0b0c0d", 45});
    EXPECT_THAT(guidance().advice, HasSubstr("Move 090°T"));
    const Position other = at(1000, 0);
    EXPECT_EQ(refusal(line(fmt::format(
                  R"({{"kind":"sight","subject":"{}","lat":{},"lon":{},"bearing_deg":315}})", kId,
                  other.lat, other.lon))),
              "");
    advance(3s);
    EXPECT_LT(metresBetween(quarry().estimate.fix.value().position, at(500, 500)), 5);
    EXPECT_THAT(refusal(attempt(AddBearing{kId, 361})), HasSubstr("0 to 360"));
}

TEST_F(Searching, RepliesAndTextsAreRepeatedUntilTheyHaveDoneTheirWork)
{
    hearAdvert({kNumber, 60'000, 0, 3, Call{}});
    EXPECT_THAT(refusal(attempt(SendReply{kId})), HasSubstr("no link"));
    call();
    order(SendReply{kId});
    order(SendText{kId, "Stay where you are"});
    std::ignore = sent();
    restart();
    for (int second = 0; second < 10; ++second) {
        call();
    }
    const auto adverts = sent();
    ASSERT_THAT(adverts, SizeIs(3));
    EXPECT_TRUE(std::get<Reply>(adverts[0].body).isFound);
    call({.textSeen = std::get<TextPart>(adverts[1].body).number});
    EXPECT_THAT(textWords(quarry().texts.at(0)), HasSubstr("delivered"));

    for (int repeat = 0; repeat < 2; ++repeat) {
        hearAdvert({kNumber, 1, 0, 3, cutText("Leg broken", 9, false)->front()});
        EXPECT_EQ(std::get<Reply>(sent().at(0).body).textSeen, 9);
    }
    EXPECT_THAT(quarry().texts, SizeIs(2));
    EXPECT_THAT(onlyAlert().text, HasSubstr("Leg broken"));

    order(Close{onlyAlert().id, "Recovered"});
    for (int second = 0; second < 30; ++second) {
        call();
    }
    const auto last = sent();
    ASSERT_THAT(last, SizeIs(1));
    EXPECT_FALSE(std::get<Reply>(last[0].body).isFound);
}

TEST_F(Searching, AJoinedBeaconMovesTheManOverboardAlarmAndHasNoneOfItsOwn)
{
    call();
    order(MarkMob{});
    const AlertId overboard = alerts().back().id;
    EXPECT_THAT(refusal(attempt(Join{kId, alerts().front().id})), HasSubstr("not an open man"));
    order(Join{kId, overboard});
    pass(at(0, 120));
    call();
    EXPECT_EQ(onlyAlert().id, overboard);
    EXPECT_LT(metresBetween(onlyAlert().position.value(), at(0, 120)), 15);
    order(Join{kId});
    EXPECT_THAT(alerts(), SizeIs(2));
    EXPECT_LT(metresBetween(alerts().front().position.value(), kOrigin), 1) << "the fall again";
    order(Join{kId, overboard});
    order(Close{overboard, "Recovered"});
    call();
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(Searching, AnAlarmTakesOneBeaconAndNoPositionFromBeforeTheFall)
{
    call({.position = at(3000, 0), .positionAge = 20s, .accuracyM = 5});
    call({}, 2);
    order(MarkMob{});
    const AlertId overboard = alerts().back().id;
    call();
    order(Join{kId, overboard});
    EXPECT_THAT(refusal(attempt(Join{"00000002", overboard})), HasSubstr("another beacon"));
    call();
    advance(3s);
    EXPECT_LT(metresBetween(watch().alerts().find(overboard)->position.value(), kOrigin), 1);
}

TEST_F(Searching, ANewTextReopensAClosedCallButALateRelayRevivesNoCancelledOne)
{
    call();
    order(Close{onlyAlert().id, "Recovered"});
    hearAdvert({kNumber, 1, 0, 3, cutText("Come back", 9, false)->front()});
    EXPECT_THAT(onlyAlert().text, HasSubstr("Come back"));
    call({.isCancelled = true});
    advance(35s);
    hearAdvert({kNumber, 65'531, 2, 3, Call{}});
    EXPECT_TRUE(watch().alerts().find("homing", kId)->cancelled);
}

TEST_F(Searching, ABeaconThatWalksIsFollowedWhateverWasBelieved)
{
    begin({.homing = {.driftErrorKn = 0}});
    for (int second = 0; second < 300; ++second) {
        const Position walker = at(1.2 * std::min(second, 150), 1.2 * std::max(second - 150, 0));
        call({.position = walker});
        if (second > 50) {
            EXPECT_TRUE(holds(quarry().estimate.fix.value(), walker)) << second;
        }
    }
}

TEST_F(Searching, BadLinesAreRefusedWithTheirCause)
{
    for (const auto& [text, cause] : std::initializer_list<std::pair<const char*, const char*>>{
             {"HEARD -80 5711", "2 bytes"},
             {"HEARD", "not a line"},
             {"SCAN x", "two counts"},
             {R"({"kind":"packet","beacon":"1","samples":[]})", "array before it"},
             {R"({"kind":"bearing","bearing_deg":3})", "name"},
             {R"({"kind":"sight","subject":"a","bearing_deg":3,"lat":95,"lon":0})", "earth"}}) {
        EXPECT_THAT(refusal(line(text)), HasSubstr(cause));
    }
    EXPECT_EQ(refusal(line("+STARTUP")), "");
    EXPECT_THAT(watch().homing().quarries, IsEmpty());
}

} // namespace
} // namespace watchdeck::test
