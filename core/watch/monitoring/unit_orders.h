#pragma once

#include "core/watch/monitoring/commands.h"
#include "core/watch/monitoring/float_free.h"
#include "core/watch/monitoring/voyages.h"

namespace watchdeck {

class Watch;

/// An officer's commands about units, and the units' answers to them.
class UnitOrders {
public:
    /// `watch` is asked only when a command comes.
    UnitOrders(const FleetContext& context, const Watch& watch, Voyages& voyages,
               FloatFree& floatFree);

private:
    /// Calls `handler` with the command and the unit that it names.
    template <class T, class Handler>
    void obeys(Handler handler);
    /// A vessel of the register that has never been heard becomes a unit here.
    [[nodiscard]] Result<const Unit*> unitCalled(const std::string& subject, bool wantsBeacon);

    [[nodiscard]] Result<void> poll(const Unit& unit);
    [[nodiscard]] Result<void> setInterval(const SetInterval& command, const Unit& unit);
    [[nodiscard]] Result<void> sendText(const SendText& command, const Unit& unit);
    [[nodiscard]] Result<void> start(const Unit& unit);
    [[nodiscard]] Result<void> stop(const StopMonitoring& command, const Unit& unit);
    [[nodiscard]] Result<void> recordContact(Attempt attempt, const Unit& unit);
    [[nodiscard]] Result<void> handOver(const HandOver& command, const Unit& unit);
    void hearAnswer(const UnitPosition& heard);

    FleetContext m_context;
    const Watch& m_watch;
    Voyages& m_voyages;
    FloatFree& m_floatFree;
};

} // namespace watchdeck
