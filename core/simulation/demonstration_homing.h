#pragma once

#include "core/simulation/fleet/random.h"
#include "core/vessel/search_beacon.h"
#include "core/watch/input.h"

namespace watchdeck {

/// A homing run: a kayaker in the water with a search beacon and no position, and what a
/// searcher's scanner and array hear of it. Call step() once a second.
class DemonstrationHoming {
public:
    static constexpr std::string_view kLink = "homing";
    /// On the desk, from the start.
    static constexpr Duration kStartsAt = 150s;

    struct Helm {
        Position position;
        double headingDeg = 0;
    };

    /// The kayaker is some way off, on the searcher's bow. Nothing happens while a run is on.
    void begin(Time now, const Helm& searcher);
    [[nodiscard]] std::vector<Frame> step(Time now, const Helm& searcher);
    /// Takes a line that the watch wrote to the link.
    void obey(std::string_view line, Time now);
    /// The kayaker's place, from when the searcher turns for it until they are on board.
    [[nodiscard]] std::optional<Position> goal(Time now) const;

private:
    std::optional<homing::SearchBeacon> m_beacon;
    std::uint32_t m_id = 0x4B41'0000;
    Position m_position;
    Time m_since;
    Duration m_alongside{};
    std::vector<std::pair<Time, homing::Advert>> m_onAir;
    std::int64_t m_foreign = 0;
    simulation::Random m_random{8};
};

} // namespace watchdeck
