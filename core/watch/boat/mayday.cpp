#include "core/watch/boat/mayday.h"

#include "core/base/language.h"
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
    const std::string name = boat.name.empty() ? say("(vessel's name)") : toUpper(boat.name);
    std::string identity =
        boat.callSign.empty() ? "" : verbatim(", call\u00A0sign\u00A0") + toUpper(boat.callSign);
    identity += boat.mmsi.empty() ? "" : ", MMSI\u00A0" + boat.mmsi;
    std::vector<std::string> lines{
        "MAYDAY, MAYDAY, MAYDAY", fmt::format(verbatim("This is {0}, {0}, {0}{1}"), name, identity),
        fmt::format("MAYDAY {}{}", name, identity)};
    lines.push_back(
        facts.position
            ? fmt::format(verbatim("Position {}, {}"),
                          spoken(facts.position->lat, 2, verbatim("North"), verbatim("South")),
                          spoken(facts.position->lon, 3, verbatim("East"), verbatim("West")))
            : verbatim("Position: ") + say("(say where you are)"));
    if (facts.overboard == 0) {
        lines.emplace_back(say("(Say what is wrong)"));
    } else {
        lines.push_back(
            fmt::format(verbatim("{} overboard{}"),
                        facts.overboard == 1 ? verbatim("Man")
                                             : fmt::format(verbatim("{} persons"), facts.overboard),
                        facts.since ? " at " + formatHourMinute(*facts.since) + " UTC" : ""));
    }
    lines.emplace_back(verbatim("I require immediate assistance"));
    std::string more = boat.description;
    if (facts.remaining) {
        more = fmt::format(verbatim("{} person{} on board{}{}"), *facts.remaining,
                           facts.remaining == 1 ? "" : "s", more.empty() ? "" : ". ", more);
    }
    lines.push_back(more.empty() ? verbatim("Over") : more + verbatim(". Over"));
    return lines;
}

} // namespace watchdeck
