#pragma once

#include "core/base/language.h"
#include "core/watch/beacons/beacons.h"
#include "core/watch/boat/context.h"

namespace watchdeck {

/// The `source` of an alarm whose position now comes from the person's own beacon begins so.
inline constexpr std::string_view kBeaconSource = verbatim("AIS beacon ");
inline constexpr std::string_view kSearchBeaconSource = verbatim("search beacon ");
inline constexpr std::string_view kBySearchBeacon =
    phrase("The position is from their search beacon.");

[[nodiscard]] inline bool isPlacedByBeacon(const Alert& alert)
{
    return alert.source.starts_with(kBeaconSource) || alert.source.starts_with(kSearchBeaconSource);
}

/// The man overboard alarms of own crew: one for each person, whatever tells of them.
class Overboard {
public:
    /// A device that is lost again after this long in reach is a new fall. Sooner, the vessel has
    /// only passed close by.
    static constexpr Duration kRecovered = 1min;
    /// For this long after an alarm is closed, its beacon is taken to be on board while it is near.
    static constexpr Duration kBeaconGrace = 30min;
    static constexpr double kOnBoardM = 100;

    struct Fall {
        Time time;
        std::optional<Position> position;
        std::optional<Time> positionAt;
        bool isAnother = false; ///< Known to be, whatever the device has done.
    };

    explicit Overboard(const BoatContext& context);

    void raise(const Member& member, const Fall& fall);
    /// A better position for the open alarm. A beacon's is better still.
    void move(const Member& member, Position position);

private:
    void join(const BeaconCalls& call);
    [[nodiscard]] bool isLeftOn(const Member& member, const Alert& beacon) const;
    void close(const Alert& alert);
    /// Brings every open one up to date with who else is missing.
    void recount();
    [[nodiscard]] std::optional<int> remainingWith(const Alert* another) const;
    static void word(Alert& alert, const Member& member);

    BoatContext m_context;
};

} // namespace watchdeck
