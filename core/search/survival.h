#pragma once

#include <string>

namespace watchdeck::search {

/// What is published of an unprotected person in water of some temperature. It is guidance for
/// urgency, and never a reason to stop.
struct Survival {
    std::string exhaustion;
    std::string expected;
    /// By the curve of Xu and Giesbrecht (2018) through recorded survivals. 0 above 20 °C.
    double recordedHours = 0;

    [[nodiscard]] std::string words() const;
};

[[nodiscard]] Survival survivalIn(double waterC);

} // namespace watchdeck::search
