#pragma once

#include "core/simulation/meosar/scene.h"

namespace watchdeck {

struct SimulateBeaconOptions {
    std::string file;
    simulation::Scene scene{.lengthS = 3};
    simulation::Emitter beacon;
    int generation = 1;
    std::string mmsi = "235000001";
    std::string position = "49.5, -6";
    std::string station;
    std::string start;
    std::string tle;
    std::optional<double> sampleRate;
    std::optional<double> centreHz;
    std::optional<double> frequencyHz;
    std::vector<std::string> interferers; ///< Their positions.
    std::vector<int> dead;
    bool noBeacon = false;
    bool tolerances = false;
    bool rootRaisedCosine = false;
    bool floats = false;
};

/// Returns the exit code.
[[nodiscard]] int runSimulateBeacon(const SimulateBeaconOptions& options);

} // namespace watchdeck
