#pragma once

#include "core/simulation/demonstration.h"
#include "core/simulation/demonstration_homing.h"
#include "core/simulation/fleet/random.h"
#include "core/vessel/personal_device.h"
#include "core/watch/fleet/vessel.h"
#include "core/watch/outputs/written.h"
#include "core/watch/settings.h"

#include <deque>

namespace watchdeck {

/// All that the bridge of the demonstration's own boat hears: her instruments, the traffic, two
/// two-way devices and two tags. When someone falls, her helmsman turns back and picks them up.
class DemonstrationBoat {
public:
    explicit DemonstrationBoat(Time start);

    /// Her entry in the shore's register, and her bridge's settings.
    [[nodiscard]] static Vessel record();
    [[nodiscard]] static Settings settings();

    /// Never earlier than the one before.
    [[nodiscard]] Input next();
    /// What the bridge says to the devices.
    void write(const Written& written);
    /// Each does nothing for a number that is not in the crew. One person falls at a time.
    void fall(int device);
    void holdButton(int device);
    void beginHoming() { m_homing.begin(m_now, {m_position, m_headingDeg}); }

private:
    struct Hand {
        std::string address; ///< Of a tag.
        std::string advertisement;
        std::optional<vessel::PersonalDevice> device;
        int signalDbm = 0;
    };

    struct Swimmer {
        std::size_t hand = 0;
        Position position;
        Time since;
        Duration alongside{};
    };

    void muster();
    void step();
    void steer();
    void drift();
    void transmit(Hand& hand, bool isInReach);
    void hear(const char* protocol, const char* link, std::string bytes);

    Time m_now;
    Demonstration m_traffic;
    Input m_nextTraffic;
    std::deque<Input> m_ready;
    std::vector<Hand> m_hands;
    std::optional<Swimmer> m_swimmer;
    DemonstrationHoming m_homing;
    simulation::Random m_random{1};
    Position m_position;
    double m_headingDeg = 0;
    double m_speedKn = 0;
    std::size_t m_leg = 1;
};

} // namespace watchdeck
