#pragma once

#include "core/codec/ais/message.h"
#include "core/codec/base_unit/message.h"
#include "core/watch/input.h"
#include "core/watch/settings.h"

#include <map>
#include <random>

namespace watchdeck::proof {

/// One frame as it reaches the station. Times count from the start, on a clock that is never set.
struct Arrival {
    Frame frame;
    std::string caller;  ///< The subject of the alert, if it is a call for help.
    bool isHeld = false; ///< A gateway keeps it while the station is stopped.
};

/// An alarm that only a timer can raise.
struct DueAlarm {
    std::string type;
    std::string about; ///< The alert's subject, or its person.
    Duration due{};
};

/// All that is heard on every feed, an hour at a time, over channels that lose, repeat and delay.
/// It knows who is in distress, and nothing of the watch.
class Sea {
public:
    /// The last copy of a call arrives within this long of the first.
    static constexpr Duration kLongestCall = 10min;
    /// The even ones wear tags, and the odd ones two-way devices.
    static constexpr int kHands = 4;

    /// With lulls, only the first hours of each week are busy.
    static constexpr Duration kWeek = 168h;
    static constexpr Duration kBusyEachWeek = 8h;

    Sea(unsigned seed, Role role, int vessels, bool hasLulls);

    [[nodiscard]] bool isBusy(Duration at) const;
    /// For how long from then no boat is at sea, and so none needs to answer a poll.
    [[nodiscard]] Duration calmAfter(Duration at) const;

    [[nodiscard]] std::vector<std::pair<Duration, Arrival>> takeUntil(Duration end);
    [[nodiscard]] std::vector<DueAlarm> takeDueAlarms() { return std::exchange(m_dueAlarms, {}); }
    void poll(const std::string& imei, Duration at);

    [[nodiscard]] static std::string identityOf(int hand);
    [[nodiscard]] static std::string nameOf(int hand);

private:
    struct Voyage {
        Duration silentFrom = Duration::max();
        bool missedPoll = false;
    };

    [[nodiscard]] int below(int limit);
    [[nodiscard]] Duration within(Duration span);
    [[nodiscard]] Position nearby();
    void transmit(Duration at, const Arrival& arrival);
    void transmit(Duration at, const ais::Message& message);

    void makeBusyHour();
    void makeLull();
    void makeTraffic();
    void makeBroadcasts();
    void makeCall();
    void makeVoyage();
    void makeCrew();
    [[nodiscard]] Arrival callBy(int way);
    [[nodiscard]] static Arrival fromUnit(const std::string& imei, base_unit::Heading heading);

    std::mt19937 m_random;
    Role m_role;
    int m_vessels;
    bool m_hasLulls;
    int m_faller;
    Duration m_hour{}; ///< The start of the first that is not yet made.
    Duration m_lastLanding{};
    std::uint32_t m_calls = 0;
    std::multimap<Duration, Arrival> m_air;
    std::map<std::string, Voyage> m_voyages;
    std::vector<DueAlarm> m_dueAlarms;
};

} // namespace watchdeck::proof
