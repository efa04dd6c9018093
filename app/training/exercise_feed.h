#pragma once

#include "app/station/feeds/feed.h"
#include "app/training/exercise_view.h"

#include <QElapsedTimer>

#include <deque>

namespace watchdeck::training {

class SeatLine;

/// Runs an exercise for a station. It takes none of what a watch sends, writes or notifies: the
/// exercise has answered all of that already, inside itself.
class ExerciseFeed : public Feed {
    Q_OBJECT

public:
    enum class Use {
        Showing,   ///< It only plays.
        Training,  ///< It slows for each alert, and going back takes back the trainee's moves.
        Reviewing, ///< It plays the moves that it was given, and takes no others.
    };

    /// What was done before, and where to take it up.
    struct Earlier {
        std::vector<Move> moves;
        Duration played{};
        int rewinds = 0;
        int pausedMoves = 0;
    };

    ExerciseFeed(Setup setup, Use use, Earlier earlier);
    ~ExerciseFeed() override;

    /// For a second station, at the seat that is not the trainee's. Call it before the start.
    [[nodiscard]] std::unique_ptr<Feed> otherSeat();
    /// From any thread. It is made at the exercise's present time, and a refusal is signalled.
    void post(Move move);
    /// From any thread: no further move is taken, and a last view is signalled.
    void finish();

    [[nodiscard]] Time now() const override { return m_exercise->now(); }
    [[nodiscard]] std::vector<Input> take(std::size_t most) override;
    [[nodiscard]] Duration waitFor(Time deadline) const override;
    void reject(const Input& /*input*/, const Error& /*error*/) override {}
    void seek(Time time) override;
    [[nodiscard]] std::optional<FreshStart> takeFreshStart() override;
    [[nodiscard]] Result<void> admit(const Command& command) override;
    void told(const Input& input) override;
    void setSpeed(double speed) override;
    [[nodiscard]] std::optional<Playback> playback() const override;

signals:
    /// About twice a second.
    void viewed(std::shared_ptr<const watchdeck::training::View> view, bool isLast);
    void recorded(const watchdeck::training::Burst& burst);
    void refused(const QString& why);

private:
    void begin();
    /// Whether the last second brought something that the trainee must not be hurried past.
    [[nodiscard]] bool hasNews();
    void slowDown();
    void runTo(Time time, std::size_t most);
    /// The trainee's moves that were gone back over are given up.
    void branch();
    void passOn();
    void show(bool isLast = false);

    Setup m_setup;
    Use m_use;
    std::unique_ptr<Exercise> m_exercise;
    std::shared_ptr<SeatLine> m_line;
    std::deque<Move> m_ahead; ///< Made before, and to be made again when their time comes.
    std::optional<Time> m_sought;
    std::optional<FreshStart> m_fresh;
    Time m_furthest;
    Time m_end;
    Time m_lastBurst;
    Time m_solvingUntil;
    double m_speed = 1;
    int m_rewinds = 0;
    int m_pausedMoves = 0;
    int m_news = 0;
    bool m_hasGoneBack = false;
    QElapsedTimer m_sinceTake;
    QElapsedTimer m_sinceView;
};

} // namespace watchdeck::training
