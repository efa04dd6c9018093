#pragma once

#include "core/meosar/solver.h"
#include "core/simulation/meosar/generator.h"

namespace watchdeck::meosar {

inline constexpr std::string_view kFirst = "8DB345B146202DDF3C71F59BAB7072";
inline constexpr std::string_view kOther = "8E3301E240298056CF99F61503780B";
inline constexpr std::string_view kSecond = "0039823D32618658622811F0000000000003FFF004030680258";
inline constexpr Position kPlace{48, -9};

struct Found {
    std::vector<Burst> bursts; ///< In order of time.
    std::vector<Interferer> interferers;
    std::vector<Calibration> calibration;
    std::string remarks;
    std::string error;
};

[[nodiscard]] Found solved(const Recording& recording, const Samples& samples,
                           const Options& options = {});
[[nodiscard]] Found solved(const simulation::Scene& scene, const Options& options = {});

/// It sends kFirst from kPlace.
[[nodiscard]] simulation::Emitter beacon(double cn0DbHz, std::vector<double> startsS = {0.4});
/// One burst of kSecond from kPlace, at 0.3 s.
[[nodiscard]] simulation::Scene secondGenerationScene(double cn0DbHz);

/// 1 on the edge of the ellipse.
[[nodiscard]] double reachOf(const std::optional<Fix>& found, Position truth = kPlace);
[[nodiscard]] double majorOf(const std::optional<Fix>& fix);

} // namespace watchdeck::meosar
