#include "core/codec/msi/coordinates.h"

#include "core/base/text.h"
#include "core/codec/msi/message.h"
#include <algorithm>

namespace watchdeck::msi {

namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

class Scanner {
public:
    Scanner(std::string_view text, std::size_t at)
        : m_text(text)
        , m_at(at)
    {
    }

    [[nodiscard]] std::size_t at() const { return m_at; }
    [[nodiscard]] char peek(std::size_t ahead = 0) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0';
    }

    bool take(std::initializer_list<std::string_view> choices)
    {
        const auto* found = std::ranges::find_if(
            choices, [&](std::string_view it) { return m_text.substr(m_at).starts_with(it); });
        m_at += found == choices.end() ? 0 : found->size();
        return found != choices.end();
    }

    /// Takes one of them only if a digit follows.
    bool takeJoint(std::initializer_list<std::string_view> choices)
    {
        Scanner ahead = *this;
        if (!ahead.take(choices) || (ahead.take({" "}), !isDigit(ahead.peek()))) {
            return false;
        }
        *this = ahead;
        return true;
    }

    std::string_view digits()
    {
        const std::size_t start = m_at;
        while (isDigit(peek())) {
            ++m_at;
        }
        return m_text.substr(start, m_at - start);
    }

    /// What follows a decimal point or comma.
    double fraction()
    {
        if (!isDigit(peek(1)) || !take({".", ","})) {
            return 0;
        }
        return parseNumber("0." + std::string(digits())).value_or(0);
    }

    /// N, S, E or W, if it is no part of a word; else 0.
    char side()
    {
        take({" MIN", "''", "'", "\"", "′", "″", "’"});
        take({" "});
        const char letter = peek();
        if (!take({"NORTH", "SOUTH", "EAST", "WEST", "N", "S", "E", "W"})) {
            return 0;
        }
        return peek() >= 'A' && peek() <= 'Z' ? '\0' : letter;
    }

private:
    std::string_view m_text;
    std::size_t m_at;
};

/// `givenSide` is that of a coordinate which is written with its side first, or 0.
std::optional<Coordinate> readWhole(std::string_view text, std::size_t begin, char givenSide = 0)
{
    Scanner in(text, begin);
    std::string_view whole = in.digits();
    std::string_view minutes;
    const bool isJoined = whole.size() <= 3;
    const bool isLoose = in.peek() == ' ' && isDigit(in.peek(1));
    const bool isDotted = in.peek() == '.' && in.peek(3) == '.' && isDigit(in.peek(4));
    double part = 0;
    if (isJoined && in.takeJoint({"-", " -", "°", "º", ":", " DEG", isDotted ? "." : " "})) {
        minutes = in.digits();
    } else if (!isJoined && whole.size() <= 7) {
        if (whole.size() > 5) {
            part = (*parseNumber(whole.substr(whole.size() - 2)) + in.fraction()) / 60;
            whole.remove_suffix(2);
        }
        minutes = whole.substr(whole.size() - 2);
        whole.remove_suffix(2);
    }
    part += in.fraction();
    if (part == 0 && isJoined && in.takeJoint({"-", "'", "′", ":", isLoose ? " " : "-"})) {
        const std::string_view seconds = in.digits();
        part = seconds.size() == 2 ? (*parseNumber(seconds) + in.fraction()) / 60 : 1;
    }
    const char side = givenSide != 0 ? givenSide : in.side();
    const bool isLatitude = side == 'N' || side == 'S';
    if (side == 0 || minutes.size() != 2 || (isLatitude && whole.size() > 2) ||
        ((isLoose || !isJoined) && whole.size() != (isLatitude ? 2 : 3))) {
        return std::nullopt;
    }
    Coordinate found{begin, in.at(), isLatitude};
    const double degrees = *parseNumber(whole) + (*parseNumber(minutes) + part) / 60;
    // A lost character just before a short number may have been its first digit.
    const bool mayLackDigit =
        begin > 0 && isErrorMark(text[begin - 1]) && whole.size() < (isLatitude ? 2 : 3);
    if (minutes[0] < '6' && part < 1 && degrees <= (isLatitude ? 90 : 180) && !mayLackDigit) {
        found.degrees = side == 'S' || side == 'W' ? -degrees : degrees;
    }
    return found;
}

/// Figures with a lost character among them, which were a coordinate by their look.
/// If it `follows` another closely, so is a stump at the end of the text.
std::optional<Coordinate> readDamaged(std::string_view text, std::size_t begin, bool follows)
{
    const std::size_t end = std::min(text.find_first_not_of("0123456789*_-.,", begin), text.size());
    const std::string_view word = text.substr(begin, end - begin);
    const char side = Scanner(text, end).side();
    const bool isCutOff = trim(text.substr(end)).empty() && word.find('-') <= 3 &&
                          word.find('-') >= 2 && word.find('-') == word.rfind('-') &&
                          !word.ends_with('.') && follows;
    if (isCutOff) {
        return Coordinate{begin, end};
    }
    if (std::ranges::none_of(word, isErrorMark) || std::ranges::count_if(word, isDigit) < 3 ||
        (side == 0 && word.find('-') == std::string_view::npos)) {
        return std::nullopt;
    }
    return Coordinate{begin, end + (side == 0 ? 0 : 1), side == 'N' || side == 'S'};
}

/// `RO-TPN` is `49-50N` with its shift to figures lost.
std::optional<Coordinate> readUnshifted(std::string_view text, std::size_t begin)
{
    constexpr std::string_view kFigures = "PQWERTYUIO";
    if (begin > 0 && text[begin - 1] > ' ' && text[begin - 1] != ',') {
        return std::nullopt;
    }
    const std::string_view rest = text.substr(begin, 16);
    const std::string_view word = rest.substr(0, rest.find_first_of(" ,\r\n"));
    const std::size_t dash = word.find_first_not_of(kFigures);
    if (dash < 2 || dash > 3 || word.size() < dash + 4 || word[dash] != '-' ||
        word.substr(dash + 1, 2).find_first_not_of(kFigures) != std::string_view::npos) {
        return std::nullopt;
    }
    const char side = word[word.find_last_not_of('.')];
    if (std::string_view(dash == 2 ? "NS" : "EW").find(side) == std::string_view::npos) {
        return std::nullopt;
    }
    return Coordinate{begin, begin + word.size(), dash == 2};
}

/// `N 58 12.3 E 010 20.5`, from its first letter.
std::optional<std::pair<Coordinate, Coordinate>> readSidesFirst(std::string_view text,
                                                                std::size_t begin)
{
    const auto read = [&](std::size_t at, std::initializer_list<std::string_view> sides) {
        Scanner in(text, at);
        const char side = in.peek();
        auto found = in.takeJoint(sides) ? readWhole(text, in.at(), side) : std::nullopt;
        if (found) {
            found->begin = at;
        }
        return found;
    };
    const auto latitude =
        begin == 0 || text[begin - 1] < '0' ? read(begin, {"N", "S"}) : std::nullopt;
    const auto longitude =
        latitude
            ? read(std::min(text.find_first_not_of(" ,'", latitude->end), text.size()), {"E", "W"})
            : std::nullopt;
    return longitude ? std::optional(std::pair(*latitude, *longitude)) : std::nullopt;
}

} // namespace

std::vector<Coordinate> findCoordinates(std::string_view text)
{
    std::vector<Coordinate> found;
    for (std::size_t at = 0; at < text.size();) {
        const bool follows = !found.empty() && at - found.back().end <= 6;
        if (!isDigit(text[at])) {
            if (const auto pair = readSidesFirst(text, at)) {
                found.push_back(pair->first);
                at = found.emplace_back(pair->second).end;
            } else if (const auto unshifted = readUnshifted(text, at)) {
                at = found.emplace_back(*unshifted).end;
            } else {
                ++at;
            }
        } else if (const auto whole = readWhole(text, at)) {
            at = found.emplace_back(*whole).end;
        } else if (const auto damaged = readDamaged(text, at, follows)) {
            at = found.emplace_back(*damaged).end;
        } else {
            // The rest of a number is no start of another, but the `1.` of a list is no number.
            const std::size_t next =
                std::min(text.find_first_not_of("0123456789", at), text.size());
            const bool isItem = next - at <= 2 && text.substr(next).starts_with('.') &&
                                text.substr(std::min(next + 3, text.size())).starts_with('-');
            at = isItem ? next + 1
                        : std::min(text.find_first_not_of("0123456789.-", at), text.size());
        }
    }
    return found;
}

} // namespace watchdeck::msi
