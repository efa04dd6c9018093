#include "core/codec/sip/pidf.h"

#include "core/base/text.h"
#include "core/codec/sip/xml.h"

namespace watchdeck::sip {
namespace {

void addPoints(std::vector<Position>& points, std::string_view text, std::size_t dimensions)
{
    std::vector<double> numbers;
    for (text = trim(text); !text.empty();) {
        const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n"));
        const auto number = parseNumber(word);
        if (!number) {
            return;
        }
        numbers.push_back(*number);
        text = trim(text.substr(word.size()));
    }
    for (std::size_t at = 0; at + 1 < numbers.size(); at += dimensions) {
        points.push_back({numbers[at], numbers[at + 1]});
    }
}

std::vector<Position> pointsOf(const pugi::xml_node& top)
{
    std::vector<Position> points;
    const pugi::xml_node ring = findElement(top, "LinearRing");
    if (!ring) {
        addPoints(points, findElement(top, "pos").child_value(), 3);
        return points;
    }
    bool hasHeights = false;
    for (pugi::xml_node shape = ring; !shape.empty(); shape = shape.parent()) {
        hasHeights |= std::string_view(shape.attribute("srsName").value()).ends_with("4979");
    }
    for (const pugi::xml_node& corners : ring.children()) {
        addPoints(points, corners.child_value(), hasHeights ? 3 : 2);
    }
    if (points.size() > 1 && points.front() == points.back()) {
        points.pop_back();
    }
    return points;
}

} // namespace

std::optional<Position> readPidf(std::string_view xml)
{
    pugi::xml_document document;
    if (!document.load_buffer(xml.data(), xml.size())) {
        return std::nullopt;
    }
    const std::vector<Position> points = pointsOf(document);
    if (points.empty()) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(points.size());
    Position centre{0, points.front().lon};
    for (const Position& point : points) {
        if (!point.isValid()) {
            return std::nullopt;
        }
        centre.lat += point.lat / count;
        centre.lon += wrapLongitude(point.lon - points.front().lon) / count;
    }
    centre = rounded({centre.lat, wrapLongitude(centre.lon)});
    return centre == Position{} ? std::nullopt : std::optional(centre);
}

} // namespace watchdeck::sip
