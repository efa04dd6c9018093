#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <atomic>
#include <string>

namespace watchdeck {

/// A scratch file of packed blocks. One thread appends while others read. It has no name on the
/// disk, so nothing is left of it however the program ends.
class Tape {
public:
    enum class Holds : char { Events, Keyframe };

    struct Entry {
        enum class Kind : char { Input, Fact };

        Kind kind = Kind::Fact;
        Time at;                ///< On the timeline.
        Duration clockOffset{}; ///< The watch's clock less the timeline's, from here on.
        std::string_view bytes;
    };

    /// It takes no more than `mostBytes`, nor more than half of the free space.
    explicit Tape(std::int64_t mostBytes);
    Tape(const Tape&) = delete;
    Tape& operator=(const Tape&) = delete;
    ~Tape();

    /// Adds an entry to a block that is being made.
    static void add(std::string& block, const Entry& entry);
    [[nodiscard]] Result<void> append(std::string_view block, Holds holds);
    /// Where the next block will begin.
    [[nodiscard]] std::int64_t size() const { return m_size; }

private:
    friend class TapeReader;

    int m_file = -1;
    std::string m_place;
    std::string m_problem;
    std::int64_t m_mostBytes;
    std::atomic<std::int64_t> m_size = 0;
};

/// Reads a tape from a keyframe on: that keyframe's entries, and then only events.
class TapeReader {
public:
    TapeReader(const Tape& tape, std::int64_t from)
        : m_tape(tape)
        , m_next(from)
    {
    }

    /// Null if no more has been written so far. It is good until pop().
    [[nodiscard]] const Tape::Entry* peek();
    void pop();
    /// The entry last peeked is of the keyframe.
    [[nodiscard]] bool isInKeyframe() const { return m_isInKeyframe; }
    [[nodiscard]] const Result<void>& status() const { return m_status; }

private:
    [[nodiscard]] Result<void> readBlock();

    const Tape& m_tape;
    std::int64_t m_next;
    std::string m_block;
    std::size_t m_place = 0;
    Tape::Entry m_entry;
    bool m_isInKeyframe = true;
    Result<void> m_status;
};

} // namespace watchdeck
