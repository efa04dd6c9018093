#pragma once

#include "core/base/fields.h"

namespace watchdeck {

/// What one computer is doing in a centre, and who acts at it.
struct SeatState {
    enum class Duty {
        Joining,
        Following,
        Standby, ///< It follows, and takes over if the leader goes.
        Leading,
        Alone,  ///< It keeps the watch on its own links, without the database.
        CutOff, ///< It shows nothing new.
    };

    Duty duty = Duty::Joining;
    std::string leader; ///< The login of the station that leads; empty if none is known to.
    std::string user;   ///< Whose name a command would bear.
    std::string role;
    bool isSignedIn = false;

    [[nodiscard]] bool decides() const { return duty == Duty::Leading || duty == Duty::Alone; }
    /// False while the picture stands still.
    [[nodiscard]] bool isLive() const { return decides() || !leader.empty(); }
    /// Links are in a file of this computer, so this is the one right that no database enforces.
    [[nodiscard]] bool mayChangeLinks() const
    {
        return duty == Duty::Alone || (decides() && (role == "supervisor" || role == "station"));
    }
    bool operator==(const SeatState&) const = default;

    static void fields(auto& self, auto& field)
    {
        field("duty", self.duty);
        field("leader", self.leader);
        field("user", self.user);
        field("role", self.role);
    }
};

constexpr auto enumNames(SeatState::Duty)
{
    return std::to_array<std::string_view>(
        {"joining", "following", "standby", "leading", "alone", "cut_off"});
}

} // namespace watchdeck
