#include "core/base/text.h"
#include "core/simulation/meosar/orbit.h"

#include <algorithm>

namespace watchdeck::simulation {

namespace {

constexpr std::size_t kLineLength = 69;
constexpr std::size_t kMostOrbits = 50'000;

Result<void> check(std::string_view line)
{
    if (line.size() != kLineLength) {
        return fail("it has {} characters, and a line of elements has {}", line.size(),
                    kLineLength);
    }
    int sum = 0;
    for (const char character : line.substr(0, kLineLength - 1)) {
        sum += character >= '0' && character <= '9' ? character - '0' : int{character == '-'};
    }
    if (line.back() != '0' + sum % 10) {
        return fail("its checksum is wrong");
    }
    return {};
}

Result<Orbit> orbitOf(std::string_view name, std::string_view first, std::string_view second)
{
    if (first.substr(2, 5) != second.substr(2, 5)) {
        return fail("it is of another satellite than the line before");
    }
    bool sound = true;
    const auto number = [&](std::string_view line, std::size_t column, std::size_t width) {
        const auto value = parseNumber(trim(line.substr(column - 1, width)));
        sound = sound && value && *value >= 0 && *value < 1e7;
        return sound ? *value : 0;
    };
    const int year = static_cast<int>(number(first, 19, 2));
    Orbit orbit{
        .name = printable(name.empty() ? first.substr(2, 5) : name, 40),
        .epoch = *makeTime(year + (year < 57 ? 2000 : 1900), 1, 1) +
                 fromSeconds((number(first, 21, 12) - 1) * 86'400),
        .inclinationDeg = number(second, 9, 8),
        .nodeDeg = number(second, 18, 8),
        .eccentricity = number(second, 27, 7) * 1e-7,
        .perigeeDeg = number(second, 35, 8),
        .meanAnomalyDeg = number(second, 44, 8),
        .revolutionsADay = number(second, 53, 11),
    };
    if (!sound || orbit.revolutionsADay < 0.1 || orbit.revolutionsADay > 18) {
        return fail("the elements are not those of an orbit of the Earth");
    }
    return orbit;
}

} // namespace

Result<std::vector<Orbit>> parseTle(std::string_view text)
{
    std::string decoded = decodeTextFile(text);
    if (decoded.find('\n') == std::string::npos) {
        std::ranges::replace(decoded, '\r', '\n');
    }
    std::vector<Orbit> orbits;
    std::string_view name;
    std::string_view first;
    int number = 0;
    for (const std::string_view raw : split(decoded, '\n')) {
        ++number;
        const std::string_view line = trim(raw);
        if (line.empty()) {
            continue;
        }
        if (line.starts_with("2 ") == first.empty()) {
            return fail("line {}: the lines that start with 1 and 2 must come in pairs", number);
        }
        if (!line.starts_with("1 ") && !line.starts_with("2 ")) {
            name = line.substr(line.starts_with("0 ") ? 2 : 0);
            continue;
        }
        if (const auto sound = check(line); !sound) {
            return fail("line {}: {}", number, sound.error().message);
        }
        if (first.empty()) {
            first = line;
            continue;
        }
        const auto orbit = orbitOf(std::exchange(name, {}), std::exchange(first, {}), line);
        if (!orbit) {
            return fail("line {}: {}", number, orbit.error().message);
        }
        orbits.push_back(*orbit);
        if (orbits.size() > kMostOrbits) {
            return fail("line {}: there are more than {} satellites", number, kMostOrbits);
        }
    }
    if (!first.empty()) {
        return fail("it ends in the middle of a satellite's elements");
    }
    if (orbits.empty()) {
        return fail("it holds no two-line elements");
    }
    return orbits;
}

} // namespace watchdeck::simulation
