#pragma once

#include "core/search/cloud.h"
#include "core/search/field.h"
#include "core/search/leeway.h"

#include <atomic>

namespace watchdeck::search {

/// What drifts, from where and when. Errors are probable errors.
struct Start {
    static constexpr std::size_t kMaxPoints = 200;
    static constexpr double kMaxLatDeg = 85;

    std::string object{kPerson};
    /// The drift began at some moment of this track. One point is a known place and time, and two
    /// at one place are an uncertain time.
    std::vector<Waypoint> track;
    double positionErrorNm = 0.1;
    double windErrorKn = 3;
    double currentErrorKn = 0.3;

    bool operator==(const Start&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("object", self.object);
        field("track", self.track);
        field("position_error_nm", self.positionErrorNm);
        field("wind_error_kn", self.windErrorKn);
        field("current_error_kn", self.currentErrorKn);
    }
};

[[nodiscard]] Result<void> validate(const Start& start);

/// Land and sea, on even steps of latitude and longitude. Outside it, all is sea.
struct LandMask {
    Position southWest;
    double rowStepDeg = 1;
    double columnStepDeg = 1;
    int rows = 0;
    int columns = 0;
    std::vector<std::uint8_t> isLand; ///< Row by row, from the south.
};

struct DriftRun {
    static constexpr Duration kStep = 10min;
    static constexpr Duration kLongest = 240h;
    static constexpr int kMaxFrames = 73;
    static constexpr std::size_t kMaxParticles = 200'000;
    /// What is not known is not calm: each particle draws its own, with this probable error.
    static constexpr double kUnknownWindKn = 14;
    static constexpr double kUnknownCurrentKn = 0.8;

    Start start;
    Environment environment;
    Offset currentShiftMs; ///< Added to the current everywhere.
    const LandMask* land = nullptr;
    Time until;
    std::size_t particles = 30'000;
    std::uint64_t seed = 1;
    unsigned threads = 1; ///< The result does not depend on it.
    const std::atomic<bool>* cancelled = nullptr;
};

/// Ends early, with a warning, where a forecast does. One that misses the start is an error.
[[nodiscard]] Result<Cloud> drift(const DriftRun& run);

} // namespace watchdeck::search
