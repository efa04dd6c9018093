#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace watchdeck {

using namespace std::chrono_literals;

using Duration = std::chrono::milliseconds;
/// UTC, without leap seconds.
using Time = std::chrono::sys_time<Duration>;

[[nodiscard]] constexpr double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

[[nodiscard]] constexpr Duration fromSeconds(double seconds)
{
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

/// The earlier of two deadlines, either of which may be absent.
[[nodiscard]] constexpr std::optional<Time> earliest(std::optional<Time> a, std::optional<Time> b)
{
    return !a || (b && *b < *a) ? b : a;
}

/// Empty if there is no such date or time of day.
[[nodiscard]] std::optional<Time> makeTime(int year, int month, int day, int hour = 0,
                                           int minute = 0, double second = 0);

/// `2026-03-14T03:00:00Z`, with milliseconds only when there are some.
void appendIsoTime(std::string& out, Time time);
[[nodiscard]] std::string formatIsoTime(Time time);
/// `03:00`, and `03:00:00`.
[[nodiscard]] std::string formatHourMinute(Time time);
[[nodiscard]] std::string formatTimeOfDay(Time time);

/// ISO 8601 with `T` or a blank, optional seconds and fraction, and `Z`, an offset or no zone
/// (UTC).
[[nodiscard]] std::optional<Time> parseIsoTime(std::string_view text);

/// An age or a wait as it is spoken: `42 s`, `3 min 05 s`, `2 h 10 min`, `3 d 4 h`.
[[nodiscard]] std::string formatDuration(Duration duration);

} // namespace watchdeck
