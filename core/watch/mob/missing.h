#pragma once

#include "core/watch/alerts/alert.h"

#include <fmt/core.h>

#include <algorithm>

namespace watchdeck {

/// How many of one vessel's people are in the water. Whoever sees a fall presses the MOB key, and
/// the person's device then tells of the same fall, so marks and devices are not added up.
class Missing {
public:
    void count(bool isByDevice) { ++(isByDevice ? m_devices : m_marks); }

    /// Empty if the number on board is not known.
    [[nodiscard]] std::optional<int> remainingOf(std::optional<int> persons) const
    {
        return persons > 0 ? std::optional(std::max(*persons - std::max(m_devices, m_marks), 0))
                           : std::nullopt;
    }

private:
    int m_devices = 0;
    int m_marks = 0;
};

/// What follows the person's name in a title, if it makes the case worse.
[[nodiscard]] inline std::string gravityOf(const Alert& alert)
{
    return fmt::format("{}{}", alert.skipper ? " (skipper)" : "",
                       alert.remaining == 0 ? ", nobody left on board" : "");
}

/// A sentence to add to a text, or nothing.
[[nodiscard]] inline std::string remainingWords(const Alert& alert)
{
    if (!alert.remaining) {
        return "";
    }
    return *alert.remaining == 0 ? " Nobody is left on board."
                                 : fmt::format(" Left on board: {}.", *alert.remaining);
}

} // namespace watchdeck
