#include "core/homing/signal.h"

#include "core/homing/plane.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace watchdeck::homing {
namespace {

/// The signal is `atOneMetreDbm - 10 exponent log10(range)`, for a beacon of 0 dBm.
struct Law {
    double exponent;
    double atOneMetreDbm;
};

/// Free space, broken ground, and the sea between antennas 0.1 m and 2 m high.
constexpr std::array<Law, 3> kLaws{{{2, -40}, {3, -30}, {4, -14}}};
constexpr double kPowerSpreadDb = 10;
constexpr double kFadingDb = 5;
/// Readings nearer than this to each other share their shadow.
constexpr double kShadowM = 20;
constexpr double kNearestM = 2;

struct Reading {
    Offset at;
    double rssiDbm;
    double seconds;
};

struct Cloud {
    Offset centre;
    double eastEast = 0;
    double northNorth = 0;
    double eastNorth = 0;
    double bestScore = 0;
};

double upperQuartile(std::span<const Strength> strengths)
{
    std::vector<double> levels;
    for (const Strength& each : strengths) {
        levels.push_back(each.rssiDbm);
    }
    std::ranges::sort(levels);
    return levels[levels.size() * 3 / 4];
}

/// The last few seconds' worth, but for a slow beacon three readings.
std::span<const Strength> lastOf(std::span<const Strength> strengths)
{
    std::size_t count = 0;
    for (const Strength& each : strengths | std::views::reverse) {
        const Duration age = strengths.back().time - each.time;
        if (age > (count < 3 ? 65s : 5s)) {
            break;
        }
        ++count;
    }
    return strengths.last(count);
}

double rangeAt(double rssiDbm)
{
    const auto by = [&](const Law& law) {
        return std::pow(10, (law.atOneMetreDbm - rssiDbm) / (10 * law.exponent));
    };
    return std::min(by(kLaws.front()), by(kLaws.back()));
}

/// One reading for each stretch of the track, the latest first, moved on with the drift.
std::vector<Reading> readingsOf(std::span<const Strength> strengths, Position origin,
                                const Beliefs& beliefs, Time now)
{
    constexpr std::size_t kMostReadings = 80;
    std::vector<Reading> readings;
    std::vector<Strength> stretch;
    const auto close = [&] {
        const Strength& middle = stretch[stretch.size() / 2];
        const Offset at = localOffset(origin, middle.position.value_or(origin));
        const double age = toSeconds(now - middle.time);
        readings.push_back(
            {{at.east + age * beliefs.driftMs.east, at.north + age * beliefs.driftMs.north},
             upperQuartile(stretch),
             age});
        stretch.clear();
    };
    for (const Strength& each : strengths | std::views::reverse) {
        if (!each.position || readings.size() >= kMostReadings) {
            continue;
        }
        if (!stretch.empty() && localDistanceM(stretch.front().position.value_or(origin),
                                               *each.position) >= kShadowM / 2) {
            close();
        }
        stretch.push_back(each);
    }
    if (!stretch.empty()) {
        close();
    }
    return readings;
}

double scoreOf(Offset place, std::span<const Reading> readings)
{
    double sumLoss = 0;
    double sumLevel = 0;
    double lossLoss = 0;
    double lossLevel = 0;
    double levelLevel = 0;
    for (const Reading& each : readings) {
        const double east = place.east - each.at.east;
        const double north = place.north - each.at.north;
        const double loss = 5 * std::log10(east * east + north * north + kNearestM * kNearestM);
        sumLoss += loss;
        sumLevel += each.rssiDbm;
        lossLoss += loss * loss;
        lossLevel += loss * each.rssiDbm;
        levelLevel += each.rssiDbm * each.rssiDbm;
    }
    const auto count = static_cast<double>(readings.size());
    // Neighbours share a shadow, so they count as half. The size of the fading is not known either,
    // which gives Student's distribution.
    const double independent = count / 2;
    constexpr double kPriorCount = 4;
    double best = -1e300;
    for (const auto& [exponent, atOneMetreDbm] : kLaws) {
        const double power = (sumLevel + exponent * sumLoss) / count;
        const double variance =
            (levelLevel + 2 * exponent * lossLevel + exponent * exponent * lossLoss) / count -
            power * power;
        best = std::max(
            best, -(independent + kPriorCount) / 2 *
                          std::log(kPriorCount * kFadingDb * kFadingDb + independent * variance) -
                      std::pow((power - atOneMetreDbm) / kPowerSpreadDb, 2) / 2);
    }
    // Each doubling of the range is as likely as the last, though it holds four times the ground.
    return best - std::numbers::ln10 * sumLoss / count / 5;
}

/// The mean and spread of the probability over a square.
template <class Score>
Cloud cloudOver(Offset centre, double halfM, const Score& score)
{
    constexpr int kSteps = 20;
    const double step = halfM / kSteps;
    std::vector<std::pair<Offset, double>> cells;
    double best = -1e300;
    for (int row = -kSteps; row <= kSteps; ++row) {
        for (int column = -kSteps; column <= kSteps; ++column) {
            const Offset place{centre.east + column * step, centre.north + row * step};
            best = std::max(best, cells.emplace_back(place, score(place)).second);
        }
    }
    Cloud cloud{.bestScore = best};
    double total = 0;
    for (auto& [place, weight] : cells) {
        weight = std::exp(weight - best);
        total += weight;
        cloud.centre.east += weight * place.east;
        cloud.centre.north += weight * place.north;
    }
    cloud.centre = {cloud.centre.east / total, cloud.centre.north / total};
    cloud.eastEast = cloud.northNorth = step * step / 6;
    for (const auto& [place, weight] : cells) {
        const double east = place.east - cloud.centre.east;
        const double north = place.north - cloud.centre.north;
        cloud.eastEast += weight / total * east * east;
        cloud.northNorth += weight / total * north * north;
        cloud.eastNorth += weight / total * east * north;
    }
    return cloud;
}

} // namespace

std::optional<Warmth> warmthOf(std::span<const Strength> strengths, Time now)
{
    constexpr double kChangeDb = 2;
    constexpr double kErrorDb = 6;
    if (strengths.empty() || now - strengths.back().time > 35s) {
        return std::nullopt;
    }
    const auto recent = lastOf(strengths);
    const double level = upperQuartile(recent);
    Warmth warmth{level, Trend::Unknown, rangeAt(level + kErrorDb), rangeAt(level - kErrorDb)};
    // It is compared with some seconds before, since a walker gains little in one.
    auto before = strengths.first(strengths.size() - recent.size());
    while (before.size() > 3 && strengths.back().time - before.back().time < 12s) {
        before = before.first(before.size() - 1);
    }
    if (before.size() >= 3 && recent.front().time - before.back().time < 65s) {
        const double change = level - upperQuartile(lastOf(before));
        warmth.trend = change > 0 ? Trend::Warmer : Trend::Colder;
        if (std::abs(change) < kChangeDb) {
            warmth.trend = Trend::Steady;
        }
    }
    return warmth;
}

std::optional<Fix> fitSignal(std::span<const Strength> strengths, const std::optional<Sight>& line,
                             const Beliefs& beliefs, Time now)
{
    constexpr std::size_t kLeastReadings = 8;
    const auto placed = std::ranges::find_if(
        strengths, [](const Strength& each) { return each.position.has_value(); });
    if (placed == strengths.end()) {
        return std::nullopt;
    }
    const Position origin = placed->position.value_or(Position{});
    const std::vector<Reading> readings = readingsOf(strengths, origin, beliefs, now);
    if (readings.size() < kLeastReadings) {
        return std::nullopt;
    }
    const Offset lineFrom = line ? localOffset(origin, line->from) : Offset{};
    const auto score = [&](Offset place) {
        if (!line) {
            return scoreOf(place, readings);
        }
        const double error =
            wrapAngle(std::atan2(place.east - lineFrom.east, place.north - lineFrom.north) -
                      line->bearingDeg * kRadiansPerDegree) /
            (std::hypot(line->errorDeg, beliefs.compassErrorDeg) * kRadiansPerDegree);
        return scoreOf(place, readings) - std::min(error * error / 2, 8.0);
    };
    const Reading& loudest = *std::ranges::max_element(readings, {}, &Reading::rssiDbm);
    const double reachM = std::clamp(4 * rangeAt(loudest.rssiDbm - 2 * kPowerSpreadDb), 100.0, 2e3);
    Cloud cloud = cloudOver(loudest.at, reachM, score);
    if (const double halfM = 5 * std::sqrt(cloud.eastEast + cloud.northNorth); halfM < reachM) {
        cloud = cloudOver(cloud.centre, halfM, score);
    }

    // The near readings place it, and it has drifted since.
    double nearness = 0;
    double age = 0;
    double range = 0;
    for (const Reading& each : readings) {
        const double apart =
            std::hypot(each.at.east - cloud.centre.east, each.at.north - cloud.centre.north);
        const double weight = 1 / (apart * apart + kShadowM * kShadowM);
        nearness += weight;
        age += weight * each.seconds;
        range += apart / static_cast<double>(readings.size());
    }
    // The middle of two likely places, as on the two sides of a straight track, is no fix.
    const bool isBetween = score(cloud.centre) < cloud.bestScore - 3;
    if (isBetween ||
        ellipseOf(cloud.eastEast, cloud.northNorth, cloud.eastNorth).majorM > 2 * range) {
        return std::nullopt;
    }
    const double drifted = std::pow(beliefs.driftSpreadMs * age / nearness, 2);
    return Fix{.position = rounded(positionAt(origin, cloud.centre)),
               .ellipse =
                   ellipseOf(cloud.eastEast + drifted, cloud.northNorth + drifted, cloud.eastNorth),
               .basis = Fix::Basis::Signal};
}

} // namespace watchdeck::homing
