#pragma once

#include <mutex>

namespace watchdeck {

/// Hold this for each call into netCDF, which is not thread-safe, even across files.
[[nodiscard]] std::unique_lock<std::mutex> lockNetcdf();

} // namespace watchdeck
