#pragma once

#include "core/training/debrief.h"
#include "core/training/move.h"
#include "core/training/world/world.h"
#include "core/watch/settings.h"

namespace watchdeck::training {

struct Recorded;

/// All that decides an exercise, but for its moves.
struct Setup {
    Scenario scenario; ///< Checked, with all that it includes.
    Time start;
    std::shared_ptr<const Recorded> recorded; ///< May be null.

    /// Of the watch in that seat.
    [[nodiscard]] Settings settings(Seat seat) const;
    [[nodiscard]] Seat traineesSeat() const;
    [[nodiscard]] Time end() const { return start + scenario.length; }
};

/// A world, and the real watch in it: a deterministic function of a setup and its moves. Whatever
/// that watch sends is answered here, and reaches nothing else. A screen runs a second watch on the
/// inputs that come out.
class Exercise {
public:
    static constexpr std::size_t kMaxMoves = 20'000;
    static constexpr std::size_t kMaxInjected = 500;

    /// Its clock stands where the history begins. Only the seats that are `shown` keep inputs.
    explicit Exercise(Setup setup, std::vector<Seat> shown = {});
    ~Exercise();

    /// It stops at the end, and early once `isEnough` says so after a second.
    void runTo(Time time, const std::function<bool()>& isEnough = {});
    /// Runs up to its time, and makes it. One that is refused is not kept, unless it is a command.
    [[nodiscard]] Result<void> make(Move move);

    [[nodiscard]] const Setup& setup() const { return m_setup; }
    [[nodiscard]] Time now() const { return m_now; }
    [[nodiscard]] const std::vector<Move>& moves() const { return m_moves; }
    /// The trainee's.
    [[nodiscard]] const Watch& watch() const;
    [[nodiscard]] const World& world() const { return m_world; }
    /// What is still to happen, in order.
    [[nodiscard]] const std::multimap<Duration, Event>& coming() const { return m_coming; }
    /// How many alerts have begun to sound for the trainee, and how many reports have come.
    [[nodiscard]] int news() const { return m_news; }

    /// What the world has told the watch in a seat, in order.
    [[nodiscard]] std::vector<Input> takeInputs(Seat seat);
    [[nodiscard]] std::size_t inputsWaiting(Seat seat) const;
    /// Whether the commands of moves are among the inputs. Not if a screen has had them already.
    void echoMoves(bool echoes) { m_echoes = echoes; }
    [[nodiscard]] std::vector<Burst> takeBursts() { return std::exchange(m_world.bursts, {}); }

    /// Whom the trainee can ring.
    [[nodiscard]] std::vector<std::string> directory() const;
    /// The first step of the tour that is not done. It is past the last when all are.
    [[nodiscard]] std::size_t tourStep() const;
    [[nodiscard]] Debrief debrief() const;

private:
    struct Desk;

    void step();
    void standIn();
    void happen(Event event);
    void passOn();
    [[nodiscard]] Result<void> handle(Seat seat, const Input& input, bool isMove);
    [[nodiscard]] Result<void> ring(const std::string& name);

    Setup m_setup;
    World m_world;
    Time m_now;
    std::array<std::unique_ptr<Desk>, 2> m_desks;
    std::unique_ptr<Referee> m_referee;
    std::vector<std::unique_ptr<Part>> m_parts;
    std::multimap<Duration, Event> m_coming;
    std::multimap<Time, std::pair<std::string, std::string>> m_answers;
    std::vector<Move> m_moves;
    std::size_t m_injected = 0;
    std::size_t m_tourRead = 0; ///< The trainee has moved on from the steps before it.
    int m_news = 0;
    bool m_echoes = true;
};

} // namespace watchdeck::training
