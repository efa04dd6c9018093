#pragma once

#include "core/simulation/fleet/fleet_simulator.h"
#include "core/watch/watch.h"

#include <functional>

namespace watchdeck::simulation {

/// A simulated fleet and a real watch on one virtual clock, with a gateway between them.
class ClosedLoop {
public:
    /// Any may be empty.
    struct Observer {
        std::function<void(const Input&)> told;
        std::function<void(const Transmission&)> hearing; ///< Just before the watch is told.
        std::function<void(const Fact&)> decided;
    };

    /// With `acknowledging`, an officer acknowledges each alert at once.
    ClosedLoop(const Plan& plan, Observer observer, bool acknowledging);

    void runTo(Time time);
    /// Stops the station, and starts a new watch from its snapshot. The gateway keeps what comes in
    /// meanwhile. `asText` takes the snapshot through JSON, as the journal does.
    void restart(Duration downtime, bool asText);

    [[nodiscard]] const Watch& watch() const { return *m_watch; }
    [[nodiscard]] const FleetSimulator& fleet() const { return m_fleet; }
    /// The first input that the watch refused. There should be none.
    [[nodiscard]] const Result<void>& status() const { return m_status; }

private:
    void startWatch(Time now);
    void hear(Time now, Transmission transmission);
    void tell(const Input& input);
    void handle(const Input& input);
    void heedFacts();

    Observer m_observer;
    bool m_acknowledging;
    bool m_postmarks;
    FleetSimulator m_fleet;
    std::unique_ptr<Watch> m_watch;
    Result<void> m_status;
};

} // namespace watchdeck::simulation
