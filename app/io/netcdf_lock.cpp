#include "app/io/netcdf_lock.h"

#include <hdf5.h>

namespace watchdeck {

std::unique_lock<std::mutex> lockNetcdf()
{
    static std::mutex mutex;
    std::unique_lock lock(mutex);
    // netCDF stops HDF5 from printing each attribute that it looks for in vain, but only on the
    // first thread that uses it.
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    return lock;
}

} // namespace watchdeck
