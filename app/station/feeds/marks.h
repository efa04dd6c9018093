#pragma once

#include "app/station/feeds/playback.h"
#include "core/watch/fact.h"

namespace watchdeck {

/// Gathers a timeline's marks from facts: each alert that is raised, and each action of an officer.
class Marks {
public:
    /// Past this many, every second one of the most common sort is given up. Distress goes last.
    static constexpr std::size_t kMaxMarks = 4000;
    static constexpr std::size_t kMaxWordsBytes = 240;

    explicit Marks(std::optional<Mark> lastAction = {})
        : m_lastAction(std::move(lastAction))
    {
    }

    /// `at` is the fact's place on the timeline.
    void note(const Fact& fact, Time at);
    void add(Mark mark);

    /// The same pointer until there is a change.
    [[nodiscard]] std::shared_ptr<const std::vector<Mark>> shared();
    [[nodiscard]] const std::optional<Mark>& lastAction() const { return m_lastAction; }

private:
    void thin();

    std::vector<Mark> m_marks;
    std::shared_ptr<const std::vector<Mark>> m_shared;
    std::optional<Mark> m_lastAction;
};

} // namespace watchdeck
