#pragma once

#include "core/simulation/fleet/boat.h"
#include "core/watch/fleet/vessel.h"

#include <queue>

namespace watchdeck::simulation {

/// A payload in the air, or as it reaches the gateway.
struct Transmission {
    int boat = 0;
    bool beacon = false;
    std::string payload;
    Time sentAt;
    std::uint32_t reference = 0; ///< The gateway's; a repeat has the same.
    std::uint16_t counter = 0;   ///< The modem's.
    /// To the vessel: the message's short number. From it: that of the one just fetched, or 0.
    std::uint16_t shortNumber = 0;
    /// The truth, which no station is told: when the unit meant to report next.
    std::optional<Time> nextReportAt;
};

/// Boats with real base units and beacons, and the channel between them and a gateway. The same
/// plan and the same orders at the same times give the same transmissions.
class FleetSimulator {
public:
    struct Modem {
        int boat = 0;
        bool beacon = false;
    };

    explicit FleetSimulator(const Plan& plan);
    FleetSimulator(const FleetSimulator&) = delete;
    FleetSimulator& operator=(const FleetSimulator&) = delete;

    [[nodiscard]] std::optional<Time> nextEvent() const;
    /// Runs the next event, and returns what that brought to the gateway.
    [[nodiscard]] std::optional<Transmission> step();
    /// Shore to vessel.
    void send(Time now, Modem to, std::string payload, int shortNumber);

    [[nodiscard]] const std::vector<Boat>& boats() const { return m_boats; }
    [[nodiscard]] std::int64_t reportsSent() const { return m_reportsSent; }

    /// Invented, and the same whatever the seed.
    [[nodiscard]] static Vessel record(int boat);
    [[nodiscard]] static std::string imeiOf(Modem modem);
    [[nodiscard]] std::optional<Modem> modemOf(std::string_view imei) const;

private:
    enum class Kind { Wake, ReachGateway, ReachVessel };

    struct Event {
        Time time;
        Kind kind = Kind::Wake;
        std::uint32_t index = 0; ///< Of the boat, or of the transmission in the air.

        auto operator<=>(const Event&) const = default;
    };

    using Queue = std::priority_queue<Event, std::vector<Event>, std::greater<>>;

    struct Radio {
        std::optional<Time> wakeAt;
        std::array<std::uint16_t, 2> counters{};
    };

    [[nodiscard]] bool isLandingNext() const;
    void collect(Time now, int boat, std::uint16_t fetched);
    void transmit(Kind kind, const Transmission& transmission);
    void launch(Kind kind, const Transmission& transmission, bool isHeld);

    Plan m_plan;
    Random m_random;
    std::vector<Boat> m_boats;
    std::vector<Radio> m_radios;
    /// Kept apart because few are in the air at once, and a small heap is a quick one.
    Queue m_wakings;
    Queue m_landings;
    std::vector<Transmission> m_air;
    std::vector<std::uint32_t> m_freeAir;
    std::uint32_t m_reference;
    std::int64_t m_reportsSent = 0;
};

} // namespace watchdeck::simulation
