#include "app/station/feeds/playback_feed.h"

#include "core/base/language.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

PlaybackFeed::PlaybackFeed(std::unique_ptr<InputSource> source, double speed,
                           std::optional<Time> from)
    : m_source(std::move(source))
    , m_playback{.speed = speed}
{
    readAhead();
    m_now = m_next ? m_next->time : Time();
    m_from = from.value_or(m_now);
}

void PlaybackFeed::start()
{
    m_sinceTake.start();
    Feed::start();
}

void PlaybackFeed::readAhead()
{
    m_next.reset();
    while (auto item = m_source->next()) {
        if (item->input) {
            m_next = std::move(*item->input);
            return;
        }
        countBad(item->line, item->input.error());
    }
    m_playback.finished = true;
    if (const auto status = m_source->status(); !status) {
        m_playback.problem = status.error().message;
    }
}

std::vector<Input> PlaybackFeed::take(std::size_t most)
{
    const double seconds = static_cast<double>(m_sinceTake.nsecsElapsed()) / 1e9;
    const Duration played = m_playback.speed >= Playback::kFlatOut
                                ? Duration(24h)
                                : fromSeconds(seconds * m_playback.speed);
    if (played > 0s || m_playback.speed == 0) {
        m_sinceTake.restart();
    }
    const Time until = std::max(m_from, m_now + played);
    std::vector<Input> inputs;
    // What lies before the start comes all at once, so that no command is dated within it.
    while (m_next && m_next->time <= until && (inputs.size() < most || m_next->time < m_from)) {
        m_now = std::max(m_now, m_next->time);
        inputs.push_back(std::move(*m_next));
        readAhead();
        const auto* command = std::get_if<Command>(&inputs.back().content);
        if (command != nullptr && command->name == StepClock::kName) {
            m_now += fromJson<StepClock>(command->arguments).value_or(StepClock{}).by;
            m_from = m_now;
            return inputs;
        }
    }
    if (m_next && inputs.size() < most) {
        m_now = until;
    }
    return inputs;
}

Duration PlaybackFeed::waitFor(Time deadline) const
{
    if (!m_next || m_playback.speed == 0) {
        return Duration::max();
    }
    // Playing faster than a screen can show needs no finer steps than this.
    constexpr Duration step = 20ms;
    const Duration wait =
        fromSeconds(toSeconds(std::min(deadline, m_next->time) - m_now) / m_playback.speed);
    return m_playback.speed >= Playback::kFlatOut ? 0s : std::max(wait, step);
}

void PlaybackFeed::reject(const Input& /*input*/, const Error& error)
{
    countBad(0, error);
}

void PlaybackFeed::countBad(std::size_t line, const Error& error)
{
    if (m_playback.badLines++ == 0) {
        m_playback.problem = line > 0 ? say("line {}: {}", line, error.message) : error.message;
    }
}

void PlaybackFeed::setSpeed(double speed)
{
    m_playback.speed = speed;
    m_sinceTake.restart();
    emit waiting();
}

std::optional<Playback> PlaybackFeed::playback() const
{
    Playback playback = m_playback;
    playback.progress = playback.finished ? 1 : m_source->progress();
    return playback;
}

} // namespace watchdeck
