#pragma once

#include <mutex>

namespace watchdeck {

/// netCDF is not thread-safe, even across files.
inline std::mutex& netcdfMutex()
{
    static std::mutex mutex;
    return mutex;
}

} // namespace watchdeck
