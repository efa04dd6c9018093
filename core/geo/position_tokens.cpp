#include "core/geo/position_tokens.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace watchdeck {

namespace {

using Kind = PositionToken::Kind;

/// Keyboards and word processors have many marks for one meaning. `*` stands for degrees.
constexpr auto kPlainMarks = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"°", "*"},      {"º", "*"},      {"˚", "*"},      {"⁰", "*"},     {"^", "*"},     {"′", "'"},
    {"’", "'"},      {"‘", "'"},      {"´", "'"},      {"`", "'"},     {"ʹ", "'"},     {"ʼ", "'"},
    {"″", "\""},     {"”", "\""},     {"“", "\""},     {"ʺ", "\""},    {"''", "\""},   {"−", "-"},
    {"–", "-"},      {"—", "-"},      {"‐", "-"},      {"‑", "-"},     {"·", "."},     {"，", ","},
    {"\u00A0", " "}, {"\u2009", " "}, {"\u202F", " "}, {"\u200E", ""}, {"\uFEFF", ""},
});

std::string withPlainMarks(std::string_view text)
{
    std::string plain = toUpper(text);
    for (const auto& [from, to] : kPlainMarks) {
        for (auto at = plain.find(from); at != std::string::npos; at = plain.find(from, at)) {
            plain.replace(at, from.size(), to);
        }
    }
    return plain;
}

bool isAnyOf(std::string_view word, std::string_view choices)
{
    const auto list = split(choices, ' ');
    return std::ranges::find(list, word) != list.end();
}

class Tokeniser {
public:
    Tokeniser(std::string_view text, bool decimalComma)
        : m_text(withPlainMarks(text))
        , m_point(decimalComma ? ',' : '.')
    {
    }

    Result<std::vector<PositionToken>> run()
    {
        while (m_at < m_text.size()) {
            const char c = m_text[m_at];
            Result<void> read;
            if (digitAt(m_at)) {
                readNumber();
            } else if (c >= 'A' && c <= 'Z') {
                read = readWord();
            } else {
                read = readMark();
            }
            if (!read) {
                return fail(read.error());
            }
        }
        const auto isHemisphere = [](const auto& token) { return token.kind == Kind::Hemisphere; };
        if (m_looseDash && std::ranges::none_of(m_tokens, isHemisphere)) {
            return fail("a dash on its own is ambiguous: put a minus sign right before its number");
        }
        return m_tokens;
    }

private:
    [[nodiscard]] bool digitAt(std::size_t at) const
    {
        return at < m_text.size() && m_text[at] >= '0' && m_text[at] <= '9';
    }

    std::string takeDigits()
    {
        std::string digits;
        while (digitAt(m_at)) {
            digits += m_text[m_at++];
        }
        return digits;
    }

    PositionToken* lastNumber()
    {
        return !m_tokens.empty() && m_tokens.back().kind == Kind::Number ? &m_tokens.back()
                                                                         : nullptr;
    }

    /// Also after a mark, as charts print it: `37′.25`.
    Result<void> readFraction()
    {
        PositionToken* number = lastNumber();
        if (!number || number->hasFraction || m_text[m_at - 2] == ' ') {
            return fail("it is not clear which is the decimal mark: write it as 54 37.25N 8 18.1E");
        }
        number->value += parseNumber("0." + takeDigits()).value_or(0);
        number->hasFraction = true;
        return {};
    }

    void readNumber()
    {
        const std::string digits = takeDigits();
        PositionToken& number = m_tokens.emplace_back();
        number.value = parseNumber(digits).value_or(0);
        number.wholeDigits = digits.size();
        number.sign = std::exchange(m_sign, 0);
        number.joined = std::exchange(m_joined, false);
    }

    void setUnit(int unit)
    {
        if (PositionToken* number = lastNumber(); number && number->unit < 0) {
            number->unit = unit;
        }
    }

    Result<void> readWord()
    {
        const auto end = m_text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ", m_at);
        std::string word = m_text.substr(m_at, end - m_at);
        // In `54d37m15sN` the S is seconds, not south.
        if (m_minutesLettered && word.size() <= 2 && word[0] == 'S' && lastNumber() &&
            lastNumber()->unit < 0) {
            word = "S";
            setUnit(2);
        } else if (isAnyOf(word, "N S E W NORTH SOUTH EAST WEST")) {
            m_tokens.push_back({Kind::Hemisphere, word[0]});
        } else if (isAnyOf(word, "LAT LATITUDE LON LONG LNG LONGITUDE")) {
            m_tokens.push_back({Kind::Label, word[1] == 'A' ? 'N' : 'E'});
        } else if (lastNumber() && isAnyOf(word, "D DEG DEGREE DEGREES")) {
            setUnit(0);
        } else if (lastNumber() && isAnyOf(word, "M MIN MINUTE MINUTES")) {
            setUnit(1);
        } else if (lastNumber() && isAnyOf(word, "SEC SECOND SECONDS")) {
            setUnit(2);
        } else {
            return notAPosition();
        }
        m_minutesLettered = word == "M";
        m_at += word.size();
        return {};
    }

    void readDash()
    {
        const char before = m_at > 1 ? m_text[m_at - 2] : ' ';
        const bool touchesWhole = lastNumber() && !lastNumber()->hasFraction && before != ' ';
        const bool betweenHalves = m_tokens.size() > 1 &&
                                   m_tokens.back().kind == Kind::Hemisphere &&
                                   m_tokens.front().kind != Kind::Hemisphere && before != ' ';
        if (!digitAt(m_at) || betweenHalves) {
            m_looseDash = true;
        } else if (touchesWhole) {
            m_joined = true;
        } else {
            m_sign = '-';
        }
    }

    Result<void> readMark()
    {
        const char c = m_text[m_at++];
        const bool afterDigit = m_at > 1 && digitAt(m_at - 2);
        if (c == m_point && digitAt(m_at) && (c == '.' || afterDigit)) {
            return readFraction();
        }
        if (const auto unit = std::string_view("*'\"").find(c); unit != std::string_view::npos) {
            setUnit(static_cast<int>(unit));
        } else if (c == '-') {
            readDash();
        } else if (c == '+') {
            m_sign = c;
        } else if (c == ':') {
            m_joined = afterDigit;
        } else if (c == ',' || c == ';' || c == '/') {
            m_tokens.push_back({Kind::Separator});
        } else if (std::string_view(" \t\r\n()[]=.").find(c) == std::string_view::npos) {
            return notAPosition();
        }
        return {};
    }

    std::string m_text;
    char m_point;
    std::size_t m_at = 0;
    std::vector<PositionToken> m_tokens;
    char m_sign = 0;
    bool m_joined = false;
    bool m_looseDash = false;
    bool m_minutesLettered = false;
};

} // namespace

Result<std::vector<PositionToken>> tokenisePosition(std::string_view text, bool decimalComma)
{
    return Tokeniser(text, decimalComma).run();
}

tl::unexpected<Error> notAPosition()
{
    return fail(
        "not a position: give latitude and longitude, as 54 37.25N 008 18.10E or 54.62, 8.3");
}

} // namespace watchdeck
