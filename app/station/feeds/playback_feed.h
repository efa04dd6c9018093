#pragma once

#include "app/station/feeds/feed.h"
#include "app/station/feeds/input_source.h"

#include <QElapsedTimer>

namespace watchdeck {

/// Plays a recording or a simulation on a clock of its own, which stops where the source ends.
class PlaybackFeed : public Feed {
public:
    /// Inputs before `from` are taken at once. Without it, play begins at the first.
    PlaybackFeed(std::unique_ptr<InputSource> source, double speed, std::optional<Time> from);

    void start() override;
    [[nodiscard]] Time now() const override { return m_now; }
    [[nodiscard]] std::vector<Input> take(std::size_t most) override;
    [[nodiscard]] Duration waitFor(Time deadline) const override;
    void reject(const Input& input, const Error& error) override;
    void send(const Outgoing& message) override { m_source->send(message); }
    void write(const Written& bytes) override { m_source->write(bytes); }
    void setSpeed(double speed) override;
    [[nodiscard]] std::optional<Playback> playback() const override;

private:
    void readAhead();
    void countBad(std::size_t line, const Error& error);

    std::unique_ptr<InputSource> m_source;
    std::optional<Input> m_next;
    Playback m_playback;
    Time m_now;
    Time m_from;
    QElapsedTimer m_sinceTake;
};

} // namespace watchdeck
