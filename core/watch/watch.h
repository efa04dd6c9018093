#pragma once

#include "core/watch/fact.h"
#include "core/watch/input.h"
#include "core/watch/settings.h"

namespace watchdeck {

class Alerts;
class Boat;
class Cases;
class Collision;
class Crew;
class Ecalls;
class Epirbs;
class Fences;
class Fleet;
class LinkHealth;
class Post;
class Tracks;
class Units;
class Wearers;
class Weather;
namespace homing {
struct State;
}

namespace gmdss {
struct State;
}

/// The watch: a deterministic function from inputs and time to facts. A screen keeps one too, and
/// only applies the facts of the one that decides.
class Watch {
public:
    explicit Watch(const Settings& settings);
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;
    ~Watch();

    /// Fires the deadlines up to the input's time, then acts on it. An input dated before now()
    /// is taken at now(). An error says why it could not be used, or not all of it.
    [[nodiscard]] Result<void> handle(const Input& input);
    /// Fires each deadline at its own time.
    void advanceTo(Time time);
    [[nodiscard]] std::optional<Time> nextDeadline() const;
    /// What was decided since the last call.
    [[nodiscard]] std::vector<Fact> takeFacts();
    /// True for the commands by which the station tells the watch about itself.
    [[nodiscard]] bool isStationCommand(const std::string& name) const;

    /// Forgets all, and its time too. Its parts stay where they are, so references to them hold.
    void clear();
    /// Changes the state without deciding anything.
    void apply(const Fact& fact);
    [[nodiscard]] Result<Fact> parseFact(std::string_view line) const;
    /// Facts that give this state when applied to a new watch.
    [[nodiscard]] std::vector<Fact> snapshot() const;

    [[nodiscard]] Time now() const;
    [[nodiscard]] const Settings& settings() const;
    [[nodiscard]] const Alerts& alerts() const;
    [[nodiscard]] const Tracks& tracks() const;
    [[nodiscard]] const Fences& fences() const;
    [[nodiscard]] const Collision& collision() const;
    [[nodiscard]] const LinkHealth& links() const;
    [[nodiscard]] const Fleet& fleet() const;
    [[nodiscard]] const Epirbs& epirbs() const;
    [[nodiscard]] const Ecalls& ecalls() const;
    [[nodiscard]] const gmdss::State& gmdss() const;
    [[nodiscard]] const homing::State& homing() const;
    [[nodiscard]] const Cases& cases() const;
    [[nodiscard]] const Units& units() const;
    [[nodiscard]] const Post& post() const;
    [[nodiscard]] const Wearers& wearers() const;
    [[nodiscard]] const Crew& crew() const;
    [[nodiscard]] const Boat& boat() const;
    [[nodiscard]] const Weather& weather() const;

private:
    void keepClock();
    [[nodiscard]] Result<void> obey(const Command& command);
    /// Publishes Settled if there are more facts than there were.
    void settle(std::size_t factsBefore);

    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace watchdeck
