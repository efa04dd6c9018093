#include "core/watch/fences/fence_import.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/fences/import/feature.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace fence_import {

std::size_t countLineEnds(std::string_view text, std::size_t from, std::size_t to)
{
    std::size_t count = 0;
    for (std::size_t at = from; at < std::min(to, text.size()); ++at) {
        count += text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n") ? 1 : 0;
    }
    return count;
}

} // namespace fence_import

namespace {

using fence_import::Feature;
using fence_import::Geometry;
using fence_import::Properties;
using Kind = Geometry::Kind;

/// A line drawn by hand or sailed is closed if it ends this near its start.
constexpr double kClosingM = 25;
/// Leaves room for a part's number within the watch's limit on names.
constexpr std::size_t kMaxNameBytes = 180;

std::string_view firstOf(const Properties& properties, std::initializer_list<std::string_view> keys)
{
    for (const std::string_view key : keys) {
        if (const auto found = properties.find(key);
            found != properties.end() && !trim(found->second).empty()) {
            return trim(found->second);
        }
    }
    return {};
}

/// One line of whole characters.
std::string tidyName(std::string_view text)
{
    std::string name;
    while (!text.empty()) {
        const std::size_t length = utf8Length(text);
        if (name.size() + std::max<std::size_t>(length, 1) > kMaxNameBytes) {
            break;
        }
        if (length > 1 || (length == 1 && text[0] > ' ')) {
            name += text.substr(0, length);
        } else if (!name.ends_with(' ')) {
            name += ' ';
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return name;
}

/// Web maps write longitudes past 180 for an area on the date line; far larger numbers are metres.
Result<std::vector<Position>> inDegrees(std::vector<Position> points)
{
    for (Position& point : points) {
        if (std::abs(point.lat) > 180 || std::abs(point.lon) > 540) {
            return fail("{}, {} is not in degrees and looks projected; export it in WGS 84 "
                        "(EPSG:4326)",
                        point.lon, point.lat);
        }
        if (std::abs(point.lat) > 90) {
            return fail("the latitude {} is impossible; are latitude and longitude swapped?",
                        point.lat);
        }
        point.lon = wrapLongitude(point.lon);
    }
    points.erase(std::ranges::unique(points).begin(), points.end());
    return points;
}

Result<Shape> circleOf(Position centre, const Properties& properties)
{
    const std::string_view radius = firstOf(properties, {"radius_m", "radius"});
    if (radius.empty()) {
        return fail("a point is not an area; give it a radius_m to make a circle");
    }
    if (!parseNumber(radius)) {
        return fail("the radius must be a number of metres, not \"{}\"", printable(radius, 40));
    }
    return Shape{centre, parseNumber(radius)};
}

class Importer {
public:
    void add(const Feature& feature, const std::string& name, std::size_t line)
    {
        m_place = say("\"{}\", line {}", name, line);
        const auto isArea = [](const Geometry& part) { return part.kind != Kind::Point; };
        // A point beside an outline only places the label.
        const bool skipPoints = std::ranges::any_of(feature.geometries, isArea) &&
                                firstOf(feature.properties, {"radius_m", "radius"}).empty();
        std::vector<Shape> shapes;
        for (const Geometry& geometry : feature.geometries) {
            if (skipPoints && !isArea(geometry)) {
                continue;
            }
            auto shape = shapeOf(geometry, feature.properties);
            if (const auto valid = shape.and_then(validate); !valid) {
                note(say("left out: {}", valid.error().message));
                continue;
            }
            noteChanges(geometry);
            shapes.push_back(std::move(*shape));
        }
        if (feature.geometries.empty()) {
            note(say("left out: it has no polygon, line or point"));
        }
        if (!shapes.empty()) {
            addFences(shapes, name, feature.properties);
        }
    }

    FenceImport finish()
    {
        if (m_untoldProblems > 0) {
            m_result.problems.push_back(say("And {} more problems", m_untoldProblems));
        }
        if (m_surplusFences > 0) {
            m_result.problems.push_back(say("Only the first {} areas were read, and {} left out",
                                            FenceImport::kMaxFences, m_surplusFences));
        }
        return std::move(m_result);
    }

private:
    static double gapM(const std::vector<Position>& points)
    {
        return points.empty() ? 0 : rangeBearing(points.back(), points.front()).rangeM;
    }

    static Result<Shape> shapeOf(const Geometry& geometry, const Properties& properties)
    {
        auto points = geometry.points.and_then(inDegrees);
        if (!points) {
            return fail(points.error());
        }
        if (geometry.kind == Kind::Point) {
            return circleOf(points->front(), properties);
        }
        if (geometry.kind == Kind::Line && gapM(*points) > kClosingM) {
            return fail("an open line is not an area; it ends {} from its start",
                        formatRange(gapM(*points)));
        }
        if (points->size() > 1 && points->back() == points->front()) {
            points->pop_back();
        }
        return Shape{.corners = std::move(*points)};
    }

    void noteChanges(const Geometry& geometry)
    {
        if (geometry.holes > 0) {
            note(say("a fence cannot have holes, so this one covers them as well"));
        }
        if (geometry.kind == Kind::Route && gapM(*geometry.points) > kClosingM) {
            note(say("it was an open line, so its ends, {} apart, were joined",
                     formatRange(gapM(*geometry.points))));
        }
    }

    void addFences(std::vector<Shape>& shapes, const std::string& name,
                   const Properties& properties)
    {
        Fence rules{.onEnter = true};
        for (const std::string& problem : fence_import::applyProperties(properties, rules)) {
            note(problem);
        }
        for (std::size_t part = 0; part < shapes.size(); ++part) {
            if (m_result.fences.size() == FenceImport::kMaxFences) {
                ++m_surplusFences;
                continue;
            }
            Fence& fence = m_result.fences.emplace_back(rules);
            fence.name = shapes.size() > 1 ? fmt::format("{} ({})", name, part + 1) : name;
            fence.shape = std::move(shapes[part]);
        }
    }

    void note(std::string_view problem)
    {
        if (m_result.problems.size() < FenceImport::kMaxProblems) {
            m_result.problems.push_back(fmt::format("{}: {}", m_place, problem));
        } else {
            ++m_untoldProblems;
        }
    }

    FenceImport m_result;
    std::string m_place;
    std::size_t m_untoldProblems = 0;
    std::size_t m_surplusFences = 0;
};

Result<std::vector<Feature>> readFeatures(std::string_view text)
{
    const std::string_view content = trim(text);
    if (content.starts_with('{') || content.starts_with('[')) {
        return fence_import::readGeoJson(text);
    }
    if (content.starts_with('<')) {
        return fence_import::readXml(text);
    }
    return content.empty()
               ? fail("the file is empty")
               : fail("this is not GeoJSON, GPX or KML: it starts \"{}\"", printable(content, 20));
}

} // namespace

Result<FenceImport> importFences(std::string_view fileBytes, std::string_view fallbackName)
{
    if (fileBytes.starts_with("PK\x03\x04")) {
        return fail("this is a KMZ or other zip archive; unzip it, and import the KML inside");
    }
    if (fileBytes.size() > FenceImport::kMaxFileBytes) {
        return fail("the file is over {} MiB; export only the areas that are needed",
                    FenceImport::kMaxFileBytes >> 20);
    }
    const std::string text = decodeTextFile(fileBytes);
    const auto features = readFeatures(text);
    if (!features) {
        return fail(features.error());
    }
    if (features->empty()) {
        return fail("the file has no areas, routes or points");
    }
    Importer importer;
    std::size_t number = 0;
    std::size_t line = 1;
    std::size_t counted = 0;
    for (const Feature& feature : *features) {
        ++number;
        line += fence_import::countLineEnds(text, std::exchange(counted, feature.offset),
                                            feature.offset);
        std::string name = tidyName(firstOf(feature.properties, {"name", "title", "label"}));
        if (name.empty()) {
            name =
                tidyName(fallbackName) + (features->size() > 1 ? fmt::format(" {}", number) : "");
        }
        importer.add(feature, name, line);
    }
    return importer.finish();
}

} // namespace watchdeck
