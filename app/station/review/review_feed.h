#pragma once

#include "app/station/feeds/feed.h"
#include "app/station/review/review_index.h"
#include "core/watch/watch.h"

#include <QElapsedTimer>

namespace watchdeck {

class Station;

/// Plays an incident or a log, and seeks in it. It hands on the facts that its index holds. Once a
/// reviewer has given a command, it hands on the inputs instead, until the next seek.
class ReviewFeed : public Feed {
public:
    /// `file` is the source's path, for whoever wants to open it again.
    ReviewFeed(std::unique_ptr<InputSource> source, std::string file, const Config& config,
               double speed, ReviewLimits limits = {});

    [[nodiscard]] Time now() const override { return m_at + m_clockOffset; }
    [[nodiscard]] std::vector<Input> take(std::size_t most) override;
    [[nodiscard]] Duration waitFor(Time deadline) const override;
    /// The index has counted it already.
    void reject(const Input& /*input*/, const Error& /*error*/) override {}

    void seek(Time time) override;
    [[nodiscard]] std::optional<FreshStart> takeFreshStart() override;
    [[nodiscard]] bool givesFacts() const override { return !m_isDeciding; }
    [[nodiscard]] std::vector<Fact> takeFacts(std::size_t most) override;
    [[nodiscard]] Result<void> admit(const Command& command) override;

    void setSpeed(double speed) override;
    [[nodiscard]] std::optional<Playback> playback() const override;

private:
    /// Gives `take` the entries that are due, and stops at the first break after it returns false.
    void play(const std::function<bool(const Tape::Entry&)>& take);
    [[nodiscard]] std::optional<Fact> factOf(const Tape::Entry& entry);

    std::string m_file;
    Watch m_rehearsal; ///< Where a seek puts its state together.
    ReviewIndex m_index;
    std::optional<TapeReader> m_reader; ///< Empty until the first keyframe has been written.
    std::optional<Time> m_sought;
    double m_speed;
    bool m_isDeciding = false;
    bool m_isFinished = false;
    Time m_at;
    Time m_goal; ///< Where the speed would have it by now.
    Duration m_clockOffset{};
    QElapsedTimer m_sincePlayed;
    std::string m_problem;
};

/// A station that runs on a ReviewFeed.
[[nodiscard]] std::unique_ptr<Station> reviewingStation(std::unique_ptr<InputSource> source,
                                                        const QString& path, const Config& config,
                                                        double speed);

} // namespace watchdeck
