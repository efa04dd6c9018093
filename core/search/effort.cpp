#include "core/search/effort.h"

#include "core/search/sighting.h"

#include <algorithm>
#include <numeric>

namespace watchdeck::search {

namespace {

/// The cloud is taken to stand still for a piece of track of at most this long.
constexpr Duration kLongestPiece = 10min;

float normalBelow(float deviations)
{
    if (std::abs(deviations) > kReachDeviations) {
        return deviations > 0 ? 1 : 0;
    }
    return std::erfc(deviations * static_cast<float>(-1 / std::numbers::sqrt2)) / 2;
}

/// Adds to each particle's expected number of sightings.
void expose(const Cloud& cloud, Position from, Position to, Time time, double widthM,
            std::vector<float>& sightings)
{
    const auto [frame, part] = cloud.frameAt(time);
    const Offset scale = metresPerDegree((from.lat + to.lat) / 2) * (1 / (kBellWidths * widthM));
    const Particle origin = cloud.placeOf(from);
    const Particle end = cloud.placeOf(to);
    const Offset run{(end.x - origin.x) * scale.east, (end.y - origin.y) * scale.north};
    const auto length = static_cast<float>(lengthOf(run));
    if (length <= 0) {
        return;
    }
    // From degrees to deviations along the piece and across it.
    const auto alongX = static_cast<float>(scale.east * run.east / length);
    const auto alongY = static_cast<float>(scale.north * run.north / length);
    const auto acrossX = static_cast<float>(scale.east * run.north / length);
    const auto acrossY = static_cast<float>(-scale.north * run.east / length);
    const auto peak = static_cast<float>(1 / (kBellWidths * std::sqrt(2 * std::numbers::pi)));
    const std::vector<Particle>& before = cloud.frames[frame];
    const std::vector<Particle>& after = cloud.frames[frame + 1];
    for (std::size_t index = 0; index < before.size(); ++index) {
        const float x = before[index].x + (after[index].x - before[index].x) * part - origin.x;
        const float y = before[index].y + (after[index].y - before[index].y) * part - origin.y;
        const float across = x * acrossX + y * acrossY;
        const float ahead = x * alongX + y * alongY;
        if (std::max(std::abs(across), std::abs(ahead - length / 2) - length / 2) <
            kReachDeviations) {
            sightings[index] += peak * std::exp(-across * across / 2) *
                                (normalBelow(length - ahead) - normalBelow(-ahead));
        }
    }
}

bool encloses(const std::vector<Particle>& corners, Particle particle)
{
    bool isInside = false;
    for (Particle a = corners.back(); const Particle b : corners) {
        if ((a.y > particle.y) != (b.y > particle.y) &&
            particle.x < a.x + (b.x - a.x) * (particle.y - a.y) / (b.y - a.y)) {
            isInside = !isInside;
        }
        a = b;
    }
    return isInside;
}

} // namespace

std::vector<Waypoint> sailed(const Pattern& pattern, Time commences, double speedKn)
{
    const std::vector<Offset> offsets = pattern.offsets();
    std::vector<Waypoint> track;
    double runNm = 0;
    for (std::size_t index = 0; const Position position : pattern.waypoints()) {
        runNm += lengthOf(offsets[index] - offsets[index == 0 ? 0 : index - 1]);
        track.push_back({commences + fromHours(runNm / speedKn / kSearchingPart), position});
        ++index;
    }
    return track;
}

std::vector<Waypoint> until(std::span<const Waypoint> track, Time end)
{
    std::vector<Waypoint> part(track.begin(),
                               std::ranges::upper_bound(track, end, {}, &Waypoint::time));
    if (!part.empty() && part.size() < track.size() && part.back().time < end) {
        part.push_back({end, rounded(positionAt(track, end))});
    }
    return part;
}

double discount(const Cloud& cloud, const Sweep& sweep, std::span<float> weights)
{
    std::vector<float> sightings(cloud.size());
    for (std::size_t index = 1; index < sweep.track.size() && sweep.widthNm > 0; ++index) {
        const std::span leg(&sweep.track[index - 1], 2);
        const Duration taken = leg[1].time - leg[0].time;
        if (taken <= 0s || (sweep.isReported && taken > Sweep::kLongestGap)) {
            continue;
        }
        const auto pieces = std::min<std::int64_t>((taken - 1ms) / kLongestPiece + 1, 2000);
        for (std::int64_t piece = 0; piece < pieces; ++piece) {
            const Time from = leg[0].time + taken * piece / pieces;
            const Time to = leg[0].time + taken * (piece + 1) / pieces;
            if (const Time middle = from + (to - from) / 2;
                middle >= cloud.start && middle <= cloud.end()) {
                expose(cloud, positionAt(leg, from), positionAt(leg, to), middle,
                       sweep.widthNm * kMetresPerNm, sightings);
            }
        }
    }
    double taken = 0;
    for (std::size_t index = 0; index < weights.size(); ++index) {
        if (sightings[index] > 0) {
            const float left = weights[index] * std::exp(-sightings[index]);
            taken += weights[index] - left;
            weights[index] = left;
        }
    }
    return taken;
}

std::vector<float> evenWeights(const Cloud& cloud)
{
    return std::vector<float>(cloud.size(), 1 / static_cast<float>(cloud.size()));
}

void normalise(std::span<float> weights)
{
    const double total = std::reduce(weights.begin(), weights.end(), 0.0);
    for (float& weight : weights) {
        weight = static_cast<float>(total > 0 ? weight / total
                                              : 1 / static_cast<double>(weights.size()));
    }
}

double containment(const Cloud& cloud, std::span<const float> weights, const Pattern& pattern,
                   Time from, Time to)
{
    std::vector<Particle> corners;
    for (const Position corner : pattern.outline()) {
        corners.push_back(cloud.placeOf(corner));
    }
    constexpr int looks = 12;
    std::vector<float> inside(cloud.size());
    for (int look = 0; look <= looks; ++look) {
        for (std::size_t index = 0;
             const Particle particle : cloud.at(from + (to - from) * look / looks)) {
            if (inside[index] == 0 && encloses(corners, particle)) {
                inside[index] = weights[index];
            }
            ++index;
        }
    }
    return std::reduce(inside.begin(), inside.end(), 0.0);
}

} // namespace watchdeck::search
