#pragma once

#include "core/meosar/position_fit.h"

namespace watchdeck::meosar {

/// A message is verified if the chance that it is wrong is below this.
inline constexpr double kMostFalseAccept = 5e-4;

/// What was made of a burst's bits.
struct Message {
    std::string hex; ///< As the decoder of beacon messages takes it.
    bool selfTest = false;
    double wrong = 1;
    /// The same for the part that names the beacon.
    double wrongIdentity = 1;

    [[nodiscard]] bool isVerified() const { return wrong < kMostFalseAccept; }
    [[nodiscard]] bool isNamed() const { return wrongIdentity < kMostFalseAccept; }
};

/// A burst of either generation, read as far as it could be, and located.
struct Reading {
    int generation = 1;
    Message message;
    double startS = 0; ///< From the solution's time.
    /// The last look at it, what that was set against, and what came of it.
    Baseband baseband;
    Replica replica;
    std::vector<Measurement> measurements;
    Solution solution;

    /// Takes it out of the spectra.
    void cancel(const Scene& scene) const
    {
        const auto [aim, amplitudes] = foundBy(baseband.aim, measurements);
        subtract(scene, aim, baseband.cut, replica.samples, amplitudes);
    }

    /// Puts it back.
    void restore(const Scene& scene) const
    {
        auto [aim, amplitudes] = foundBy(baseband.aim, measurements);
        std::ranges::transform(amplitudes, amplitudes.begin(), std::negate());
        subtract(scene, aim, baseband.cut, replica.samples, amplitudes);
    }
};

} // namespace watchdeck::meosar
