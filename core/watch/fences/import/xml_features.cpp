#include "core/base/text.h"
#include "core/watch/fences/import/feature.h"

#include <pugixml.hpp>

#include <algorithm>

namespace watchdeck::fence_import {

namespace {

using Kind = Geometry::Kind;
using Node = pugi::xml_node;

/// In lower case, and without the namespace prefix that each program chooses for itself.
std::string nameOf(Node node)
{
    const std::string_view name = node.name();
    return toLower(name.substr(name.find(':') + 1));
}

/// The outermost elements below `root` that have one of the names, in order. It does not recurse,
/// so no depth of nesting can exhaust the stack.
std::vector<Node> findAll(Node root, std::initializer_list<std::string_view> names)
{
    std::vector<Node> found;
    for (Node node = root.first_child(); node && node != root;) {
        if (std::ranges::find(names, nameOf(node)) != names.end()) {
            found.push_back(node);
        } else if (node.first_child()) {
            node = node.first_child();
            continue;
        }
        while (node != root && !node.next_sibling()) {
            node = node.parent();
        }
        node = node == root ? root : node.next_sibling();
    }
    return found;
}

Node childNamed(Node parent, std::string_view name)
{
    return parent.find_child([&](Node child) { return nameOf(child) == name; });
}

Feature namedFeature(Node element)
{
    return {static_cast<std::size_t>(element.offset_debug()),
            {{"name", childNamed(element, "name").text().get()}}};
}

/// `lon,lat[,height]` between blanks. Some programs put a blank after each comma as well.
Result<std::vector<Position>> readKmlCoordinates(Node geometry)
{
    const auto elements = findAll(geometry, {"coordinates"});
    std::string tuples;
    for (const char c : std::string_view(elements.empty() ? "" : elements[0].text().get())) {
        const bool blank = static_cast<unsigned char>(c) <= ' ';
        if (c == ',' && tuples.ends_with(' ')) {
            tuples.back() = c;
        } else if (!blank || !(tuples.ends_with(',') || tuples.ends_with(' '))) {
            tuples += blank ? ' ' : c;
        }
    }
    if (trim(tuples).empty()) {
        return fail("it has no coordinates");
    }
    std::vector<Position> points;
    for (const std::string_view tuple : split(trim(tuples), ' ')) {
        const auto numbers = split(tuple, ',');
        const auto lon = parseNumber(numbers[0]);
        const auto lat = numbers.size() > 1 ? parseNumber(numbers[1]) : std::nullopt;
        if (!lat || !lon || numbers.size() > 3) {
            return fail("point {} is not longitude,latitude: \"{}\"", points.size() + 1,
                        printable(tuple, 40));
        }
        points.push_back({*lat, *lon});
    }
    return points;
}

Geometry readKmlGeometry(Node element)
{
    const std::string name = nameOf(element);
    if (name == "polygon") {
        return {Kind::Polygon, readKmlCoordinates(childNamed(element, "outerboundaryis")),
                findAll(element, {"innerboundaryis"}).size()};
    }
    if (name == "linearring") {
        return {Kind::Polygon, readKmlCoordinates(element)};
    }
    return {name == "point" ? Kind::Point : Kind::Line, readKmlCoordinates(element)};
}

Feature readPlacemark(Node placemark)
{
    Feature feature = namedFeature(placemark);
    for (const Node data : findAll(placemark, {"data", "simpledata"})) {
        const Node value = nameOf(data) == "data" ? childNamed(data, "value") : data;
        std::string& property = feature.properties[toLower(data.attribute("name").value())];
        property = property.empty() ? value.text().get() : property;
    }
    for (const Node element :
         findAll(placemark, {"polygon", "linearring", "linestring", "point"})) {
        feature.geometries.push_back(readKmlGeometry(element));
    }
    return feature;
}

Result<std::vector<Position>> readGpxPoints(const std::vector<Node>& elements)
{
    std::vector<Position> points;
    for (const Node element : elements) {
        const auto lat = parseNumber(trim(element.attribute("lat").value()));
        const auto lon = parseNumber(trim(element.attribute("lon").value()));
        if (!lat || !lon) {
            return fail("point {} needs lat and lon in decimal degrees", points.size() + 1);
        }
        points.push_back({*lat, *lon});
    }
    return points;
}

Feature readGpxItem(Node item)
{
    Feature feature = namedFeature(item);
    const Node extensions = childNamed(item, "extensions");
    for (const Node extension : extensions.children()) {
        feature.properties.emplace(nameOf(extension), extension.text().get());
    }
    if (nameOf(item) != "wpt") {
        // A track's segments are one outline with breaks in its recording.
        feature.geometries.push_back(
            {Kind::Route, readGpxPoints(findAll(item, {"rtept", "trkpt"}))});
        return feature;
    }
    for (const Node proximity : findAll(extensions, {"proximity"})) { // Garmin's, in metres.
        feature.properties.emplace("radius_m", proximity.text().get());
    }
    feature.geometries.push_back({Kind::Point, readGpxPoints({item})});
    return feature;
}

} // namespace

Result<std::vector<Feature>> readXml(std::string_view text)
{
    pugi::xml_document document;
    const auto parsed =
        document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed) {
        return fail("not well-formed XML at line {}: {}",
                    1 + countLineEnds(text, 0, static_cast<std::size_t>(parsed.offset)),
                    toLower(parsed.description()));
    }
    const std::string root = nameOf(document.document_element());
    std::vector<Feature> features;
    if (root == "gpx") {
        std::ranges::transform(findAll(document, {"wpt", "rte", "trk"}),
                               std::back_inserter(features), readGpxItem);
    } else if (root == "kml" || root == "document" || root == "folder" || root == "placemark") {
        std::ranges::transform(findAll(document, {"placemark"}), std::back_inserter(features),
                               readPlacemark);
    } else {
        return fail("this is XML but not GPX or KML: it starts with <{}>", printable(root, 40));
    }
    return features;
}

} // namespace watchdeck::fence_import
