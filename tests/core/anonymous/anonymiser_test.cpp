#include "core/anonymous/beacon_code.h"
#include "core/anonymous/device_messages.h"
#include "core/anonymous/free_text.h"
#include "core/anonymous/members.h"
#include "core/base/text.h"
#include "core/codec/base_unit/message.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/wire/display_messages.h"

#include <gmock/gmock.h>

namespace watchdeck::anonymous {
namespace {

using Label = StandIns::Label;
using testing::ElementsAre;

/// What `work` gives the second time.
auto twice(StandIns& standIns, const auto& work)
{
    std::ignore = work();
    standIns.settle();
    standIns.findPartsOfNames();
    return work();
}

std::vector<std::string> standInsFor(const std::vector<std::uint32_t>& originals)
{
    StandIns standIns;
    return twice(standIns, [&] {
        std::vector<std::string> all;
        all.reserve(originals.size());
        for (const std::uint32_t original : originals) {
            all.push_back(standIns.mmsi({original}).toString());
        }
        return all;
    });
}

std::string swept(const std::string& text)
{
    StandIns standIns;
    std::ignore = standIns.name("Sea Holly", Label::Vessel);
    std::ignore = standIns.name("Active", Label::Vessel);
    std::ignore = standIns.name("Açai Fennel", Label::Person);
    std::ignore = standIns.phone("+44 1632 960123");
    std::ignore = standIns.mmsi({235'817'264});
    return twice(standIns, [&] { return rewriteText(standIns, text); });
}

TEST(StandInsTest, AnMmsiKeepsItsKindAndCountry)
{
    EXPECT_THAT(standInsFor({235'817'264, 970'016'482, 972'039'157, 974'029'731, 2'327'415,
                             23'212'345, 992'351'846, 982'351'846, 111'232'517}),
                ElementsAre("235000001", "970010001", "972030002", "974020003", "002320001",
                            "023200001", "992350001", "982350001", "111232001"));
}

TEST(StandInsTest, TheyKeepTheOrderAndNothingElseAndAreNobodysOwn)
{
    EXPECT_THAT(standInsFor({235'900'000, 235'100'000}), ElementsAre("235000002", "235000001"));
    EXPECT_EQ(standInsFor({235'900'000, 235'100'000}), standInsFor({235'777'777, 235'555'555}));
    EXPECT_THAT(standInsFor({235'000'001, 235'000'003}), ElementsAre("235000002", "235000004"));
}

TEST(StandInsTest, InACrowdedKindNoTwoShareOne)
{
    std::vector<std::uint32_t> aircraft(900);
    std::ranges::generate(aircraft, [next = 111'232'001U]() mutable { return next++; });

    const std::vector<std::string> all = standInsFor(aircraft);

    EXPECT_EQ(std::set(all.begin(), all.end()).size(), 900);
    EXPECT_THAT(all, testing::Each(testing::StartsWith("111232")));
}

TEST(FreeTextTest, ANameIsFoundHoweverItIsSpelt)
{
    EXPECT_EQ(swept("sea holly’s tender, SEA-HOLLY"), "Vessel 1’s tender, VESSEL 1");
    EXPECT_EQ(swept("ACAI FENNEL, or Mrs Fennel, or acai"),
              "PERSON 1, or Mrs Person 1, or Person 1");
}

TEST(FreeTextTest, CodesAreFoundByTheirForm)
{
    EXPECT_EQ(swept("01632 960123 or +44 (1632) 960-123"), "01000 000001 or +44 (1000) 000-001");
    EXPECT_EQ(swept("2 3 5 8 1 7 2 6 4 and 2358172640"), "2 3 5 0 0 0 0 0 1 and 2350000010");
    EXPECT_EQ(swept("unit 300234068152937, car WVWZZZ1KZAW123456"),
              "unit 300234000000001, car WVW00000000000001");
    EXPECT_EQ(swept("<sip:+4912345@ims.example.org;lr> a.b@example.org."),
              "<sip:user1@example.invalid;lr> user2@example.invalid.");
}

TEST(FreeTextTest, PositionsTimesAndTheWatchsOwnWordsStay)
{
    for (const char* text :
         {"SART ACTIVE", "050-12 004-30", "50.123456789,-4.235817264", "0600 1200 1800 UTC",
          "141230 UTC MAR 26", "2026-03-14 03:00:00", "406028000.5 Hz", "Seaholly at sea"}) {
        EXPECT_EQ(swept(text), text);
    }
}

TEST(MembersTest, AStateThatIsSpeltLikeAVesselStays)
{
    StandIns standIns;
    Members members(standIns);
    std::ignore = standIns.name("Rescued", Label::Vessel);

    EXPECT_EQ(
        members.rewrite(R"({"kind":"x","outcome":"rescued","text":"rescued","new":"Rescued"})"),
        R"({"kind":"x","outcome":"rescued","text":"Vessel 1","new":"Vessel 1"})");
    EXPECT_EQ(members.rewrite(R"({"a":)" + std::string(5000, '[') + std::string(5000, ']') + '}'),
              std::nullopt);
}

TEST(BeaconCodeTest, MessageAndIdsStillBelongTogether)
{
    const beacon406::EpirbCoding coding{{235'817'264}, Position{50.2, -4.2}};
    for (const std::string& hex : {encodeFirstGeneration(coding), encodeSecondGeneration(coding)}) {
        StandIns standIns;
        const beacon406::Message original = beacon406::decodeHex(hex).value();
        const auto [id, message] = twice(standIns, [&] {
            return std::pair{rewriteBeaconId(standIns, original.hexId),
                             beacon406::decodeHex(rewriteBeaconId(standIns, hex)).value()};
        });

        EXPECT_EQ(message.mmsi, Mmsi{235'000'001});
        EXPECT_EQ(message.hexId, id);
        EXPECT_NE(id, original.hexId);
        EXPECT_EQ(message.position, original.position);
        EXPECT_EQ(message.bitsCorrected, 0);
    }
}

TEST(DeviceMessagesTest, ADisplaysPacketLosesItsNameAndUnknownBytes)
{
    StandIns standIns;
    wire::Packet status = wire::pack(wire::DeviceStatus{.serial = 0x4B71C9E3});
    status.payload += "Fig";
    const auto [enrolled, heard] = twice(standIns, [&] {
        return std::pair{
            rewritePacket(standIns, wire::pack(wire::Register{1, 0x4B71C9E3, true, "Açai Fennel"})),
            rewritePacket(standIns, status)};
    });

    EXPECT_EQ(enrolled->payload, wire::pack(wire::Register{1, 1, true, "Person 1"}).payload);
    EXPECT_EQ(heard->payload, wire::pack(wire::DeviceStatus{.serial = 1}).payload);
    EXPECT_FALSE(rewritePacket(standIns, {0x66, 0, "Fig"}));
}

TEST(DeviceMessagesTest, OfBytesThatAreNoMessageOnlyACallForHelpIsKept)
{
    StandIns standIns;
    EXPECT_EQ(toUpper(toHex(rewritePayload(standIns, "A Fennel"))), "FFFFFFFFFFFFFFFF");

    const std::string panic = encode(base_unit::PositionMessage{{base_unit::Event::Panic}});
    EXPECT_EQ(rewritePayload(standIns, panic.substr(0, 2) + "Fig"),
              panic.substr(0, 2) + "\xFF\xFF\xFF");
}

} // namespace
} // namespace watchdeck::anonymous
