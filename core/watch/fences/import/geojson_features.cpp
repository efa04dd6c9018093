#include "core/base/json_value.h"
#include "core/base/text.h"
#include "core/watch/fences/import/feature.h"

#include <algorithm>

namespace watchdeck::fence_import {

namespace {

using Kind = Geometry::Kind;

/// Where each item of the top-level `features` starts, which the parser does not keep. The text
/// is known to be valid JSON.
std::vector<std::size_t> featureOffsets(std::string_view text)
{
    std::vector<std::size_t> offsets;
    std::string_view key;
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '"') {
            const std::size_t start = ++at;
            while (text[at] != '"') {
                at += text[at] == '\\' ? 2 : 1;
            }
            key = depth == 1 ? text.substr(start, at - start) : key;
        } else if (c == '[' || c == '{') {
            ++depth;
        } else if (c == ']' || c == '}') {
            --depth;
        }
        if (depth == 2 && key == "features" && (c == '[' || c == ',')) {
            offsets.push_back(text.find_first_not_of(" \t\r\n", at + 1));
        }
    }
    return offsets;
}

/// The 2008 format could name any coordinate system. ETRS89, NAD83 and GDA94 are within 2 m of
/// WGS 84.
Result<void> checkCoordinateSystem(const JsonValue& root)
{
    const std::string_view name = root["crs"]["properties"]["name"].string().value_or("CRS84");
    const auto codes = split("CRS84 4326 4979 4258 4269 4283", ' ');
    if (std::ranges::find(codes, toUpper(name.substr(name.find_last_of(":/") + 1))) ==
        codes.end()) {
        return fail("its coordinates are in {}, which is projected or on another datum; export it "
                    "in WGS 84 (EPSG:4326)",
                    printable(name, 60));
    }
    return {};
}

Result<std::vector<Position>> readPoints(const std::vector<JsonValue>& list)
{
    std::vector<Position> points;
    for (const JsonValue& item : list) {
        const auto pair = item.items();
        if (pair.size() < 2 || !pair[0].number() || !pair[1].number()) {
            return fail("point {} is not [longitude, latitude]: {}", points.size() + 1,
                        printable(item.dump(), 40));
        }
        points.push_back({*pair[1].number(), *pair[0].number()});
    }
    return points;
}

Geometry readSingle(std::string_view type, const JsonValue& coordinates)
{
    if (type == "point") {
        return {Kind::Point, readPoints({coordinates})};
    }
    const auto items = coordinates.items();
    if (type == "linestring") {
        return {Kind::Line, readPoints(items)};
    }
    if (type != "polygon") {
        return {.points = fail("\"{}\" is not a GeoJSON geometry", printable(type, 40))};
    }
    if (items.empty()) {
        return {.points = fail("the polygon has no coordinates")};
    }
    return {Kind::Polygon, readPoints(items[0].items()), items.size() - 1};
}

std::string typeOf(const JsonValue& object)
{
    return toLower(object["type"].string().value_or(""));
}

void readGeometry(const JsonValue& geometry, std::vector<Geometry>& out)
{
    const std::string type = typeOf(geometry);
    if (type == "geometrycollection") {
        for (const JsonValue& member : geometry["geometries"].items()) {
            readGeometry(member, out);
        }
    } else if (type.starts_with("multi")) {
        for (const JsonValue& part : geometry["coordinates"].items()) {
            out.push_back(readSingle(std::string_view(type).substr(5), part));
        }
    } else if (!geometry.isNull()) {
        out.push_back(readSingle(type, geometry["coordinates"]));
    }
}

/// A feature, or a geometry on its own.
Feature readFeature(const JsonValue& object, std::size_t offset)
{
    Feature feature{offset};
    const bool isFeature = typeOf(object) == "feature" || !object["geometry"].isNull();
    const JsonValue geometry = isFeature ? object["geometry"] : object;
    const JsonValue properties = object["properties"];
    for (const std::string& key : properties.keys()) {
        if (const JsonValue value = properties[key]; !value.isNull()) {
            feature.properties[toLower(key)] =
                value.string() ? std::string(*value.string()) : value.dump();
        }
    }
    if (!geometry["radius"].isNull()) {
        feature.properties.emplace("radius", geometry["radius"].dump());
    }
    readGeometry(geometry, feature.geometries);
    return feature;
}

} // namespace

Result<std::vector<Feature>> readGeoJson(std::string_view text)
{
    const auto root = JsonValue::parse(text);
    if (!root) {
        return fail(root.error());
    }
    std::vector<Feature> features;
    if (const JsonValue list = (*root)["features"]; list.isArray()) {
        const auto offsets = featureOffsets(text);
        for (const JsonValue& item : list.items()) {
            const std::size_t index = features.size();
            features.push_back(readFeature(item, index < offsets.size() ? offsets[index] : 0));
        }
    } else if (!(*root)["geometry"].isNull() || !(*root)["coordinates"].isNull() ||
               (*root)["geometries"].isArray()) {
        features.push_back(readFeature(*root, text.find('{')));
    } else {
        return fail(R"(this is JSON but not GeoJSON: it has no "features" or "geometry")");
    }
    if (const auto usable = checkCoordinateSystem(*root); !usable) {
        for (Feature& feature : features) {
            feature.geometries = {{.points = fail(usable.error())}};
        }
    }
    return features;
}

} // namespace watchdeck::fence_import
