#include "core/simulation/homing_study.h"

#include "core/homing/estimate.h"
#include "core/homing/plane.h"
#include "core/simulation/fleet/random.h"

#include <Eigen/LU>
#include <cmath>

namespace watchdeck::simulation {
namespace {

using Searcher = HomingTrials::Searcher;

/// Where it is at the end of a run, which is at time 0.
constexpr Position kBeacon{50.3, -4.2};
constexpr double kErrorDeg = 5;
constexpr double kWildShare = 0.1;

struct Run {
    homing::Clues clues;
    double boundM2 = 0;
};

double normal(Random& random)
{
    const double radius = std::sqrt(-2 * std::log(1 - random.between(0.0, 1.0)));
    return radius * std::cos(random.between(0.0, 2 * std::numbers::pi));
}

/// A point for each second, about the beacon, on a track that is turned at random.
std::vector<Eigen::Vector2d> trackOf(Searcher searcher, Random& random)
{
    std::vector<Eigen::Vector2d> track;
    const auto leg = [&](double east, double north, int seconds) {
        for (int second = 0; second < seconds; ++second) {
            track.emplace_back(track.back() + Eigen::Vector2d(east, north));
        }
    };
    if (searcher == Searcher::Aircraft) {
        track.emplace_back(-1000, -1500);
        leg(0, 50, 60);
    } else if (searcher == Searcher::Boat) {
        track.emplace_back(-200, -300);
        leg(0, 4, 100);
        leg(4, 0, 30);
    } else {
        const double east = random.between(-70.0, -20.0);
        track.emplace_back(east, random.between(-130.0, -70.0));
        leg(0, 1.25, 120);
        leg(1.25, 0, 100);
    }
    const double turn = random.between(0.0, 2 * std::numbers::pi);
    for (Eigen::Vector2d& point : track) {
        point = Eigen::Vector2d(point.x() * std::cos(turn) - point.y() * std::sin(turn),
                                point.x() * std::sin(turn) + point.y() * std::cos(turn));
    }
    return track;
}

Run runOf(Searcher searcher, const homing::Beliefs& beliefs, Random& random)
{
    const auto track = trackOf(searcher, random);
    Eigen::Vector2d drift;
    for (double& part : drift) {
        part = normal(random) * beliefs.driftSpreadMs;
    }
    const double compassDeg = normal(random) * beliefs.compassErrorDeg;
    const double exponent = random.between(2.0, 3.5);
    const double atOneMetreDbm = -40 + 10 * (exponent - 2) + 5 * normal(random);
    double shadowDb = 4 * normal(random);

    // Of the place, the drift and the compass.
    Eigen::Matrix<double, 5, 5> information = Eigen::Matrix<double, 5, 5>::Zero();
    information(2, 2) = information(3, 3) = std::pow(std::max(beliefs.driftSpreadMs, 1e-6), -2);
    information(4, 4) = std::pow(std::max(beliefs.compassErrorDeg * kRadiansPerDegree, 1e-6), -2);
    Run run;
    double seconds = 1 - static_cast<double>(track.size());
    for (const Eigen::Vector2d& point : track) {
        const Time time(fromSeconds(seconds));
        const Position from = homing::positionAt(kBeacon, {point.x(), point.y()});
        const Eigen::Vector2d to = seconds * drift - point;
        if (searcher == Searcher::WalkerBySignal) {
            // A shadow lasts for about 20 m, and each reading fades besides.
            shadowDb = 0.94 * shadowDb + 4 * std::sqrt(1 - 0.94 * 0.94) * normal(random);
            const double fadeDb = 10 * std::log10(-std::log(1 - random.between(0.0, 1.0)) + 1e-3);
            run.clues.strengths.push_back(
                {time, from,
                 atOneMetreDbm - 10 * exponent * std::log10(to.norm() + 1) + shadowDb + fadeDb});
        } else if (random.chance(kWildShare)) {
            run.clues.sights.push_back({time, from, random.between(0.0, 360.0), kErrorDeg});
        } else {
            const double trueDeg = std::atan2(to.x(), to.y()) / kRadiansPerDegree;
            run.clues.sights.push_back(
                {time, from, trueDeg + compassDeg + kErrorDeg * normal(random), kErrorDeg});
            const Eigen::Vector2d across = Eigen::Vector2d(to.y(), -to.x()) / to.squaredNorm();
            Eigen::Matrix<double, 5, 1> slope;
            slope << across, seconds * across, 1;
            information += slope * slope.transpose() / std::pow(kErrorDeg * kRadiansPerDegree, 2);
        }
        ++seconds;
    }
    if (!run.clues.sights.empty()) {
        run.boundM2 = information.inverse().topLeftCorner<2, 2>().trace();
    }
    return run;
}

} // namespace

HomingScore studyHoming(const HomingTrials& trials)
{
    Random random(trials.seed);
    homing::Beliefs beliefs;
    if (!trials.drifts) {
        beliefs.driftSpreadMs = beliefs.compassErrorDeg = 0;
    }
    HomingScore score;
    double fixed = 0;
    for (int count = 0; count < trials.runs; ++count) {
        const Run run = runOf(trials.searcher, beliefs, random);
        if (const auto fix = homing::estimate(run.clues, beliefs, Time()).fix) {
            ++fixed;
            score.errorM += std::pow(localDistanceM(fix->position, kBeacon), 2);
            score.boundM += run.boundM2;
            score.heldShare += homing::holds(*fix, kBeacon) ? 1 : 0;
        }
    }
    return {fixed / trials.runs, std::sqrt(score.errorM / fixed), std::sqrt(score.boundM / fixed),
            score.heldShare / fixed};
}

double meanMicroamps(const homing::SearchBeacon::Settings& settings, BeaconUse use)
{
    constexpr double kSleepMicroamps = 2;
    constexpr double kListenMicroamps = 5400;
    constexpr double kAdvertMicrocoulombs = 12;
    constexpr double kToneMicrocoulombs = 6;
    constexpr Duration kLength = 1h;

    homing::SearchBeacon beacon(settings, Time());
    if (use == BeaconUse::Calling || use == BeaconUse::Fast) {
        beacon.callForHelp(Time());
    }
    std::uint16_t counter = 0;
    for (Time now; now < Time(kLength); now = beacon.nextDeadline()) {
        beacon.advanceTo(now);
        if (use == BeaconUse::Fast) {
            beacon.receive(now, {settings.id, ++counter, 0, 0, homing::Reply{.isFound = true}});
        } else if (use == BeaconUse::Relaying) {
            beacon.receive(now, {settings.id + 1, ++counter, 0, 1, homing::Call{}});
        }
    }
    const auto& [adverts, tones, listening] = beacon.airtime();
    return kSleepMicroamps + (static_cast<double>(adverts) * kAdvertMicrocoulombs +
                              static_cast<double>(tones) * kToneMicrocoulombs +
                              toSeconds(std::min(listening, kLength)) * kListenMicroamps) /
                                 toSeconds(kLength);
}

} // namespace watchdeck::simulation
