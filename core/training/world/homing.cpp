#include "core/base/language.h"
#include "core/base/text.h"
#include "core/training/world/world.h"
#include "core/vessel/search_beacon.h"
#include "core/watch/outputs/written.h"

namespace watchdeck::training {

namespace {

constexpr const char* kLink = "homing";
constexpr std::uint32_t kFirstId = 0x4B41'0001;
constexpr double kReachM = 1500;
/// A searcher's link advertises each reply for this long.
constexpr Duration kOnAirFor = 15s;

/// Search beacons with no position, and what an own ship's scanner and array hear of them.
class Homing : public Part {
public:
    using Part::Part;

    void happen(const Event& event) override
    {
        if (event.kind != Event::Kind::SearchBeacon) {
            return;
        }
        const auto id = static_cast<std::uint32_t>(kFirstId + m_beacons.size());
        Beacon& beacon = m_beacons.emplace_back(
            Beacon{id, world().casualty(event.who), {{.id = id, .hasTone = true}, world().now}});
        beacon.set.setBattery(71);
        beacon.set.callForHelp(world().now);
        std::ignore = event.text.empty() ? Result<void>() : beacon.set.sendText(event.text);
        world().name(homing::formatBeaconId(id), event.who);
    }

    void hear(Seat /*seat*/, const Fact& fact) override
    {
        const auto* written = fact.as<Written>();
        if (written == nullptr || written->link != kLink) {
            return;
        }
        const std::string_view line = written->text;
        const auto bytes = fromHex(trim(line.substr(line.find(' ') + 1)));
        if (const auto advert = homing::decodeAdvert(bytes.value_or(""))) {
            std::erase_if(m_onAir,
                          [&](const auto& each) { return each.second.slot() == advert->slot(); });
            m_onAir.emplace_back(world().now + kOnAirFor, *advert);
        }
    }

    void step() override
    {
        if (world().elapsed() < -1min) {
            return;
        }
        m_foreign += m_random.chance(0.2) ? 1 : 0;
        for (const Seat seat : {Seat::Shore, Seat::Bridge}) {
            if (world().shipOf(seat) != nullptr) {
                say(seat, fmt::format("SCAN {} 0", m_foreign));
            }
        }
        std::erase_if(m_onAir, [&](const auto& each) { return each.first < world().now; });
        for (Beacon& beacon : m_beacons) {
            run(beacon);
        }
    }

private:
    struct Beacon {
        std::uint32_t id = 0;
        const Casualty* casualty = nullptr;
        homing::SearchBeacon set;
    };

    void say(Seat seat, std::string line)
    {
        world().hear(seat, {"homing", kLink, {}, std::move(line)});
    }

    void run(Beacon& beacon)
    {
        const Time now = world().now;
        if (beacon.casualty->recoveredAt && beacon.set.isCalling()) {
            beacon.set.cancel(now);
        }
        beacon.set.advanceTo(now);
        for (const auto& [until, advert] : m_onAir) {
            beacon.set.receive(now, advert);
        }
        for (const homing::BeaconNotice& notice : beacon.set.takeNotices()) {
            if (notice.kind == homing::BeaconNotice::Kind::Text) {
                std::ignore = beacon.set.sendText(verbatim("Understood. Please hurry."));
            }
        }
        for (const homing::Advert& advert : beacon.set.takeAdverts()) {
            for (const Seat seat : {Seat::Shore, Seat::Bridge}) {
                if (const Body* ship = world().shipOf(seat)) {
                    receive(seat, world().poseOf(*ship), beacon, advert);
                }
            }
        }
    }

    void receive(Seat seat, const Pose& pose, const Beacon& beacon, const homing::Advert& advert)
    {
        const Casualty& casualty = *beacon.casualty;
        const RangeBearing way = rangeBearing(pose.position, casualty.position);
        if (way.rangeM > kReachM) {
            return;
        }
        const double rssiDbm =
            -40 - 20 * std::log10(way.rangeM + 1) - std::abs(3 * m_random.bell());
        say(seat, fmt::format("HEARD {:.0f} {}", rssiDbm, toHex(homing::encode(advert))));
        if (std::holds_alternative<homing::Call>(advert.body)) {
            const double errorDeg =
                m_random.chance(0.1) ? m_random.between(0.0, 360.0) : 4 * m_random.bell();
            say(seat,
                fmt::format(R"({{"kind":"bearing","beacon":"{}","bearing_deg":{:.1f}}})",
                            homing::formatBeaconId(beacon.id),
                            search::wrapBearing(way.bearingDeg - pose.headingDeg + errorDeg)));
        }
    }

    std::deque<Beacon> m_beacons;
    std::vector<std::pair<Time, homing::Advert>> m_onAir;
    std::int64_t m_foreign = 0;
    simulation::Random m_random{8};
};

} // namespace

std::unique_ptr<Part> makeHoming(World& world)
{
    return std::make_unique<Homing>(world);
}

} // namespace watchdeck::training
