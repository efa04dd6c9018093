#include "core/base/text.h"
#include "core/training/recorded.h"
#include "core/training/world/world.h"
#include "core/vessel/base_unit.h"
#include "core/vessel/float_free_beacon.h"
#include "core/watch/outgoing/outgoing.h"
#include "core/watch/watch.h"

namespace watchdeck::training {

namespace {

using Kind = Event::Kind;
using Heading = base_unit::Heading;
using Says = base_unit::Event;

/// Each way. Quick for a satellite, so that an officer sees the answer come.
constexpr Duration kLatency = 3s;
/// More than this in the air at once are lost.
constexpr std::size_t kMaxInAir = 5000;
/// From a fall until the base unit misses the device, and from a sinking until the beacon is up.
constexpr Duration kMissedAfter = 30s;
constexpr Duration kFloatsAfter = 45s;

class Satellite : public Part {
public:
    Satellite(World& world, const Recorded* recorded)
        : Part(world)
        , m_recorded(recorded)
    {
        const vessel::Periods periods{world.scenario.station.reportInterval};
        for (Body& body : world.bodies) {
            if (!body.craft.imei.empty() && !body.craft.hasBridge) {
                m_boats.emplace(body.craft.imei, Boat{&body, vessel::BaseUnit(periods)});
            }
        }
        if (recorded == nullptr) {
            return;
        }
        for (const auto& [address, track] : recorded->beacons) {
            m_beacons.emplace(address, Beacon{.track = &track, .upAt = track.front().time});
        }
    }

    void happen(const Event& event) override
    {
        Body* body = event.needsVessel() ? world().body(event.who) : nullptr;
        if (body != nullptr && event.kind == Kind::Sink && !body->craft.beaconImei.empty()) {
            m_beacons.emplace(body->craft.beaconImei,
                              Beacon{.body = body, .upAt = world().now + kFloatsAfter});
        }
        const auto found = body != nullptr ? m_boats.find(body->craft.imei) : m_boats.end();
        if (found == m_boats.end()) {
            return;
        }
        Boat& boat = found->second;
        const Time now = world().now;
        giveFix(boat);
        if (event.kind == Kind::Panic) {
            std::ignore = boat.unit.raise(now, {Says::Panic});
        } else if (event.kind == Kind::Button) {
            std::ignore = boat.unit.raise(now, {Says::Psd, event.number.value_or(0)});
        } else if (event.kind == Kind::Text) {
            std::ignore =
                boat.unit.sendText({false, event.number.value_or(0), toUpper(event.text)});
        } else if (event.kind == Kind::Stop) {
            boat.unit.stop(now);
        } else if (event.kind == Kind::Overboard &&
                   std::cmp_less(event.number.value_or(0), body->craft.crew.size())) {
            boat.falls.push_back(world().casualty(event.who));
        }
        flush(found->first, boat);
    }

    void hear(Seat seat, const Fact& fact) override
    {
        if (const auto* sent = fact.as<Sent>()) {
            m_waiting.emplace_back(seat, sent->message);
        }
    }

    void step() override
    {
        const Time now = world().now;
        if (world().isUp(kSatelliteLink)) {
            for (const auto& [seat, message] : std::exchange(m_waiting, {})) {
                take(seat, message);
            }
            while (!m_toShore.empty() && m_toShore.begin()->first <= now) {
                world().hear(Seat::Shore, std::move(m_toShore.extract(m_toShore.begin()).mapped()));
            }
        }
        while (!m_toSea.empty() && m_toSea.begin()->first <= now) {
            deliver(m_toSea.extract(m_toSea.begin()).mapped());
        }
        for (auto& [imei, boat] : m_boats) {
            sail(imei, boat);
        }
        for (auto& [address, beacon] : m_beacons) {
            if (beacon.upAt <= now || beacon.set.nextDeadline().value_or(Time::max()) <= now) {
                wake(address, beacon);
            }
        }
    }

private:
    struct Boat {
        Body* body = nullptr;
        vessel::BaseUnit unit;
        bool hasSailed = false;
        std::vector<const Casualty*> falls;
    };
    struct Beacon {
        const Body* body = nullptr;
        const std::vector<search::Waypoint>* track = nullptr; ///< Of a recorded one.
        Time upAt;
        vessel::FloatFreeBeacon set = vessel::FloatFreeBeacon();
    };

    [[nodiscard]] bool isCovered(const Body& body) const
    {
        return !body.isSunk && world().now >= body.uncoveredUntil;
    }

    void giveFix(Boat& boat)
    {
        const Pose pose = world().poseOf(*boat.body);
        boat.unit.setFix(world().now, vessel::Fix{pose.position, pose.speedKn, pose.courseDeg});
    }

    void sail(const std::string& imei, Boat& boat)
    {
        const Time now = world().now;
        const bool starts = !boat.hasSailed && world().elapsed() >= boat.body->craft.sailed;
        const bool misses = !boat.falls.empty() && now >= boat.falls.front()->since + kMissedAfter;
        if (!starts && !misses && boat.unit.nextDeadline().value_or(Time::max()) > now) {
            return;
        }
        giveFix(boat);
        if (starts) {
            boat.hasSailed = true;
            boat.unit.start(now);
            std::ignore = boat.unit.setCrew(boat.body->craft.persons);
        }
        if (misses) {
            const Casualty& fallen = *boat.falls.front();
            std::ignore = boat.unit.raiseAt(now, fallen.hand.value_or(0),
                                            fallen.track.front().position, kMissedAfter);
            boat.falls.erase(boat.falls.begin());
        }
        boat.unit.advanceTo(now);
        flush(imei, boat);
    }

    void flush(const std::string& imei, Boat& boat)
    {
        for (std::string& payload : boat.unit.takePayloads()) {
            if (isCovered(*boat.body)) {
                sendAshore(imei, std::move(payload));
            }
        }
    }

    void wake(const std::string& address, Beacon& beacon, std::string_view order = {})
    {
        const Time now = world().now;
        const Pose pose = beacon.track != nullptr ? poseAlong(*beacon.track, now)
                                                  : world().poseOfSurvivors(*beacon.body);
        beacon.set.setFix(now, vessel::Fix{pose.position, pose.speedKn, pose.courseDeg});
        if (beacon.upAt <= now) {
            beacon.upAt = Time::max();
            beacon.set.activate(now);
        }
        if (!order.empty()) {
            std::ignore = beacon.set.receive(now, order);
        }
        beacon.set.advanceTo(now);
        for (std::string& payload : beacon.set.takePayloads()) {
            sendAshore(address, std::move(payload));
        }
    }

    void sendAshore(const std::string& from, std::string payload)
    {
        if (m_toShore.size() < kMaxInAir) {
            m_toShore.emplace(world().now + kLatency,
                              Frame{"base-unit", kSatelliteLink, from, std::move(payload),
                                    std::make_shared<const Postmark>(Postmark{world().now})});
        }
    }

    void take(Seat seat, const Outgoing& message)
    {
        world().tell(seat, ReportDelivery{message.id, Stage::Taken, kSatelliteLink});
        if (seat == Seat::Shore && m_toSea.size() < kMaxInAir) {
            m_toSea.emplace(world().now + kLatency, message);
        } else if (const Body* ship = world().shipOf(Seat::Bridge);
                   seat == Seat::Bridge && isCovered(*ship)) {
            sendAshore(ship->craft.imei, fromHex(message.hex).value_or(""));
        }
    }

    void deliver(const Outgoing& message)
    {
        const std::string order = fromHex(message.hex).value_or("");
        const Body* ship = world().shipOf(Seat::Bridge);
        const auto beacon = m_beacons.find(message.to);
        if (ship != nullptr && ship->craft.imei == message.to) {
            if (isCovered(*ship)) {
                world().hear(Seat::Bridge, {"base-unit", kSatelliteLink, message.to, order});
            }
        } else if (const auto boat = m_boats.find(message.to); boat != m_boats.end()) {
            if (isCovered(*boat->second.body)) {
                giveFix(boat->second);
                std::ignore = boat->second.unit.receive(world().now, order);
                flush(message.to, boat->second);
            }
        } else if (beacon != m_beacons.end() && beacon->second.upAt == Time::max()) {
            wake(message.to, beacon->second, order);
        } else if (m_recorded != nullptr) {
            answerAsRecorded(message);
        }
    }

    /// A recorded boat answers if the recording shows that it could have.
    void answerAsRecorded(const Outgoing& message)
    {
        using Order = base_unit::Order::Kind;
        const auto pose = m_recorded->reach(message.to, world().now);
        if (!pose || (message.kind != Order::Poll && message.kind != Order::Interval &&
                      message.kind != Order::Text)) {
            return;
        }
        vessel::Terminal terminal;
        terminal.setFix(world().now, vessel::Fix{pose->position, pose->speedKn, pose->courseDeg});
        const Heading heading{message.kind == Order::Poll ? Says::PollResponse : Says::CommandDone};
        sendAshore(message.to, encode(terminal.stamp(world().now, heading)));
    }

    const Recorded* m_recorded;
    std::map<std::string, Boat> m_boats;
    std::map<std::string, Beacon> m_beacons;
    std::vector<std::pair<Seat, Outgoing>> m_waiting; ///< For the gateway to take them.
    std::multimap<Time, Frame> m_toShore;
    std::multimap<Time, Outgoing> m_toSea;
};

} // namespace

std::unique_ptr<Part> makeSatellite(World& world, const Recorded* recorded)
{
    return std::make_unique<Satellite>(world, recorded);
}

} // namespace watchdeck::training
