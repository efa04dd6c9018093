#include "core/search/planner.h"
#include "core/search/sweep.h"
#include "tests/core/cases/drift_fixture.h"

namespace watchdeck::search {
namespace {

using Kind = Pattern::Kind;

void expectStartsWith(const Pattern& pattern, const std::vector<Offset>& expected,
                      Offset shift = {})
{
    const std::vector<Position> points = pattern.waypoints();
    ASSERT_GE(points.size(), expected.size());
    for (std::size_t index = 0; index < expected.size(); ++index) {
        EXPECT_LT(lengthOf(offsetOf(points[index]) * (1 / kMetresPerNm) + shift - expected[index]),
                  0.001)
            << index;
    }
}

TEST(Patterns, AreThoseOfTheManual)
{
    expectStartsWith(
        {Kind::Square, kOrigin, 0, 4, 4, 1},
        {{0, 0}, {0, 1}, {1, 1}, {1, -1}, {-1, -1}, {-1, 2}, {2, 2}, {2, -2}, {-2, -2}});
    EXPECT_NEAR(squareOf(kOrigin, 0, 1, 25).trackNm(), 20, 1e-6);
    const Pattern sector{Kind::Sector, kOrigin, 10, 4};
    expectStartsWith(sector, {{},
                              along(10, 2),
                              along(70, 2),
                              along(250, 2),
                              along(310, 2),
                              along(130, 2),
                              along(190, 2),
                              {}});
    EXPECT_NEAR(sector.trackNm(), 18, 1e-6);
    const Pattern parallel{Kind::Parallel, kOrigin, 90, 10, 6, 1, true};
    expectStartsWith(parallel, {{0.5, 0.5}, {9.5, 0.5}, {9.5, 1.5}, {0.5, 1.5}}, {5, 3});
    const Pattern creeping{Kind::Creeping, kOrigin, 0, 10, 6, 1};
    expectStartsWith(creeping, {{0.5, 0.5}, {0.5, 5.5}, {1.5, 5.5}, {1.5, 0.5}}, {5, 3});
    EXPECT_NEAR(parallel.trackNm(), 59, 1e-6);
    EXPECT_NEAR(creeping.trackNm(), 59, 1e-6);
    Pattern line{Kind::TrackLine,
                 at(3000, 0),
                 90,
                 1,
                 1,
                 1,
                 false,
                 {at(3000, 0), travel(at(3000, 0), 0, 18'520)}};
    expectStartsWith(line.movedTo(kOrigin), {{0, 0.5}, {10, 0.5}, {10, -0.5}, {0, -0.5}});
    EXPECT_THAT(refusal(validate(Pattern{Kind::Parallel, kOrigin, 0, 100, 100, 0.1})),
                HasSubstr("widen the spacing"));
}

TEST(SweepWidth, FollowsTheTables)
{
    EXPECT_NEAR(sweepWidth(Size::Person, Craft::Ship, 12, {5, 20}).nm(), 0.25, 1e-9);
    EXPECT_NEAR(sweepWidth(Size::Raft6, Craft::Helicopter, 120, {7.5, 5, 0, true}).nm(),
                2.3 * 0.9 * 0.9, 1e-9);
    EXPECT_NEAR(sweepWidth(Size::Ship, Craft::Boat, 20, {30, 0, 2}).nm(), 16.6 * 0.9, 1e-9);
    EXPECT_EQ(sweepWidth(Size::Raft4, Craft::Vessel, 20, {0}).nm(), 0);
    EXPECT_NEAR(detectionChance(0.405), 0.333, 0.001);
}

TEST(Effort, ParallelLegsGiveTheNormalCurveAndAnEmptySearchMovesTheMap)
{
    DriftRun run = steadyRun("PIW-1", 0, 48h);
    run.start.positionErrorNm = 1;
    const Cloud cloud = drift(run).value();
    for (const auto& [coverage, chance] : {std::pair{0.5, 0.393}, {1.0, 0.632}, {2.0, 0.865}}) {
        auto weights = evenWeights(cloud);
        EXPECT_NEAR(
            discount(cloud,
                     {coverage / 2, sailed({Kind::Parallel, kOrigin, 30, 12, 12, 0.5}, kStart, 20)},
                     weights),
            chance, 0.005);
    }
    const Pattern east{Kind::Parallel, at(3 * 1852, 0), 0, 12, 6, 0.25};
    auto weights = evenWeights(cloud);
    EXPECT_NEAR(containment(cloud, weights, east, kStart, kStart), 0.5, 0.01);
    Sweep sweep{0.25, sailed(east, kStart, 20), true};
    EXPECT_LT(discount(cloud, sweep, weights), 0.01) << "a silence of 40 minutes is not believed";
    sweep.isReported = false;
    discount(cloud, sweep, weights);
    normalise(weights);
    EXPECT_NEAR(containment(cloud, weights, east, kStart, kStart), 0.368 / 1.368, 0.025);
}

struct Situation {
    const char* name;
    const char* object;
    double windMs;
    Duration adrift;
    double trackNm;
    std::vector<double> sweepWidthsNm;
};

/// The best of the expanding squares on the datum that have no more track and begin no later.
double bestSquares(const Cloud& cloud, const std::vector<Searcher>& searchers)
{
    double best = 0;
    for (const double spacing : {0.25, 0.5, 1.0, 2.0}) {
        auto weights = evenWeights(cloud);
        double success = 0;
        for (int turn = 0; const Searcher& each : searchers) {
            const Time commences = meetingTime(each.position, each.setsOut, each.transitKn,
                                               meanTrack(cloud, evenWeights(cloud)));
            const Position datum =
                spreadOf(cloud, evenWeights(cloud), commences + each.longestSearch / 2).mean;
            const double trackNm = toHours(each.longestSearch) * each.searchKn * kSearchingPart;
            const Pattern square =
                squareOf(datum, 45 * turn++,
                         std::max(spacing * each.sweepWidthNm, each.leastSpacingNm()), 4 * trackNm);
            success += discount(cloud,
                                {each.sweepWidthNm, until(sailed(square, commences, each.searchKn),
                                                          commences + each.longestSearch)},
                                weights);
        }
        best = std::max(best, success);
    }
    return best;
}

TEST(Planner, BeatsSquaresOnTheDatumJudgedOnFreshParticles)
{
    for (const Situation& each : std::vector<Situation>{
             {"person, 1 h", "PIW-1", 8, 1h, 0, {0.3}},
             {"boat in two lobes, 10 h", "FISHING-VESSEL-1", 12, 10h, 0, {1}},
             {"raft along 30 NM", "LIFE-RAFT-DB-10", 10, 4h, 30, {1.5}},
             {"person along 10 NM, 3 units", "PIW-1", 8, 4h, 10, {0.3, 0.25, 0.1}}}) {
        DriftRun run = steadyRun(each.object, each.windMs, 24h);
        run.start = {each.object,
                     {{kStart, kOrigin},
                      {kStart + fromHours(each.trackNm / 10), at(each.trackNm * 1852, 0)}}};
        run.environment.current.typed = {{{}, 60, 0.7}};
        const Cloud known = drift(run).value();
        run.seed = 2;
        const Cloud fresh = drift(run).value();
        std::vector<Searcher> searchers;
        searchers.reserve(each.sweepWidthsNm.size());
        for (const double width : each.sweepWidthsNm) {
            searchers.push_back(
                {at(0, -10'000), kStart + each.adrift, 20, 12, width, kStart + 24h});
        }
        auto weights = evenWeights(fresh);
        double planned = 0;
        for (std::size_t index = 0;
             const auto& sortie : plan(known, evenWeights(known), searchers)) {
            const Searcher& unit = searchers[index++];
            ASSERT_TRUE(sortie);
            const auto track = sailed(sortie->pattern, sortie->commences, unit.searchKn);
            EXPECT_LE(track.back().time - track.front().time, unit.longestSearch + 1s);
            planned += discount(fresh, {unit.sweepWidthNm, track}, weights);
        }
        const double squares = bestSquares(fresh, searchers);
        fmt::print("{}: planned {:.3f}, squares {:.3f}\n", each.name, planned, squares);
        EXPECT_GT(planned, squares) << each.name;
    }
}

TEST(Planner, GivesASmallCloudAShortSearchThatCanBeSteered)
{
    DriftRun run = steadyRun("LIFE-RAFT-DB-10", 5, 12h);
    run.start.positionErrorNm = 0.1;
    const Cloud cloud = drift(run).value();
    const std::vector<Searcher> ship{{at(0, 5000), kStart, 12, 12, 0.9, kStart + 6h}};
    const Sortie sortie = plan(cloud, evenWeights(cloud), ship).front().value();
    auto weights = evenWeights(cloud);
    EXPECT_GT(discount(cloud, {0.9, sailed(sortie.pattern, sortie.commences, 12)}, weights), 0.9);
    EXPECT_GE(sortie.pattern.spacingNm, 0.3 - 1e-6);

    EXPECT_LT(sortie.pattern.trackNm(), 24) << "three hours would be 30 NM";
}

TEST(Planner, BringsAUnitHomeWithinItsEndurance)
{
    DriftRun run = steadyRun("LIFE-RAFT-DB-10", 10, 12h);
    run.start.positionErrorNm = 5;
    const Cloud cloud = drift(run).value();
    const Position base = at(0, 110'000);
    const std::vector<Searcher> searchers{{base, kStart, 120, 90, 1.5, kStart + 90min, base},
                                          {base, kStart, 20, 12, 2, kStart + 4h, base}};
    const auto sorties = plan(cloud, evenWeights(cloud), searchers);
    ASSERT_TRUE(sorties[0]);
    const auto track = sailed(sorties[0]->pattern, sorties[0]->commences, 90);
    const auto flight = [&](Position place) {
        return fromHours(rangeBearing(base, place).rangeM / 1852 / 120);
    };
    EXPECT_GE(track.front().time + 1s, kStart + flight(track.front().position));
    EXPECT_LE(track.back().time + flight(track.back().position), kStart + 90min + 2s);
    EXPECT_GT(track.back().time - track.front().time, 20min);
    EXPECT_FALSE(sorties[1]) << "it cannot get there and back";
}

} // namespace
} // namespace watchdeck::search
