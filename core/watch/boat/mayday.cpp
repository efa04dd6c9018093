#include "core/watch/boat/mayday.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <cmath>

namespace watchdeck {

namespace {

/// Its spaces do not break.
std::string spoken(double degrees, int width, std::string_view positive, std::string_view negative)
{
    const long hundredths = std::lround(std::abs(degrees) * 6000);
    return fmt::format("{:0{}}°\u00A0{:02}.{:02}′\u00A0{}", hundredths / 6000, width,
                       hundredths / 100 % 60, hundredths % 100, degrees < 0 ? negative : positive);
}

} // namespace

std::vector<std::string> maydayWords(const Settings::Boat& boat, const MaydayFacts& facts)
{
    const std::string name = boat.name.empty() ? "(vessel's name)" : toUpper(boat.name);
    std::string identity =
        boat.callSign.empty() ? "" : ", call\u00A0sign\u00A0" + toUpper(boat.callSign);
    identity += boat.mmsi.empty() ? "" : ", MMSI\u00A0" + boat.mmsi;
    std::vector<std::string> lines{"MAYDAY, MAYDAY, MAYDAY",
                                   fmt::format("This is {0}, {0}, {0}{1}", name, identity),
                                   fmt::format("MAYDAY {}{}", name, identity)};
    lines.push_back(facts.position ? fmt::format("Position {}, {}",
                                                 spoken(facts.position->lat, 2, "North", "South"),
                                                 spoken(facts.position->lon, 3, "East", "West"))
                                   : "Position: (say where you are)");
    if (facts.overboard == 0) {
        lines.emplace_back("(Say what is wrong)");
    } else {
        lines.push_back(
            fmt::format("{} overboard{}",
                        facts.overboard == 1 ? "Man" : fmt::format("{} persons", facts.overboard),
                        facts.since ? " at " + formatHourMinute(*facts.since) + " UTC" : ""));
    }
    lines.emplace_back("I require immediate assistance");
    std::string more = boat.description;
    if (facts.remaining) {
        more = fmt::format("{} person{} on board{}{}", *facts.remaining,
                           facts.remaining == 1 ? "" : "s", more.empty() ? "" : ". ", more);
    }
    lines.push_back(more.empty() ? "Over" : more + ". Over");
    return lines;
}

} // namespace watchdeck
