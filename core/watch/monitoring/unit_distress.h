#pragma once

#include "core/watch/monitoring/unit_crew.h"

namespace watchdeck {

/// Calls for help from base units and float-free beacons, and `all_clear`.
class UnitDistress {
public:
    UnitDistress(const FleetContext& context, UnitCrew& crew);

private:
    /// A distress message, whole or not.
    struct Call {
        base_unit::Heading heading;
        const Unit& unit;
        Time sentAt;
        bool isTimed = false;
        const base_unit::PositionMessage* message = nullptr; ///< Null if it is damaged.
    };

    void raise(const Call& call);
    [[nodiscard]] Alert wordsFor(const Call& call) const;
    /// `before` is null unless the message may be of the same call.
    void place(Alert& alert, const Call& call, const Alert* before, bool isLate) const;
    void cancel(const Unit& unit, Time sentAt);

    FleetContext m_context;
    UnitCrew& m_crew;
};

} // namespace watchdeck
