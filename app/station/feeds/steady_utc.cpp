#include "app/station/feeds/steady_utc.h"

#include <ctime>

namespace watchdeck {

SteadyUtc::Sources SteadyUtc::systemSources()
{
    return {[] { return std::chrono::floor<Duration>(std::chrono::system_clock::now()); },
            [] {
                timespec sinceBoot{};
                clock_gettime(CLOCK_BOOTTIME, &sinceBoot);
                return Duration(sinceBoot.tv_sec * 1000 + sinceBoot.tv_nsec / 1'000'000);
            }};
}

SteadyUtc::SteadyUtc(Time notBefore, Sources sources)
    : m_sources(std::move(sources))
    , m_origin(std::max(notBefore, m_sources.wall()) - m_sources.elapsed())
{
}

std::optional<Duration> SteadyUtc::takeStep()
{
    const Time before = now();
    const Time wall = m_sources.wall();
    // Being held up between the two readings must not look like a step.
    if (wall > before - kLeastStep && wall < now() + kLeastStep) {
        return std::nullopt;
    }
    m_origin += wall - before;
    return wall - before;
}

} // namespace watchdeck
