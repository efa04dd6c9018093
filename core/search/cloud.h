#pragma once

#include "core/search/flow.h"

#include <string>
#include <vector>

namespace watchdeck::search {

/// Degrees east and north of a cloud's anchor. NaN once the particle has left the forecast.
struct Particle {
    float x = 0;
    float y = 0;
};

/// Metres in a degree of longitude and of latitude.
[[nodiscard]] Offset metresPerDegree(double latDeg);

/// Where each of many possible casualties is, through time.
struct Cloud {
    Position anchor;
    Time start;
    Duration frameEvery{};
    std::vector<std::vector<Particle>> frames; ///< At least two.
    /// For each particle, the first frame in which it is ashore; more than the last if it never is.
    std::vector<int> strandedIn;
    /// What the officer should know of how it was made.
    std::vector<std::string> warnings;

    [[nodiscard]] std::size_t size() const { return frames.front().size(); }
    [[nodiscard]] Time end() const { return start + frameEvery * (std::ssize(frames) - 1); }
    [[nodiscard]] Position positionOf(Particle particle) const
    {
        return {anchor.lat + particle.y, wrapLongitude(anchor.lon + particle.x)};
    }
    [[nodiscard]] Particle placeOf(Position position) const
    {
        return {static_cast<float>(wrapLongitude(position.lon - anchor.lon)),
                static_cast<float>(position.lat - anchor.lat)};
    }

    /// The frame before a time, and how far the time is towards the next.
    [[nodiscard]] std::pair<std::size_t, float> frameAt(Time time) const;
    /// A time outside the cloud's is taken at its nearer end.
    [[nodiscard]] std::vector<Particle> at(Time time) const;
    /// Some of its particles, drawn by weight, so that each counts the same.
    [[nodiscard]] Cloud sample(std::span<const float> weights, std::size_t count) const;
};

/// The middle and the extent of weighted particles.
struct Spread {
    Position mean;
    double majorM = 0; ///< Deviations.
    double minorM = 0;
    double bearingDeg = 0; ///< Of the major axis.
};

[[nodiscard]] Spread spreadOf(const Cloud& cloud, std::span<const float> weights, Time time);
/// The part of the weight that is ashore.
[[nodiscard]] double strandedPart(const Cloud& cloud, std::span<const float> weights, Time time);
/// The mean in each frame.
[[nodiscard]] std::vector<Waypoint> meanTrack(const Cloud& cloud, std::span<const float> weights);

/// When something that sets out now meets what follows the track.
[[nodiscard]] Time meetingTime(Position from, Time setsOut, double speedKn,
                               std::span<const Waypoint> track);

} // namespace watchdeck::search
