#include "core/base/csv.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace watchdeck::csv {

namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool needsGuard(std::string_view text, Guard guard)
{
    // Guarding what already looks guarded lets unguarded() give back exactly what was written.
    if (guard == Guard::Numbers) {
        text.remove_prefix(std::min(text.find_first_not_of('\''), text.size()));
    }
    text = trim(text);
    return text.find_first_of("=+-@") == 0 ||
           (guard == Guard::Numbers && text.find_first_of("0123456789") != kNowhere &&
            text.find_first_not_of("0123456789 .,:/+-()%Ee") == kNowhere);
}

} // namespace

std::string line(const std::vector<std::string_view>& cells, Guard guard)
{
    std::string row;
    for (const std::string_view cell : cells) {
        row += row.empty() ? "\"" : ",\"";
        row += needsGuard(cell, guard) ? "'" : "";
        for (const char c : cell) {
            row.append(c == '"' ? 2 : 1, c);
        }
        row += '"';
    }
    return row + "\r\n";
}

std::string_view unguarded(std::string_view cell)
{
    if (cell.size() >= 3 && cell.starts_with("=\"") && cell.ends_with('"')) {
        return cell.substr(2, cell.size() - 3);
    }
    return cell.starts_with('\'') && needsGuard(cell, Guard::Numbers) ? cell.substr(1) : cell;
}

std::string_view cleaned(std::string_view cell)
{
    constexpr std::string_view space = "\xC2\xA0";
    for (cell = trim(cell); cell.starts_with(space) || cell.ends_with(space); cell = trim(cell)) {
        cell = cell.substr(cell.starts_with(space) ? space.size() : 0, cell.size() - space.size());
    }
    return unguarded(cell);
}

bool meansNone(std::string_view cell)
{
    constexpr std::array<std::string_view, 7> words{"-", "?", "n/a", "#n/a", "na", "none", "null"};
    return std::ranges::count(words, toLower(cell)) > 0;
}

std::string headingKey(std::string_view heading)
{
    std::string key = toLower(heading.substr(0, heading.find_first_of("([")));
    std::erase_if(key, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
    for (const std::string_view ending : {"number", "no", "nr"}) {
        if (key.ends_with(ending)) {
            return key.substr(0, key.size() - ending.size());
        }
    }
    return key;
}

bool isWorkbook(std::string_view bytes)
{
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0");
}

std::string separatorsOf(std::string_view text)
{
    const std::string start = toLower(text.substr(text.starts_with('"') ? 1 : 0, 5));
    const bool isNamed = start.starts_with("sep=") && start.size() == 5 && start[4] >= '\t' &&
                         start[4] != '\n' && start[4] != '\r';
    return isNamed ? start.substr(4) : ",;\t|";
}

bool Reader::takeQuoted(std::string& cell)
{
    std::string_view rest = m_text.substr(m_text.find('"') + 1);
    std::size_t lines = 0;
    for (; !rest.empty(); rest.remove_prefix(1)) {
        if (rest.starts_with("\"\"") || rest.starts_with("\r\n")) {
            rest.remove_prefix(1);
        } else if (rest.front() == '"') {
            break;
        }
        cell += rest.front() == '\r' ? '\n' : rest.front();
        lines += cell.back() == '\n' ? 1 : 0;
    }
    // A quote lines later that does not end a cell opens another one: ours was never closed.
    const std::size_t after = rest.find_first_not_of(' ', 1);
    const bool endsCell = after == kNowhere || rest[after] == m_separator || rest[after] == '\r' ||
                          rest[after] == '\n';
    if (rest.empty() || (lines > 0 && !endsCell)) {
        cell.clear();
        return false;
    }
    m_text = rest.substr(1);
    m_line += lines;
    return true;
}

Row Reader::next()
{
    Row row{m_line};
    const std::string cellEnds{'\r', '\n', m_separator};
    for (bool more = true; more;) {
        std::string& cell = row.cells.emplace_back();
        if (const std::size_t first = m_text.find_first_not_of(' ');
            first != kNowhere && m_text[first] == '"') {
            row.unclosed = !takeQuoted(cell);
        }
        const bool isLast = row.unclosed || row.cells.size() == kMaxCells;
        const std::size_t end =
            std::min(m_text.find_first_of(isLast ? "\r\n" : cellEnds), m_text.size());
        cell += m_text.substr(0, end);
        m_text.remove_prefix(end);
        more = m_text.starts_with(m_separator);
        m_text.remove_prefix(m_text.starts_with("\r\n") ? 2
                                                        : std::min<std::size_t>(1, m_text.size()));
    }
    ++m_line;
    return row;
}

} // namespace watchdeck::csv
