#include "core/homing/attitude.h"
#include "core/homing/estimate.h"
#include "core/homing/plane.h"
#include "core/homing/signal.h"
#include "core/simulation/homing_study.h"
#include "tests/core/homing/packets.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::test {
namespace {

using namespace homing;

using simulation::HomingTrials;
using simulation::Random;

/// The worst error over bearings from `least` to `most`.
double worstErrorDeg(const Elements& elements, double least, double most,
                     std::complex<double> echo = 0)
{
    Random random(3);
    DirectionFinder finder(AntennaArray::make(kHz, elements, 0).value(), 250e3);
    double worst = 0;
    for (int step = 0; step <= 24; ++step) {
        const double bearing = least + (most - least) * step / 24;
        const auto packet = packetOf(elements, {{bearing, 0}, {bearing + 70, 0, echo}},
                                     random.between(-60e3, 60e3), 0.05, random);
        const Angle angle = finder.find(std::to_string(step), packet).value();
        worst = std::max(worst, std::abs(std::remainder(angle.bearingDeg - bearing, 360)));
    }
    return worst;
}

TEST(Bearing, AnyGeometryGivesItWhateverTheCrystal)
{
    EXPECT_LT(worstErrorDeg(ringOf(8, 0.06), 0, 345), 1.5);
    EXPECT_LT(
        worstErrorDeg({{0, 0, 0}, {0.05, 0, 0}, {0.05, 0.04, 0}, {0, 0.04, 0}, {0.02, 0.02, 0.05}},
                      0, 345),
        4);
    EXPECT_LT(worstErrorDeg({{0, 0, 0}, {0.05, 0, 0}, {0.1, 0, 0}, {0.15, 0, 0}}, -55, 55), 4);
}

TEST(Bearing, AReflectionOfHalfTheStrengthHardlyMovesIt)
{
    for (const double phase : {0.0, 1.5, 3.0}) {
        EXPECT_LT(worstErrorDeg(ringOf(8, 0.06), 0, 345, std::polar(0.5, phase)), 4) << phase;
    }
}

TEST(Bearing, NoiseHasALowQuality)
{
    Random random(4);
    const Elements ring = ringOf(8, 0.06);
    DirectionFinder finder(AntennaArray::make(kHz, ring, 0).value(), 250e3);
    EXPECT_GT(finder.find("a", packetOf(ring, {{40, 10}}, 0, 0.1, random))->quality, 0.9);
    EXPECT_LT(finder.find("b", packetOf(ring, {}, 0, 1, random))->quality, 0.3);
}

TEST(Bearing, AnArrayWhoseElementsAreTooFarApartGivesALowQuality)
{
    Random random(4);
    const auto qualityOf = [&](const Elements& elements) {
        DirectionFinder finder(AntennaArray::make(kHz, elements, 0).value(), 250e3);
        return finder.find("a", packetOf(elements, {{40, 0}}, 0, 0.05, random))->quality;
    };
    EXPECT_LT(qualityOf(ringOf(4, 0.21)), 0.3);
    EXPECT_GT(qualityOf(ringOf(4, 0.035)), 0.9);
    EXPECT_GT(qualityOf({{0, 0, 0}, {0.06, 0, 0}, {0.12, 0, 0}, {0.18, 0, 0}}), 0.9);
}

TEST(Attitude, ATiltedDeckIsLevelled)
{
    EXPECT_NEAR(trueBearingDeg(30, 0, {350}), 20, 1e-9);
    // Heeled 30° to starboard, a beacon on the horizon at 45° stands 20.7° above the deck.
    EXPECT_NEAR(trueBearingDeg(40.893, 20.705, {0, 0, 30}), 45, 0.01);
    EXPECT_NEAR(trueBearingDeg(-40.893, 20.705, {0, 0, 30}, true), 315, 0.01);
    // With the bow up 30°, it stands below.
    EXPECT_NEAR(trueBearingDeg(49.107, -20.705, {0, 30, 0}), 45, 0.01);
}

TEST(HomingFix, ItComesNearTheBoundWithAnHonestEllipse)
{
    for (const auto searcher : {HomingTrials::Searcher::Boat, HomingTrials::Searcher::Aircraft}) {
        for (const bool drifts : {false, true}) {
            const auto score = simulation::studyHoming({searcher, drifts, 1000, 11});
            EXPECT_GT(score.fixedShare, 0.99);
            EXPECT_LT(score.errorM, 1.3 * score.boundM);
            EXPECT_NEAR(score.heldShare, 0.95, 0.02);
        }
    }
}

TEST(HomingFix, TheSignalAlongATrackWithATurnGivesOne)
{
    const auto score =
        simulation::studyHoming({HomingTrials::Searcher::WalkerBySignal, false, 100, 11});
    EXPECT_GT(score.fixedShare, 0.3);
    EXPECT_GT(score.heldShare, 0.85);
}

TEST(HomingFix, HeadingStraightForItGivesNoFixButACourse)
{
    Random random(5);
    for (int run = 0; run < 50; ++run) {
        Clues clues;
        for (int second = 0; second < 40; ++second) {
            clues.sights.push_back(
                {kStart + second * 1s, at(0, 3 * second), random.between(-8.0, 8.0)});
        }
        const Estimate result = estimate(clues, {}, kStart + 40s);
        EXPECT_FALSE(result.fix);
        EXPECT_NEAR(result.moveDeg.value_or(0), 45, 10);
    }
}

TEST(HomingFix, OneWildBearingGivesNoRange)
{
    for (int wildDeg = 0; wildDeg < 360; wildDeg += 10) {
        Clues clues{.sights = {{kStart, at(0, 0), 1.0 * wildDeg}}};
        for (int step = 1; step <= 3; ++step) {
            clues.sights.push_back({kStart + step * 5s, at(0, 25 * step), 20});
            EXPECT_FALSE(estimate(clues, {}, kStart + step * 5s).fix) << wildDeg;
        }
    }
}

TEST(HomingFix, BearingsThatMeetBehindOrHardlyCrossAreRefused)
{
    const auto fixOf = [](double first, double second) {
        return estimate({.sights = {{kStart, at(0, 0), first, 2, "a", true},
                                    {kStart, at(10'000, 0), second, 2, "b", true}}},
                        {}, kStart)
            .fix;
    };
    EXPECT_LT(metresBetween(fixOf(45, 315).value().position, at(5000, 5000)), 15);
    EXPECT_FALSE(fixOf(315, 45));
    EXPECT_FALSE(fixOf(5, 355));
}

TEST(HomingFix, ItsOwnPositionTightensAFixAndAFalseOneIsDoubted)
{
    Clues clues;
    for (int second = 0; second < 60; ++second) {
        const Position from = at(5 * second - 150, 0);
        clues.sights.push_back(
            {kStart + second * 1s, from, rangeBearing(from, at(0, 200)).bearingDeg});
    }
    const Time now = kStart + 1min;
    const Fix alone = estimate(clues, {}, now).fix.value();
    clues.claims = {{now, at(3, 200), 5}};
    const Fix both = estimate(clues, {}, now).fix.value();
    EXPECT_EQ(both.basis, Fix::Basis::BearingsAndPosition);
    EXPECT_LT(both.ellipse.majorM, alone.ellipse.majorM / 2);
    clues.claims = {{now, at(900, -700), 5}};
    const Fix doubted = estimate(clues, {}, now).fix.value();
    EXPECT_TRUE(doubted.doubtsPosition);
    EXPECT_TRUE(holds(doubted, at(0, 200)));
}

TEST(Warmth, WavesThatHideTheBeaconDoNotMakeItColder)
{
    for (const auto& [slope, trend] :
         {std::pair{0.0, Trend::Steady}, {0.3, Trend::Warmer}, {-0.3, Trend::Colder}}) {
        std::vector<Strength> strengths;
        for (int second = 0; second <= 30; ++second) {
            const double shadow = second > 24 && second % 2 == 0 ? 20 : 0;
            strengths.push_back({kStart + second * 1s, {}, -80 + slope * second - shadow});
        }
        EXPECT_EQ(warmthOf(strengths, kStart + 30s).value().trend, trend);
        EXPECT_FALSE(warmthOf(strengths, kStart + 2min));
    }
}

} // namespace
} // namespace watchdeck::test
