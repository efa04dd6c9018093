#include "core/geo/position_text.h"
#include "core/search/correction.h"
#include "core/search/probability.h"
#include "core/search/survival.h"
#include "core/search/worksheet.h"
#include "tests/core/cases/drift_fixture.h"

namespace watchdeck::search {
namespace {

double nmFrom(Position position, std::string_view expected)
{
    return rangeBearing(position, parsePosition(expected).value()).rangeM / kMetresPerNm;
}

/// A current on a grid a degree to each side of kOrigin, hour by hour.
Field currentField(int hours, const std::function<Offset(Offset place)>& flowAt)
{
    Field field{Medium::Current, "made", {49, -5}, 0.05, 0.05, 41, 41};
    auto values = std::make_shared<std::vector<std::int16_t>>();
    for (int hour = 0; hour <= hours; ++hour) {
        field.times.push_back(kStart + hour * 1h);
        for (int row = 0; row < 41; ++row) {
            for (int column = 0; column < 41; ++column) {
                const Offset flow =
                    flowAt({(column - 20) * 0.05 * 71'696, (row - 20) * 0.05 * 111'229});
                values->push_back(static_cast<std::int16_t>(std::lround(flow.east * 1000)));
                values->push_back(static_cast<std::int16_t>(std::lround(flow.north * 1000)));
            }
        }
    }
    field.samples.values = values;
    return field;
}

TEST(Worksheet, GivesTheDanishMaritimeAuthoritysExamples)
{
    const Waypoint lastKnown{kStart, {61, -51}};
    const Object& person = *findObject(kPerson);
    Environment environment;
    environment.wind.typed = {{{}, 30, 15}};
    environment.current.typed = {{{}, 45, 5}};
    WorksheetChoices choices{Method::Rapid, 0.1, 1, HandLeeway{0.011, 0.068, 0}};
    const Worksheet one = workOut(lastKnown, 1, person, environment, choices, kStart + 1h).value();
    EXPECT_NEAR(one.driftNm, 4.775, 0.001);
    EXPECT_NEAR(one.driftDeg, 45.78, 0.1);
    EXPECT_NEAR(one.radiusNm, 2.533, 0.001);
    EXPECT_LT(nmFrom(one.datum, "61-03.328N 050-52.939W"), 0.02);
    for (std::size_t index = 0;
         const char* corner : {"61-06.905N 050-52.842W", "61-03.278N 050-45.541W",
                               "60-59.748N 050-53.043W", "61-03.375N 051-00.331W"}) {
        EXPECT_LT(nmFrom(one.corners.at(index++), corner), 0.02) << corner;
    }
    const Worksheet classic = workOut(lastKnown, 1, person, environment,
                                      {Method::Classic, 0.1, 1.1, choices.leeway}, kStart + 1h)
                                  .value();
    EXPECT_NEAR(classic.errorNm, 1.750, 0.001);
    EXPECT_NEAR(classic.radiusNm, 1.925, 0.001);
    EXPECT_NEAR(classic.containment, 0.648, 0.001);

    environment.wind.typed.push_back({kStart + 30min, 20, 10});
    environment.current.typed.push_back({kStart + 30min, 35, 8});
    const Worksheet two =
        workOut(lastKnown, 0.1, person, environment, choices, kStart + 1h).value();
    EXPECT_LT(nmFrom(two.datum, "61-04.854N 050-51.794W"), 0.02);
    EXPECT_NEAR(two.radiusNm, 2.083, 0.002);
    EXPECT_THAT(workOut(lastKnown, 1, person, {}, choices, kStart + 1h).error().message,
                HasSubstr("needs the wind"));
}

/// Published coefficients: slope, offset and deviation, downwind, right and left.
struct Published {
    const char* key;
    std::array<double, 3> down;
    std::array<double, 3> right;
    std::array<double, 3> left;
};

std::ostream& operator<<(std::ostream& out, const Published& published)
{
    return out << published.key;
}

class CloudTest : public testing::TestWithParam<Published> {};

TEST_P(CloudTest, HasTheMeanAndSpreadOfTheClosedForm)
{
    const auto& [key, down, right, left] = GetParam();
    constexpr double wind = 10;
    constexpr double metresPerCmS = 24 * 36;
    // An error of 1 cm/s adds wind / 20 + 1 / 2 = 1 cm/s. Downwind it is a normal cut off below.
    const double cut = -20 * down[0] / down[2];
    const double hazard = std::exp(-cut * cut / 2) / std::sqrt(2 * std::numbers::pi) /
                          (std::erfc(cut / std::numbers::sqrt2) / 2);
    const double north = (down[0] * wind + down[1] + down[2] * hazard) * metresPerCmS;
    const double northSpread =
        down[2] * std::sqrt(1 + cut * hazard - hazard * hazard) * metresPerCmS;
    // The side is a telegraph signal, whose mean over the day has this variance.
    const double flips = -2 * std::log(0.96) * 24;
    const double side = 2 * (flips - 1 + std::exp(-flips)) / (flips * flips);
    const double toRight = right[0] * wind + right[1];
    const double toLeft = left[0] * wind + left[1];
    const double east = (toRight + toLeft) / 2 * metresPerCmS;
    const double eastSpread =
        metresPerCmS / 2 *
        std::sqrt(side * (std::pow(toRight - toLeft, 2) + std::pow(right[2] - left[2], 2)) +
                  std::pow(right[2] + left[2], 2));

    DriftRun run = steadyRun(key, wind, 24h);
    run.particles = 100'000;
    const Cloud cloud = drift(run).value();
    Offset sum;
    Offset squares;
    for (const Particle particle : cloud.at(kStart + 24h)) {
        const Offset at = localOffset(kOrigin, cloud.positionOf(particle));
        sum = sum + at * 1e-5;
        squares = squares + Offset{at.east * at.east, at.north * at.north} * 1e-5;
    }
    const double off = lengthOf(sum - Offset{east, north}) / std::hypot(east, north);
    const double across = std::sqrt(squares.east - sum.east * sum.east) / eastSpread;
    const double ahead = std::sqrt(squares.north - sum.north * sum.north) / northSpread;
    fmt::print("{}: centre off by {:.2f} %, spread {:.3f} and {:.3f} of the closed form\n", key,
               100 * off, ahead, across);
    EXPECT_LT(off, 0.01);
    EXPECT_NEAR(ahead, 1, 0.05);
    EXPECT_NEAR(across, 1, 0.05);
}

INSTANTIATE_TEST_SUITE_P(
    Drift, CloudTest,
    testing::Values(Published{"PIW-1", {0.96, 0, 12}, {0.54, 0, 9.4}, {-0.54, 0, 9.4}},
                    Published{
                        "LIFE-RAFT-DB-10", {3.52, -2.5, 6.1}, {0.62, -3, 3.5}, {-0.45, -0.2, 3.6}},
                    Published{"FISHING-VESSEL-1", {2.47, 0, 12}, {2.76, 0, 9.4}, {-2.76, 0, 9.4}},
                    Published{"SAILBOAT-1", {4.5, 0, 19.4}, {4.95, 0, 18.42}, {-2.82, 0, 24.95}}),
    [](const auto& each) { return std::to_string(each.index); });

TEST(Drift, ClosesItsCircleInAnEddy)
{
    DriftRun run = steadyRun("PIW-1", 0, 12h);
    run.particles = 1;
    run.start.track = {{kStart, at(5000, 0)}};
    constexpr double turnsPerS = 2 * std::numbers::pi / (12 * 3600);
    run.environment.current.forecast =
        currentField(12, [](Offset place) { return Offset{-place.north, place.east} * turnsPerS; });
    const Cloud cloud = drift(run).value();
    const auto missM = [&](Duration after, Position expected) {
        return metresBetween(cloud.positionOf(cloud.at(kStart + after).front()), expected);
    };
    fmt::print("After a circle of 31.4 km it is {:.0f} m from its start\n",
               missM(12h, at(5000, 0)));
    EXPECT_LT(missM(6h, at(-5000, 0)), 60);
    EXPECT_LT(missM(12h, at(5000, 0)), 60);
}

TEST(Drift, StartsAnywhereAlongATrackAndIsTheSameOnAnyNumberOfThreads)
{
    DriftRun run = steadyRun("PIW-1", 0, 4h);
    run.start.track = {{kStart, kOrigin}, {kStart + 2h, at(24'000, 0)}};
    run.environment.current.typed = {{{}, 0, 1}};
    const Cloud cloud = drift(run).value();
    // One that starts at the far end has had two hours, and one at the near end four.
    for (const Particle particle : cloud.at(kStart + 4h)) {
        const Offset place{particle.x * 71'696.0, particle.y * 111'229.0};
        ASSERT_NEAR(place.north, 1852 * (4 - place.east / 12'000), 5);
    }
    EXPECT_NEAR(spreadOf(cloud, evenWeights(cloud), kStart).majorM, 24'000 / std::sqrt(12), 100);
    run.threads = 3;
    EXPECT_EQ(drift(run)->frames.back().back().y, cloud.frames.back().back().y);
}

TEST(Drift, StrandsOnASpitNarrowerThanAStep)
{
    LandMask land{{50, -4.1}, 0.001, 0.01, 100, 20, std::vector<std::uint8_t>(2000)};
    std::fill_n(land.isLand.begin() + 1000, 20, 1);
    DriftRun run = steadyRun("PIW-1", 0, 3h);
    run.environment.current.typed = {{{}, 0, 4}};
    run.land = &land;
    const Cloud cloud = drift(run).value();
    const auto weights = evenWeights(cloud);
    EXPECT_EQ(strandedPart(cloud, weights, kStart + 30min), 0);
    EXPECT_EQ(strandedPart(cloud, weights, kStart + 1h), 1);
    EXPECT_NEAR(spreadOf(cloud, weights, kStart + 3h).mean.lat, 50.0505, 0.0006);
}

TEST(Drift, NeverTakesWhatIsNotKnownForCalm)
{
    DriftRun run = steadyRun("PIW-1", 0, 48h);
    run.environment.current.forecast = currentField(6, [](Offset) { return Offset{0.1, 0}; });
    EXPECT_EQ(drift(run)->end(), kStart + 6h);
    EXPECT_THAT(drift(run)->warnings,
                ElementsAre(HasSubstr("current forecast ends at 14 Mar 09:00Z")));
    run.environment.current.forecast = currentField(48, [](Offset) { return Offset{2, 0}; });
    EXPECT_EQ(drift(run)->end(), kStart + 10h);
    EXPECT_THAT(drift(run)->warnings, ElementsAre(HasSubstr("leaves the forecast's area")));
    run.start.track = {{kStart - 1min, kOrigin}};
    EXPECT_THAT(drift(run).error().message, HasSubstr("does not cover"));

    run = steadyRun("PIW-1", 0, 1h);
    run.environment = {};
    const Cloud cloud = drift(run).value();
    EXPECT_THAT(cloud.warnings, SizeIs(2));
    EXPECT_GT(spreadOf(cloud, evenWeights(cloud), kStart + 1h).minorM, 1200);
}

TEST(Drift, TheMapsHalfIsTheCircleOfTheProbableErrorAcrossTheDateLine)
{
    DriftRun run = steadyRun("PIW-1", 0, 1h);
    run.start = {"PIW-1", {{kStart, {-17, 179.99}}}, 2, 0, 0};
    const Cloud cloud = drift(run).value();
    const ProbabilityMap map = mapOf(cloud, evenWeights(cloud), kStart);
    EXPECT_NEAR(map.areaNm2(0.5), std::numbers::pi * 4, 0.5);
    for (const Position corner : map.outline(0.5)) {
        EXPECT_NEAR(rangeBearing(cloud.anchor, corner).rangeM / kMetresPerNm, 2, 0.3);
    }
}

TEST(Drift, ABeaconsDriftCorrectsTheCurrentAsFarAsItsFixesAreGood)
{
    const Environment environment = steadyRun("PIW-2", 10, 1h).environment;
    // Its leeway is 4.8 cm/s to the north, and the rest is a current that nobody knew of.
    const std::vector<Waypoint> fixes{{kStart, kOrigin}, {kStart + 1h, at(1800, 172.8)}};
    const Object& beacon = *findObject("PIW-2");
    const Correction sharp = correctionFrom(fixes, 0.02, beacon, environment, 0.3).value();
    EXPECT_NEAR(sharp.shiftMs.east, 0.5, 0.01);
    EXPECT_NEAR(sharp.shiftMs.north, 0, 0.001);
    EXPECT_LT(sharp.currentErrorKn, 0.15);
    EXPECT_LT(correctionFrom(fixes, 2.5, beacon, environment, 0.3)->shiftMs.east, 0.01);
    const std::vector<Waypoint> aboard{{kStart, kOrigin}, {kStart + 1h, at(20'000, 0)}};
    EXPECT_FALSE(correctionFrom(aboard, 0.02, beacon, environment, 0.3));
}

TEST(Survival, FollowsThePublishedTableAndCurve)
{
    EXPECT_EQ(survivalIn(8).expected, "1-3 h");
    EXPECT_NEAR(survivalIn(10).recordedHours, 11.9, 0.05);
    EXPECT_THAT(survivalIn(30).words(), HasSubstr("never a reason to stop"));
}

} // namespace
} // namespace watchdeck::search
