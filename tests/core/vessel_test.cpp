#include "core/base/text.h"
#include "core/vessel/base_unit.h"
#include "core/vessel/float_free_beacon.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::vessel {
namespace {

using base_unit::Event;
using Kind = Indication::Kind;
using Lines = std::vector<std::string>;

template <class Device>
class DeviceTest : public testing::Test {
protected:
    DeviceTest() { moveTo(kOrigin); }

    void moveTo(std::optional<Position> position)
    {
        m_fix = position ? std::optional(Fix{*position, 6.5, 185}) : std::nullopt;
        m_device.setFix(m_now, m_fix);
    }

    void runTo(Duration time)
    {
        collect();
        while (m_device.nextDeadline().value_or(Time::max()) <= kStart + time) {
            m_now = *m_device.nextDeadline();
            m_device.setFix(m_now, m_fix);
            m_device.advanceTo(m_now);
            collect();
        }
        m_now = kStart + time;
        m_device.setFix(m_now, m_fix);
    }

    std::string order(std::string_view hex)
    {
        return refusal(m_device.receive(m_now, fromHex(hex).value()));
    }

    /// Since the last call: the second, and the message's priority, type and data or its text.
    Lines sent()
    {
        collect();
        return std::exchange(m_sent, {});
    }

    void collect()
    {
        for (const std::string& payload : m_device.takePayloads()) {
            for (std::size_t at = 0; at < payload.size(); at += 11) {
                const std::string hex = toUpper(toHex(payload.substr(at, 11)));
                const auto message = base_unit::decode(payload.substr(at, 11)).at(0);
                if (const auto* position = std::get_if<base_unit::PositionMessage>(&message)) {
                    m_last = *position;
                }
                const auto* text = std::get_if<base_unit::TextMessage>(&message);
                m_sent.push_back(fmt::format("{} {}", (m_now - kStart) / 1s,
                                             text != nullptr ? text->text : hex.substr(1, 2)));
            }
        }
    }

    Device m_device;
    Time m_now = kStart;
    std::optional<Fix> m_fix;
    Lines m_sent;
    base_unit::PositionMessage m_last;
};

class BaseUnitTest : public DeviceTest<BaseUnit> {
protected:
    void sail()
    {
        m_device.start(m_now);
        order("0103");
        sent();
        shown();
    }

    std::vector<Kind> shown()
    {
        std::vector<Kind> kinds;
        for (const Indication& indication : m_device.takeIndications()) {
            kinds.push_back(indication.kind);
        }
        return kinds;
    }
};

TEST_F(BaseUnitTest, StartHasTheDocumentedBytes)
{
    BaseUnit unit;
    unit.setFix(kStart, Fix{{50 + 21.5 / 60, -(4 + 8.25 / 60)}, 6.5, 185});
    unit.start(kStart);
    EXPECT_THAT(unit.takePayloads(), ElementsAre(fromHex("903013255941083218B980")));
}

TEST_F(BaseUnitTest, UnansweredStartAlarmsAfterThreeTriesAndReportsFromTheLast)
{
    m_device.start(m_now);
    runTo(809s);
    EXPECT_THAT(shown(), ElementsAre(Kind::CrewDetailsWanted));
    runTo(8000s);
    EXPECT_THAT(shown(), ElementsAre(Kind::StartFailed));
    EXPECT_EQ(sent(), Lines({"0 03", "270 03", "540 03", "4140 20", "7740 21"}));
}

TEST_F(BaseUnitTest, SequenceWrapsAndNeitherAPollNorALateWakingShiftsTheSchedule)
{
    sail();
    runTo(31h + 10s);
    sent();
    order("02");
    runTo(33h);
    EXPECT_EQ(sent(), Lines({"111610 00", "115200 3F", "118800 20"}));
    m_now = kStart + 36h + 5s;
    m_device.advanceTo(m_now);
    runTo(37h);
    EXPECT_EQ(sent(), Lines({"129605 23", "133200 24"}));
}

TEST_F(BaseUnitTest, NewIntervalCountsFromTheOrderAndTheSequenceRunsOn)
{
    sail();
    runTo(4000s);
    EXPECT_THAT(order("030000"), HasSubstr("0 s"));
    EXPECT_EQ(order("030258"), "");
    runTo(5200s);
    EXPECT_EQ(sent(), Lines({"3600 20", "4000 06", "4600 21", "5200 22"}));
}

TEST_F(BaseUnitTest, UnansweredStopAlarmsAndTheReportsGoOn)
{
    sail();
    runTo(3500s);
    order("0101"); // Left over from an earlier voyage.
    m_device.stop(m_now);
    runTo(2h);
    EXPECT_EQ(sent(), Lines({"3500 01", "3770 01", "4040 01", "7200 21"}));
    EXPECT_THAT(shown(), ElementsAre(Kind::StopFailed));
}

TEST_F(BaseUnitTest, LeavingWhereItStoppedStartsAlarmsAndAsksForTheCrew)
{
    sail();
    moveTo(at(5000, 0));
    m_device.stop(m_now);
    order("0101");
    moveTo(at(5000, 195));
    runTo(5h);
    EXPECT_THAT(shown(), ElementsAre(Kind::Stopped));
    moveTo(at(5000, 205));
    EXPECT_THAT(shown(), ElementsAre(Kind::LeftHarbour, Kind::CrewDetailsWanted));
    EXPECT_TRUE(m_device.setCrew(4, 3));
    EXPECT_EQ(sent(), Lines({"0 01", "18000 03", "18000 POB 4", "18000 PSDIU 3"}));
}

TEST_F(BaseUnitTest, HarbourMayHaveAnyShapeWhichHoldsOnlyForAStopInsideIt)
{
    ASSERT_TRUE(
        m_device.setHarbour({.corners = {at(-50, -50), at(900, -50), at(900, 50), at(-50, 50)}}));
    EXPECT_FALSE(m_device.setHarbour({}));
    moveTo(at(800, 0));
    EXPECT_THAT(sent(), IsEmpty());
    moveTo(at(0, 80));
    moveTo(at(0, 9000));
    m_device.stop(m_now);
    order("0101");
    moveTo(at(0, 9100));
    EXPECT_EQ(sent(), Lines({"0 03", "0 01"}));
}

TEST_F(BaseUnitTest, DistressRepeatsUntilAcknowledgedThenSlowlyUntilClosed)
{
    ASSERT_TRUE(m_device.raise(m_now, {Event::Panic}));
    runTo(1100s);
    order("0188");
    runTo(3000s);
    m_device.close(m_now, {Event::Panic});
    runTo(3300s);
    order("0182");
    runTo(9h);
    EXPECT_EQ(sent(), Lines({"0 88", "270 88", "540 88", "810 88", "1080 88", "2000 88", "2900 88",
                             "3000 82", "3270 82"}));
}

TEST_F(BaseUnitTest, AllClearWaitsForTheLastAlertAndGivesWayToANewOne)
{
    ASSERT_TRUE(m_device.raise(m_now, {Event::Psd, 2}));
    ASSERT_TRUE(m_device.raise(m_now, {Event::InputAlert, 31}));
    m_device.close(m_now, {Event::Psd, 2});
    runTo(10s);
    m_device.close(m_now, {Event::InputAlert, 31});
    ASSERT_TRUE(m_device.raise(m_now, {Event::Panic}));
    runTo(300s);
    EXPECT_EQ(sent(), Lines({"0 C2", "0 FF", "10 82", "10 88", "280 88"}));
}

TEST_F(BaseUnitTest, ManOverboardKeepsThePlaceOfTheFall)
{
    sail();
    ASSERT_TRUE(m_device.raise(m_now, {Event::Mob, 5}));
    moveTo(at(3000, 0));
    runTo(270s);
    EXPECT_EQ(sent(), Lines({"0 D5", "270 D5"}));
    EXPECT_EQ(m_last.position, kOrigin);
}

TEST_F(BaseUnitTest, WithNoFixItSendsTheLastPositionAndItsAge)
{
    sail();
    moveTo(std::nullopt);
    runTo(3h);
    EXPECT_THAT(shown(), ElementsAre(Kind::FixLost));
    EXPECT_EQ(std::tuple(m_last.position, m_last.validFix, m_last.hoursSinceFix),
              std::tuple(kOrigin, false, 3));
    runTo(20h);
    EXPECT_EQ(m_last.hoursSinceFix, 7);

    m_device = BaseUnit();
    ASSERT_TRUE(m_device.raise(m_now, {Event::Panic}));
    collect();
    EXPECT_EQ(std::tuple(m_last.position, m_last.validFix), std::tuple(std::nullopt, false));
}

TEST_F(BaseUnitTest, RepeatedTextIsAnsweredEachTimeAndShownOnce)
{
    order("06FF4869");
    runTo(540s);
    order("06FF4869");
    order("06034869");
    const auto texts = m_device.takeIndications();
    ASSERT_THAT(texts, SizeIs(2));
    EXPECT_EQ(std::tuple(texts[0].text, texts[0].device), std::tuple("Hi", std::nullopt));
    EXPECT_EQ(texts[1].device, 3);
    EXPECT_EQ(sent(), Lines({"0 06", "540 06", "540 06"}));
    runTo(1h);
    order("06FF4869");
    EXPECT_THAT(shown(), ElementsAre(Kind::Text));
}

TEST_F(BaseUnitTest, PowerInputsAndTextsGoOnceAndWhatDoesNotFitIsRefused)
{
    m_device.setPower(m_now, false);
    m_device.setPower(m_now, false);
    m_device.setPower(m_now, true);
    EXPECT_TRUE(m_device.signalInput(m_now, 7));
    EXPECT_TRUE(m_device.sendText({false, 2, "40,crab"}));
    EXPECT_FALSE(m_device.signalInput(m_now, 32));
    EXPECT_FALSE(m_device.raise(m_now, {Event::Mob, 16}));
    EXPECT_FALSE(m_device.raise(m_now, {Event::Report}));
    EXPECT_FALSE(m_device.sendText({.text = "THIRTEEN LONG"}));
    EXPECT_FALSE(m_device.sendText({.text = "é"}));
    EXPECT_FALSE(m_device.sendWords({.words = {4096}}));
    EXPECT_FALSE(m_device.setCrew(-1));
    for (const char* bad : {"", "07", "0200", "04"}) {
        EXPECT_NE(order(bad), "") << bad;
    }
    runTo(9h);
    EXPECT_EQ(sent(), Lines({"0 04", "0 05", "0 67", "0 40,CRAB"}));
    EXPECT_TRUE(m_device.sendWords({true, 0, {1, 0xABC}}));
    EXPECT_THAT(m_device.takePayloads(), ElementsAre(fromHex("380001ABC0000000000000")));
}

using FloatFreeBeaconTest = DeviceTest<FloatFreeBeacon>;

TEST_F(FloatFreeBeaconTest, KeepsItsSequenceUntilAcknowledgedThenSendsEveryTwoMinutes)
{
    m_device.activate(m_now);
    order("01A1");
    runTo(560s);
    order("01A0");
    runTo(800s);
    EXPECT_EQ(sent(), Lines({"0 A0", "270 A0", "540 A0", "660 A1", "780 A2"}));
}

TEST_F(FloatFreeBeaconTest, ObeysIntervalPollShutDownAndWake)
{
    EXPECT_THAT(order("05"), HasSubstr("bracket"));
    m_device.activate(m_now);
    order("01A0");
    runTo(100s);
    order("03001E");
    runTo(140s);
    order("02");
    order("04");
    runTo(5000s);
    order("05");
    order("01A2");
    runTo(5030s);
    EXPECT_EQ(sent(),
              Lines({"0 A0", "100 06", "130 A1", "140 00", "5000 06", "5000 A2", "5030 A3"}));
}

} // namespace
} // namespace watchdeck::vessel
