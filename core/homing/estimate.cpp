#include "core/homing/estimate.h"

#include "core/homing/attitude.h"
#include "core/homing/bearing_fit.h"
#include "core/homing/signal.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace watchdeck::homing {
namespace {

/// It closes the range and opens the angle alike.
constexpr double kOffLineDeg = 45;
constexpr double kLegM = 30;

double apartDeg(double first, double second)
{
    return std::remainder(first - second, 360);
}

/// From where the searcher was a leg ago to where they last were.
std::optional<double> courseOf(const std::vector<Position>& track)
{
    for (const Position& earlier : track | std::views::reverse) {
        if (localDistanceM(earlier, track.back()) >= kLegM) {
            return rangeBearing(earlier, track.back()).bearingDeg;
        }
    }
    return std::nullopt;
}

/// To the side that the searcher is making for already.
double acrossTheLine(const Clues& clues, const Sight& line)
{
    std::vector<Position> track;
    for (const Sight& sight : clues.sights) {
        if (sight.source == line.source) {
            track.push_back(sight.from);
        }
    }
    const bool isToPort =
        apartDeg(courseOf(track).value_or(line.bearingDeg), line.bearingDeg) < -10;
    return line.bearingDeg + (isToPort ? -kOffLineDeg : kOffLineDeg);
}

/// On while it grows warmer, and then square to the track, which tells its two sides apart.
std::optional<double> bySignal(const Clues& clues, Time now)
{
    std::vector<Position> track;
    for (const Strength& each : clues.strengths) {
        if (each.position) {
            track.push_back(*each.position);
        }
    }
    const auto warmth = warmthOf(clues.strengths, now);
    const auto course = courseOf(track);
    if (!warmth || !course) {
        return std::nullopt;
    }
    return *course + (warmth->trend == Trend::Colder ? 90 : 0);
}

/// A beacon whose own positions show it moving otherwise than was believed is placed by the last
/// few of them, since a walker does not hold a course.
std::optional<Fix> fitIfMoving(const Clues& clues, Beliefs beliefs, Time now)
{
    constexpr std::size_t kLastFew = 3;
    const std::vector<Claim>& claims = clues.claims;
    double speedMs = 0;
    for (std::size_t back = 1; back < std::min(claims.size(), kLastFew + 2); ++back) {
        const Claim& earlier = claims[claims.size() - 1 - back];
        const double seconds = std::max(toSeconds(claims.back().time - earlier.time), 1.0);
        const Offset moved = localOffset(earlier.position, claims.back().position);
        const double strayedM = std::hypot(moved.east - seconds * beliefs.driftMs.east,
                                           moved.north - seconds * beliefs.driftMs.north);
        if (strayedM > 2.5 * std::hypot(claims.back().errorM, seconds * beliefs.driftSpreadMs)) {
            speedMs = std::max(speedMs, strayedM / seconds);
        }
    }
    if (speedMs == 0) {
        return std::nullopt;
    }
    beliefs.driftSpreadMs = std::max(beliefs.driftSpreadMs, 2 * speedMs);
    Clues recent{
        .sights = clues.sights,
        .claims = {claims.end() - static_cast<std::ptrdiff_t>(std::min(claims.size(), kLastFew)),
                   claims.end()}};
    std::erase_if(recent.sights,
                  [&](const Sight& each) { return each.time < recent.claims.front().time; });
    const auto fix = fitBearings(recent, beliefs, now);
    return fix && !fix->doubtsPosition ? fix : std::nullopt;
}

} // namespace

Estimate estimate(const Clues& clues, const Beliefs& beliefs, Time now)
{
    const auto line = steadyLine(clues.sights);
    Estimate result{.fix = fitIfMoving(clues, beliefs, now)};
    if (!result.fix) {
        result.fix = fitBearings(clues, beliefs, now);
    }
    if (!result.fix) {
        result.fix = fitSignal(clues.strengths, line, beliefs, now);
    }
    const bool isLong = result.fix && result.fix->ellipse.majorM > kLegM &&
                        result.fix->ellipse.majorM > 2.5 * result.fix->ellipse.minorM;
    if (line && (!result.fix || isLong)) {
        result.moveDeg = acrossTheLine(clues, *line);
    } else if (!result.fix || (result.fix->basis == Fix::Basis::Signal &&
                               result.fix->ellipse.majorM > 2 * kLegM)) {
        result.moveDeg = bySignal(clues, now);
    }
    if (result.moveDeg) {
        result.moveDeg = wrapBearing(std::round(*result.moveDeg / 5) * 5);
    }
    return result;
}

std::optional<Sight> steadyLine(std::span<const Sight> sights)
{
    constexpr std::size_t kMostSights = 5;
    constexpr double kAgreeDeg = 20;
    if (sights.empty()) {
        return std::nullopt;
    }
    Sight line = sights.back();
    std::vector<double> recent;
    for (const Sight& sight : sights | std::views::reverse) {
        if (recent.size() == kMostSights || line.time - sight.time > 45s) {
            break;
        }
        if (sight.source == line.source && localDistanceM(sight.from, line.from) < kLegM) {
            recent.push_back(sight.bearingDeg);
        }
    }
    int mostFriends = 0;
    for (const double bearing : recent) {
        int friends = 0;
        double sum = 0;
        for (const double other : recent) {
            if (std::abs(apartDeg(other, bearing)) <= kAgreeDeg) {
                ++friends;
                sum += apartDeg(other, bearing);
            }
        }
        if (friends > mostFriends) {
            mostFriends = friends;
            line.bearingDeg = wrapBearing(bearing + sum / friends);
        }
    }
    return line;
}

} // namespace watchdeck::homing
