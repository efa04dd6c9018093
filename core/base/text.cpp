#include "core/base/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace watchdeck {

namespace {

constexpr std::string_view kHexDigits = "0123456789abcdef";

template <class Number>
std::optional<Number> parseWhole(std::string_view text)
{
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    Number value{};
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    return error == std::errc{} && end == text.end() ? std::optional(value) : std::nullopt;
}

std::string shiftLetters(std::string_view text, char from, char to)
{
    std::string out(text);
    for (char& c : out) {
        if (c >= from && c < from + 26) {
            c = static_cast<char>(c - from + to);
        }
    }
    return out;
}

int hexValue(char c)
{
    if (c >= '0' && c <= '9') {
        return c - '0';
    }
    const int letter = c | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian)
{
    const auto unitAt = [&](std::size_t at) {
        const auto first = static_cast<unsigned char>(bytes[at]);
        const auto second = static_cast<unsigned char>(bytes[at + 1]);
        return static_cast<char32_t>(bigEndian ? first << 8 | second : second << 8 | first);
    };
    std::string out;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t character = unitAt(at);
        if (character >> 10 == 0x36 && at + 3 < bytes.size() && unitAt(at + 2) >> 10 == 0x37) {
            at += 2;
            character = 0x10000 + ((character & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
        } else if (character >> 11 == 0x1B) {
            character = U'\uFFFD';
        }
        appendUtf8(out, character);
    }
    return out;
}

} // namespace

std::string_view trim(std::string_view text)
{
    const auto isBlank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string toUpper(std::string_view text)
{
    return shiftLetters(text, 'a', 'A');
}

std::string toLower(std::string_view text)
{
    return shiftLetters(text, 'A', 'a');
}

std::vector<std::string_view> split(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    for (auto end = text.find(separator); end != std::string_view::npos;
         end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

bool isDigits(std::string_view text)
{
    return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

std::optional<double> parseNumber(std::string_view text)
{
    const auto value = parseWhole<double>(text);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<std::int64_t> parseInteger(std::string_view text)
{
    return parseWhole<std::int64_t>(text);
}

std::string toHex(std::string_view bytes)
{
    std::string out(bytes.size() * 2, '0');
    auto digit = out.begin();
    for (const char c : bytes) {
        *digit++ = kHexDigits[static_cast<unsigned char>(c) >> 4];
        *digit++ = kHexDigits[c & 15];
    }
    return out;
}

std::optional<std::string> fromHex(std::string_view hex)
{
    std::string out;
    out.reserve(hex.size() / 2);
    for (hex = trim(hex); !hex.empty(); hex = trim(hex.substr(2))) {
        if (hex.size() < 2 || hexValue(hex[0]) < 0 || hexValue(hex[1]) < 0) {
            return std::nullopt;
        }
        out += static_cast<char>(hexValue(hex[0]) * 16 + hexValue(hex[1]));
    }
    return out;
}

std::size_t utf8Length(std::string_view text)
{
    if (text.empty()) {
        return 0;
    }
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) {
        return 1;
    }
    const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
        return 0;
    }
    char32_t character = lead & (0xFFU >> (length + 1));
    for (const char c : text.substr(1, length - 1)) {
        if ((c & 0xC0) != 0x80) {
            return 0;
        }
        character = character << 6 | static_cast<char32_t>(c & 0x3F);
    }
    const bool overlong =
        (length == 3 && character < 0x800) || (length == 4 && character < 0x10000);
    const bool surrogate = character >> 11 == 0x1B;
    return overlong || surrogate || character > 0x10FFFF ? 0 : length;
}

bool isUtf8(std::string_view text)
{
    while (const std::size_t length = utf8Length(text)) {
        text.remove_prefix(length);
    }
    return text.empty();
}

void appendUtf8(std::string& out, char32_t character)
{
    if (character < 0x80) {
        out += static_cast<char>(character);
        return;
    }
    int following = 1 + (character >= 0x800 ? 1 : 0) + (character >= 0x10000 ? 1 : 0);
    out += static_cast<char>(0xFF80U >> following | character >> (6 * following));
    while (following-- > 0) {
        out += static_cast<char>(0x80U | (character >> (6 * following) & 0x3FU));
    }
}

std::string decodeTextFile(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return fromUtf16(bytes.substr(2), bytes[0] == '\xFE');
    }
    if (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.remove_prefix(3);
    }
    if (isUtf8(bytes)) {
        return std::string(bytes);
    }
    std::string out;
    for (const char c : bytes) {
        appendUtf8(out, static_cast<unsigned char>(c));
    }
    return out;
}

std::string printable(std::string_view bytes, std::size_t limit)
{
    std::string out;
    for (const char c : bytes.substr(0, limit)) {
        if (c >= ' ' && c <= '~') {
            out += c;
        } else {
            out += "\\x" + toHex({&c, 1});
        }
    }
    return bytes.size() > limit ? out + "..." : out;
}

} // namespace watchdeck
