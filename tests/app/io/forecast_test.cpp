#include "app/forecast_reader/forecast_reader.h"
#include "app/io/forecast/forecast_file.h"
#include "core/base/fields.h"

#include <QProcess>
#include <QTemporaryDir>
#include <eccodes.h>
#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>

namespace watchdeck {
namespace {

using search::Medium;
using testing::HasSubstr;

constexpr Time kStart = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14);

/// Packed, with longitudes from 0 to 360, latitudes falling, two depths, and land in the
/// north-east. Eastward it is 10 cm/s at 50°N 359°E and 10 more for each degree north or east and
/// each 6 h.
constexpr std::string_view kCurrents = R"(netcdf made {
dimensions: time = 2; depth = 2; lat = 3; lon = 4;
variables:
  double time(time); time:units = "hours since 1950-01-01 00:00:00"; time:calendar = "gregorian";
  float depth(depth); depth:units = "m";
  float lat(lat); lat:units = "degrees_north";
  float lon(lon); lon:units = "degrees_east";
  short u(time, depth, lat, lon); u:standard_name = "eastward_sea_water_velocity"; u:units = "cm s-1";
    u:scale_factor = 10.f; u:add_offset = -10.f; u:_FillValue = -999s;
  short v(time, depth, lat, lon); v:standard_name = "northward_sea_water_velocity"; v:units = "m/s";
    v:scale_factor = 0.01f; v:_FillValue = -999s;
data: time = 667944, 667950; depth = 20, 0.5; lat = 51, 50, 49; lon = 0, 1, 358, 359;
  u = 9,9,9,9, 9,9,9,9, 9,9,9,9,  4,_,2,3, 3,4,1,2, 2,3,0,1,
      9,9,9,9, 9,9,9,9, 9,9,9,9,  5,_,3,4, 4,5,2,3, 3,4,1,2;
  v = 9,9,9,9, 9,9,9,9, 9,9,9,9,  -5,_,-5,-5, -5,-5,-5,-5, -5,-5,-5,-5,
      9,9,9,9, 9,9,9,9, 9,9,9,9,  -5,_,-5,-5, -5,-5,-5,-5, -5,-5,-5,-5;
})";

class ForecastTest : public testing::Test {
protected:
    [[nodiscard]] std::string path() const { return m_folder.filePath("made").toStdString(); }

    void makeNetcdf(std::string cdl, std::string_view from = {}, std::string_view to = {},
                    const char* format = "-4")
    {
        std::ofstream(path() + ".cdl") << cdl.replace(cdl.find(from), from.size(), to);
        ASSERT_EQ(
            QProcess::execute("ncgen", {format, "-o", path().c_str(), (path() + ".cdl").c_str()}),
            0);
    }

    /// Adds a message, whose values are a function of their place.
    void addGrib(const char* sample, const std::vector<std::pair<const char*, long>>& keys,
                 const std::function<double(Position)>& valueAt)
    {
        codes_handle* handle = codes_grib_handle_new_from_samples(nullptr, sample);
        for (const auto& [key, value] : keys) {
            ASSERT_EQ(codes_set_long(handle, key, value), 0) << key;
        }
        long columns = 0;
        long rows = 0;
        codes_get_long(handle, "Nx", &columns);
        codes_get_long(handle, "Ny", &rows);
        auto size = static_cast<std::size_t>(columns * rows);
        std::vector<double> values(size);
        std::vector<double> lats(size);
        std::vector<double> lons(size);
        codes_set_double_array(handle, "values", values.data(), size);
        ASSERT_EQ(codes_grib_get_data(handle, lats.data(), lons.data(), values.data()), 0);
        std::ranges::transform(lats, lons, values.begin(), [&](double lat, double lon) {
            return valueAt({lat, wrapLongitude(lon)});
        });
        codes_set_long(handle, "bitsPerValue", 16);
        codes_set_long(handle, "bitmapPresent", 1);
        codes_set_double_array(handle, "values", values.data(), size);
        ASSERT_EQ(codes_write_message(handle, path().c_str(), "a"), 0);
        codes_handle_delete(handle);
    }

    static std::vector<std::pair<const char*, long>>
    wind(long number, long hour, std::vector<std::pair<const char*, long>> keys)
    {
        keys.insert(keys.end(), {{"dataDate", 20260314},
                                 {"dataTime", 0},
                                 {"forecastTime", hour},
                                 {"parameterCategory", 2},
                                 {"parameterNumber", number},
                                 {"typeOfFirstFixedSurface", 103},
                                 {"scaleFactorOfFirstFixedSurface", 0},
                                 {"scaledValueOfFirstFixedSurface", 10}});
        return keys;
    }

    /// The whole world from north to south, as the GFS has it. 9999 is a missing value.
    void addGlobalWind(long number, long hour)
    {
        addGrib("regular_ll_sfc_grib2",
                wind(number, hour,
                     {{"Ni", 360},
                      {"Nj", 181},
                      {"latitudeOfFirstGridPoint", 90'000'000},
                      {"longitudeOfFirstGridPoint", 0},
                      {"latitudeOfLastGridPoint", -90'000'000},
                      {"longitudeOfLastGridPoint", 359'000'000},
                      {"iDirectionIncrement", 1'000'000},
                      {"jDirectionIncrement", 1'000'000}}),
                [&](Position place) {
                    const double value =
                        number == 2 ? place.lon / 2 + static_cast<double>(hour) : place.lat / 10;
                    return place.lat < 0 ? 9999 : value;
                });
    }

    [[nodiscard]] Result<search::Field> read(Medium medium, Position place,
                                             Time from = kStart) const
    {
        return readForecast(path(), medium, {place, 150'000, from, from + 48h});
    }

    [[nodiscard]] std::string refusal(Medium medium, Position place = {50, 0},
                                      Time from = kStart) const
    {
        const auto field = read(medium, place, from);
        return field ? "" : field.error().message;
    }

private:
    QTemporaryDir m_folder;
};

TEST_F(ForecastTest, NetcdfIsUnpackedAcrossTheMeridianAndItsLandIsNotACalm)
{
    makeNetcdf(std::string(kCurrents));
    const search::Field field = read(Medium::Current, {50, -0.5}).value();
    const Offset flow = field.at({49.5, -0.25}, kStart + 3h).value();
    EXPECT_NEAR(flow.east, 0.1 - 0.05 + 0.075 + 0.05, 0.001);
    EXPECT_NEAR(flow.north, -0.05, 0.001);
    EXPECT_NEAR(field.at({50.99, 0.99}, kStart)->east, 0.27, 0.02);
    EXPECT_FALSE(field.at({52, 0}, kStart));
    EXPECT_FALSE(field.at({50, 0}, kStart + 7h));
}

TEST_F(ForecastTest, WhatANetcdfLacksIsNamed)
{
    makeNetcdf(std::string(kCurrents));
    EXPECT_THAT(refusal(Medium::Wind), HasSubstr("made: it holds no wind over time, only: u, v"));
    EXPECT_THAT(refusal(Medium::Current, {40, 0}), HasSubstr("does not cover 40°00.000′N"));
    EXPECT_THAT(refusal(Medium::Current, {50, 100}), HasSubstr("does not cover"));
    EXPECT_THAT(refusal(Medium::Current, {50, 0}, kStart + 7h),
                HasSubstr("runs from 2026-03-14T00:00:00Z to 2026-03-14T06"));
    for (const auto& [from, to, words] :
         {std::tuple{"cm s-1", "furlongs", R"("u" has unknown units: "furlongs")"},
          {"northward_sea", "upward_sea", "lacks northward_sea_water_velocity"},
          {"gregorian", "360_day", "unknown units or calendar"},
          {"20, 0.5", "20, 30", "no level within 5 m"},
          {"u:_FillValue = -999s", "u:missing_value = 3s", ""},
          {"cm s-1", "m s-1", "units or its land mask are wrong"}}) {
        makeNetcdf(std::string(kCurrents), from, to);
        EXPECT_THAT(refusal(Medium::Current),
                    *words == 0 ? testing::Matcher<std::string>("") : HasSubstr(words))
            << to;
    }
    makeNetcdf(std::string(kCurrents), "variables:", "more = 900; variables: double other(more);",
               "-3");
    std::filesystem::resize_file(path(), 2000);
    EXPECT_THAT(refusal(Medium::Current), HasSubstr("cut short"));
}

TEST_F(ForecastTest, AWindGivenAsSpeedAndDirectionComesFromThere)
{
    makeNetcdf(R"(netcdf made { dimensions: time = 2; latitude = 2; longitude = 2; variables:
  int time(time); time:units = "minutes since 2026-03-14T01:00:00+01:00"; float latitude(latitude); float longitude(longitude);
  float ff(time, longitude, latitude); ff:standard_name = "wind_speed"; ff:units = "knots";
  float dd(time, longitude, latitude); dd:standard_name = "wind_from_direction"; dd:units = "degree";
  data: time = 0, 60; latitude = 49, 51; longitude = -1, 1; ff = 10,10,30,30,10,10,30,30; dd = 90,90,90,90,90,90,90,90; })");
    EXPECT_NEAR(read(Medium::Wind, {50, 0})->at({50, 0.5}, kStart)->east, -25 * 0.514444, 0.01);
}

TEST_F(ForecastTest, GribIsReadAcrossTheMeridianAndWhatItLacksIsNamed)
{
    addGlobalWind(2, 0);
    addGlobalWind(3, 0);
    EXPECT_THAT(refusal(Medium::Wind), HasSubstr("needs at least two"));
    addGlobalWind(2, 6);
    EXPECT_THAT(refusal(Medium::Wind),
                HasSubstr("only one of the two components of the wind at 10 m for 2026-03-14T06"));
    addGlobalWind(3, 6);
    const Offset flow = read(Medium::Wind, {50, -0.2})->at({50.5, -0.5}, kStart + 2h).value();
    EXPECT_NEAR(flow.east, 1.75, 0.02);
    EXPECT_NEAR(flow.north, 5.05, 0.02);
    EXPECT_THAT(refusal(Medium::Wind, {-30, 0}), HasSubstr("has no values at"));
    EXPECT_THAT(refusal(Medium::Current),
                HasSubstr("holds no current at the surface, only: 10u, 10v"));
    std::filesystem::resize_file(path(), std::filesystem::file_size(path()) - 100);
    EXPECT_THAT(refusal(Medium::Wind), HasSubstr("message 4 is damaged or cut short"));
    std::ofstream(path()) << "<html>404</html>";
    EXPECT_THAT(refusal(Medium::Wind), HasSubstr("neither GRIB nor NetCDF"));
}

TEST_F(ForecastTest, ReadApartItGivesTheSameFieldAndItsErrorsInTheOfficersLanguage)
{
    makeNetcdf(std::string(kCurrents));
    ForecastRequest request{path(), Medium::Current, {{50, -0.5}, 200'000, kStart, kStart + 6h}};
    EXPECT_EQ(toJson(readForecastApart(request).value()),
              toJson(readForecast(path(), request.medium, request.window).value()));
    request.path = path() + ".cdl";
    request.language = "fr";
    EXPECT_THAT(readForecastApart(request).error().message, HasSubstr("ni du GRIB ni du NetCDF"));
}

TEST_F(ForecastTest, AFileThatCrashesItsLibraryIsOnlyAnError)
{
    addGlobalWind(2, 0);
    std::ifstream sound(path(), std::ios::binary);
    std::string bytes(std::istreambuf_iterator<char>(sound), {});
    // ecCodes 2.28 crashes when a grid has no columns.
    const std::string columnsAndRows("\0\0\1\x68\0\0\0\xB5", 8);
    std::ofstream(path(), std::ios::binary)
        << bytes.replace(bytes.find(columnsAndRows), 4, 4, '\0');
    const auto field =
        readForecastApart({path(), Medium::Wind, {{50, 0}, 200'000, kStart, kStart + 6h}});
    EXPECT_THAT(field.error().message, testing::StartsWith("made: "));
}

TEST_F(ForecastTest, WindAlongALambertGridIsTurnedToNorth)
{
    for (const long hour : {0, 6}) {
        for (const long number : {2, 3}) {
            addGrib("GRIB2",
                    wind(number, hour,
                         {{"gridDefinitionTemplateNumber", 30},
                          {"shapeOfTheEarth", 6},
                          {"Nx", 100},
                          {"Ny", 100},
                          {"numberOfDataPoints", 10'000},
                          {"latitudeOfFirstGridPoint", 48'000'000},
                          {"longitudeOfFirstGridPoint", 15'000'000},
                          {"LaD", 50'000'000},
                          {"LoV", 0},
                          {"Latin1", 50'000'000},
                          {"Latin2", 50'000'000},
                          {"Dx", 10'000'000},
                          {"Dy", 10'000'000},
                          {"scanningMode", 64},
                          {"resolutionAndComponentFlags", 8}}),
                    [&](Position) { return number == 2 ? 0 : 10; });
        }
    }
    // The grid's north is east of true north by the longitude times the sine of the cone's
    // latitude.
    const Offset flow = read(Medium::Wind, {51, 22})->at({51, 22}, kStart).value();
    EXPECT_NEAR(search::bearingOf(flow), 22 * 0.766, 0.3);
    EXPECT_NEAR(search::lengthOf(flow), 10, 0.05);
}

} // namespace
} // namespace watchdeck
