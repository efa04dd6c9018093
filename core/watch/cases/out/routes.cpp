#include "core/watch/cases/out/routes.h"

#include "core/base/language.h"
#include "core/codec/nmea/encoder.h"
#include "core/watch/cases/out/xml.h"
#include "core/watch/cases/wording.h"

namespace watchdeck::cases {

namespace {

/// So that a sentence stays within 82 characters.
constexpr std::size_t kNamesPerSentence = 4;

/// A plotter keeps waypoints by name, so those of two patterns must differ.
std::string prefixOf(const Case& whole, const Assignment& each)
{
    const auto index = findItem(whole.assignments, each.id) - whole.assignments.data();
    return fmt::format("{}{:c}", whole.id % 100, static_cast<char>('A' + index % 26));
}

} // namespace

std::string waypointName(std::size_t index)
{
    return index == 0 ? "CSP" : fmt::format("W{:02}", index);
}

std::string toGpx(const Case& whole, std::span<const Assignment> assignments, std::string_view mark)
{
    const StandardWords standard;
    pugi::xml_document document;
    pugi::xml_node gpx = document.append_child("gpx");
    gpx.append_attribute("xmlns") = "http://www.topografix.com/GPX/1/1";
    gpx.append_attribute("version") = "1.1";
    gpx.append_attribute("creator") = "Watchdeck";
    for (const Assignment& each : assignments) {
        pugi::xml_node route = gpx.append_child("rte");
        addText(
            route, "name",
            joined({std::string(mark), fmt::format("Case {} {}", whole.id, each.unit.name)}, " "));
        addText(route, "desc", fmt::format("{}. {}", whole.casualty.name, each.pattern->words()));
        for (std::size_t index = 0; const search::Waypoint& point : search::sailed(
                                        *each.pattern, *each.commences, each.unit.searchKn)) {
            pugi::xml_node node = route.append_child("rtept");
            node.append_attribute("lat") = fmt::format("{:.6f}", point.position.lat).c_str();
            node.append_attribute("lon") = fmt::format("{:.6f}", point.position.lon).c_str();
            addText(node, "time", formatIsoTime(point.time));
            addText(node, "name", prefixOf(whole, each) + waypointName(index++));
        }
    }
    return saved(document);
}

std::string toNmea(const Case& whole, std::span<const Assignment> assignments,
                   std::string_view mark)
{
    std::string text;
    for (const Assignment& each : assignments) {
        std::vector<std::string> names;
        for (const Position position : each.pattern->waypoints()) {
            names.push_back(prefixOf(whole, each) + waypointName(names.size()));
            text += nmea::sentence(
                        fmt::format("$ECWPL,{},{}", nmea::positionFields(position), names.back())) +
                    "\r\n";
        }
        const std::size_t count = (names.size() - 1) / kNamesPerSentence + 1;
        for (std::size_t part = 0; part < count; ++part) {
            std::string body = fmt::format("$ECRTE,{},{},c,{}{}", count, part + 1,
                                           mark.empty() ? "SAR" : mark, prefixOf(whole, each));
            for (std::size_t index = part * kNamesPerSentence;
                 index < std::min(names.size(), (part + 1) * kNamesPerSentence); ++index) {
                body += ',' + names[index];
            }
            text += nmea::sentence(body) + "\r\n";
        }
    }
    return text;
}

} // namespace watchdeck::cases
