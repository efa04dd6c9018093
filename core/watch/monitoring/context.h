#pragma once

#include "core/watch/links/link_health.h"
#include "core/watch/monitoring/unit_facts.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/outgoing/post.h"

namespace watchdeck {

class Fences;
class Tracks;
class Wearers;

/// Published for each message of type `T` from a unit.
template <class T>
struct FromUnit {
    const T& message;
    const Unit& unit; ///< It changes as facts are recorded.
    const std::string& link;
    /// The bearer's time of sending if it gave a believable one (`isTimed`), else now.
    Time sentAt;
    bool isTimed = false;
};

using UnitPosition = FromUnit<base_unit::PositionMessage>;

/// What the parts of fleet monitoring share.
struct FleetContext {
    Hub& hub;
    Alerts& alerts;
    const Fleet& fleet;
    const Units& units;
    Post& post;
    const Tracks& tracks;
    const Fences& fences;
    const LinkHealth& links;
    Wearers& wearers;

    [[nodiscard]] Time now() const { return hub.now(); }
    [[nodiscard]] const Settings::Monitoring& rules() const { return hub.settings().monitoring; }
    /// Its vessel's name, else its own id.
    [[nodiscard]] std::string nameOf(const Unit& unit) const;
    /// An alert about it, at its last good position.
    [[nodiscard]] static Alert about(const Unit& unit, std::string_view type);
    /// Logs `NAME text`.
    void log(const Unit& unit, std::string_view event, std::string_view text) const;
    /// True if the message comes from a float-free beacon, and says nothing of the vessel.
    [[nodiscard]] bool isFromBeacon(const UnitPosition& heard) const;
};

/// Empty unless the message has a valid fix.
[[nodiscard]] std::optional<UnitFix> fixIn(const base_unit::PositionMessage& message, Time time);

[[nodiscard]] Duration intervalOf(const Schedule& schedule, const Settings& settings);

/// The gateway links by which a unit is reached.
[[nodiscard]] std::vector<const LinkChanged*> gatewaysOf(const Unit& unit, const Fleet& fleet,
                                                         const LinkHealth& links);
/// True if there are some, and all have failed.
[[nodiscard]] bool areAllDown(const std::vector<const LinkChanged*>& gateways);

} // namespace watchdeck
