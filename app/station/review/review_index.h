#pragma once

#include "app/station/feeds/input_source.h"
#include "app/station/feeds/playback.h"
#include "app/station/journal/log_entry.h"
#include "app/station/list_files.h"
#include "app/station/review/tape.h"
#include "app/station/scratch_journal.h"
#include "core/watch/settings.h"

#include <mutex>
#include <thread>

namespace watchdeck {

struct ReviewLimits {
    std::int64_t scratchBytes = 16'000'000'000;
    /// A keyframe is made when the events since the last take as long to read as this many bytes,
    /// and this many times that keyframe.
    std::size_t spacingBytes = 16'000'000;
    std::size_t spacingKeyframes = 6;
};

/// Goes through a recording once, on a thread of its own, and puts on a tape what the watch made of
/// it. Playing and seeking both read that, so the two cannot differ.
class ReviewIndex {
public:
    /// The whole state, from which a seek reads on.
    struct Keyframe {
        Time at;
        Duration clockOffset{};
        std::int64_t place = 0; ///< On the tape.
        LogPart log;
        std::optional<Mark> lastAction;
    };

    /// `lists` are for a recording that has no state of its own.
    ReviewIndex(std::unique_ptr<InputSource> source, const Settings& settings, ListFiles lists,
                ReviewLimits limits);
    ~ReviewIndex();

    [[nodiscard]] const Tape& tape() const { return m_tape; }
    /// What is known so far of the recording as a whole.
    [[nodiscard]] Playback outline() const;
    /// Empty until it has been written.
    [[nodiscard]] std::optional<Keyframe> first() const;
    /// The last at or before that time.
    [[nodiscard]] std::optional<Keyframe> before(Time time) const;

private:
    class Builder;

    ScratchJournal m_scratch;
    Tape m_tape;
    mutable std::mutex m_mutex;
    Playback m_outline;
    std::vector<Keyframe> m_keyframes;
    std::jthread m_thread;
};

} // namespace watchdeck
