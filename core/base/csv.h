#pragma once

#include <string>
#include <string_view>
#include <vector>

/// RFC 4180, and what spreadsheets make of it.
namespace watchdeck::csv {

/// Without it, spreadsheets garble all but ASCII.
inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// The cells that get an apostrophe in front, so that a spreadsheet leaves them as they are.
enum class Guard {
    Formulas,
    Numbers ///< Also what it would take for a number or a date, and round or strip of zeros.
};

[[nodiscard]] std::string line(const std::vector<std::string_view>& cells, Guard guard);
/// A cell without its guard: our apostrophe, or the `="..."` of other programs.
[[nodiscard]] std::string_view unguarded(std::string_view cell);
/// Without its guard, blanks, or the no-break spaces that come with text pasted from a page.
[[nodiscard]] std::string_view cleaned(std::string_view cell);
/// True for what people write in place of nothing: `-`, `n/a`, `none`.
[[nodiscard]] bool meansNone(std::string_view cell);
/// `Call-Sign (VHF)` and `IMEI no.` become `callsign` and `imei`.
[[nodiscard]] std::string headingKey(std::string_view heading);

/// True for a spreadsheet's own file, which is no text.
[[nodiscard]] bool isWorkbook(std::string_view bytes);
/// The one that a first line `sep=;` names, or else all that are usual.
[[nodiscard]] std::string separatorsOf(std::string_view text);

struct Row {
    std::size_t line = 0; ///< Where it starts, from 1.
    std::vector<std::string> cells;
    bool unclosed = false; ///< The quote that opens its last cell is not closed.
};

/// Takes rows from a text with any line ends. A quote that is not closed spoils only its own line.
class Reader {
public:
    /// Cells past this many are joined to the last.
    static constexpr std::size_t kMaxCells = 16'384;

    Reader(std::string_view text, char separator)
        : m_text(text)
        , m_separator(separator)
    {
    }

    [[nodiscard]] bool atEnd() const { return m_text.empty(); }
    [[nodiscard]] Row next();

private:
    [[nodiscard]] bool takeQuoted(std::string& cell);

    std::string_view m_text;
    char m_separator;
    std::size_t m_line = 1;
};

} // namespace watchdeck::csv
