#pragma once

#include <string>
#include <vector>

namespace watchdeck {

struct LocateOptions {
    std::string file;
    int generation = 0; ///< 0 is both.
    int threads = 0;
    bool selfTests = false;
    std::vector<std::string> references; ///< `HEXID,LAT,LON[,HEIGHT]`.
    std::string calibration;             ///< An earlier run's output.
};

[[nodiscard]] int runLocate(const LocateOptions& options);

} // namespace watchdeck
