#pragma once

#include "core/base/language.h"
#include "core/watch/alerts/alert.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace watchdeck {

/// How many of one vessel's people are in the water. Whoever sees a fall presses the MOB key, and
/// the person's device then tells of the same fall, so a mark and a device of one time count once.
class Missing {
public:
    /// The key may be pressed in answer to the device's alarm, which comes up to 2 min after a
    /// fall.
    static constexpr Duration kSameFall = 3min;

    void count(bool isByDevice, Time since) { (isByDevice ? m_falls : m_marks).insert(since); }
    /// Somebody's device is in reach of the vessel.
    void hearDevice() { m_isDeviceHeard = true; }
    [[nodiscard]] int devices() const { return static_cast<int>(m_falls.size()); }

    /// Empty if the number on board is not known, or would be 0 while a device is heard.
    [[nodiscard]] std::optional<int> remainingOf(std::optional<int> persons) const
    {
        if (persons <= 0) {
            return std::nullopt;
        }
        // Someone was on board to press the key, unless a device has been lost long after.
        const bool isKeyManned =
            devices() < *persons && !m_marks.empty() &&
            (m_falls.empty() || *m_falls.rbegin() - *m_marks.rbegin() <= kSameFall);
        const int remaining = std::max(*persons - devices() - marksAlone(), isKeyManned ? 1 : 0);
        return remaining == 0 && m_isDeviceHeard ? std::nullopt : std::optional(remaining);
    }

private:
    [[nodiscard]] int marksAlone() const
    {
        std::multiset<Time> unmatched = m_falls;
        int alone = 0;
        for (const Time mark : m_marks) {
            const auto fall = unmatched.lower_bound(mark - kSameFall);
            if (fall != unmatched.end() && *fall <= mark + kSameFall) {
                unmatched.erase(fall);
            } else {
                ++alone;
            }
        }
        return alone;
    }

    std::multiset<Time> m_falls;
    std::multiset<Time> m_marks;
    bool m_isDeviceHeard = false;
};

/// What follows the person's name in a title, if it makes the case worse.
[[nodiscard]] inline std::string gravityOf(const Alert& alert)
{
    return fmt::format("{}{}", alert.skipper ? say(" (skipper)") : "",
                       alert.remaining == 0 ? say(", nobody left on board") : "");
}

/// A sentence to add to a text, or nothing.
[[nodiscard]] inline std::string remainingWords(const Alert& alert)
{
    if (!alert.remaining) {
        return "";
    }
    return *alert.remaining == 0 ? say(" Nobody is left on board.")
                                 : say(" Left on board: {}.", *alert.remaining);
}

} // namespace watchdeck
