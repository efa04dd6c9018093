#include "app/io/forecast/forecast_file.h"
#include "core/base/language.h"

#include <eccodes.h>

#include <algorithm>
#include <limits>
#include <map>
#include <mutex>
#include <set>

namespace watchdeck {

namespace {

using Medium = search::Medium;
using Handle = std::unique_ptr<codes_handle, decltype(&codes_handle_delete)>;

constexpr double kMissing = 9.99e20;
constexpr std::size_t kMostMessages = 200'000;
/// A current from deeper than this does not carry what floats.
constexpr double kDeepestM = 5;

enum class Part { East, North, Speed, Direction };

long numberOf(const Handle& handle, const char* key)
{
    long value = 0;
    return codes_get_long(handle.get(), key, &value) == 0 ? value : -1;
}

std::string textOf(const Handle& handle, const char* key)
{
    std::array<char, 256> text{};
    std::size_t size = text.size() - 1;
    return codes_get_string(handle.get(), key, text.data(), &size) == 0 ? text.data() : "";
}

Result<std::vector<double>> arrayOf(const Handle& handle, const char* key)
{
    std::size_t size = 0;
    int status = codes_get_size(handle.get(), key, &size);
    if (status == 0 && size > kMaxForecastPoints) {
        return fail("its grid has more than {} points: cut it down first", kMaxForecastPoints);
    }
    std::vector<double> values(size);
    status = status != 0 ? status : codes_get_double_array(handle.get(), key, values.data(), &size);
    if (status != 0) {
        return fail("its {} cannot be read: {}", key, codes_get_error_message(status));
    }
    return values;
}

/// By the WMO's code tables, which also fix the units as m/s and degrees.
std::optional<Part> partOf(const Handle& handle, Medium medium)
{
    const bool isWind = medium == Medium::Wind;
    const std::string surface = textOf(handle, "typeOfLevel");
    const long level = numberOf(handle, "level");
    const bool isAtSurface = isWind
                                 ? surface == "heightAboveGround" && level == 10
                                 : surface == "surface" || static_cast<double>(level) <= kDeepestM;
    if (!isAtSurface || numberOf(handle, "perturbationNumber") > 0) {
        return std::nullopt;
    }
    long number = numberOf(handle, "parameterNumber");
    if (numberOf(handle, "edition") == 1) {
        const bool isWmo = numberOf(handle, "table2Version") < 128;
        number = numberOf(handle, "indicatorOfParameter") - (isWind ? 31 : 47);
        number = isWmo ? number : -1;
        number = isWind && textOf(handle, "shortName") == "10u" ? 2 : number;
        number = isWind && textOf(handle, "shortName") == "10v" ? 3 : number;
    } else if (numberOf(handle, "discipline") != (isWind ? 0 : 10) ||
               numberOf(handle, "parameterCategory") != (isWind ? 2 : 1) ||
               (isWind && textOf(handle, "stepType") != "instant")) {
        return std::nullopt;
    }
    constexpr std::array parts{Part::Direction, Part::Speed, Part::East, Part::North};
    return number >= 0 && number < 4 ? std::optional(parts.at(static_cast<std::size_t>(number)))
                                     : std::nullopt;
}

std::optional<Time> timeOf(const Handle& handle)
{
    const auto date = static_cast<int>(numberOf(handle, "validityDate"));
    const auto clock = static_cast<int>(numberOf(handle, "validityTime"));
    return makeTime(date / 10000, date / 100 % 100, date % 100, clock / 100, clock % 100);
}

Result<search::Mesh> meshOf(const Handle& handle)
{
    auto lats = arrayOf(handle, "latitudes");
    auto lons = arrayOf(handle, "longitudes");
    if (!lats || !lons) {
        return fail(lats ? lons.error() : lats.error());
    }
    const std::string type = textOf(handle, "gridType");
    const auto columns = static_cast<std::size_t>(std::max(numberOf(handle, verbatim("Nx")), 1L));
    const bool isByRows = numberOf(handle, "jPointsAreConsecutive") != 1 &&
                          numberOf(handle, "alternativeRowScanning") != 1 &&
                          lats->size() % columns == 0;
    const bool isRegular = type.starts_with("regular_");
    if (isRegular && isByRows) {
        search::Mesh mesh{
            .lons = {lons->begin(), lons->begin() + static_cast<std::ptrdiff_t>(columns)}};
        for (std::size_t point = 0; point < lats->size(); point += columns) {
            mesh.lats.push_back((*lats)[point]);
        }
        return mesh;
    }
    search::Mesh mesh{std::move(*lats), std::move(*lons), false};
    if (!isRegular && !type.starts_with("reduced_") && numberOf(handle, "uvRelativeToGrid") == 1) {
        if (!isByRows || columns < 2) {
            return fail("its vectors follow a {} grid in an order that cannot be turned to north",
                        type);
        }
        mesh.xStride = numberOf(handle, "iScansNegatively") == 1 ? -1 : 1;
        mesh.rowLength = columns;
    }
    return mesh;
}

/// One file, and where in it each part of each time is.
class GribFile {
public:
    /// Several fields may share a message.
    struct Place {
        long offset = 0;
        int field = 0;
        long level = 0;
    };

    explicit GribFile(const std::string& path)
        : m_lock(mutex())
        , m_file(std::fopen(path.c_str(), "rb"), &std::fclose)
    {
        codes_grib_multi_support_on(nullptr);
    }
    GribFile(const GribFile&) = delete;
    GribFile& operator=(const GribFile&) = delete;
    ~GribFile() { codes_grib_multi_support_reset_file(nullptr, m_file.get()); }

    Result<void> index(Medium medium, search::Forecast& forecast)
    {
        std::set<std::string> others;
        std::string grid;
        Place place;
        for (std::size_t count = 1; m_file && count <= kMostMessages; ++count) {
            const long before = std::ftell(m_file.get());
            int status = 0;
            const Handle handle = next(status);
            if (!handle && status != 0) {
                return fail("message {} is damaged or cut short: {}", count,
                            codes_get_error_message(status));
            }
            if (!handle) {
                break;
            }
            const bool isShared = std::ftell(m_file.get()) == before;
            place = {isShared ? place.offset : before, isShared ? place.field + 1 : 0,
                     numberOf(handle, "level")};
            const auto part = partOf(handle, medium);
            const auto time = timeOf(handle);
            if (!part || !time) {
                others.insert(textOf(handle, "shortName"));
                continue;
            }
            if (grid.empty()) {
                grid = textOf(handle, "md5GridSection");
                auto mesh = meshOf(handle);
                if (!mesh) {
                    return fail(mesh.error());
                }
                forecast.mesh = std::move(*mesh);
            } else if (grid != textOf(handle, "md5GridSection")) {
                return fail("message {} is on another grid than those before it", count);
            }
            // The shallowest level, and of two runs the later in the file.
            Place& known = m_places[*time].try_emplace(*part, place).first->second;
            known = place.level <= known.level ? place : known;
        }
        return list(medium, others, forecast);
    }

    Result<std::vector<Offset>> read(Time time, Medium medium, std::span<const std::size_t> points)
    {
        const auto& parts = m_places.at(time);
        const bool isPolar = !hasPair(parts, Part::East, Part::North);
        const auto first = valuesAt(parts.at(isPolar ? Part::Speed : Part::East), points);
        const auto second = valuesAt(parts.at(isPolar ? Part::Direction : Part::North), points);
        if (!first || !second) {
            return fail(first ? second.error() : first.error());
        }
        const double turnDeg = medium == Medium::Wind ? 180 : 0;
        std::vector<Offset> flows(points.size());
        std::ranges::transform(*first, *second, flows.begin(), [&](double a, double b) {
            return flowOf(a, b, isPolar ? std::optional(turnDeg) : std::nullopt);
        });
        return flows;
    }

private:
    using Parts = std::map<Part, Place>;

    /// Debian's ecCodes has no locks of its own.
    static std::mutex& mutex()
    {
        static std::mutex instance;
        return instance;
    }

    static bool hasPair(const Parts& parts, Part a, Part b)
    {
        return parts.contains(a) && parts.contains(b);
    }

    Handle next(int& status)
    {
        return {codes_grib_handle_new_from_file(nullptr, m_file.get(), &status),
                &codes_handle_delete};
    }

    Result<void> list(Medium medium, const std::set<std::string>& others,
                      search::Forecast& forecast) const
    {
        const std::string wanted =
            medium == Medium::Wind ? say("wind at 10 m") : say("current at the surface");
        for (const auto& [time, parts] : m_places) {
            if (!hasPair(parts, Part::East, Part::North) &&
                !hasPair(parts, Part::Speed, Part::Direction)) {
                return fail("it has only one of the two components of the {} for {}", wanted,
                            formatIsoTime(time));
            }
            forecast.times.push_back(time);
        }
        std::string held;
        for (const std::string& name : others) {
            held += held.size() < 200 ? (held.empty() ? "" : ", ") + name : "";
        }
        return m_places.empty()
                   ? fail("it holds no {}, only: {}", wanted, held.empty() ? say("nothing") : held)
                   : Result<void>();
    }

    Result<std::vector<double>> valuesAt(Place place, std::span<const std::size_t> points)
    {
        codes_grib_multi_support_reset_file(nullptr, m_file.get());
        int status = std::fseek(m_file.get(), place.offset, SEEK_SET);
        Handle handle = next(status);
        for (int field = 0; field < place.field; ++field) {
            handle = next(status);
        }
        if (!handle || codes_set_double(handle.get(), "missingValue", kMissing) != 0) {
            return fail("it changed while it was read");
        }
        return arrayOf(handle, "values")
            .and_then([&](const std::vector<double>& all) -> Result<std::vector<double>> {
                if (std::ranges::max(points) >= all.size()) {
                    return fail("a message has fewer values than its grid has points");
                }
                std::vector<double> values(points.size());
                std::ranges::transform(points, values.begin(), [&](std::size_t point) {
                    return all[point] == kMissing ? std::numeric_limits<double>::quiet_NaN()
                                                  : all[point];
                });
                return values;
            });
    }

    std::scoped_lock<std::mutex> m_lock;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_file;
    std::map<Time, Parts> m_places;
};

} // namespace

Result<search::Forecast> openGrib(const std::string& path, Medium medium)
{
    const auto file = std::make_shared<GribFile>(path);
    search::Forecast forecast;
    return file->index(medium, forecast).map([&] {
        forecast.read = [file, medium, times = forecast.times](
                            std::size_t time, std::span<const std::size_t> points) {
            return file->read(times.at(time), medium, points);
        };
        return std::move(forecast);
    });
}

} // namespace watchdeck
