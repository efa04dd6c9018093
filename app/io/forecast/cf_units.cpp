#include "app/io/forecast/cf_units.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <map>
#include <regex>

namespace watchdeck {

std::optional<double> speedUnitMs(std::string_view unit)
{
    static const std::regex speed(
        verbatim("(m|met(?:er|re)s?|cm|centimet(?:er|re)s?|mm|km)(?: ?/ ?| per "
                 ")(s|sec|seconds?|h|hr|hours?)|"
                 "(m|met(?:er|re)s?|cm|centimet(?:er|re)s?|mm|km)[ "
                 ".*]?(s|sec|seconds?|h|hr|hours?)(?:\\^|\\*\\*)?-1"));
    const std::string plain = toLower(trim(unit.substr(0, 64)));
    if (plain == "knot" || plain == "knots" || plain == "kt" || plain == "kts" || plain == "kn") {
        return 1852.0 / 3600;
    }
    std::smatch match;
    if (!std::regex_match(plain, match, speed)) {
        return std::nullopt;
    }
    const std::string length = match.str(1) + match.str(3);
    const std::map<std::string, double> metres{
        {"cm", 0.01}, {"ce", 0.01}, {"mm", 0.001}, {"km", 1000}};
    const auto found = metres.find(length.substr(0, 2));
    return (found != metres.end() ? found->second : 1) /
           ((match.str(2) + match.str(4)).starts_with('h') ? 3600 : 1);
}

std::optional<TimeUnit> parseTimeUnit(std::string_view unit)
{
    static const std::regex form(verbatim(
        R"((s|sec|second|min|minute|h|hr|hour|d|day)s? +since +(\d{1,4})-(\d\d?)-(\d\d?))"
        R"((?:[ t]+(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)? *(?:z|utc|gmt|([+-])(\d\d?):?(\d\d)?)?)"));
    const std::string plain = toLower(trim(unit.substr(0, 128)));
    std::smatch match;
    if (!std::regex_match(plain, match, form)) {
        return std::nullopt;
    }
    const auto number = [&](std::size_t group) {
        return static_cast<int>(parseNumber(match.str(group)).value_or(0));
    };
    const std::chrono::year_month_day day = std::chrono::year(number(2)) / number(3) / number(4);
    if (!day.ok()) {
        return std::nullopt;
    }
    const Duration ahead = (1h * number(9) + 1min * number(10)) * (match.str(8) == "-" ? -1 : 1);
    // The standard calendar is Julian before 1582, which puts the year 1 two days earlier.
    const Duration julian = number(2) == 1 ? 48h : 0h;
    const std::map<char, double> seconds{{'s', 1}, {'m', 60}, {'h', 3600}, {'d', 86'400}};
    return TimeUnit{seconds.at(plain.front()), std::chrono::sys_days(day) + 1h * number(5) +
                                                   1min * number(6) + 1s * number(7) - ahead -
                                                   julian};
}

} // namespace watchdeck
