#pragma once

#include "core/watch/ecall/session.h"

namespace watchdeck::ecall {

/// A shorter one names nobody: networks give a caller with no SIM a stand-in, such as 112.
inline constexpr std::size_t kShortestNumber = 7;

struct Verdict {
    enum class Kind { Different, Doubtful, Same };

    Kind kind = Kind::Different;
    int strength = 0; ///< Of what they share: the greater, the surer.
    std::string reason;
};

/// Whether two sets of calls are one emergency of one vehicle. docs/ecall.md gives the rules.
[[nodiscard]] Verdict compare(const Evidence& a, const Evidence& b);

/// How their MSDs show two vehicles. Empty if they do not.
[[nodiscard]] std::string clashOf(const Evidence& a, const Evidence& b);

} // namespace watchdeck::ecall
