#include "core/geo/position_text.h"

#include <gmock/gmock.h>

#include <random>

namespace watchdeck {
namespace {

void expectAll(Position expected, std::initializer_list<std::string_view> spellings)
{
    for (const std::string_view text : spellings) {
        const auto position = parsePosition(text);
        if (!position) {
            ADD_FAILURE() << text << ": " << position.error().message;
            continue;
        }
        EXPECT_NEAR(position->lat, expected.lat, 1e-6) << text;
        EXPECT_NEAR(position->lon, expected.lon, 1e-6) << text;
    }
}

void expectRefused(const std::string& reason, std::initializer_list<std::string_view> texts)
{
    for (const std::string_view text : texts) {
        const auto position = parsePosition(text);
        EXPECT_THAT(position ? formatPosition(*position) : position.error().message,
                    testing::HasSubstr(reason))
            << text;
    }
}

TEST(PositionText, ReadsDecimalDegrees)
{
    expectAll({54.625, -8.3}, {"54.625, -8.3",
                               "54.625 -8.3",
                               "+54.625,-008.3",
                               "54.625-8.3",
                               "54.625°\t−8.3°",
                               "(54.625; -8.3)",
                               "54,625 -8,3",
                               "54,625, -8,3",
                               "54,625;-8,3",
                               "54,625N 8,3W",
                               "54.625N 8.3W",
                               "n54.625 w8.3",
                               "8.3°W 54.625°N",
                               "54.625 north / 8.3 west",
                               "lat 54.625 lon -8.3",
                               "Lng: -8.3, Lat: 54.625",
                               "Lat. 54.625 N Long. 8.3 W",
                               "geo:54.625,-8.3",
                               "GEO:54.625,-8.3,12;u=35",
                               "geo:0,0?q=54.625,-8.3(Wreck)"});
    expectAll({54, 8}, {"54 8", "54,8", "54N 8E", "N54 E008"});
}

TEST(PositionText, ReadsMinutesAndSeconds)
{
    expectAll({54.625, -8.3}, {"54-37.5N 008-18.0W",
                               "54-37.5N-008-18.0W",
                               "54-37.5N - 008-18W",
                               "54 37.5 N, 8 18 W",
                               "N 54 37.5 W 8 18",
                               "54°37.500′N 008°18.000′W",
                               "54º37,5’N 8º18,0’W",
                               "54°37'.5N 8°18'.0W",
                               "54°37·5´N\u00A08°18´W",
                               "54 37.5 -8 18",
                               "54° 37.5', -8° 18'",
                               "54 37 30 N 8 18 00 W",
                               "54°37'30\"N 8°18'00\"W",
                               "54°37′30″N 8°18′0″W",
                               "54°37’30’’N 8°18’W",
                               "54:37:30N 8:18:00W",
                               "54-37-30N 008-18-00W",
                               "54d37m30sN 8d18m0sW",
                               "54 deg 37 min 30 sec N 8 deg 18 min W",
                               "W8°18' N54°37.5'",
                               "5437.500,N,00818.000,W",
                               "5437.5N00818W",
                               "543730N 0081800W"});
    expectAll({-32.310833, 165.046833}, {"32-18.65S 165-02.81E", "32d18m39s S 165d2.81m E"});
    expectAll({-0.5, -0.5}, {"-0 30, -0 30", "00-30S 000-30W"});
    expectAll({-90, 180}, {"90S 180E"});
}

TEST(PositionText, RefusesWhatIsImpossibleOrAmbiguous)
{
    expectRefused("must be under 60", {"54 60.0N 8 18E", "54 37 61N 8 18 0E", "5437N 00875E"});
    expectRefused("comes first", {"120.5, 30.2", "90 01N 8E"});
    expectRefused("over 180", {"54, 181"});
    expectRefused("minus sign", {"54.6N -8.3W", "S-54.6 E8.3", "50.1 - 4.2"});
    expectRefused("one latitude", {"54N 8S", "54E 8W"});
    expectRefused("E or W", {"54.6N 8.3", "54 37 8"});
    expectRefused("leading zeros", {"5437.25N 118.1E", "5437N 0818E"});
    expectRefused("decimal mark", {"54.37.15N 8.18.06E", ".5 .5"});
    expectRefused("only the last", {"54.5 30N 8E"});
    expectRefused("then minutes", {"54°30\"N 8°E"});
    expectRefused("geo:", {"geo:54.6", "geo:91,0", "geo:1,2;crs=moon"});
    expectRefused("not a position", {"", "235001234", "SEA BREEZE", "NEW 2", "54.37", "12:30",
                                     "54-37", "N", "nan nan", "1 2 3 4 5 6 7 8"});
}

TEST(PositionText, ReadsWhatTheScreenShows)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share(-1, 1);
    for (int round = 0; round < 1000; ++round) {
        const Position position{share(random) * 90, share(random) * 180};
        const auto read = parsePosition(formatPosition(position));
        ASSERT_TRUE(read) << formatPosition(position);
        EXPECT_LT(localDistanceM(position, *read), 1.4); // Half of 0.001′ each way.
    }
}

TEST(PositionText, NeverGivesAnInvalidPosition)
{
    constexpr std::string_view alphabet = "0123456789012345 NSEW.,-:'\"*dm";
    std::mt19937 random(2);
    int accepted = 0;
    for (int round = 0; round < 20000; ++round) {
        std::string text(random() % 14, ' ');
        std::ranges::generate(text, [&] { return alphabet[random() % alphabet.size()]; });
        if (const auto position = parsePosition(text)) {
            ++accepted;
            EXPECT_TRUE(position->isValid()) << text;
        }
    }
    EXPECT_GT(accepted, 50);
}

} // namespace
} // namespace watchdeck
