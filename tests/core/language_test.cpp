#include "core/base/result.h"
#include "core/geo/position_text.h"
#include "core/geo/units.h"

#include <gtest/gtest.h>

#include <random>

namespace watchdeck {
namespace {

class LanguageTest : public testing::Test {
protected:
    ~LanguageTest() override
    {
        setTranslator(nullptr);
        setUnits({});
    }
};

TEST_F(LanguageTest, ATextIsTranslatedBeforeItIsFilledAndSurvivesAFaultyTranslation)
{
    setTranslator([](std::string_view english) -> std::string {
        if (english == "{} of {}") {
            return "{1}: {0}";
        }
        return english == "Lost {}" ? "Perdu {} {}" : "";
    });
    EXPECT_EQ(say("{} of {}", "{} of {}", 2), "2: {} of {}");
    EXPECT_EQ(fail("{} of {}", 1, 2).value().message, "2: 1");
    EXPECT_EQ(say("Lost {}", "ANNA"), "Lost ANNA");
    EXPECT_EQ(translated("Unheard of"), "Unheard of");
    {
        const StandardWords standard;
        EXPECT_EQ(say("{} of {}", 1, 2), "1 of 2");
    }
    EXPECT_EQ(say("{} of {}", 1, 2), "2: 1");
}

TEST_F(LanguageTest, FiguresFollowTheUnitsExceptInStandardWords)
{
    setUnits({DistanceUnit::Kilometres, SpeedUnit::MetresPerSecond, PositionFormat::Seconds});
    EXPECT_EQ(formatDistance(10), "18.52 km");
    EXPECT_EQ(formatRange(950), "950 m");
    EXPECT_EQ(formatRange(12'340), "12.3 km");
    EXPECT_EQ(formatArea(1, 2), "3.43 km²");
    EXPECT_EQ(formatSpeed(10), "5.1 m/s");
    EXPECT_EQ(formatPosition({54.999'999'9, -8.301'667}), "55°00′00.0″N 008°18′06.0″W");

    setUnits({DistanceUnit::StatuteMiles, SpeedUnit::MilesPerHour, PositionFormat::Degrees});
    EXPECT_EQ(formatDistance(10, 1), "11.5 mi");
    EXPECT_EQ(formatSpeed(10), "11.5 mph");
    EXPECT_EQ(formatPosition({-0.000'001, -8.05}), "00.00000°N 008.05000°W");

    const StandardWords standard;
    EXPECT_EQ(formatDistance(10), "10 NM");
    EXPECT_EQ(formatSpeed(10), "10.0 kn");
    EXPECT_EQ(formatPosition({54.5, -8.05}), "54°30.000′N 008°03.000′W");
}

TEST_F(LanguageTest, APositionInAnyFormatReadsBackWithinThreeMetres)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share(-1, 1);
    for (const auto format :
         {PositionFormat::Minutes, PositionFormat::Seconds, PositionFormat::Degrees}) {
        setUnits({.position = format});
        for (int count = 0; count < 500; ++count) {
            const Position position{90 * share(random), 180 * share(random)};
            const auto read = parsePosition(formatPosition(position));
            ASSERT_TRUE(read) << formatPosition(position) << ": " << read.error().message;
            EXPECT_LT(rangeBearing(position, *read).rangeM, 3) << formatPosition(position);
        }
    }
}

} // namespace
} // namespace watchdeck
