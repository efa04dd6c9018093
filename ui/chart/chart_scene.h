#pragma once

#include "core/watch/alerts/alert.h"
#include "core/watch/fences/fence.h"
#include "core/watch/tracks/target.h"

#include <functional>
#include <map>
#include <vector>

namespace watchdeck {

class Ecalls;
struct BeaconScene;
struct FleetEntry;
struct SearchScene;
namespace homing {
struct State;
}

namespace gmdss {
struct State;
}

/// What the chart draws. The containers outlive the chart and change only on the GUI thread.
struct ChartScene {
    const std::vector<Target>* targets = nullptr;
    const Target* ownShip = nullptr;                  ///< Has no fix until own position is known.
    const std::map<AlertId, Alert>* alerts = nullptr; ///< The open ones.
    const std::map<FenceId, Fence>* fences = nullptr;
    const std::vector<FleetEntry>* fleet = nullptr; ///< Most urgent first.
    std::function<const Target*(Mmsi)> findTarget;
    const BeaconScene* beacons = nullptr;
    const Ecalls* ecalls = nullptr;
    const gmdss::State* gmdss = nullptr;
    double a3LatitudeDeg = 0;
    const homing::State* homing = nullptr;
    double homingReachM = 0;
    const SearchScene* search = nullptr;
};

} // namespace watchdeck
