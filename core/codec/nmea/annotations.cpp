#include "core/codec/nmea/annotations.h"

#include "core/base/text.h"
#include "core/codec/nmea/sentence.h"

#include <algorithm>

namespace watchdeck::nmea {

namespace {

constexpr auto kNone = std::string_view::npos;
constexpr std::size_t kMaxStationLength = 64;
/// How far into a line's prefix a timestamp is looked for.
constexpr std::size_t kMaxStampOffset = 100;

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

std::string_view takeUntil(std::string_view& text, char separator)
{
    const std::string_view first = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(first.size() + 1, text.size()));
    return first;
}

std::string_view leadingDigits(std::string_view text)
{
    return {text.begin(), std::ranges::find_if_not(text, isDigit)};
}

/// The decimal fraction of a second that starts the text, which is then removed.
Duration takeFraction(std::string_view& text)
{
    if (text.size() < 2 || (text[0] != '.' && text[0] != ',')) {
        return {};
    }
    const std::string_view digits = leadingDigits(text.substr(1));
    if (digits.size() > (text[0] == ',' ? 3U : 9U)) {
        return {}; // After a comma, more digits are the next column.
    }
    text.remove_prefix(digits.size() + 1);
    int milliseconds = 0;
    for (std::size_t at = 0; at < 3; ++at) {
        milliseconds = milliseconds * 10 + (at < digits.size() ? digits[at] - '0' : 0);
    }
    return Duration(milliseconds);
}

/// Seconds, milliseconds, microseconds or nanoseconds, told apart by size.
std::optional<Time> unixTime(std::string_view text)
{
    const std::string_view digits = leadingDigits(text);
    auto count = parseInteger(digits).value_or(0);
    text.remove_prefix(digits.size());
    if (count < 100'000'000'000) {
        count = count * 1000 + (text.starts_with('.') ? takeFraction(text).count() : 0);
    }
    while (count >= 100'000'000'000'000) {
        count /= 1000;
    }
    const bool before2100 = count < 4'102'444'800'000;
    return count > 0 && before2100 ? std::optional(Time(Duration(count))) : std::nullopt;
}

/// Letters are the digits of year, month, day, hour, minute and second; `_` is any separator.
/// Day and month between slashes or dashes are not read, as their order cannot be known.
constexpr auto kLayouts = std::to_array<std::string_view>(
    {"YYYY_MM_DD_hh_mm_ss", "DD.MM.YYYY_hh_mm_ss", "YYYYMMDD_hhmmss", "YYYYMMDD_hh:mm:ss",
     "YYYYMMDDhhmmss", "YYYY-MM-DD_hh:mm"});

std::optional<Time> matchLayout(std::string_view text, std::string_view layout)
{
    if (text.size() < layout.size()) {
        return std::nullopt;
    }
    constexpr std::string_view letters = "YMDhms";
    std::array<int, letters.size()> parts{};
    for (std::size_t at = 0; at < layout.size(); ++at) {
        const auto part = letters.find(layout[at]);
        if (part != kNone && isDigit(text[at])) {
            parts.at(part) = parts.at(part) * 10 + (text[at] - '0');
        } else if (part != kNone ||
                   (layout[at] == '_' ? isDigit(text[at]) : layout[at] != text[at])) {
            return std::nullopt;
        }
    }
    auto time = makeTime(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
    text.remove_prefix(layout.size());
    if (!time || parts[0] < 1980 || parts[0] > 2099 || !leadingDigits(text).empty()) {
        return std::nullopt;
    }
    *time += takeFraction(text);
    text = trim(text);
    if (text.starts_with('+') || text.starts_with('-')) {
        const auto zone = text.substr(0, text.find_first_not_of("0123456789:", 1));
        const auto shifted = parseIsoTime(std::string("1970-01-01T00:00").append(zone));
        *time += shifted.value_or(Time()).time_since_epoch();
    }
    return time;
}

/// A timestamp at the very start of the text.
std::optional<Time> stampAt(std::string_view text)
{
    // Nine digits would be a time before 2001, and are more likely an MMSI.
    const std::size_t digits = leadingDigits(text).size();
    if (digits >= 10 && digits % 3 == 1) {
        return unixTime(text);
    }
    for (const std::string_view layout : kLayouts) {
        if (const auto time = matchLayout(text, layout)) {
            return time;
        }
    }
    return std::nullopt;
}

std::optional<Time> findStamp(std::string_view text)
{
    for (std::size_t at = 0; at < std::min(text.size(), kMaxStampOffset); ++at) {
        if (isDigit(text[at]) && (at == 0 || !isDigit(text[at - 1]))) {
            if (const auto time = stampAt(text.substr(at))) {
                return time;
            }
        }
    }
    return std::nullopt;
}

/// The text between the backslashes.
bool readTagBlock(std::string_view block, Annotations& annotations)
{
    std::string_view tags = takeUntil(block, '*');
    if (block.size() != 2 || writtenChecksum(block) != checksum(tags)) {
        return false;
    }
    while (!tags.empty()) {
        std::string_view value = takeUntil(tags, ',');
        const std::string_view key = takeUntil(value, ':');
        if (key == "c") {
            annotations.time = unixTime(value);
        } else if (key == "s") {
            annotations.station = value.substr(0, kMaxStationLength);
        } else if (key == "g") {
            annotations.group = value.substr(value.rfind('-') + 1, kMaxStationLength);
        } else if (key.size() == 3 && key[1] == 'G') { // IEC 62320-1: `1G2:1604`.
            annotations.group = value.substr(0, kMaxStationLength);
        }
    }
    return true;
}

} // namespace

Result<void> readPrefix(std::string_view text, Annotations& annotations)
{
    bool tagsSound = true;
    for (text = trim(text); text.size() > 1 && text.back() == '\\';) {
        const auto open = text.rfind('\\', text.size() - 2);
        const std::size_t start = open == kNone ? 0 : open + 1;
        tagsSound &= readTagBlock(text.substr(start, text.size() - 1 - start), annotations);
        text = trim(text.substr(0, open == kNone ? 0 : open));
    }
    if (text.find_first_of("$!*") != kNone) {
        return fail(diagnose(text));
    }
    if (!annotations.time) {
        annotations.time = findStamp(text);
    }
    return tagsSound ? Result<void>{} : fail("the tag block has a bad or missing checksum");
}

std::string_view readTrailer(std::string_view text, Annotations& annotations)
{
    const auto isNextStart = [](char c) { return c == '$' || c == '!' || c == '\\'; };
    std::string_view fields(text.begin(), std::ranges::find_if(text, isNextStart));
    // A timestamp glued straight on is the prefix of the next sentence.
    if (fields.empty() || (fields.size() < text.size() && fields[0] != ',')) {
        return text;
    }
    text.remove_prefix(fields.size());
    std::optional<Time> time;
    while (!fields.empty()) {
        const std::string_view field = trim(takeUntil(fields, ','));
        if (field.size() > 1 && (field[0] == 'r' || field[0] == 'b')) {
            annotations.station = field.substr(0, kMaxStationLength);
        } else if (!field.empty() && field[0] < 'A') {
            const auto stamp = findStamp(field);
            time = stamp ? stamp : time;
        }
    }
    annotations.time = annotations.time ? annotations.time : time;
    return text;
}

} // namespace watchdeck::nmea
