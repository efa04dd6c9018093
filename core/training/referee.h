#pragma once

#include "core/training/world/world.h"
#include "core/watch/cases/case.h"

namespace watchdeck::training {

/// It names a vessel, but is no news that she needs help.
[[nodiscard]] bool isAboutTraffic(const Alert& alert);

/// Sits beside the trainee, and writes down what was shown and done, and what each was about.
class Referee {
public:
    /// Where the trainee's drift put a casualty by the time that help could be there, and where
    /// it would be.
    struct Datum {
        Position believed;
        Position actual;
    };

    explicit Referee(World& world)
        : m_world(world)
    {
    }

    void observe(const Fact& fact);
    /// A command of the trainee's that was obeyed, and the facts that came of it.
    void observe(const Command& command, std::span<const Fact> facts);

    [[nodiscard]] std::string about(const cases::Case& whole) const;
    [[nodiscard]] const std::map<std::string, Datum>& datums() const { return m_datums; }

private:
    [[nodiscard]] const Watch& watch() const { return *m_world.watch(m_world.traineesSeat()); }
    [[nodiscard]] std::string about(const Alert& alert) const;
    [[nodiscard]] std::string about(const Command& command) const;
    [[nodiscard]] std::string nearest(Position place, bool isAshore) const;
    void observe(const cases::Case& whole, const Fact& fact);
    void judgeDatum(const cases::Case& whole, const std::string& name, Time now);
    /// It gives up on somebody who is still adrift.
    [[nodiscard]] bool isTooSoon(const Command& command, const std::string& name) const;
    void write(Time time, Happening::Kind kind, std::string name, std::string about,
               std::string text);

    World& m_world;
    std::map<AlertId, std::string> m_alerts;
    std::set<AlertId> m_calls; ///< Those that are distress.
    std::map<cases::CaseId, std::vector<cases::Assignment>> m_cases;
    std::map<std::string, Datum> m_datums;
};

} // namespace watchdeck::training
