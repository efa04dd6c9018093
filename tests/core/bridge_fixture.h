#pragma once

#include "core/base/text.h"
#include "core/vessel/personal_device.h"
#include "core/watch/boat/boat.h"
#include "core/watch/boat/commands.h"
#include "core/watch/crew/commands.h"
#include "core/watch/crew/crew.h"
#include "core/watch/outputs/written.h"
#include "tests/core/watch_fixture.h"

#include <set>

namespace watchdeck {

/// A bridge on a boat that goes east from kOrigin at 3 m/s, with a scan, a radio for two-way
/// devices, and a real shore station at the other end of its modem.
class BridgeFixture : public WatchTest {
protected:
    using Device = vessel::PersonalDevice;
    static constexpr Duration kWarn = 15s;
    static constexpr Duration kD = 30s;
    static constexpr Duration kA = 270s;
    static constexpr double kSpeedMs = 3;
    static constexpr const char* kImei = "300234010000001";
    static constexpr Mmsi kBeacon{972'010'001};

    BridgeFixture() { fit(Settings::Boat::Unit::Watchdeck); }
    /// What the facts say must be all that there is to know.
    void TearDown() override;

    void fit(Settings::Boat::Unit unit, std::vector<Settings::Output> outputs = {});
    void reboot(Duration downtime);
    void linkIs(const std::string& link, LinkState state);
    /// Each returns its number, after it has been heard.
    int addTag(const std::string& name);
    int addDevice(const std::string& name);
    [[nodiscard]] Device& device(int number) { return m_devices.at(number); }
    void holdButton(int number);
    /// A second at a time.
    void run(Duration length);
    [[nodiscard]] Position here() const { return at(kSpeedMs * toSeconds(now() - kStart), 0); }

    [[nodiscard]] Reach reachOf(int number) { return watch().crew().find(number)->contact.reach; }
    [[nodiscard]] const BoatState& boat() { return watch().boat().state(); }
    /// The one open alert of that type, on board or ashore. They fail the test if there is none.
    [[nodiscard]] Alert aboard(const std::string& type);
    [[nodiscard]] Alert ashore(const std::string& type);
    [[nodiscard]] std::vector<Alert> allAshore() const;
    [[nodiscard]] Watch& shore() { return *m_shore; }
    template <class T>
    void officer(const T& command)
    {
        EXPECT_EQ(refusal(m_shore->handle({now(), makeCommand(command, "Ada")})), "");
    }

    /// What was written to a link since the last call: texts without line ends, or hexadecimal.
    [[nodiscard]] std::vector<std::string> written(const std::string& link);
    /// The times at which a payload with these words was sent ashore.
    [[nodiscard]] std::vector<Time> sent(std::string_view words) const;

    /// The state of the world, for a test to change.
    struct World {
        std::set<int> outOfReach;
        bool scans = true;
        bool hasFix = true;
        bool devicesHear = true;
        bool uplink = true;
        bool downlink = true;
    };
    [[nodiscard]] World& world() { return m_world; }

private:
    void carry();
    void carryAshore();

    World m_world;
    std::unique_ptr<Watch> m_shore;
    std::set<int> m_tags;
    std::map<int, Device> m_devices;
    std::vector<std::string> m_journal;
    std::map<std::string, std::vector<std::string>> m_written;
    std::vector<std::pair<Time, std::string>> m_sent;
};

/// A packet as a link hands it to the watch.
[[nodiscard]] Frame frameOf(const char* protocol, const std::string& link,
                            const wire::Packet& packet);
[[nodiscard]] wire::Packet packetIn(std::string_view writtenHex);

} // namespace watchdeck
