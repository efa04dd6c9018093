#include "app/io/forecast/cf_units.h"
#include "app/io/forecast/forecast_file.h"
#include "app/io/netcdf_lock.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <netcdf.h>

#include <algorithm>
#include <filesystem>
#include <limits>

namespace watchdeck {

namespace {

using Medium = search::Medium;

constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
constexpr double kDeepestM = 5;

/// Two variables that together give the flow, by standard name or by their own.
struct Pair {
    const char* first;
    const char* second;
    bool followsGrid = false;
    std::optional<double> turnDeg; ///< Set for a speed and a direction.
};

std::vector<Pair> pairsOf(Medium medium)
{
    if (medium == Medium::Wind) {
        return {
            {"u10", "v10"},
            {"ugrd_10maboveground", "vgrd_10maboveground"},
            {"u-component_of_wind_height_above_ground", "v-component_of_wind_height_above_ground"},
            {"x_wind_10m", "y_wind_10m", true},
            {"eastward_wind", "northward_wind"},
            {"x_wind", "y_wind", true},
            {"wind_speed", "wind_from_direction", false, 180},
            {"wind_speed", "wind_to_direction", false, 0}};
    }
    return {{"utotal", "vtotal"},
            {"surface_eastward_sea_water_velocity", "surface_northward_sea_water_velocity"},
            {"eastward_sea_water_velocity", "northward_sea_water_velocity"},
            {"uo", "vo"},
            {"water_u", "water_v"},
            {"u_eastward", "v_northward"},
            {"sea_water_x_velocity", "sea_water_y_velocity", true},
            {"x_sea_water_velocity", "y_sea_water_velocity", true},
            {"sea_water_speed", "sea_water_velocity_to_direction", false, 0},
            {"sea_water_speed", "direction_of_sea_water_velocity", false, 0}};
}

/// What a file says of one variable.
struct Variable {
    int id = 0;
    nc_type type = 0;
    std::string name;
    std::string standardName;
    std::string units;
    std::string calendar;
    std::vector<int> dimensions;
    std::vector<std::size_t> shape;
    double scale = 1;
    double offset = 0;
    std::vector<double> missing;
    bool isUnsigned = false;

    [[nodiscard]] double unpack(double raw) const
    {
        if (std::ranges::count(missing, raw) > 0) {
            return kNone;
        }
        const double span = type == NC_BYTE ? 256 : 65'536;
        return (isUnsigned && raw < 0 ? raw + span : raw) * scale + offset;
    }
    [[nodiscard]] bool is(std::string_view standard, std::string_view brief,
                          std::string_view unit) const
    {
        const std::string lower = toLower(name);
        return standardName == standard || toLower(units).ends_with(unit) ||
               (standardName.empty() && (lower == brief || lower == standard));
    }
};

class NetcdfFile {
public:
    NetcdfFile() = default;
    NetcdfFile(const NetcdfFile&) = delete;
    NetcdfFile& operator=(const NetcdfFile&) = delete;
    ~NetcdfFile()
    {
        const auto lock = lockNetcdf();
        if (m_id >= 0) {
            nc_close(m_id);
        }
    }

    Result<void> open(const std::string& path)
    {
        const auto lock = lockNetcdf();
        int id = 0;
        if (const int status = nc_open(path.c_str(), NC_NOWRITE, &id)) {
            return fail("it cannot be opened as NetCDF: {}", nc_strerror(status));
        }
        m_id = id;
        int count = 0;
        nc_inq_nvars(m_id, &count);
        double bytes = 0;
        for (int index = 0; index < count; ++index) {
            const Variable& variable = m_variables.emplace_back(describe(index));
            std::size_t size = 0;
            nc_inq_type(m_id, variable.type, nullptr, &size);
            bytes += static_cast<double>(size) * sizeOf(variable);
        }
        // The library reads what a classic file has lost as zeros, which would be a calm.
        int format = 0;
        nc_inq_format(m_id, &format);
        std::error_code ignored;
        if (format != NC_FORMAT_NETCDF4 && format != NC_FORMAT_NETCDF4_CLASSIC &&
            bytes > static_cast<double>(std::filesystem::file_size(path, ignored))) {
            return fail("it is cut short: fetch it again");
        }
        return {};
    }

    [[nodiscard]] const std::vector<Variable>& variables() const { return m_variables; }

    [[nodiscard]] const Variable* named(std::string_view name) const
    {
        const auto found = std::ranges::find_if(m_variables, [&](const Variable& each) {
            return each.dimensions.size() >= 3 &&
                   (each.standardName == name || toLower(each.name) == name);
        });
        return found == m_variables.end() ? nullptr : &*found;
    }

    /// Unpacked, with NaN for what is missing.
    [[nodiscard]] Result<std::vector<double>> read(const Variable& variable,
                                                   const std::vector<std::size_t>& start,
                                                   const std::vector<std::size_t>& count) const
    {
        const double size = sizeOf({.shape = count});
        if (size > kMaxForecastPoints) {
            return fail("\"{}\" has more than {} points: cut it down first", variable.name,
                        kMaxForecastPoints);
        }
        std::vector<double> values(static_cast<std::size_t>(size));
        const auto lock = lockNetcdf();
        if (const int status =
                nc_get_vara_double(m_id, variable.id, start.data(), count.data(), values.data())) {
            return fail("\"{}\" cannot be read: {}", variable.name, nc_strerror(status));
        }
        std::ranges::transform(values, values.begin(),
                               [&](double raw) { return variable.unpack(raw); });
        return values;
    }

    [[nodiscard]] Result<std::vector<double>> read(const Variable& variable) const
    {
        return read(variable, std::vector<std::size_t>(variable.shape.size()), variable.shape);
    }

private:
    static double sizeOf(const Variable& variable)
    {
        double size = 1;
        for (const std::size_t length : variable.shape) {
            size *= static_cast<double>(length);
        }
        return size;
    }

    [[nodiscard]] std::string text(int variable, const char* name) const
    {
        nc_type type = 0;
        std::size_t length = 0;
        if (nc_inq_att(m_id, variable, name, &type, &length) != NC_NOERR) {
            return {};
        }
        std::string value(type == NC_CHAR ? length : 0, '\0');
        if (char* held = nullptr; type == NC_STRING && length == 1 &&
                                  nc_get_att_string(m_id, variable, name, &held) == NC_NOERR) {
            value = held != nullptr ? held : "";
            nc_free_string(1, &held);
        } else if (type == NC_CHAR) {
            nc_get_att_text(m_id, variable, name, value.data());
        }
        return std::string(trim(value.substr(0, value.find('\0'))));
    }

    [[nodiscard]] std::vector<double> numbers(int variable, const char* name) const
    {
        std::size_t length = 0;
        nc_inq_attlen(m_id, variable, name, &length);
        std::vector<double> values(length);
        const bool isRead =
            length > 0 && nc_get_att_double(m_id, variable, name, values.data()) == NC_NOERR;
        return isRead ? values : std::vector<double>();
    }

    [[nodiscard]] Variable describe(int id) const
    {
        Variable variable{id};
        std::array<char, NC_MAX_NAME + 1> name{};
        int rank = 0;
        nc_inq_var(m_id, id, name.data(), &variable.type, &rank, nullptr, nullptr);
        variable.name = name.data();
        variable.dimensions.resize(static_cast<std::size_t>(rank));
        nc_inq_vardimid(m_id, id, variable.dimensions.data());
        for (const int dimension : variable.dimensions) {
            nc_inq_dimlen(m_id, dimension, &variable.shape.emplace_back());
        }
        variable.standardName = text(id, "standard_name");
        variable.units = text(id, "units");
        variable.calendar = toLower(text(id, "calendar"));
        variable.isUnsigned = text(id, "_Unsigned") == "true";
        for (const double scale : numbers(id, "scale_factor")) {
            variable.scale = scale;
        }
        for (const double offset : numbers(id, "add_offset")) {
            variable.offset = offset;
        }
        variable.missing = numbers(id, "_FillValue");
        if (variable.missing.empty()) {
            variable.missing = {variable.type == NC_SHORT ? double{NC_FILL_SHORT}
                                                          : double{NC_FILL_INT},
                                NC_FILL_FLOAT, NC_FILL_DOUBLE};
        }
        for (const double value : numbers(id, "missing_value")) {
            variable.missing.push_back(value);
            variable.missing.push_back(static_cast<float>(value));
        }
        return variable;
    }

    int m_id = -1;
    std::vector<Variable> m_variables;
};

/// Which of a variable's dimensions is which, and the level that is taken of each other.
struct Layout {
    std::size_t time = 0;
    std::size_t y = 0;
    std::size_t x = 0;
    std::vector<std::size_t> start;
};

std::size_t placeOf(const Variable& variable, int dimension)
{
    return static_cast<std::size_t>(std::ranges::find(variable.dimensions, dimension) -
                                    variable.dimensions.begin());
}

/// The first variable that is wanted and lies along dimensions of `data`.
const Variable* coordinate(const NetcdfFile& file, const Variable& data, const auto& isWanted)
{
    const auto found = std::ranges::find_if(file.variables(), [&](const Variable& each) {
        return !each.dimensions.empty() && each.dimensions.size() <= 2 && isWanted(each) &&
               std::ranges::all_of(each.dimensions, [&](int dimension) {
                   return placeOf(data, dimension) < data.dimensions.size();
               });
    });
    return found == file.variables().end() ? nullptr : &*found;
}

Result<void> readMesh(const NetcdfFile& file, const Variable& data, bool followsGrid,
                      Layout& layout, search::Mesh& mesh)
{
    const auto isTrue = [](const Variable& each) {
        return !each.standardName.starts_with("grid_");
    };
    const Variable* lat = coordinate(file, data, [&](const Variable& each) {
        return isTrue(each) && each.is("latitude", "lat", "_north");
    });
    const Variable* lon = coordinate(file, data, [&](const Variable& each) {
        return isTrue(each) && each.is("longitude", "lon", "_east");
    });
    if (lat == nullptr || lon == nullptr ||
        (lat->dimensions == lon->dimensions) != (lat->shape.size() == 2) ||
        lat->shape.size() != lon->shape.size()) {
        return fail("\"{}\" is not on a grid with latitudes and longitudes", data.name);
    }
    auto lats = file.read(*lat);
    auto lons = file.read(*lon);
    if (!lats || !lons) {
        return fail(lats ? lons.error() : lats.error());
    }
    const auto isLost = [](double value) { return std::isnan(value); };
    mesh = {std::move(*lats), std::move(*lons), lat->shape.size() == 1};
    if (mesh.isAxes &&
        (std::ranges::any_of(mesh.lats, isLost) || std::ranges::any_of(mesh.lons, isLost))) {
        return fail("some of its latitudes or longitudes are missing");
    }
    layout.y = placeOf(data, lat->dimensions.front());
    layout.x = placeOf(data, lon->dimensions.back());
    if (!mesh.isAxes && followsGrid && lon->shape.back() > 1) {
        mesh.xStride = 1;
        mesh.rowLength = lon->shape.back();
    }
    return {};
}

Result<void> readTimes(const NetcdfFile& file, const Variable& data, Layout& layout,
                       std::vector<Time>& times)
{
    const Variable* time = coordinate(file, data, [](const Variable& each) {
        return each.shape.size() == 1 &&
               each.units.find(verbatim(" since ")) != std::string::npos &&
               each.standardName != "forecast_reference_time";
    });
    if (time == nullptr) {
        return fail(R"("{}" has no time axis with units such as "hours since 2026-01-01")",
                    data.name);
    }
    const auto unit = parseTimeUnit(time->units);
    const std::string& calendar = time->calendar;
    if (!unit || !(calendar.empty() || calendar == "standard" || calendar.ends_with("gregorian"))) {
        return fail("its times have unknown units or calendar: \"{}\"",
                    printable(trim(time->units + ' ' + calendar), 80));
    }
    layout.time = placeOf(data, time->dimensions.front());
    return file.read(*time).and_then([&](const std::vector<double>& values) -> Result<void> {
        for (const double value : values) {
            const bool isSane = std::abs(value * unit->seconds) < 1e11;
            const Time next =
                unit->since + fromSeconds(isSane ? std::round(value * unit->seconds) : 0);
            if (!isSane || (!times.empty() && next <= times.back())) {
                return fail("its time number {} is missing or out of order", times.size() + 1);
            }
            times.push_back(next);
        }
        return {};
    });
}

/// Of heights the one at 10 m, of depths the shallowest, and of an ensemble the first member.
Result<void> chooseLevels(const NetcdfFile& file, const Variable& data, Medium medium,
                          Layout& layout)
{
    layout.start.assign(data.shape.size(), 0);
    for (std::size_t place = 0; place < data.shape.size(); ++place) {
        const Variable* axis = coordinate(file, data, [&](const Variable& each) {
            return each.dimensions == std::vector{data.dimensions[place]} && !each.units.empty();
        });
        if (place == layout.time || place == layout.x || place == layout.y || axis == nullptr ||
            axis->standardName == "realization") {
            continue;
        }
        const std::vector<double> levels = file.read(*axis).value_or(std::vector<double>());
        const double wanted = medium == Medium::Wind ? 10 : 0;
        const auto best = std::ranges::min_element(
            levels, {}, [&](double level) { return std::abs(level - wanted); });
        const bool isMetres = axis->units == "m" || axis->units.starts_with("met");
        if (!isMetres || best == levels.end() ||
            std::abs(*best - wanted) > (medium == Medium::Wind ? 0.5 : kDeepestM)) {
            return fail(R"("{}" has no level {} on its axis "{}")", data.name,
                        medium == Medium::Wind ? say("at 10 m") : say("within 5 m of the surface"),
                        axis->name);
        }
        layout.start[place] = static_cast<std::size_t>(best - levels.begin());
    }
    return {};
}

/// Reads only the rows and columns that the points span.
Result<std::vector<double>> valuesAt(const NetcdfFile& file, const Variable& data,
                                     const Layout& layout, std::size_t time,
                                     std::span<const std::size_t> points)
{
    const std::size_t columns = data.shape[layout.x];
    const auto [low, high] = std::ranges::minmax(points);
    const auto [left, right] =
        std::ranges::minmax(points, {}, [&](std::size_t point) { return point % columns; });
    std::vector<std::size_t> start = layout.start;
    std::vector<std::size_t> count(start.size(), 1);
    start[layout.time] = time;
    start[layout.y] = low / columns;
    start[layout.x] = left % columns;
    count[layout.y] = high / columns - start[layout.y] + 1;
    count[layout.x] = right % columns - start[layout.x] + 1;
    return file.read(data, start, count).map([&](const std::vector<double>& box) {
        std::vector<double> values(points.size());
        std::ranges::transform(points, values.begin(), [&](std::size_t point) {
            const std::size_t row = point / columns - start[layout.y];
            const std::size_t column = point % columns - start[layout.x];
            return box[layout.y < layout.x ? row * count[layout.x] + column
                                           : column * count[layout.y] + row];
        });
        return values;
    });
}

Result<search::Forecast> forecastOf(const std::shared_ptr<NetcdfFile>& file, Medium medium,
                                    const Pair& pair)
{
    const Variable& first = *file->named(pair.first);
    const Variable& second = *file->named(pair.second);
    const auto firstUnit = speedUnitMs(first.units);
    auto secondUnit = speedUnitMs(second.units);
    if (pair.turnDeg) {
        secondUnit = toLower(second.units).starts_with("deg") ? std::optional(1.0) : std::nullopt;
    }
    if (!firstUnit || !secondUnit) {
        const Variable& odd = firstUnit ? second : first;
        return fail(R"("{}" has unknown units: "{}")", odd.name, printable(odd.units, 40));
    }
    if (first.dimensions != second.dimensions) {
        return fail(R"("{}" and "{}" are on different grids)", first.name, second.name);
    }
    search::Forecast forecast;
    Layout layout;
    return readMesh(*file, first, pair.followsGrid, layout, forecast.mesh)
        .and_then([&] { return readTimes(*file, first, layout, forecast.times); })
        .and_then([&] { return chooseLevels(*file, first, medium, layout); })
        .map([&] {
            forecast.read =
                [=](std::size_t time,
                    std::span<const std::size_t> points) -> Result<std::vector<Offset>> {
                const auto as = valuesAt(*file, first, layout, time, points);
                const auto bs = valuesAt(*file, second, layout, time, points);
                if (!as || !bs) {
                    return fail(as ? bs.error() : as.error());
                }
                std::vector<Offset> flows(points.size());
                std::ranges::transform(*as, *bs, flows.begin(), [&](double a, double b) {
                    return flowOf(a * *firstUnit, b * *secondUnit, pair.turnDeg);
                });
                return flows;
            };
            return std::move(forecast);
        });
}

} // namespace

Result<search::Forecast> openNetcdf(const std::string& path, Medium medium)
{
    const auto file = std::make_shared<NetcdfFile>();
    if (const auto opened = file->open(path); !opened) {
        return fail(opened.error());
    }
    std::string half;
    for (const Pair& pair : pairsOf(medium)) {
        const Variable* first = file->named(pair.first);
        const Variable* second = file->named(pair.second);
        if (first != nullptr && second != nullptr) {
            return forecastOf(file, medium, pair);
        }
        if (half.empty() && first != second) {
            half = say("it has \"{}\", but lacks {}", (first ? first : second)->name,
                       first ? pair.second : pair.first);
        }
    }
    std::string held;
    for (const Variable& variable : file->variables()) {
        held += variable.shape.size() > 1 && held.size() < 200
                    ? (held.empty() ? "" : ", ") + variable.name
                    : "";
    }
    if (!half.empty()) {
        return fail("{}", half);
    }
    return fail("it holds no {} over time, only: {}", search::mediumWords(medium),
                held.empty() ? say("nothing") : held);
}

} // namespace watchdeck
