#include "core/watch/collision/approach.h"

#include <cmath>

namespace watchdeck {

namespace {

constexpr double kStillKn = 0.2;
constexpr double kMetresPerSecondPerKnot = kMetresPerNm / 3600;

/// In metres a second.
std::optional<Offset> velocityOf(const TargetFix& fix)
{
    if (!fix.speedKn || (!fix.courseDeg && *fix.speedKn > kStillKn)) {
        return std::nullopt;
    }
    const double speed = fix.courseDeg ? *fix.speedKn * kMetresPerSecondPerKnot : 0;
    const double course = fix.courseDeg.value_or(0) * kRadiansPerDegree;
    return Offset{speed * std::sin(course), speed * std::cos(course)};
}

} // namespace

std::optional<Approach> closestApproach(const TargetFix& own, const TargetFix& other, Time now)
{
    const auto ours = velocityOf(own);
    const auto theirs = velocityOf(other);
    if (!ours || !theirs) {
        return std::nullopt;
    }
    const double ourAge = toSeconds(now - own.time);
    const double theirAge = toSeconds(now - other.time);
    Offset gap = localOffset(own.position, other.position);
    gap.east += theirs->east * theirAge - ours->east * ourAge;
    gap.north += theirs->north * theirAge - ours->north * ourAge;

    const Offset closing{theirs->east - ours->east, theirs->north - ours->north};
    const double speed = std::hypot(closing.east, closing.north);
    if (speed < kStillKn * kMetresPerSecondPerKnot) {
        return Approach{std::hypot(gap.east, gap.north)};
    }
    const double seconds = -(gap.east * closing.east + gap.north * closing.north) / (speed * speed);
    return Approach{
        std::hypot(gap.east + closing.east * seconds, gap.north + closing.north * seconds),
        fromSeconds(seconds)};
}

} // namespace watchdeck
