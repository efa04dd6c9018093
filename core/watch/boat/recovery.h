#pragma once

#include "core/geo/position.h"

#include <vector>

namespace watchdeck {

/// The way back to a person in the water, for a vessel that turns on a circle.
struct RecoveryTurn {
    enum class Kind {
        Single,     ///< Anderson's: hard over until they are ahead. The quickest.
        Williamson, ///< Comes back along own wake, for someone who is far astern.
        StandOn,    ///< They are inside the turning circle: open the distance first.
        Ahead,
    };

    Kind kind = Kind::Ahead;
    bool toStarboard = true;
    double finalCourseDeg = 0;
    std::vector<Position> path; ///< From own ship to the casualty.

    /// True while the vessel keeps near the path and the casualty near its end.
    [[nodiscard]] bool holds(Position own, Position casualty, double radiusM) const;
};

[[nodiscard]] RecoveryTurn planRecovery(Position own, double headingDeg, Position casualty,
                                        double radiusM);

} // namespace watchdeck
