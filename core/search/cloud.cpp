#include "core/search/cloud.h"

#include <algorithm>
#include <numeric>

namespace watchdeck::search {

Offset metresPerDegree(double latDeg)
{
    constexpr double radiusM = 6'378'137;
    constexpr double eccentricitySquared = 6.69437999e-3;
    const double sine = std::sin(latDeg * kRadiansPerDegree);
    const double shrink = 1 - eccentricitySquared * sine * sine;
    const double across = radiusM / std::sqrt(shrink) * kRadiansPerDegree;
    return {across * std::cos(latDeg * kRadiansPerDegree),
            across * (1 - eccentricitySquared) / shrink};
}

std::pair<std::size_t, float> Cloud::frameAt(Time time) const
{
    const double place = toSeconds(std::clamp(time, start, end()) - start) / toSeconds(frameEvery);
    const std::size_t frame = std::min(static_cast<std::size_t>(place), frames.size() - 2);
    return {frame, static_cast<float>(place - static_cast<double>(frame))};
}

std::vector<Particle> Cloud::at(Time time) const
{
    const auto [frame, part] = frameAt(time);
    std::vector<Particle> particles = frames[frame];
    const std::vector<Particle>& next = frames[frame + 1];
    for (std::size_t index = 0; index < particles.size(); ++index) {
        particles[index].x += (next[index].x - particles[index].x) * part;
        particles[index].y += (next[index].y - particles[index].y) * part;
    }
    return particles;
}

Cloud Cloud::sample(std::span<const float> weights, std::size_t count) const
{
    const double step =
        std::reduce(weights.begin(), weights.end(), 0.0) / static_cast<double>(count);
    Cloud few{anchor, start, frameEvery, std::vector<std::vector<Particle>>(frames.size())};
    double passed = step / 2;
    for (std::size_t index = 0; index < size() && step > 0; ++index) {
        passed += weights[index];
        while (passed >= step) {
            passed -= step;
            for (std::size_t frame = 0; frame < frames.size(); ++frame) {
                few.frames[frame].push_back(frames[frame][index]);
            }
            few.strandedIn.push_back(strandedIn[index]);
        }
    }
    return few;
}

Spread spreadOf(const Cloud& cloud, std::span<const float> weights, Time time)
{
    double total = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (std::size_t index = 0; const Particle particle : cloud.at(time)) {
        if (const double weight = weights[index++]; !std::isnan(particle.x)) {
            total += weight;
            x += weight * particle.x;
            y += weight * particle.y;
            xx += weight * particle.x * particle.x;
            yy += weight * particle.y * particle.y;
            xy += weight * particle.x * particle.y;
        }
    }
    if (total <= 0) {
        return {cloud.anchor};
    }
    x /= total;
    y /= total;
    const Position mean{cloud.anchor.lat + y, wrapLongitude(cloud.anchor.lon + x)};
    const Offset scale = metresPerDegree(mean.lat);
    xx = (xx / total - x * x) * scale.east * scale.east;
    yy = (yy / total - y * y) * scale.north * scale.north;
    xy = (xy / total - x * y) * scale.east * scale.north;
    const double apart = std::hypot((xx - yy) / 2, xy);
    return {mean, std::sqrt(std::max(0.0, (xx + yy) / 2 + apart)),
            std::sqrt(std::max(0.0, (xx + yy) / 2 - apart)),
            wrapBearing(std::atan2(2 * xy, yy - xx) / 2 / kRadiansPerDegree)};
}

double strandedPart(const Cloud& cloud, std::span<const float> weights, Time time)
{
    const auto [frame, part] = cloud.frameAt(time);
    const int reached = static_cast<int>(frame) + (part >= 0.5F ? 1 : 0);
    double total = 0;
    double ashore = 0;
    for (std::size_t index = 0; index < cloud.size(); ++index) {
        total += weights[index];
        ashore += cloud.strandedIn[index] <= reached ? weights[index] : 0;
    }
    return total > 0 ? ashore / total : 0;
}

std::vector<Waypoint> meanTrack(const Cloud& cloud, std::span<const float> weights)
{
    std::vector<Waypoint> track;
    for (Time time = cloud.start; time <= cloud.end(); time += cloud.frameEvery) {
        track.push_back({time, spreadOf(cloud, weights, time).mean});
    }
    return track;
}

Time meetingTime(Position from, Time setsOut, double speedKn, std::span<const Waypoint> track)
{
    const auto shortfallM = [&](Time time) {
        return rangeBearing(from, positionAt(track, time)).rangeM -
               speedKn * kMsPerKnot * toSeconds(time - setsOut);
    };
    Time early = setsOut;
    Time late = setsOut + 10min;
    while (shortfallM(late) > 0 && late - setsOut < 1000h) {
        early = late;
        late += late - setsOut;
    }
    while (late - early > 1s) {
        const Time middle = early + (late - early) / 2;
        (shortfallM(middle) > 0 ? early : late) = middle;
    }
    return late;
}

} // namespace watchdeck::search
