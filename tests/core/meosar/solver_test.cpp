#include "core/meosar/dsp/fft.h"
#include "tests/core/meosar/solving.h"

#include <gmock/gmock.h>

namespace watchdeck::meosar {
namespace {

using simulation::Emitter;
using simulation::Scene;
using testing::HasSubstr;

TEST(Solver, ReadsWhatNoOneChannelCan)
{
    EXPECT_THAT(solved({.satellites = 1, .emitters = {beacon(19)}}).bursts, testing::IsEmpty());
    const Found found = solved({.satellites = 24, .emitters = {beacon(19)}});
    ASSERT_EQ(found.bursts.size(), 1);
    EXPECT_EQ(found.bursts[0].hex, kFirst);
    EXPECT_NEAR(found.bursts[0].offsetS, 0.4, 0.005);
    EXPECT_NEAR(found.bursts[0].frequencyHz, 406.0283e6, 1);
    EXPECT_LT(reachOf(found.bursts[0].fix), 1.5);
    EXPECT_LT(majorOf(found.bursts[0].fix), 5000);
}

TEST(Solver, GivesEllipsesThatAreNeitherTightNorLoose)
{
    constexpr int runs = 60;
    std::vector<double> reaches;
    for (std::uint64_t seed = 1; seed <= runs; ++seed) {
        Emitter emitter = beacon(26 + static_cast<double>(seed % 20));
        simulation::drawTolerances(emitter, seed);
        const Found found = solved({.seed = seed, .lengthS = 1.3, .emitters = {emitter}});
        ASSERT_EQ(found.bursts.size(), 1) << seed;
        EXPECT_EQ(found.bursts[0].hex, kFirst) << seed;
        reaches.push_back(reachOf(found.bursts[0].fix));
    }
    std::ranges::sort(reaches);
    // Of true 95 % ellipses, the median reach is 0.48.
    EXPECT_THAT(reaches[runs / 2], testing::AllOf(testing::Gt(0.35), testing::Lt(0.65)));
    EXPECT_LT(reaches[runs - 8], 1);
    EXPECT_LT(reaches.back(), 2);
}

TEST(Solver, FindsNothingInNoise)
{
    const Found found = solved({.lengthS = 20, .satellites = 16});
    EXPECT_EQ(found.error, "");
    EXPECT_EQ(found.bursts.size() + found.interferers.size(), 0);
}

TEST(Solver, SeparatesOverlappingBurstsFromAnInterfererAndNamesADeadChannel)
{
    Emitter weak = beacon(27, {0.55});
    weak.hex = kOther;
    weak.frequencyHz += 150;
    weak.position = {43, -20};
    const Emitter carrier{.frequencyHz = 406.0265e6, .position = {52, 4}, .cn0DbHz = 42};
    const Found found = solved({.satellites = 16,
                                .flaws = {{3, {.dead = true}}},
                                .emitters = {beacon(40), weak, carrier}});
    ASSERT_EQ(found.bursts.size(), 2);
    EXPECT_EQ(found.bursts[0].hex, kFirst);
    EXPECT_EQ(found.bursts[1].hex, kOther);
    EXPECT_LT(reachOf(found.bursts[1].fix, weak.position), 1.5);
    EXPECT_FALSE(found.bursts[0].channels[3].used);
    EXPECT_THAT(found.remarks,
                HasSubstr(found.bursts[0].channels[3].satellite + ": it contributes nothing"));
    ASSERT_EQ(found.interferers.size(), 1);
    EXPECT_LT(reachOf(found.interferers[0].fix, carrier.position), 1.5);
}

TEST(Solver, ReadsBothOfTwoBurstsThatOverlapOnOneFrequency)
{
    struct Case {
        Position place;
        double laterS = 0;
        double cn0DbHz = 0;
    };
    // Far apart, in one harbour, and aboard one vessel.
    for (const auto& [place, laterS, cn0DbHz] : {Case{{43, -20}, 0, 36},
                                                 {{48.02, -9}, 0.1, 30},
                                                 {{48.02, -9}, 0.3, 36},
                                                 {kPlace, 0.05, 30},
                                                 {kPlace, 0.2, 36}}) {
        SCOPED_TRACE(laterS);
        Emitter other = beacon(cn0DbHz, {0.401 + laterS});
        other.hex = kOther;
        other.position = place;
        other.first.bitRate = 402;
        const Found found = solved({.satellites = 12, .emitters = {beacon(36), other}});
        ASSERT_EQ(found.bursts.size(), 2);
        EXPECT_EQ(found.bursts[0].hex, kFirst);
        EXPECT_EQ(found.bursts[1].hex, kOther);
        EXPECT_LT(reachOf(found.bursts[0].fix), 1.5);
        EXPECT_LT(reachOf(found.bursts[1].fix, place), 1.5);
    }
}

TEST(Solver, TakesNoSidebandOfAVeryStrongBurstForAnother)
{
    EXPECT_THAT(solved({.satellites = 12, .emitters = {beacon(55)}}).bursts, testing::SizeIs(1));
}

TEST(Solver, LocatesAnInterfererWithFourSatellites)
{
    const Found found =
        solved({.satellites = 4, .emitters = {{.position = kPlace, .cn0DbHz = 35}}});
    ASSERT_EQ(found.interferers.size(), 1);
    EXPECT_LT(reachOf(found.interferers[0].fix), 1.5);
}

TEST(Solver, MeasuresAMovingBeacon)
{
    Emitter moving = beacon(36);
    moving.speedMs = 2.5;
    moving.courseDeg = 70;
    const Found found = solved({.satellites = 12, .emitters = {moving}});
    ASSERT_EQ(found.bursts.size(), 1);
    const Fix fix = found.bursts[0].fix.value_or(Fix{});
    EXPECT_LT(reachOf(fix), 1.5);
    EXPECT_NEAR(fix.speedMs.value_or(0), 2.5, 0.3);
    EXPECT_NEAR(fix.courseDeg.value_or(0), 70, 10);
}

TEST(Solver, GivesNoConfidentWrongFixOfAMovingBeaconWithFewSatellites)
{
    int fixes = 0;
    for (const auto& [satellites, speedMs] :
         {std::pair(3, 1), {3, 10}, {4, 1}, {4, 10}, {6, 100}}) {
        Emitter moving = beacon(35);
        simulation::drawTolerances(moving, 1);
        moving.speedMs = speedMs;
        moving.courseDeg = 70;
        const Found found = solved({.seed = 3, .satellites = satellites, .emitters = {moving}});
        ASSERT_FALSE(found.bursts.empty());
        EXPECT_EQ(found.bursts[0].hex, kFirst);
        if (found.bursts[0].fix) {
            EXPECT_LT(reachOf(found.bursts[0].fix), 1.5) << satellites << " at " << speedMs;
            ++fixes;
        }
    }
    EXPECT_GE(fixes, 3);
}

TEST(Solver, ReadsTheSecondGeneration)
{
    const Found found = solved(secondGenerationScene(28));
    ASSERT_EQ(found.bursts.size(), 1);
    EXPECT_EQ(found.bursts[0].generation, 2);
    EXPECT_EQ(found.bursts[0].hex, kSecond);
    EXPECT_LT(reachOf(found.bursts[0].fix), 1.5);
    EXPECT_LT(majorOf(found.bursts[0].fix), 1000);
}

TEST(Solver, LocatesABurstThatItCannotRead)
{
    Emitter garbled = beacon(34);
    garbled.hex = "5A5A0FF0C3A596E1D2B4780F1E2D3C";
    const Found found = solved({.emitters = {garbled}});
    ASSERT_EQ(found.bursts.size(), 1);
    EXPECT_FALSE(found.bursts[0].verified);
    EXPECT_EQ(found.bursts[0].hex, "");
    EXPECT_LT(reachOf(found.bursts[0].fix), 1.5);
}

TEST(Solver, LooksBackAndAheadForAKnownBeacon)
{
    const Emitter faint = beacon(14, {1, 101.5});
    EXPECT_THAT(solved({.lengthS = 3, .emitters = {beacon(14, {1})}}).bursts, testing::IsEmpty());
    const Found found = solved({.lengthS = 106, .emitters = {faint, beacon(30, {52})}});
    ASSERT_EQ(found.bursts.size(), 3);
    for (const auto& [burst, startS] : {std::pair(0, 1.0), {2, 101.5}}) {
        EXPECT_TRUE(found.bursts[burst].foundAgain);
        EXPECT_EQ(found.bursts[burst].hexId, found.bursts[1].hexId);
        EXPECT_NEAR(found.bursts[burst].offsetS, startS, 0.005);
    }
}

TEST(Solver, FusesBurstsIntoATighterFix)
{
    const Found found = solved({.lengthS = 8, .emitters = {beacon(26, {0.4, 2.4, 4.4, 6.4})}});
    ASSERT_EQ(found.bursts.size(), 4);
    const Burst& last = found.bursts.back();
    EXPECT_EQ(last.fusedFrom, 4);
    EXPECT_LT(majorOf(last.fused), 0.65 * majorOf(last.fix));
    EXPECT_LT(reachOf(last.fused), 1.5);
}

TEST(Solver, ReadsTogetherBurstsThatAreEachTooWeak)
{
    const Found found =
        solved({.lengthS = 12, .emitters = {beacon(19, {0.4, 2.4, 4.4, 6.4, 8.4, 10.4})}});
    const auto together =
        std::ranges::find_if(found.bursts, [](const Burst& it) { return it.readFrom > 1; });
    ASSERT_NE(together, found.bursts.end());
    EXPECT_EQ(together->hex, kFirst);
}

TEST(Solver, LearnsChannelBiasesFromAReferenceBeacon)
{
    Emitter reference = beacon(42);
    reference.position = {51, -2};
    reference.first.bitRate = 401.3;
    Emitter casualty = beacon(36, {2.4});
    casualty.hex = kOther;
    const Scene scene{.lengthS = 4,
                      .flaws = {{0, {.frequencyBiasHz = 0.5, .timeBiasUs = 20}},
                                {1, {.frequencyBiasHz = -0.5}},
                                {2, {.frequencyBiasHz = 0.4, .timeBiasUs = -20}},
                                {3, {.frequencyBiasHz = -0.4}}},
                      .emitters = {reference, casualty}};
    const Found before = solved(scene);
    ASSERT_EQ(before.bursts.size(), 2);
    const Found after =
        solved(scene, {.references = {{before.bursts[0].hexId, reference.position}}});
    ASSERT_EQ(after.bursts.size(), 2);
    ASSERT_EQ(after.calibration.size(), 8);
    EXPECT_NEAR(after.calibration[0].frequencyBiasHz - after.calibration[1].frequencyBiasHz, 1,
                0.1);
    EXPECT_NEAR(after.calibration[0].timeBiasUs - after.calibration[2].timeBiasUs, 40,
                3 * std::hypot(after.calibration[0].timeSigmaUs, after.calibration[2].timeSigmaUs));
    EXPECT_LT(reachOf(after.bursts[1].fix), 1.5);
    EXPECT_LT(majorOf(after.bursts[1].fix), majorOf(before.bursts[1].fix) / 3);
}

TEST(Solver, ReadsButGivesNoPositionWithTooFewSatellites)
{
    for (const int satellites : {1, 2}) {
        const Found found = solved({.satellites = satellites, .emitters = {beacon(38)}});
        ASSERT_EQ(found.bursts.size(), 1) << satellites;
        EXPECT_EQ(found.bursts[0].hex, kFirst);
        EXPECT_FALSE(found.bursts[0].fix);
        EXPECT_THAT(found.bursts[0].problem, HasSubstr("too few satellites"));
    }
}

TEST(Solver, AgreesWithItselfScalarOnOneThread)
{
    const Scene scene{.emitters = {beacon(28)}};
    const Found quick = solved(scene, {.threads = 3});
    useScalarCode(true);
    const Found slow = solved(scene, {.threads = 1});
    useScalarCode(false);
    ASSERT_EQ(quick.bursts.size(), 1);
    ASSERT_EQ(slow.bursts.size(), 1);
    EXPECT_LT(reachOf(quick.bursts[0].fix, slow.bursts[0].fix.value_or(Fix{}).position), 0.05);
}

} // namespace
} // namespace watchdeck::meosar
