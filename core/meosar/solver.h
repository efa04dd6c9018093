#pragma once

#include "core/meosar/findings.h"
#include "core/meosar/recording.h"

#include <functional>
#include <variant>

namespace watchdeck::meosar {

/// A beacon whose place is known, by which the channels are calibrated.
struct Reference {
    std::string hexId;
    Position position;
    double heightM = 0;
};

struct Options {
    bool firstGeneration = true;
    /// It is looked for only if the recording holds its band.
    bool secondGeneration = true;
    int threads = 0; ///< 0 is one for each core.
    bool pictures = false;
    std::vector<Reference> references;
    /// From an earlier recording of the same station.
    std::vector<Calibration> calibration;
    /// Looks for the second generation's self-test code too, which doubles the cost of that search.
    bool selfTests = false;
};

using Finding = std::variant<Burst, Interferer, Calibration, Remark>;

/// Both are called on the thread that called solve().
struct Listener {
    /// A burst that is found by looking back comes after later ones. One that was not read may come
    /// again, with the same time to within a few milliseconds, once it has been.
    std::function<void(const Finding&)> found;
    /// With the part done, from 0 to 1. Returning false stops the work, which is no error.
    std::function<bool(double)> progress;
};

/// Finds, reads and locates the bursts of a recording, a few seconds of it at a time.
/// docs/meosar.md has the method. An error names what makes the recording unusable.
[[nodiscard]] Result<void> solve(const Recording& recording, const Samples& samples,
                                 const Options& options, const Listener& listener);

} // namespace watchdeck::meosar
