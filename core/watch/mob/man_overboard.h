#pragma once

#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// The subject of the MOB key's alerts.
inline constexpr std::string_view kKeySubject = "mob_key";
/// The waypoints that we give to a plotter are named so, with two digits.
inline constexpr std::string_view kOwnWaypoint = "MOBW";

/// The MOB key. With no position it marks own ship's.
struct MarkMob {
    static constexpr std::string_view kName = "mob";
    /// A position that cannot be read must not cost the alarm.
    static constexpr bool kObeyedEvenIfGarbled = true;
    std::optional<Position> position;

    static void fields(auto& self, auto& field) { field.flat(self.position); }
};

/// Gives a position to a distress alert that has none.
struct PlaceAlert {
    static constexpr std::string_view kName = "place";
    AlertId alert = 0;
    Position position;

    static void fields(auto& self, auto& field)
    {
        field.required("alert", self.alert);
        Position::fields(self.position, field);
    }
};

/// A person overboard, told by the MOB key or by an instrument on board.
class ManOverboard {
public:
    /// A hurried hand presses twice. A press later than this is another person.
    static constexpr Duration kSamePress = 3s;

    ManOverboard(Hub& hub, Alerts& alerts, const Tracks& tracks);

private:
    [[nodiscard]] Result<void> mark(const MarkMob& command);
    [[nodiscard]] Result<void> place(const PlaceAlert& command);
    void receive(const Received<nmea::ManOverboard>& received);
    void placeAtOwnShip(Alert& alert) const;

    Hub& m_hub;
    Alerts& m_alerts;
    const Tracks& m_tracks;
};

} // namespace watchdeck
