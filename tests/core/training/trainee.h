#pragma once

#include "app/training/course.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "core/watch/watch.h"

#include <gmock/gmock.h>

namespace watchdeck::training {

/// A scripted trainee, who sees the watch and never the world.
class Trainee {
public:
    explicit Trainee(const Setup& setup);

    [[nodiscard]] Exercise& exercise() { return m_exercise; }
    [[nodiscard]] const Watch& watch() const { return m_exercise.watch(); }
    [[nodiscard]] bool isOver() const { return m_exercise.now() >= m_exercise.setup().end(); }

    void wait(Duration time);
    /// False if the exercise ends, or that much time passes, first.
    bool waitUntil(const std::function<bool()>& holds, Duration most = 72h);
    /// The first open alert with those words in its title. It throws if none comes.
    Alert awaitAlert(const std::string& words);
    [[nodiscard]] const Alert* seen(const std::string& words) const;

    /// It takes a few seconds, as it would on screen. A refusal fails the test.
    template <class T>
    void give(const T& command)
    {
        give(makeCommand(command, "Trainee"));
    }
    void give(const Command& command);
    /// Returns the answer, which is empty if there is none.
    std::string ring(const std::string& name);
    void inject(Event event);

    /// Acknowledges it, and opens a case on it.
    cases::CaseId take(const Alert& alert);
    [[nodiscard]] const cases::Case& theCase(cases::CaseId id) const
    {
        return *watch().cases().find(id);
    }
    void task(cases::CaseId id, const std::string& unit);
    void enterWeather(cases::CaseId id, const Weather& forecast);
    /// As Plan for me does, for the tasked units that have no pattern.
    void plan(cases::CaseId id);
    /// Plans again whenever a unit has done, until one says that it has recovered them.
    void searchUntilFound(cases::CaseId id);
    void acknowledgeAll();

private:
    Exercise m_exercise;
};

/// A scenario from its text, which may include the course's files.
[[nodiscard]] Setup setupOf(const std::string& toml);

} // namespace watchdeck::training
