#pragma once

#include "core/vessel/search_beacon.h"

namespace watchdeck::simulation {

/// Seeded trials of the homing fix. docs/homing.md has the method.
struct HomingTrials {
    enum class Searcher : std::uint8_t { Boat, Aircraft, WalkerBySignal };

    Searcher searcher = Searcher::Boat;
    /// If so, the beacon drifts and the compass errs, each by a draw from the usual beliefs.
    bool drifts = false;
    int runs = 1000;
    std::uint64_t seed = 1;
};

struct HomingScore {
    double fixedShare = 0;
    // Of the runs with a fix.
    double errorM = 0; ///< Root mean square.
    /// Cramér-Rao, for an estimator that is told which bearings are wild. 0 with no bearings.
    double boundM = 0;
    double heldShare = 0;
};

[[nodiscard]] HomingScore studyHoming(const HomingTrials& trials);

enum class BeaconUse : std::uint8_t { Silent, Calling, Fast, Relaying };

/// The mean current of a beacon that is run for an hour, by the radio figures of
/// docs/search-beacon.md.
[[nodiscard]] double meanMicroamps(const homing::SearchBeacon::Settings& settings, BeaconUse use);

} // namespace watchdeck::simulation
