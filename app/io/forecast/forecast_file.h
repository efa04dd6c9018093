#pragma once

#include "core/search/regrid.h"

namespace watchdeck {

/// The wind or the current of a GRIB or CF NetCDF file, cut to the window. An error names the file
/// and what it lacks.
[[nodiscard]] Result<search::Field> readForecast(const std::string& path, search::Medium medium,
                                                 const search::Window& window);

// Each reads from the file for as long as the forecast lives.
[[nodiscard]] Result<search::Forecast> openGrib(const std::string& path, search::Medium medium);
[[nodiscard]] Result<search::Forecast> openNetcdf(const std::string& path, search::Medium medium);

/// The points that one time of a forecast may have.
inline constexpr std::size_t kMaxForecastPoints = 30'000'000;

/// A component pair, or a speed and a direction, as a vector that points where the flow goes.
[[nodiscard]] inline Offset flowOf(double first, double second, std::optional<double> turnDeg)
{
    return turnDeg ? search::along(second + *turnDeg, first) : Offset{first, second};
}

} // namespace watchdeck
