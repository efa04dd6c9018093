#pragma once

#include "app/station/feeds/feed.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

/// Gives its inputs as fast as they are taken, on a clock that follows their times.
class ListedFeed : public Feed {
public:
    explicit ListedFeed(std::vector<Input> inputs)
        : m_inputs(std::move(inputs))
        , m_now(m_inputs.front().time)
    {
    }

    [[nodiscard]] Time now() const override { return m_now; }

    [[nodiscard]] std::vector<Input> take(std::size_t most) override
    {
        std::vector<Input> taken;
        while (taken.size() < most && m_next < m_inputs.size()) {
            const Input& input = taken.emplace_back(m_inputs[m_next++]);
            m_now = std::max(m_now, input.time);
            const auto* command = std::get_if<Command>(&input.content);
            if (command != nullptr && command->name == StepClock::kName) {
                m_now += fromJson<StepClock>(command->arguments).value().by;
                break;
            }
        }
        return taken;
    }

    [[nodiscard]] Duration waitFor(Time /*deadline*/) const override
    {
        return m_next < m_inputs.size() ? 0s : Duration::max();
    }

    void reject(const Input& /*input*/, const Error& /*error*/) override {}
    [[nodiscard]] std::optional<Playback> playback() const override
    {
        return Playback{.speed = Playback::kFlatOut, .finished = m_next == m_inputs.size()};
    }

private:
    std::vector<Input> m_inputs;
    std::size_t m_next = 0;
    Time m_now;
};

} // namespace watchdeck
