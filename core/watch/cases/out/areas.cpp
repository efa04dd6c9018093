#include "core/watch/cases/out/areas.h"

#include "core/base/json_writer.h"
#include "core/base/language.h"
#include "core/watch/cases/out/xml.h"
#include "core/watch/cases/situation.h"
#include "core/watch/cases/wording.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

struct Feature {
    std::string role;
    std::string name;
    std::string description;
    std::vector<Position> points;
    bool isArea = false;
};

std::vector<Feature> featuresOf(const Case& whole, const Assessment* assessment,
                                std::string_view mark)
{
    const search::Start start = startOf(whole);
    std::vector<Feature> features{
        {"start", "Start of the drift", wordsOf(start), search::placesOf(start.track)}};
    if (assessment != nullptr) {
        const std::string when = "At " + search::dayAndTime(assessment->at);
        features.push_back({"datum", "Datum", when, {rounded(assessment->datum)}});
        for (const int percent : {50, 90}) {
            features.push_back({"probability", fmt::format("Holds at least {} %", percent), when,
                                assessment->map.outline(percent / 100.0), true});
        }
    }
    for (const Assignment& each : whole.assignments) {
        if (each.pattern) {
            features.push_back({"search_area", "Area of " + each.unit.name, each.pattern->words(),
                                each.pattern->outline(), true});
        }
        features.push_back(
            {"track", "Track of " + each.unit.name, {}, search::placesOf(whole.trailOf(each.id))});
    }
    for (const Search& each : whole.searches) {
        features.push_back({"searched", "Searched by " + each.unit,
                            fmt::format("Sweep width {:.2f} NM", each.sweep.widthNm),
                            search::placesOf(each.sweep.track)});
    }
    std::erase_if(features,
                  [](const Feature& each) { return each.points.size() < (each.isArea ? 3U : 1U); });
    for (Feature& feature : features) {
        feature.name = joined({std::string(mark), feature.name}, " ");
        // An outline across the date line runs on past 180, so that it does not go round the world.
        for (Position& point : feature.points) {
            const double first = feature.points.front().lon;
            point.lon = first + wrapLongitude(point.lon - first);
        }
        if (feature.isArea) {
            // Both formats want rings closed, and anticlockwise.
            feature.points.push_back(feature.points.front());
            std::ranges::reverse(feature.points);
        }
    }
    return features;
}

std::string listOf(const Feature& feature, bool isJson)
{
    std::vector<std::string> points;
    points.reserve(feature.points.size());
    for (const auto [lat, lon] : feature.points) {
        const std::string pair =
            fmt::format("{:.6f},{:.6f}", isJson ? lon : wrapLongitude(lon), lat);
        points.push_back(isJson ? '[' + pair + ']' : pair);
    }
    return joined(points, isJson ? "," : " ");
}

const char* shapeOf(const Feature& feature)
{
    if (feature.isArea) {
        return "Polygon";
    }
    return feature.points.size() == 1 ? "Point" : "LineString";
}

} // namespace

std::string toGeoJson(const Case& whole, const Assessment* assessment, std::string_view mark)
{
    const StandardWords standard;
    std::string text;
    JsonWriter out(text);
    out.beginObject();
    out.key("type").string("FeatureCollection");
    if (!mark.empty()) {
        out.key("mark").string(mark);
    }
    out.key("features").beginArray();
    for (const Feature& feature : featuresOf(whole, assessment, mark)) {
        out.beginObject();
        out.key("type").string("Feature");
        out.key("properties").beginObject();
        out.key("name").string(feature.name);
        out.key("role").string(feature.role);
        out.key("description").string(feature.description);
        out.key("case").integer(whole.id);
        out.endObject();
        out.key("geometry").beginObject();
        out.key("type").string(shapeOf(feature));
        const std::size_t depth =
            (feature.points.size() > 1 ? 1U : 0U) + (feature.isArea ? 1U : 0U);
        out.key("coordinates")
            .raw(std::string(depth, '[') + listOf(feature, true) + std::string(depth, ']'));
        out.endObject();
        out.endObject();
    }
    out.endArray();
    out.endObject();
    return text + '\n';
}

std::string toKml(const Case& whole, const Assessment* assessment, std::string_view mark)
{
    const StandardWords standard;
    pugi::xml_document document;
    pugi::xml_node kml = document.append_child("kml");
    kml.append_attribute("xmlns") = "http://www.opengis.net/kml/2.2";
    pugi::xml_node folder = kml.append_child("Document");
    addText(folder, "name",
            joined({std::string(mark), fmt::format("Case {}: {}", whole.id, whole.casualty.name)},
                   " "));
    pugi::xml_node style = folder.append_child("Style");
    style.append_attribute("id") = "area";
    addText(style.append_child("LineStyle"), "color", "ff0a54d9");
    addText(style.append_child("PolyStyle"), "color", "300a54d9");
    for (const Feature& feature : featuresOf(whole, assessment, mark)) {
        pugi::xml_node place = folder.append_child("Placemark");
        addText(place, "name", feature.name);
        addText(place, "description", feature.description);
        addText(place, "styleUrl", "#area");
        pugi::xml_node shape = place.append_child(shapeOf(feature));
        addText(feature.isArea ? shape.append_child("outerBoundaryIs").append_child("LinearRing")
                               : shape,
                "coordinates", listOf(feature, false));
    }
    return saved(document);
}

} // namespace watchdeck::cases
