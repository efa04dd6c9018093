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
