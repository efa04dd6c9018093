#pragma once

#include <array>
#include <string>

namespace watchdeck::gmdss {

/// A DSC distress frequency, and where the talk that follows it is.
struct DistressPair {
    double dscKhz = 0;
    double voiceKhz = 0;
};

inline constexpr std::array<DistressPair, 7> kDistressPairs{{{156'525, 156'800},
                                                             {2187.5, 2182},
                                                             {4207.5, 4125},
                                                             {6312, 6215},
                                                             {8414.5, 8291},
                                                             {12'577, 12'290},
                                                             {16'804.5, 16'420}}};

/// `Ch 70`, `2187.5 kHz`. Empty for 0.
[[nodiscard]] std::string frequencyName(double khz);
/// The voice frequency of the band that a call came on.
[[nodiscard]] std::string voiceFor(double dscKhz);

} // namespace watchdeck::gmdss
