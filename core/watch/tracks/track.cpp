#include "core/watch/tracks/track.h"

#include "core/base/text.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

namespace watchdeck {

static_assert(sizeof(TrackPoint) == 16 && std::endian::native == std::endian::little,
              "Snapshots hold track points as they lie in memory");

TrackPoint::TrackPoint(Time time, Position position, std::optional<double> speedKn,
                       std::optional<double> courseDeg)
    : m_seconds(static_cast<std::uint32_t>(time.time_since_epoch() / 1s))
    , m_lat(static_cast<std::int32_t>(std::lround(position.lat * 1e7)))
    , m_lon(static_cast<std::int32_t>(std::lround(position.lon * 1e7)))
    , m_speed(speedKn ? static_cast<std::uint16_t>(std::lround(*speedKn * 10)) : kUnknown)
    , m_course(courseDeg ? static_cast<std::uint16_t>(std::lround(*courseDeg * 10)) : kUnknown)
{
}

void Track::add(const TrackPoint& point)
{
    if (!m_points.empty()) {
        // A vessel at rest needs few points, and most vessels are at rest.
        const TrackPoint& last = m_points.back();
        const bool atRest = point.speedKn().value_or(1) < 0.2 && last.speedKn().value_or(1) < 0.2;
        if (point.time() - last.time() < (atRest ? 10 * kSpacing : kSpacing)) {
            return;
        }
    }
    if (m_points.size() == kMaxPoints) {
        std::size_t kept = 0;
        for (std::size_t index = 0; index < kMaxPoints; ++index) {
            if (index >= kMaxPoints / 2 || index % 2 == 0) {
                m_points[kept++] = m_points[index];
            }
        }
        m_points.resize(kept);
    }
    const auto isRecent = [&](const TrackPoint& old) {
        return point.time() - old.time() <= kMaxAge;
    };
    m_points.erase(m_points.begin(), std::ranges::find_if(m_points, isRecent));
    if (m_points.size() == m_points.capacity()) {
        m_points.reserve(std::min(kMaxPoints, 2 * m_points.size() + 3));
    }
    m_points.push_back(point);
}

void Track::insert(const TrackPoint& point)
{
    if (m_points.size() == kMaxPoints) {
        // Several at once, so that most calls move nothing.
        m_points.erase(m_points.begin(), m_points.begin() + kMaxPoints / 8);
    } else if (m_points.size() == m_points.capacity()) {
        m_points.reserve(std::min(kMaxPoints, 2 * m_points.size() + 3));
    }
    auto place = m_points.end();
    while (place != m_points.begin() && std::prev(place)->time() > point.time()) {
        --place;
    }
    m_points.insert(place, point);
}

void Track::shift(Duration by)
{
    for (TrackPoint& point : m_points) {
        point = TrackPoint(point.time() + by, point.position(), point.speedKn(), point.courseDeg());
    }
}

std::string Track::toString() const
{
    return toHex(
        {reinterpret_cast<const char*>(m_points.data()), m_points.size() * sizeof(TrackPoint)});
}

Result<Track> Track::parse(std::string_view text)
{
    const auto bytes = fromHex(text);
    if (!bytes || bytes->size() % sizeof(TrackPoint) != 0 ||
        bytes->size() > kMaxPoints * sizeof(TrackPoint)) {
        return fail("must be a packed track");
    }
    Track track;
    track.m_points.resize(bytes->size() / sizeof(TrackPoint));
    std::ranges::copy(*bytes, reinterpret_cast<char*>(track.m_points.data()));
    return track;
}

} // namespace watchdeck
