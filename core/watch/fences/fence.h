#pragma once

#include "core/codec/ais/mmsi.h"
#include "core/geo/shape.h"
#include "core/watch/alerts/alert.h"

namespace watchdeck {

using FenceId = int;

/// What an area means for vessels that report by satellite. Silence in either kind is first only a
/// warning, and a `stop` in a harbour is no news.
enum class Zone { None, Harbour, Safe };

constexpr auto enumNames(Zone)
{
    return std::to_array<std::string_view>({"none", "harbour", "safe"});
}

struct Fence {
    FenceId id = 0; ///< 0 until the watch has numbered it.
    std::string name;
    Shape shape;

    bool onEnter = false;
    bool onLeave = false;
    std::optional<double> speedLimitKn;
    Priority priority = Priority::Warning;

    /// With neither of these, the fence watches every vessel and own ship.
    std::vector<Mmsi> vessels;
    bool ownShip = false;

    /// After one crossing, the next counts only once the vessel has stayed this far from the line
    /// for this long.
    double marginM = 50;
    Duration dwell = 30s;

    Zone zone = Zone::None;

    bool operator==(const Fence&) const = default;

    static void fields(auto& self, auto& field)
    {
        field("fence", self.id);
        field("name", self.name);
        Shape::fields(self.shape, field);
        field("enter", self.onEnter);
        field("leave", self.onLeave);
        field("speed_limit_kn", self.speedLimitKn);
        field("priority", self.priority);
        field("vessels", self.vessels);
        field("own_ship", self.ownShip);
        field("margin_m", self.marginM);
        field("dwell_s", self.dwell);
        field("zone", self.zone);
    }
};

} // namespace watchdeck
