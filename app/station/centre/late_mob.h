#pragma once

#include "core/watch/mob/man_overboard.h"

namespace watchdeck {

/// A press of the MOB key that could not reach a leader at once. It travels as the command `mob`,
/// which any login may give, and may be given again without raising a second alarm.
struct LateMob {
    static constexpr std::string_view kName = MarkMob::kName;
    std::optional<Position> position;
    Time pressedAt;
    /// It was first given as a plain `mob`, which may have been obeyed.
    bool isUnconfirmed = false;

    /// Empty for any other command, and for a plain `mob`.
    [[nodiscard]] static std::optional<LateMob> of(const Command& command);
    /// The station's command that raises the alarm. If the list has it, it at most places it.
    [[nodiscard]] Command toldTo(const Alerts& alerts) const;

    static void fields(auto& self, auto& field)
    {
        field.flat(self.position);
        field.required("pressed_t", self.pressedAt);
        field("unconfirmed", self.isUnconfirmed);
    }
};

} // namespace watchdeck
