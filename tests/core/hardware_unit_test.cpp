#include "core/codec/wire/display_messages.h"
#include "tests/core/bridge_fixture.h"

namespace watchdeck {
namespace {

class HardwareUnit : public BridgeFixture {
protected:
    HardwareUnit()
    {
        fit(Settings::Boat::Unit::Hardware);
        says(wire::UnitStatus{.boot = 1});
    }

    template <class T>
    void says(const T& message, std::uint8_t sequence = 0)
    {
        EXPECT_EQ(refusal(handle(
                      {now(), frameOf("unit-display", "unit", wire::pack(message, sequence))})),
                  "");
    }

    /// Gives a receipt for each command, and returns their types and payloads.
    std::vector<std::string> obeys()
    {
        std::vector<std::string> commands;
        for (auto frames = written("unit"); !frames.empty(); frames = written("unit")) {
            const wire::Packet packet = packetIn(frames.back());
            commands.push_back(
                fmt::format("{:02X} {}", packet.type, toUpper(toHex(packet.payload))));
            says(wire::Receipt{}, packet.sequence);
        }
        return commands;
    }
};

TEST_F(HardwareUnit, ItsAlarmIsShownOnceWithItsPlaceAndAgeAndStaysClosed)
{
    says(wire::DeviceStatus{.device = 2, .serial = 0x1234, .reach = 1, .battery = 80});
    order(Enrol{.device = 2, .name = "Kim"});
    EXPECT_THAT(obeys(), ElementsAre("14 0200001234004B494D"));
    wire::AlarmStatus alarm{.code = 0xD2, .round = 5, .position = kOrigin, .ageS = 30};
    says(alarm);
    says(alarm);
    EXPECT_EQ(onlyAlert().title, "Man overboard: Kim");
    EXPECT_EQ(onlyAlert().since, now() - 30s);
    EXPECT_EQ(onlyAlert().position, kOrigin);
    alarm.attended = true;
    says(alarm);
    EXPECT_TRUE(boat().calls.at(0).attended);
    EXPECT_THAT(obeys(), IsEmpty());

    order(Close{onlyAlert().id, "recovered"});
    says(alarm);
    EXPECT_THAT(alerts(), IsEmpty()) << "it crossed the command";
    ++alarm.round;
    says(alarm);
    EXPECT_THAT(sounded(), SizeIs(2));
    EXPECT_THAT(obeys(), ElementsAre("13 D205"));
}

TEST_F(HardwareUnit, ANewRoundSoundsAgainUnlessTheUnitHasRestarted)
{
    for (const int code : {0xD2, 0xC2, 0x88}) {
        wire::AlarmStatus alarm{.code = static_cast<std::uint8_t>(code),
                                .round = 1,
                                .attended = true,
                                .position = kOrigin};
        says(alarm);
        const AlertId id = boat().calls.back().alert;
        order(Acknowledge{id});
        std::ignore = obeys();
        advance(1s);
        says(wire::AlarmStatus{.code = alarm.code, .round = 2, .position = at(900, 0)});
        EXPECT_EQ(watch().alerts().find(id)->state, AlertState::Active) << code;
        EXPECT_FALSE(boat().calls.back().attended) << code;
    }
    EXPECT_LT(metresBetween(aboard("mob").position.value(), at(900, 0)), 1);
    EXPECT_EQ(aboard("mob").since, kStart + 1s);

    order(Acknowledge{aboard("mob").id});
    says(wire::UnitStatus{.boot = 2});
    std::ignore = obeys();
    says(wire::AlarmStatus{.code = 0xD2, .round = 1});
    EXPECT_EQ(aboard("mob").state, AlertState::Acknowledged);
}

TEST_F(HardwareUnit, ALateOrBetterPositionMovesTheAlarmQuietly)
{
    says(wire::AlarmStatus{.code = 0xD2, .round = 1});
    order(Acknowledge{onlyAlert().id});
    std::ignore = obeys();
    for (const Position place : {kOrigin, at(300, 0)}) {
        says(wire::AlarmStatus{.code = 0xD2, .round = 1, .position = place});
        EXPECT_LT(metresBetween(onlyAlert().position.value(), place), 1);
    }
    EXPECT_THAT(sounded(), SizeIs(1));
    EXPECT_THAT(obeys(), IsEmpty());
}

TEST_F(HardwareUnit, ACountThatTheUnitHasForgottenIsNotUsed)
{
    says(wire::UnitStatus{.boot = 1, .atSea = true, .persons = 1});
    says(wire::UnitStatus{.boot = 1, .atSea = true});
    says(wire::AlarmStatus{.code = 0xD2, .round = 1});
    EXPECT_EQ(onlyAlert().remaining, std::nullopt);
}

TEST_F(HardwareUnit, ADeviceOverboardWithNoAlarmIsRaisedOnceByTheDisplay)
{
    const auto reports = [&](std::uint8_t reach, int seconds) {
        for (int second = 0; second < seconds; ++second) {
            advance(1s);
            says(wire::UnitStatus{.boot = 1, .position = reach == 1 ? kOrigin : at(90, 0)});
            says(wire::DeviceStatus{.device = 2,
                                    .serial = 1,
                                    .reach = reach,
                                    .silentS =
                                        static_cast<std::uint16_t>(reach == 1 ? 0 : 30 + second)});
        }
    };
    reports(1, 1);
    reports(3, 3);
    EXPECT_EQ(aboard("mob").since, now() - 32s);
    EXPECT_LT(metresBetween(aboard("mob").position.value(), kOrigin), 1);
    EXPECT_THAT(obeys(), ElementsAre(testing::StartsWith("12 D2")));

    order(Close{aboard("mob").id, "recovered"});
    reports(3, 10);
    EXPECT_THAT(alerts(), IsEmpty());
    reports(1, 1);
    reports(3, 3);
    EXPECT_THAT(sounded(), SizeIs(2));
}

TEST_F(HardwareUnit, AnAlarmOfAnUnknownDeviceIsNotLost)
{
    says(wire::AlarmStatus{.code = 0xC9, .round = 1});
    EXPECT_EQ(onlyAlert().title, "Device 9 is calling for help");
    says(wire::AlarmStatus{.code = 0xC9, .round = 1, .cancelled = true});
    EXPECT_TRUE(onlyAlert().cancelled);
    EXPECT_THAT(obeys(), ElementsAre("13 C901"));
}

TEST_F(HardwareUnit, ACommandIsRepeatedUntilItsReceiptAndOutlastsEitherRestart)
{
    order(PutToSea{3});
    order(Panic{});
    advance(2s);
    says(wire::UnitStatus{.boot = 1});
    EXPECT_TRUE(boat().atSea) << "the unit has not had the command yet";
    const auto frames = written("unit");
    EXPECT_THAT(frames, ElementsAre(frames[0], frames[0], frames[0]));

    reboot(1s);
    says(wire::UnitStatus{.boot = 1});
    const std::string panic = "12 88007FFFFFFF7FFFFFFF0003";
    EXPECT_THAT(obeys(), ElementsAre("10 01", "11 03", panic));
    says(wire::UnitStatus{.boot = 2, .shore = 2, .atSea = true});
    EXPECT_THAT(obeys(), ElementsAre(panic));
    EXPECT_EQ(boat().shore, ShoreWord::Acknowledged);
}

TEST_F(HardwareUnit, ItsSilenceIsAnEquipmentAlarmAndNobodyOverboard)
{
    says(wire::DeviceStatus{.device = 0, .serial = 1, .reach = 1});
    advance(10min);
    EXPECT_THAT(sounded(), ElementsAre("The base unit is not heard"));
    EXPECT_EQ(reachOf(0), Reach::Blind);
}

TEST_F(HardwareUnit, ARepeatedTextIsShownOnceAndAnsweredEachTime)
{
    says(wire::Text{.text = "Gale later"}, 9);
    says(wire::Text{.text = "Gale later"}, 9);
    EXPECT_THAT(boat().texts, SizeIs(1));
    EXPECT_THAT(written("unit"), SizeIs(2));
}

TEST_F(HardwareUnit, MessagesMayGrowButNotShrink)
{
    wire::Packet packet = wire::pack(wire::UnitStatus{.boot = 1, .position = kOrigin});
    packet.payload += "more";
    EXPECT_EQ(refusal(handle({now(), frameOf("unit-display", "unit", packet)})), "");
    EXPECT_EQ(watch().tracks().ownShip().fix.value().position, kOrigin);
    EXPECT_EQ(refusal(handle({now(), frameOf("unit-display", "unit", {0x55})})), "");
    packet.payload.resize(5);
    EXPECT_THAT(refusal(handle({now(), frameOf("unit-display", "unit", packet)})),
                HasSubstr("too short"));
}

} // namespace
} // namespace watchdeck
