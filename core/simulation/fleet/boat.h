#pragma once

#include "core/simulation/fleet/plan.h"
#include "core/simulation/fleet/random.h"
#include "core/vessel/base_unit.h"
#include "core/vessel/float_free_beacon.h"

#include <memory>

namespace watchdeck::simulation {

enum class Fate { Floats, SinksSilently, SinksWithBeacon };

/// A fishing boat, its crew and its equipment. Times are true: the unit's own clock is kept inside.
class Boat {
public:
    Boat(const Plan& plan, std::uint64_t seed, Fate fate);

    /// Lets the crew and the equipment do what is due.
    void advanceTo(Time now);
    void receive(Time now, bool byBeacon, std::string_view payload);
    [[nodiscard]] std::optional<Time> nextEvent() const;
    /// The base unit's until the boat sinks, and the beacon's after.
    [[nodiscard]] std::vector<std::string> takePayloads();

    [[nodiscard]] Fate fate() const { return m_fate; }
    [[nodiscard]] std::optional<Time> sankAt() const { return m_sankAt; }
    /// Empty if the unit is in port, or is asking to stop.
    [[nodiscard]] std::optional<Time> nextReportAt() const;
    [[nodiscard]] vessel::Fix fixAt(Time time) const;

private:
    enum class Step { Sail, PassFence, Berth, Sink };

    void planVoyage(Time from, Duration leastStay, Duration mostStay);
    void takeStep(Time now);
    void heedUnit(Time local);
    [[nodiscard]] Time toLocal(Time time) const;
    [[nodiscard]] Time toTrue(Time local) const;

    const Plan& m_plan;
    Random m_random;
    Fate m_fate;
    std::int64_t m_driftPpm = 0;
    Position m_berth;
    double m_seawardDeg = 0;

    Step m_step = Step::Sail;
    Time m_stepAt;
    Time m_sailsAt;
    Time m_returnsAt;
    double m_reachM = 0;
    double m_bearingDeg = 0;
    Offset m_metreOut; ///< In degrees of longitude and latitude, as is the next.
    Offset m_metreAcross;
    Time m_doomedFrom;
    std::optional<Time> m_sankAt;

    vessel::BaseUnit m_unit;
    std::unique_ptr<vessel::FloatFreeBeacon> m_beacon;
};

} // namespace watchdeck::simulation
