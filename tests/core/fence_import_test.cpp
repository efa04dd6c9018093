#include "core/watch/fences/fence_import.h"
#include "tests/core/watch_fixture.h"

#include <random>

namespace watchdeck {
namespace {

constexpr std::string_view kGeoJson = R"({"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"name": "Range"}, "geometry": {"type": "Polygon",
 "coordinates": [[[-4, 50], [-3.5, 50], [-3.5, 50.25], [-4, 50]]]}}
]})";

constexpr std::string_view kGpx = R"(<?xml version="1.0"?>
<gpx xmlns="http://www.topografix.com/GPX/1/1"><rte><name>Range</name>
<rtept lat="50" lon="-4"/><rtept lat="50" lon="-3.5"/><rtept lat="50.25" lon="-3.5"/>
<rtept lat="50" lon="-4"/></rte></gpx>)";

constexpr std::string_view kKml = R"(<?xml version="1.0"?>
<k:kml xmlns:k="http://www.opengis.net/kml/2.2"><k:Folder><k:Placemark><k:name>Range</k:name>
<k:Polygon><k:outerBoundaryIs><k:LinearRing><k:coordinates>
  -4,50,0 -3.5, 50, 0
  -3.5,50.25 -4,50,0
</k:coordinates></k:LinearRing></k:outerBoundaryIs></k:Polygon></k:Placemark></k:Folder></k:kml>)";

std::string asWindowsText(std::string_view text)
{
    std::string bytes = "\xEF\xBB\xBF";
    for (const char c : text) {
        bytes += c == '\n' ? "\r\n" : std::string(1, c);
    }
    return bytes;
}

std::string asUtf16(std::string_view text, bool bigEndian)
{
    std::string bytes = bigEndian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : text) {
        bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    }
    return bytes;
}

FenceImport imported(std::string_view bytes)
{
    const auto result = importFences(bytes, "file");
    EXPECT_EQ(result ? "" : result.error().message, "");
    return result.value_or(FenceImport{});
}

std::string feature(std::string_view type, std::string_view coordinates,
                    std::string_view properties = {})
{
    return fmt::format(
        R"({{"type":"Feature","properties":{{{}}},"geometry":{{"type":"{}","coordinates":{}}}}})",
        properties, type, coordinates);
}

TEST(FenceImport, EveryFormatInEveryEncodingGivesTheSameFence)
{
    const Fence expected{.name = "Range",
                         .shape = {.corners = {{50, -4}, {50, -3.5}, {50.25, -3.5}}},
                         .onEnter = true};
    for (const std::string_view text : {kGeoJson, kGpx, kKml}) {
        for (const std::string& bytes :
             {std::string(text), asWindowsText(text), asUtf16(text, false), asUtf16(text, true)}) {
            const FenceImport result = imported(bytes);
            EXPECT_THAT(result.problems, IsEmpty()) << text;
            EXPECT_EQ(toJson(result.fences), toJson(std::vector{expected})) << text;
        }
    }
}

TEST(FenceImport, PropertiesSetTheRules)
{
    const auto result = imported(feature("Point", "[-4,50]", R"("Radius_m":500,"enter":false,
        "leave":"yes","speed_limit_kn":6,"priority":"Alarm","vessels":[235000001,"227000002"],
        "own_ship":true,"margin_m":10,"dwell_s":5,"colour":"red")"));
    const Fence expected{0, "file",          {kOrigin, 500},     false, true,
                         6, Priority::Alarm, {kTrawler, kFerry}, true,  10,
                         5s};
    EXPECT_EQ(toJson(result.fences), toJson(std::vector{expected}));
}

TEST(FenceImport, KmlDataAndGarminProximityMakeCircles)
{
    for (const std::string_view text :
         {R"(<kml><Placemark><ExtendedData><Data name="radius_m"><value>250</value></Data>
             </ExtendedData><Point><coordinates>-4,50</coordinates></Point></Placemark></kml>)",
          R"(<gpx><wpt lat="50" lon="-4"><extensions><gpxx:WaypointExtension>
             <gpxx:Proximity>250</gpxx:Proximity></gpxx:WaypointExtension></extensions></wpt></gpx>)"}) {
        EXPECT_EQ(imported(text).fences.at(0).shape, (Shape{kOrigin, 250})) << text;
    }
}

TEST(FenceImport, Latin1NameBecomesUtf8)
{
    EXPECT_EQ(imported(feature("Point", "[-4,50]", "\"radius\":9,\"name\":\"R\xF8st\""))
                  .fences.at(0)
                  .name,
              "Røst");
}

TEST(FenceImport, MultiPolygonGivesNumberedFencesAndLongitudesAreWrapped)
{
    const auto result =
        imported(feature("MultiPolygon", "[[[[0,0],[1,0],[1,1]]],[[[179,0],[181,0],[181,1]]]]"));
    EXPECT_EQ(result.fences.at(1).name, "file (2)");
    EXPECT_EQ(result.fences.at(1).shape.corners.at(1), (Position{0, -179}));
}

TEST(FenceImport, UnusableFeatureIsNamedWithItsLineAndTheRestAreKept)
{
    const std::map<std::string, std::string> reasons{
        {feature("Point", "[-4,50]"), "radius_m"},
        {feature("LineString", "[[0,0],[1,0],[1,1]]"), "open line"},
        {feature("Polygon", "[[[0,0],[1,0],[0,0]]]"), "corners"},
        {feature("Polygon", "[[[50,120],[51,120],[51,121]]]"), "swapped"},
        {feature("Polygon", "[[[445000,5540000],[446000,5540000],[446000,5541000]]]"), "projected"},
        {feature("Polygon", R"([[[0,0],["a",0],[1,1]]])"), "point 2"}};
    for (const auto& [bad, reason] : reasons) {
        const auto result = imported(asWindowsText(fmt::format(
            "{{\"features\":[\n{},\n{}]}}", feature("Point", "[-4,50]", R"("radius":9)"), bad)));
        EXPECT_EQ(result.fences.size(), 1) << bad;
        ASSERT_THAT(result.problems, ElementsAre(HasSubstr(reason)));
        EXPECT_THAT(result.problems[0], HasSubstr("\"file 2\", line 3"));
    }
}

TEST(FenceImport, WhatWasChangedIsTold)
{
    const std::map<std::string, std::string> changes{
        {feature("Polygon", "[[[0,0],[9,0],[9,9]],[[5,1],[6,1],[6,2]]]"), "holes"},
        {feature("Point", "[0,0]", R"("radius":9,"priority":"distress")"), "ignored"},
        {R"(<gpx><trk><trkseg><trkpt lat="0" lon="0"/><trkpt lat="0" lon="1"/></trkseg>
            <trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>)",
         "joined"}};
    for (const auto& [text, change] : changes) {
        const auto result = imported(text);
        EXPECT_EQ(result.fences.size(), 1) << text;
        EXPECT_THAT(result.problems, ElementsAre(HasSubstr(change)));
    }
}

TEST(FenceImport, UnreadableFileIsRefusedWithTheReason)
{
    const std::map<std::string, std::string> reasons{{" \r\n", "empty"},
                                                     {"PK\x03\x04", "unzip"},
                                                     {"name,lat,lon", "not GeoJSON, GPX or KML"},
                                                     {R"({"a":1})", "not GeoJSON"},
                                                     {"<html/>", "not GPX or KML"},
                                                     {"<kml>\n\n<a></kml>", "line 3"},
                                                     {"<gpx/>", "no areas"},
                                                     {std::string(100'000, '['), "deep"}};
    for (const auto& [text, reason] : reasons) {
        const auto result = importFences(text, "file");
        EXPECT_THAT(result ? "" : result.error().message, HasSubstr(reason));
    }
}

using DamagedFenceFileTest = WatchTest;

TEST_F(DamagedFenceFileTest, GivesOnlyFencesThatTheWatchAccepts)
{
    std::mt19937 random(1);
    for (std::size_t round = 0; round < 900; ++round) {
        std::string text(std::array{kGeoJson, kGpx, kKml}.at(round % 3));
        const std::size_t place = random() % text.size();
        text[place] = static_cast<char>(random());
        for (const Fence& fence : importFences(text, "file").value_or(FenceImport{}).fences) {
            order(SetFence{fence});
        }
    }
    EXPECT_GT(watch().fences().all().size(), 50);
}

} // namespace
} // namespace watchdeck
