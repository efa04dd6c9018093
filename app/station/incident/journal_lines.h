#pragma once

#include "app/station/journal/sqlite_reader.h"

#include <array>
#include <deque>

namespace watchdeck {

/// The time of a stored input or fact, found without parsing it.
[[nodiscard]] std::optional<Time> timeOfLine(std::string_view line);

/// A journal's inputs and facts in the order in which they happened, each fact after its input.
/// The journal stores the two in batches of their own, and this interleaves them again.
class JournalLines {
public:
    /// How far it reads ahead for one side, before it takes that side to have nothing earlier.
    static constexpr std::size_t kMaxAheadBytes = std::size_t{32} << 20;

    struct Line {
        bool isInput = false;
        Time time;
        std::string_view json; ///< Good until pop().
    };

    /// Where one side stands.
    struct Mark {
        std::int64_t seq = 0;
        std::size_t offset = 0;
        int clockSteps = 0; ///< Times compare only between two settings of the clock.
    };
    using Bookmark = std::array<Mark, 2>;

    struct Events {
        /// Each is told ahead of the lines around it.
        std::function<void(const Record&)> blank;
        std::function<void(const std::string&)> damage;
    };

    [[nodiscard]] static Bookmark after(std::int64_t seq) { return {{{seq + 1}, {seq + 1}}}; }

    JournalLines(const JournalReader& reader, std::int64_t lastSeq, const Bookmark& start,
                 Events events = {});

    /// Empty at the end.
    [[nodiscard]] std::optional<Line> peek();
    void pop(const Line& line);
    /// To begin again at the next line.
    [[nodiscard]] Bookmark bookmark() const { return {m_sides[0].mark, m_sides[1].mark}; }
    /// An error if reading has failed for any cause but damage.
    [[nodiscard]] const Result<void>& status() const { return m_status; }

private:
    struct Side {
        Mark mark;
        std::deque<std::pair<std::int64_t, Record>> records;
        std::optional<Line> next;
    };

    void readAhead();
    void take(std::int64_t seq, Record record);
    static void findNext(Side& side, bool isInput);

    const JournalReader& m_reader;
    std::int64_t m_lastSeq;
    std::int64_t m_readThrough;
    Events m_events;
    std::array<Side, 2> m_sides; ///< Facts, then inputs.
    std::size_t m_aheadBytes = 0;
    Result<void> m_status;
};

} // namespace watchdeck
