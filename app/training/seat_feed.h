#pragma once

#include "app/station/feeds/feed.h"

#include <mutex>

namespace watchdeck::training {

/// Between an exercise and a second station, each on its own thread.
class SeatLine {
public:
    /// Past this many that wait, more are lost.
    static constexpr std::size_t kMost = 200'000;

    explicit SeatLine(Time now)
        : m_now(now)
    {
    }

    void give(std::vector<Input> inputs, Time now)
    {
        const std::scoped_lock lock(m_mutex);
        if (m_inputs.size() < kMost) {
            std::ranges::move(inputs, std::back_inserter(m_inputs));
        }
        m_now = now;
    }

    [[nodiscard]] std::pair<std::vector<Input>, Time> takeInputs()
    {
        const std::scoped_lock lock(m_mutex);
        return {std::exchange(m_inputs, {}), m_now};
    }

    void tell(Command command)
    {
        const std::scoped_lock lock(m_mutex);
        if (m_commands.size() < kMost) {
            m_commands.push_back(std::move(command));
        }
    }

    [[nodiscard]] std::vector<Command> takeCommands()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_commands, {});
    }

private:
    std::mutex m_mutex;
    std::vector<Input> m_inputs;
    std::vector<Command> m_commands;
    Time m_now;
};

/// Feeds a station at the seat of an exercise that is not the trainee's.
class SeatFeed : public Feed {
public:
    explicit SeatFeed(std::shared_ptr<SeatLine> line)
        : m_line(std::move(line))
        , m_now(m_line->takeInputs().second)
    {
    }

    [[nodiscard]] Time now() const override { return m_now; }
    [[nodiscard]] std::vector<Input> take(std::size_t /*most*/) override
    {
        std::vector<Input> inputs;
        std::tie(inputs, m_now) = m_line->takeInputs();
        return inputs;
    }
    [[nodiscard]] Duration waitFor(Time /*deadline*/) const override { return 100ms; }
    void reject(const Input& /*input*/, const Error& /*error*/) override {}
    void told(const Input& input) override { m_line->tell(std::get<Command>(input.content)); }
    [[nodiscard]] std::optional<Playback> playback() const override { return Playback{}; }

private:
    std::shared_ptr<SeatLine> m_line;
    Time m_now;
};

} // namespace watchdeck::training
