#pragma once

#include "core/watch/alerts/alert.h"
#include "core/watch/settings.h"

namespace watchdeck {

struct MaydayFacts {
    std::optional<Position> position;
    int overboard = 0; ///< 0 for distress of another kind.
    std::optional<Time> since;
    std::optional<int> remaining; ///< On board.
};

/// The call and message of the Radio Regulations, article 32, a line at a time, to be read out.
[[nodiscard]] std::vector<std::string> maydayWords(const Settings::Boat& boat,
                                                   const MaydayFacts& facts);

} // namespace watchdeck
