#include "core/base/time.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace watchdeck {

namespace {

void appendDigits(std::string& out, long value, int width, char after)
{
    out.append(static_cast<std::size_t>(width), '0');
    for (auto digit = out.rbegin(); width > 0; --width, ++digit, value /= 10) {
        *digit = static_cast<char>('0' + value % 10);
    }
    out += after;
}

std::optional<int> digitsAt(std::string_view text, std::size_t at, std::size_t count)
{
    if (at + count > text.size() || !isDigits(text.substr(at, count))) {
        return std::nullopt;
    }
    return static_cast<int>(*parseInteger(text.substr(at, count)));
}

std::optional<Duration> parseZone(std::string_view zone)
{
    if (zone.empty() || zone == "Z" || zone == "z" || zone == "UTC") {
        return Duration{};
    }
    const auto hours = digitsAt(zone, 1, 2);
    const auto minutes = zone.size() > 3 ? digitsAt(zone, zone.size() - 2, 2) : 0;
    if ((zone[0] != '+' && zone[0] != '-') || zone.size() > 6 || !hours || !minutes) {
        return std::nullopt;
    }
    const Duration offset = std::chrono::hours(*hours) + std::chrono::minutes(*minutes);
    return zone[0] == '-' ? -offset : offset;
}

} // namespace

std::optional<Time> makeTime(int year, int month, int day, int hour, int minute, double second)
{
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31) {
        return std::nullopt;
    }
    const auto date = std::chrono::year(year) / month / day;
    const bool secondFits = second >= 0 && second < 61;
    if (!date.ok() || hour < 0 || hour > 23 || minute < 0 || minute > 59 || !secondFits) {
        return std::nullopt;
    }
    return Time(std::chrono::sys_days(date)) + std::chrono::hours(hour) +
           std::chrono::minutes(minute) + fromSeconds(second);
}

void appendIsoTime(std::string& out, Time time)
{
    const auto midnight = std::chrono::floor<std::chrono::days>(time);
    const std::chrono::year_month_day date(midnight);
    const std::chrono::hh_mm_ss clock(time - midnight);
    const long milliseconds = clock.subseconds().count();
    appendDigits(out, static_cast<int>(date.year()), 4, '-');
    appendDigits(out, static_cast<unsigned>(date.month()), 2, '-');
    appendDigits(out, static_cast<unsigned>(date.day()), 2, 'T');
    appendDigits(out, clock.hours().count(), 2, ':');
    appendDigits(out, clock.minutes().count(), 2, ':');
    appendDigits(out, clock.seconds().count(), 2, milliseconds != 0 ? '.' : 'Z');
    if (milliseconds != 0) {
        appendDigits(out, milliseconds, 3, 'Z');
    }
}

std::string formatIsoTime(Time time)
{
    std::string out;
    appendIsoTime(out, time);
    return out;
}

std::string formatHourMinute(Time time)
{
    return formatTimeOfDay(time).substr(0, 5);
}

std::string formatTimeOfDay(Time time)
{
    return formatIsoTime(time).substr(11, 8);
}

std::optional<Time> parseIsoTime(std::string_view text)
{
    text = trim(text);
    const auto year = digitsAt(text, 0, 4);
    const auto month = digitsAt(text, 5, 2);
    const auto day = digitsAt(text, 8, 2);
    const auto hour = digitsAt(text, 11, 2);
    const auto minute = digitsAt(text, 14, 2);
    if (!year || !month || !day || !hour || !minute || text[4] != '-' || text[7] != '-' ||
        (text[10] != 'T' && text[10] != 't' && text[10] != ' ') || text[13] != ':') {
        return std::nullopt;
    }
    text.remove_prefix(16);
    std::optional<double> second = 0;
    if (text.starts_with(':')) {
        const auto end = std::min(text.find_first_not_of("0123456789.", 1), text.size());
        second = parseNumber(text.substr(1, end - 1));
        text.remove_prefix(end);
    }
    const auto zone = parseZone(trim(text));
    if (!second || !zone) {
        return std::nullopt;
    }
    const auto time = makeTime(*year, *month, *day, *hour, *minute, *second);
    return time ? std::optional(*time - *zone) : std::nullopt;
}

std::string formatDuration(Duration duration)
{
    const long seconds = std::max<long>(0, duration / 1s);
    if (seconds < 60) {
        return fmt::format("{} s", seconds);
    }
    if (seconds < 3600) {
        return fmt::format(verbatim("{} min {:02} s"), seconds / 60, seconds % 60);
    }
    if (seconds < 86400) {
        return fmt::format(verbatim("{} h {:02} min"), seconds / 3600, seconds / 60 % 60);
    }
    return fmt::format("{} d {} h", seconds / 86400, seconds / 3600 % 24);
}

} // namespace watchdeck
