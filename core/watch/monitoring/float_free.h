#pragma once

#include "core/watch/monitoring/context.h"

namespace watchdeck {

/// The state and drift of float-free beacons. UnitDistress raises their alarm.
class FloatFree {
public:
    explicit FloatFree(const FleetContext& context);

    /// Shuts it down, or wakes it.
    [[nodiscard]] Result<void> setShutDown(const Unit& unit, bool shutDown);
    void changeInterval(const Unit& unit, Duration interval);

private:
    void hear(const UnitPosition& heard);
    void hearEmergency(const UnitPosition& heard);
    void judgeSilence(const Outgoing& order);

    FleetContext m_context;
};

} // namespace watchdeck
