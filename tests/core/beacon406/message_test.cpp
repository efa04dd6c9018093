#include "core/codec/beacon406/bit_fields.h"
#include "core/codec/beacon406/message.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>
#include <random>

namespace watchdeck::beacon406 {
namespace {

using testing::HasSubstr;

/// The worked examples of C/S T.001 and T.018.
constexpr std::string_view kShort = "56E6804002202009655250";
constexpr std::string_view kSecond =
    "0039823D32618658622811F0000000000003FFF004030680258492A4FC57A49";
constexpr EpirbCoding kEpirb{.mmsi = {232001234}, .position = Position{50.123, -4.987}};

struct Set {
    int first;
    int last;
    std::uint64_t value;
};
using Sets = std::initializer_list<Set>;

Message read(std::string_view text)
{
    return decodeHex(text).value();
}

std::string refusal(std::string_view text)
{
    const auto message = decodeHex(text);
    return message ? "read as " + message->hexId : message.error().message;
}

/// Our EPIRB's message with these fields changed, and sound parity.
std::string first(Sets sets)
{
    BitFields bits(144);
    bits.set(1, bitsOf(encodeFirstGeneration(kEpirb)));
    for (const Set& set : sets) {
        bits.set(set.first, set.last, set.value);
    }
    bits.setParity(25, kBch1);
    if (bits.flag(25)) {
        bits.setParity(107, kBch2);
    }
    return bits.hex(1, bits.flag(25) ? 144 : 112);
}

std::string second(Sets sets)
{
    BitFields bits(252);
    bits.set(1, bitsOf(encodeSecondGeneration(kEpirb)));
    for (const Set& set : sets) {
        bits.set(set.first + 2, set.last + 2, set.value);
    }
    bits.setParity(3, kSecondGenerationBch);
    return bits.hex(1, 252);
}

std::string damaged(std::string_view hex, int from, int to, int errors, std::mt19937& random)
{
    std::vector<int> places(to - from + 1);
    std::iota(places.begin(), places.end(), from - 1);
    std::ranges::shuffle(places, random);
    Bits bits = bitsOf(hex);
    for (const int place : std::span(places).first(errors)) {
        bits[place] ^= 1U;
    }
    return hexOf(bits);
}

std::string words(std::string_view hex)
{
    std::string text;
    for (const auto& [label, value] : describe(read(hex))) {
        text += fmt::format("{}: {}\n", label, value);
    }
    return text;
}

TEST(Beacon406, ReadsTheStandardsExamples)
{
    const Message user = read(kShort);
    EXPECT_EQ(user.hexId, "ADCD00800440401");
    EXPECT_EQ(user.serial, 8193);
    EXPECT_EQ(user.type, BeaconType::Epirb);
    EXPECT_EQ(user.countryName, "United States");

    const Message sgb = read(kSecond);
    EXPECT_EQ(sgb.hexId23, "9934039823D000000000000");
    EXPECT_NEAR(sgb.position->lon, 69.008759, 1e-6);
    EXPECT_EQ(sgb.detail<int>("altitude_m"), 432);
    EXPECT_EQ(read(kSecond.substr(0, 51)).detail<std::string>("bch"), "492A4FC57A49");
    EXPECT_EQ(read(sgb.hexId).serial, 573);
    EXPECT_EQ(read(sgb.hexId).generation, 2);
}

TEST(Beacon406, TakesDigitsAsPeoplePasteThem)
{
    for (const char* text :
         {"adcd00800440401", " ADCD0 08004 40401\r", "0xADCD00800440401", "ADCD0-08004-40401",
          "15 HEX ID: ADCD00800440401", "Beacon 1: ADCD0 08004 40401", "3. ADCD00800440401",
          "ADCD0\u00A008004\u00A040401", "\"ADCD00800440401\",", "HEX ID ADCD00800440401 HOMING",
          "56:E6:80:40:02:20:20:09:65:52:50", "2026-03-14 03:00:00 56E6804002202009655250",
          "FFFE2F 56E6804002202009655250", "56E6804002202009655250 00000000"}) {
        EXPECT_EQ(refusal(text), "read as ADCD00800440401") << text;
    }
    EXPECT_TRUE(read("FFFED0 56E6804002202009655250").selfTest);
}

TEST(Beacon406, SaysWhyItRefuses)
{
    EXPECT_THAT(refusal("ADCD0080044040"), HasSubstr("14 hexadecimal digits"));
    EXPECT_THAT(refusal(""), HasSubstr("0 hexadecimal digits"));
    EXPECT_THAT(refusal("ADCDO0800440401"), HasSubstr("the letter O"));
    EXPECT_THAT(refusal("ADCD00800440401 or ADCD00800440402"), HasSubstr("two beacons"));
    EXPECT_THAT(refusal(std::string(30, '0')), HasSubstr("every digit"));
    EXPECT_THAT(refusal("FFFE2F" + std::string(30, '0')), HasSubstr("all zero"));
    EXPECT_THAT(refusal(first({}).substr(0, 30)), HasSubstr("cut short"));
    EXPECT_THAT(refusal("1934039823D000000000000"), HasSubstr("fixed bits"));
    EXPECT_THAT(refusal(std::string(5000, ' ')), HasSubstr("4096 bytes"));
}

TEST(Beacon406, EncodedPositionsComeBackAndLeaveTheIdAlone)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share(-1, 1);
    for (int round = 0; round < 500; ++round) {
        EpirbCoding epirb = kEpirb;
        epirb.position = round < 2 ? Position{90.0 - 180 * round, 180}
                                   : Position{90 * share(random), 180 * share(random)};
        epirb.selfTest = round % 2 == 0;
        for (const auto& [hex, step] : {std::pair(encodeFirstGeneration(epirb), 4.0 / 3600),
                                        std::pair(encodeSecondGeneration(epirb), 1.0 / 32768)}) {
            const Message message = read(hex);
            EXPECT_NEAR(message.position->lat, epirb.position->lat, step / 2);
            EXPECT_NEAR(message.position->lon, epirb.position->lon, step / 2);
            EXPECT_EQ(message.mmsi, epirb.mmsi);
            EXPECT_EQ(message.selfTest, epirb.selfTest);
            EXPECT_EQ(message.hexId, hex.size() == 36 ? "1D04009A40FFBFF" : "9D149C440011375");
        }
    }
    EXPECT_FALSE(read(encodeFirstGeneration({.mmsi = kEpirb.mmsi})).position);
    EXPECT_FALSE(read(encodeSecondGeneration({.mmsi = kEpirb.mmsi})).position);
}

TEST(Beacon406, CorrectsAllThatItsCodesCan)
{
    std::mt19937 random(1);
    for (int round = 0; round < 420; ++round) {
        const std::string once = damaged(first({}), 25, 106, round % 4, random);
        const Message message = read(damaged(once, 107, 144, round % 3, random));
        EXPECT_EQ(message.corrected, first({}));
        EXPECT_EQ(message.bitsCorrected, round % 4 + round % 3);
        EXPECT_EQ(message.atCorrectionLimit, round % 4 == 3 || round % 3 == 2);
        EXPECT_EQ(read(damaged(kSecond, 3, 252, round % 7, random)).corrected, kSecond);
    }
}

TEST(Beacon406, WorseDamageIsWithheldOrMarkedAsAtTheLimit)
{
    std::mt19937 random(1);
    int refused = 0;
    int coarse = 0;
    for (int round = 0; round < 500; ++round) {
        const auto identity = decodeHex(damaged(first({}), 25, 106, 4, random));
        refused += identity ? 0 : 1;
        EXPECT_TRUE(!identity || identity->atCorrectionLimit);

        const Message message = read(damaged(first({}), 107, 144, 3, random));
        EXPECT_EQ(message.mmsi, kEpirb.mmsi);
        if (!message.atCorrectionLimit) {
            ++coarse;
            EXPECT_EQ(message.position, (Position{50, -5}));
            EXPECT_THAT(message.withheld, HasSubstr("fine position"));
            EXPECT_FALSE(message.detail<std::string>("homing"));
        }
        EXPECT_THAT(refusal(damaged(kSecond, 3, 252, 7, random)), HasSubstr("more than 6"));
    }
    EXPECT_GT(refused, 470);
    EXPECT_GT(coarse, 420);
}

TEST(Beacon406, ADoubtfulSyncIsNoSelfTest)
{
    const std::string rest = first({}).substr(6);
    EXPECT_TRUE(read("FFFED1" + rest).selfTest);
    EXPECT_FALSE(read("FFFEDF" + rest).selfTest);
    EXPECT_THAT(read("1234D0" + rest).withheld, HasSubstr("self-test"));
    EXPECT_FALSE(read("1234D0" + rest).selfTest);
}

TEST(Beacon406, SecondGenerationPaddedAtEitherEnd)
{
    // Types 3 and 7 end in ones, which run on into the fixed bits.
    for (unsigned round = 0; round < 256; ++round) {
        const std::string hex = second({{17, 30, round}, {138, 140, round % 8}});
        Bits bits = bitsOf(hex);
        std::ranges::rotate(bits, bits.begin() + 2);
        EXPECT_EQ(read(hex).corrected, hex);
        EXPECT_EQ(read(hexOf(bits)).corrected, hex);
    }
}

TEST(Beacon406, MarksWhatIsNoOrdinaryDistress)
{
    EXPECT_THAT(words(first({{37, 40, 0b1100}})), HasSubstr("Do not contact the vessel"));
    EXPECT_TRUE(read(first({{37, 40, 0b1110}})).testProtocol);
    EXPECT_TRUE(read(first({{26, 26, 1}, {37, 39, 0b111}})).testProtocol);
    EXPECT_TRUE(read(first({{26, 26, 1}, {37, 39, 0}})).calibration);
    EXPECT_TRUE(read(second({{43, 43, 1}})).testProtocol);
    EXPECT_TRUE(read(second({{1, 16, 65'521}})).calibration);
    EXPECT_TRUE(
        read(encodeSecondGeneration({.mmsi = kEpirb.mmsi, .cancellation = true})).cancellation);
    EXPECT_FALSE(read(second({{155, 158, 15}})).cancellation);
    for (const std::string& hex : {first({}), second({})}) {
        const Message plain = read(hex);
        EXPECT_FALSE(plain.testProtocol || plain.calibration || plain.shipSecurity ||
                     plain.cancellation || plain.selfTest);
    }
}

TEST(Beacon406, AnAircraftsCancellationNeedsBothFields)
{
    const auto tracking = [](std::uint64_t offsets) {
        return read(first({{37, 42, 0b1001'00},
                           {67, 85, 0b1'11111010'1'111111010},
                           {107, 114, 0b00111100},
                           {115, 132, offsets}}));
    };
    EXPECT_TRUE(tracking(0b0'1111'0000'0'1111'0000).cancellation);
    EXPECT_FALSE(tracking(0b0'1111'0000'0'1111'0000).position);
    EXPECT_FALSE(tracking(0b0'1111'0000'0'1111'0001).cancellation);
}

TEST(Beacon406, BitsThatAreNotOffsetsLeaveThePositionCoarse)
{
    const Message national = read(
        first({{37, 40, 0b1010}, {59, 71, 50 << 5 | 3}, {72, 85, 4 << 5}, {107, 110, 0b1100}}));
    EXPECT_EQ(national.position, (Position{50.1, 4}));
    EXPECT_EQ(national.resolutionM, 2 * kMetresPerNm);

    const Message tracking = read(first({{37, 42, 0b1001'00},
                                         {67, 85, 101 << 10 | 9},
                                         {107, 117, 0},
                                         {118, 132, 0b10011'11000'11001}}));
    EXPECT_EQ(tracking.position, (Position{50.5, 4.5}));
    EXPECT_EQ(tracking.aircraftOperator, "BAW");
}

TEST(Beacon406, ReturnLinkWithAnMmsi)
{
    const Message message = read(first({{37, 46, 0b1101'00'1111}, {47, 66, 4321}}));
    EXPECT_EQ(message.mmsi, Mmsi{232004321});
    EXPECT_EQ(message.type, BeaconType::Epirb);
}

TEST(Beacon406, NatureOfDistressDependsOnTheBeacon)
{
    const auto nature = [](std::uint64_t serialType, std::uint64_t emergency) {
        return read(
                   first(
                       {{25, 26, 1}, {37, 39, 0b011}, {40, 42, serialType}, {107, 112, emergency}}))
            .nature;
    };
    EXPECT_EQ(nature(0b010, 0b10'0110), "sinking");
    EXPECT_EQ(nature(0b110, 0b10'0110), "medical help needed, disabled");
    EXPECT_EQ(nature(0b010, 0b00'0110), "");
}

TEST(Beacon406, AnySoundMessageHasWordsAndNoImpossiblePosition)
{
    std::mt19937_64 random(1);
    int positions = 0;
    for (int round = 0; round < 3000; ++round) {
        for (const std::string& hex :
             {first({{25, 85, random()}, {107, 132, random()}}), second({{1, 64, random()},
                                                                         {65, 128, random()},
                                                                         {129, 140, random()},
                                                                         {155, 202, random()}})}) {
            const Message message = read(hex);
            positions += message.position ? 1 : 0;
            EXPECT_TRUE(!message.position || message.position->isValid()) << hex;
            EXPECT_THAT(words(hex), HasSubstr("Hex ID: " + message.hexId));
        }
    }
    EXPECT_GT(positions, 1000);
}

} // namespace
} // namespace watchdeck::beacon406
