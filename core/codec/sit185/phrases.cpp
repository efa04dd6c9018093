#include "core/codec/sit185/phrases.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::sit185 {

namespace {

bool isLetter(char character)
{
    return character >= 'A' && character <= 'Z';
}

bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

std::string_view takeWhile(std::string_view& text, auto isWanted)
{
    text = skipGap(text);
    const std::string_view taken(text.begin(), std::ranges::find_if_not(text, isWanted));
    text.remove_prefix(taken.size());
    return taken;
}

/// Degrees, then perhaps minutes and seconds, with the hemisphere before or after them.
std::optional<double> takeAngle(std::string_view& text, char positive, char negative)
{
    const auto takeSide = [&] {
        text = skipGap(text);
        const bool isSide = (text.starts_with(positive) || text.starts_with(negative)) &&
                            (text.size() == 1 || !isLetter(text[1]));
        const char side = isSide ? text.front() : '\0';
        text.remove_prefix(isSide ? 1 : 0);
        return side;
    };
    char side = takeSide();
    auto degrees = takeNumber(text);
    double last = degrees.value_or(0);
    for (const double parts : {60.0, 3600.0}) {
        const auto part = degrees && last == std::floor(last) ? takeNumber(text) : std::nullopt;
        if (!part) {
            break;
        }
        if (*part > 60) {
            return std::nullopt;
        }
        *degrees += *part / parts;
        last = *part;
    }
    side = side != 0 ? side : takeSide();
    if (!degrees || side == 0) {
        return std::nullopt;
    }
    return side == negative ? -*degrees : *degrees;
}

} // namespace

std::string_view skipGap(std::string_view text)
{
    return text.substr(std::min(text.find_first_not_of(" \n-:.,/_=*#'\"("), text.size()));
}

bool startsWord(std::string_view text, std::size_t at)
{
    return isLetter(text[at]) && (at == 0 || !isLetter(text[at - 1]));
}

std::optional<std::string_view> skip(std::string_view text, std::string_view phrase)
{
    for (const char wanted : phrase) {
        if (wanted == ' ') {
            text = skipGap(text);
        } else if (text.starts_with(wanted)) {
            text.remove_prefix(1);
        } else {
            return std::nullopt;
        }
    }
    return text.empty() || !isLetter(text.front()) ? std::optional(text) : std::nullopt;
}

std::optional<std::string_view> after(std::string_view text, std::string_view phrase)
{
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (const auto rest = startsWord(text, at) ? skip(text.substr(at), phrase) : std::nullopt) {
            return rest;
        }
    }
    return std::nullopt;
}

std::optional<std::string_view> afterAny(std::string_view text,
                                         std::initializer_list<std::string_view> phrases)
{
    for (const std::string_view phrase : phrases) {
        if (const auto rest = after(text, phrase)) {
            return rest;
        }
    }
    return std::nullopt;
}

std::string_view takeWord(std::string_view& text)
{
    return takeWhile(text, [](char c) { return isLetter(c) || isDigit(c); });
}

std::optional<double> takeNumber(std::string_view& text)
{
    std::string number(takeWhile(text, isDigit));
    if (!number.empty() && text.size() > 1 && (text[0] == '.' || text[0] == ',') &&
        isDigit(text[1])) {
        number.append(".").append(takeWhile(text, isDigit));
    }
    const auto value = parseNumber(number);
    return value && *value < 1e9 ? value : std::nullopt;
}

std::optional<Time> takeTime(std::string_view& text)
{
    const auto whole = [](std::string_view digits) {
        return digits.size() > 4 ? -1 : static_cast<int>(parseInteger(digits).value_or(-1));
    };
    const int day = whole(takeWhile(text, isDigit));
    const auto* month = std::ranges::find(kMonths, takeWhile(text, isLetter).substr(0, 3));
    const int year = whole(takeWhile(text, isDigit));
    std::string clock(takeWhile(text, isDigit));
    while (text.starts_with(':') && clock.size() < 6) {
        clock += takeWhile(text, isDigit);
    }
    if (month == kMonths.end() || year < 0 || (clock.size() != 4 && clock.size() != 6)) {
        return std::nullopt;
    }
    return makeTime(year < 100 ? 2000 + year : year, static_cast<int>(month - kMonths.begin()) + 1,
                    day, whole(clock.substr(0, 2)), whole(clock.substr(2, 2)),
                    std::max(whole(clock.substr(4)), 0));
}

std::optional<Position> takePosition(std::string_view& text)
{
    const auto lat = takeAngle(text, 'N', 'S');
    const auto lon = lat ? takeAngle(text, 'E', 'W') : std::nullopt;
    return lon && Position{*lat, *lon}.isValid() ? std::optional(rounded({*lat, *lon}))
                                                 : std::nullopt;
}

std::string takeHexId(std::string_view& text)
{
    constexpr std::size_t shorter = 15;
    constexpr std::size_t longer = 23;
    std::string digits;
    std::string id;
    while (digits.size() < longer) {
        const std::string_view group = takeWord(text);
        if (group.empty() || group.find_first_not_of("0123456789ABCDEF") != std::string::npos) {
            break;
        }
        digits += group;
        // Only a second-generation ID, whose bits 1 and 12 to 14 are 1 and 101, is the longer.
        const bool isLonger = digits.size() == longer &&
                              (std::stoul(digits.substr(0, 4), nullptr, 16) & 0x801CU) == 0x8014U;
        id = digits.size() == shorter || isLonger ? digits : id;
    }
    return id;
}

} // namespace watchdeck::sit185
