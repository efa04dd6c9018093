#include "core/base/text.h"
#include "core/codec/ecall/vin.h"
#include "tests/core/ecall/ecall_fixture.h"

#include <random>

namespace watchdeck::ecall {
namespace {

Msd randomMsd(std::mt19937& random)
{
    const auto between = [&](int least, int most) {
        return std::uniform_int_distribution(least, most)(random);
    };
    const auto bytes = [&] {
        return std::string(static_cast<std::size_t>(between(1, 12)),
                           static_cast<char>(between(0, 255)));
    };
    Msd msd = crashOf(fmt::format("VF1{:014}", between(0, 999'999'999)));
    msd.version = between(1, 3);
    msd.messageId = between(0, 255);
    msd.automatic = between(0, 1) == 1;
    msd.test = between(0, 1) == 1;
    msd.positionTrusted = between(0, 1) == 1;
    msd.vehicleType = between(1, 13);
    msd.propulsion = between(0, 63);
    msd.timestamp = static_cast<std::uint32_t>(random());
    msd.latMas = between(-324'000'000, 324'000'000);
    msd.lonMas = between(-648'000'000, 648'000'000);
    msd.direction = between(0, 179);
    msd.n1 = Msd::Delta{between(-512, 511), between(-512, 511)};
    msd.n2 = msd.version < 3 && between(0, 1) == 0 ? std::nullopt : msd.n2;
    msd.occupants = between(0, 1) == 0 ? std::nullopt : std::optional(between(0, 255));
    if (between(0, 1) == 0) {
        msd.oid = fmt::format("1.{}", between(0, 70'000));
        msd.additional = bytes();
    }
    for (Msd::Extensions* place :
         {&msd.propulsionExtensions, &msd.structureExtensions, &msd.messageExtensions}) {
        if (between(0, 3) == 0) {
            *place = {std::nullopt, bytes()};
        }
    }
    return msd;
}

TEST(MsdTest, EveryVersionComesBackAsItWasWritten)
{
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round) {
        const Msd msd = randomMsd(random);
        ASSERT_TRUE(encodeMsd(msd).and_then(decodeMsd) == msd) << hexOf(msd);
    }
}

TEST(MsdTest, ACutOneGivesOnlyTrueFieldsAndNamesTheRest)
{
    std::mt19937 random(2);
    for (int round = 0; round < 200; ++round) {
        const Msd whole = randomMsd(random);
        const std::string bytes = encodeMsd(whole).value();
        for (std::size_t size = 1; size < bytes.size(); ++size) {
            const Msd cut = decodeMsd(bytes.substr(0, size)).value();
            const auto isTrueOrMissing = [&](auto member, const char* name) {
                return std::ranges::count(cut.missing, name) > 0 ? !(cut.*member)
                                                                 : cut.*member == whole.*member;
            };
            ASSERT_TRUE(
                whole.vin.starts_with(cut.vin) && isTrueOrMissing(&Msd::automatic, "automatic") &&
                isTrueOrMissing(&Msd::vehicleType, "vehicle_type") &&
                isTrueOrMissing(&Msd::propulsion, "propulsion") &&
                isTrueOrMissing(&Msd::timestamp, "timestamp") &&
                isTrueOrMissing(&Msd::latMas, "lat_mas") &&
                isTrueOrMissing(&Msd::lonMas, "lon_mas") && isTrueOrMissing(&Msd::n2, "n2") &&
                isTrueOrMissing(&Msd::occupants, "occupants"))
                << hexOf(whole, size);
        }
    }
}

TEST(MsdTest, RandomBytesNeverGiveAPlaceOffTheEarth)
{
    std::mt19937 random(3);
    int positions = 0;
    for (int round = 0; round < 20'000; ++round) {
        std::string bytes(random() % 150 + 1, '\0');
        std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
        bytes.front() = static_cast<char>(random() % 3 + 1);
        const Msd msd = decodeMsd(bytes).value_or(Msd());
        positions += msd.position() ? 1 : 0;
        ASSERT_TRUE(msd.position().value_or(kOrigin).isValid());
        ASSERT_TRUE(std::ranges::all_of(msd.earlierPositions(), &Position::isValid));
    }
    EXPECT_GT(positions, 100);
}

TEST(MsdTest, AFieldThatDoesNotFitIsRefused)
{
    Msd msd = crashOf("WVWZZZ1JZXW00000I");
    EXPECT_THAT(encodeMsd(msd).error().message, HasSubstr("vin must be"));
    msd = crashOf();
    msd.n1 = Msd::Delta{512, 0};
    EXPECT_FALSE(encodeMsd(msd));
    EXPECT_THAT(decodeMsd("\x04\x24").error().message, HasSubstr("version 4"));
}

TEST(MsdTest, EarlierPositionsFollowFromEachOther)
{
    const auto earlier = crashOf().earlierPositions();

    ASSERT_THAT(earlier, SizeIs(2));
    EXPECT_NEAR(earlier[0].lon, kOrigin.lon - 1.0 / 3600, 1e-7);
    EXPECT_NEAR(earlier[1].lon, kOrigin.lon - 4.0 / 3600, 1e-7);
}

TEST(VinTest, GivesMakerYearAndCheck)
{
    EXPECT_EQ(readVin(kVin, 2026).maker, "Volkswagen");
    EXPECT_EQ(readVin(kVin, 2026).modelYear, 1999);
    EXPECT_TRUE(readVin("1M8GDM9AXKP042788", 2026).checkDigitHolds);
    EXPECT_FALSE(readVin("1M8GDM9AXKP042789", 2026).checkDigitHolds);
    EXPECT_EQ(readVin("WVW", 2026).maker, "Volkswagen");
}

} // namespace
} // namespace watchdeck::ecall
