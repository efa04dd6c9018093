#include "app/io/forecast/forecast_file.h"

#include <filesystem>
#include <fstream>

namespace watchdeck {

namespace {

Result<search::Forecast> open(const std::filesystem::path& path, search::Medium medium)
{
    std::error_code ignored;
    std::ifstream file;
    if (std::filesystem::is_regular_file(path, ignored)) {
        file.open(path, std::ios::binary);
    }
    if (!file.is_open()) {
        return std::filesystem::exists(path, ignored) ? fail("it is not a file that can be read")
                                                      : fail("there is no such file");
    }
    std::string head(4096, '\0');
    file.read(head.data(), std::ssize(head));
    if (head.starts_with("CDF") || head.starts_with("\x89HDF")) {
        return openNetcdf(path, medium);
    }
    if (head.starts_with("BZh") || head.starts_with("\x1F\x8B") || head.starts_with("PK")) {
        return fail("it is packed: unpack it first");
    }
    // A bulletin's header may stand before the first message.
    return head.find("GRIB") != std::string::npos ? openGrib(path, medium)
                                                  : fail("it is neither GRIB nor NetCDF");
}

} // namespace

Result<search::Field> readForecast(const std::string& path, search::Medium medium,
                                   const search::Window& window)
{
    // netCDF would take a name that looks like a URL for one.
    std::error_code ignored;
    const std::filesystem::path whole = std::filesystem::weakly_canonical(path, ignored);
    const std::string name = std::filesystem::path(path).filename();
    return open(whole, medium)
        .and_then([&](search::Forecast forecast) {
            forecast.medium = medium;
            forecast.source = name;
            return search::cut(forecast, window);
        })
        .map_error([&](const Error& error) { return Error{say("{}: {}", name, error.message)}; });
}

} // namespace watchdeck
