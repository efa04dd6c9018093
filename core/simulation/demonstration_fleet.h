#pragma once

#include "core/simulation/voyage.h"
#include "core/vessel/base_unit.h"
#include "core/watch/outgoing/outgoing.h"
#include "core/watch/watch.h"

#include <deque>
#include <map>
#include <set>

namespace watchdeck::simulation {

/// The demonstration's boats that report by satellite, each with a real base unit.
class DemonstrationFleet {
public:
    /// Inputs are added to `out`, in order of time, from `history` before the start.
    DemonstrationFleet(const Scenario& scenario, Time start, Duration history,
                       std::deque<Input>& out);

    void runTo(Time time);
    void send(const Outgoing& message);

private:
    struct Boat {
        Reporter script;
        Voyage voyage;
        vessel::BaseUnit unit;
        std::size_t cues = 0; ///< How many of the script's have been acted on.
    };

    [[nodiscard]] std::optional<Time> nextEvent() const;
    [[nodiscard]] std::optional<Time> nextEvent(const Boat& boat) const;
    void step();
    void wake(Boat& boat, std::string_view order = {});
    void carry(const Outgoing& message);
    void tell(Input input);

    Time m_start;
    Time m_now;
    std::deque<Input>& m_out;
    std::vector<Boat> m_boats;
    std::multimap<Time, Input> m_toShore;
    std::multimap<Time, Outgoing> m_toBoats;
    /// A station reads the whole history before it sends anything. So until the start a watch of
    /// our own, which decides and numbers the same, stands in for it.
    std::unique_ptr<Watch> m_standIn;
    std::set<std::pair<MessageId, int>> m_carriedBeforeStart;
};

} // namespace watchdeck::simulation
