#include "core/vessel/repeater.h"
#include "core/watch/crew/psd_feed.h"
#include "core/watch/monitoring/commands.h"
#include "tests/core/bridge_fixture.h"

#include <random>

namespace watchdeck {
namespace {

class CrewDevices : public BridgeFixture {
protected:
    static constexpr int kKim = 0;

    CrewDevices()
    {
        order(PutToSea{2});
        addDevice("Kim");
    }

    Device& kim() { return device(kKim); }
    void radioHears(const wire::Packet& packet)
    {
        EXPECT_EQ(refusal(handle({now(), frameOf("psd", "radio", packet)})), "");
    }
    [[nodiscard]] std::uint32_t home() { return baseIdentityOf(watch().settings().boat); }
};

TEST_F(CrewDevices, TheLightFlashesEveryEightSecondsOnlyWhileBothWaysWork)
{
    run(78s);
    EXPECT_EQ(kim().flashes(), 10);
    world().devicesHear = false;
    run(kWarn);
    EXPECT_EQ(kim().link(), Device::Link::Warning);
    run(65s);
    EXPECT_EQ(kim().flashes(), 10);
    EXPECT_EQ(kim().link(), Device::Link::Alarm);
    EXPECT_EQ(onlyAlert().title, "The device of Kim does not hear us");
    world().devicesHear = true;
    run(8s);
    EXPECT_EQ(kim().flashes(), 11);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(CrewDevices, BothEndsWarnAndThenAlarm)
{
    world().outOfReach = {kKim};
    std::ignore = written("radio");
    run(kWarn);
    EXPECT_EQ(kim().link(), Device::Link::Warning);
    EXPECT_EQ(onlyAlert().type, "crew_link");
    EXPECT_TRUE(wire::unpack<wire::Answer>(packetIn(written("radio").at(0))).value().probe);
    run(kD - kWarn);
    EXPECT_EQ(kim().link(), Device::Link::Alarm);
    EXPECT_EQ(onlyAlert().type, "mob");
}

TEST_F(CrewDevices, TheButtonTakesFiveSecondsAndEachAcknowledgementIsShown)
{
    kim().setButton(now(), true);
    run(4s);
    kim().setButton(now(), false);
    run(10s);
    EXPECT_THAT(alerts(), IsEmpty());

    world().downlink = false;
    holdButton(kKim);
    EXPECT_EQ(onlyAlert().title, "Kim is calling for help");
    EXPECT_EQ(ashore("psd").title, "Personal alarm: SEA DOG, KIM");
    EXPECT_EQ(kim().call(), Device::Call::Heard);
    order(Acknowledge{onlyAlert().id});
    run(2s);
    EXPECT_EQ(kim().call(), Device::Call::SeenOnBoard);
    world().downlink = true;
    run(kA + 2s);
    EXPECT_EQ(kim().call(), Device::Call::ShoreKnows);

    order(Close{onlyAlert().id, "freed"});
    run(10s);
    EXPECT_EQ(kim().call(), Device::Call::None);
    EXPECT_THAT(sounded(), SizeIs(1));
}

TEST_F(CrewDevices, ACancelIsRepeatedUntilItIsAcknowledgedAndANewPressSoundsAgain)
{
    holdButton(kKim);
    order(Acknowledge{onlyAlert().id});
    world().outOfReach = {kKim};
    holdButton(kKim);
    run(4s);
    EXPECT_EQ(kim().call(), Device::Call::Cancelling);
    EXPECT_FALSE(onlyAlert().cancelled);
    world().outOfReach = {};
    run(2s);
    EXPECT_EQ(kim().call(), Device::Call::None);
    EXPECT_TRUE(onlyAlert().cancelled);
    EXPECT_TRUE(ashore("psd").cancelled);

    holdButton(kKim);
    EXPECT_FALSE(onlyAlert().cancelled);
    EXPECT_EQ(onlyAlert().state, AlertState::Active);
    EXPECT_FALSE(ashore("psd").cancelled);
}

TEST_F(CrewDevices, ASecondPressSoundsAtBothEndsThoughTheCancelWasNeverHeard)
{
    holdButton(kKim);
    order(Acknowledge{onlyAlert().id});
    officer(Acknowledge{ashore("psd").id});
    run(20min);
    EXPECT_EQ(ashore("psd").state, AlertState::Acknowledged);
    world().downlink = false;
    world().outOfReach = {kKim};
    radioHears(wire::pack(wire::Beat{.serial = 100, .home = home(), .alert = true, .press = 2}));
    run(1s);
    EXPECT_EQ(onlyAlert().state, AlertState::Active);
    EXPECT_EQ(ashore("psd").state, AlertState::Active);
    EXPECT_FALSE(boat().calls.at(0).attended);
}

TEST_F(CrewDevices, ADeviceThatLostItsMemoryCanStillCall)
{
    holdButton(kKim);
    order(Close{onlyAlert().id, "done"});
    kim() = Device(100);
    holdButton(kKim);
    EXPECT_EQ(onlyAlert().type, "psd");
}

TEST_F(CrewDevices, AFlatBatterySignsOffAndLeavesAStandingWarning)
{
    kim().setBattery(now(), 20);
    run(2s);
    EXPECT_TRUE(kim().isBatteryLow());
    EXPECT_EQ(onlyAlert().title, "Battery low: Kim");
    kim().setBattery(now(), 5);
    run(5min);
    EXPECT_EQ(kim().link(), Device::Link::Off);
    EXPECT_EQ(onlyAlert().title, "Kim is unprotected");
    EXPECT_THAT(refusal(attempt(Close{onlyAlert().id})), HasSubstr("ends by itself"));
    reboot(1min);
    run(1min);
    EXPECT_EQ(onlyAlert().title, "Kim is unprotected");

    kim().setBattery(now(), 100);
    kim().switchOn(now());
    run(3s);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(CrewDevices, ALossWithNoSignOffIsOverboardWhateverTheBatteryShowed)
{
    kim().setBattery(now(), 6);
    run(2s);
    world().outOfReach = {kKim};
    kim().setBattery(now(), 4);
    run(kD);
    EXPECT_EQ(aboard("mob").person, "Kim");
    EXPECT_NE(kim().link(), Device::Link::Off);
}

TEST_F(CrewDevices, AFailedRadioIsEquipmentButAPeerOutOfReachIsNot)
{
    world().outOfReach = {kKim};
    linkIs("radio", LinkState::Down);
    run(2min);
    EXPECT_EQ(aboard("crew_radio").priority, Priority::Alarm);
    EXPECT_EQ(reachOf(kKim), Reach::Blind);
    linkIs("radio", LinkState::Listening);
    run(kD);
    EXPECT_EQ(aboard("mob").person, "Kim");
}

TEST_F(CrewDevices, TextsReachTheDeviceInOrderFromTheBridgeAndTheShore)
{
    world().outOfReach = {kKim};
    order(BridgeText{"Tea is ready", kKim});
    officer(SendText{.subject = kImei, .text = "Ring home", .device = kKim});
    run(5s);
    EXPECT_EQ(kim().text(), "");
    world().outOfReach = {};
    run(1s);
    EXPECT_EQ(kim().text(), "Tea is ready");
    run(3s);
    EXPECT_EQ(kim().text(), "Ring home");
    EXPECT_THAT(watch().crew().find(kKim)->talk.texts, IsEmpty());
    EXPECT_EQ(aboard("text").title, "Text from the shore for Kim");
    EXPECT_THAT(refusal(attempt(BridgeText{"Hello", addTag("Sam")})),
                HasSubstr("no device that can show"));
}

TEST_F(CrewDevices, MovingToAnotherVesselWarnsUntilItIsStoodDownAndItsCallIsStillHeard)
{
    kim().switchOff(now());
    run(kD + 5s);
    EXPECT_EQ(kim().link(), Device::Link::Off);
    EXPECT_EQ(reachOf(kKim), Reach::Off);

    // Both vessels answer its first beat, and it chooses the other.
    radioHears(wire::pack(wire::Beat{.serial = 100}));
    radioHears(wire::pack(wire::Beat{.serial = 100, .home = home() + 2}));
    run(kD + 5s);
    EXPECT_EQ(onlyAlert().title, "Kim is not watched");
    order(WatchDevice{kKim, false});
    EXPECT_THAT(alerts(), IsEmpty());
    radioHears(wire::pack(wire::Beat{.serial = 100, .home = home() + 2, .alert = true}));
    EXPECT_EQ(onlyAlert().title, "Someone nearby is calling for help");
}

TEST_F(CrewDevices, ADeviceHeedsOnlyItsOwnBaseUnit)
{
    world().outOfReach = {kKim};
    for (int second = 0; second < 20; ++second) {
        advance(1s);
        kim().advanceTo(now());
        for (const wire::Packet& beat : kim().takePackets()) {
            kim().receive(
                now(), wire::pack(wire::Answer{.serial = 100, .base = home() + 2, .warnAfterS = 15},
                                  beat.sequence));
        }
    }
    EXPECT_EQ(kim().link(), Device::Link::Warning);
}

TEST_F(CrewDevices, TwoRepeatersInARowCarryTheLinkAndASilentOneIsReported)
{
    world().outOfReach = {kKim};
    vessel::Repeater far(1, home(), now());
    vessel::Repeater near(2, home(), now());
    const auto pass = [&](const std::vector<wire::Packet>& packets, auto&... hearers) {
        for (const wire::Packet& packet : packets) {
            (hearers.receive(now(), packet), ...);
        }
    };
    for (int second = 0; second < 60; ++second) {
        advance(1s);
        ownShipAt(here());
        kim().advanceTo(now());
        far.advanceTo(now());
        near.advanceTo(now());
        pass(kim().takePackets(), far);
        for (int round = 0; round < 4; ++round) {
            pass(far.takePackets(), near, kim());
            for (const wire::Packet& packet : near.takePackets()) {
                pass({packet}, far);
                radioHears(packet);
            }
            for (const std::string& answer : written("radio")) {
                pass({packetIn(answer)}, near);
            }
        }
        EXPECT_THAT(far.takePackets(), IsEmpty()) << "they would echo for ever";
    }
    EXPECT_EQ(kim().link(), Device::Link::Linked);
    EXPECT_EQ(watch().crew().find(kKim)->contact.signal.repeater, 1);
    EXPECT_THAT(sounded(), IsEmpty());

    world().outOfReach = {};
    run(PsdFeed::kRepeaterLife);
    EXPECT_THAT(sounded(),
                testing::UnorderedElementsAre("Repeater 1 is silent", "Repeater 2 is silent"));
}

TEST_F(CrewDevices, OnABadLinkEachPressIsOneAlarm)
{
    std::mt19937 random(3);
    const auto struggle = [&](Duration length) {
        for (const Time end = now() + length; now() < end; run(1s)) {
            world().outOfReach = random() % 3 == 0 ? std::set{kKim} : std::set<int>{};
            world().devicesHear = random() % 3 != 0;
        }
    };
    for (int press = 1; press <= 20; ++press) {
        holdButton(kKim);
        struggle(15s);
        order(Close{aboard("psd").id, "seen to"});
        struggle(15s);
        ASSERT_EQ(std::ranges::count(sounded(), "Kim is calling for help"), press);
    }
}

TEST(Wire, TheChecksumIsTheStandardOne)
{
    EXPECT_EQ(wire::crc("123456789"), 0x29B1);
}

TEST(Wire, NoiseCostsOnlyTheFrameThatItTouchesWhereverTheStreamIsCut)
{
    std::mt19937 random(1);
    const auto noise = [&](std::size_t size) {
        std::string bytes;
        std::generate_n(std::back_inserter(bytes), size, [&] {
            return random() % 4 == 0 ? "\xC0\xDB\xDC\xDD"[random() % 4]
                                     : static_cast<char>(random());
        });
        return bytes;
    };
    std::string stream;
    std::vector<std::string> whole;
    for (int count = 0; count < 2000; ++count) {
        const std::string payload = noise(random() % 150);
        std::string bytes = wire::frame({7, 0, payload});
        if (random() % 5 == 0) {
            bytes.resize(1 + random() % (bytes.size() - 3));
        } else {
            whole.push_back(payload);
        }
        stream += bytes + (random() % 3 == 0 ? noise(random() % 400) : "");
    }
    wire::Deframer deframer;
    std::vector<std::string> found;
    for (std::size_t at = 0, size = 0; at < stream.size(); at += size) {
        size = 1 + random() % 40;
        for (const std::string& body : deframer.add(std::string_view(stream).substr(at, size))) {
            EXPECT_LE(body.size(), wire::kMaxBodyBytes + 1);
            if (const auto packet = wire::parseBody(body)) {
                found.push_back(packet->payload);
            }
        }
    }
    EXPECT_EQ(found, whole);
}

} // namespace
} // namespace watchdeck
