#include "core/codec/ais/encoder.h"
#include "core/training/world/world.h"

namespace watchdeck::training {

namespace {

constexpr Duration kHistory = 20min;
constexpr Duration kStaticInterval = 6min;
constexpr int kAircraftAltitudeM = 150;
constexpr int kUnderWay = 0;

/// A beacon sends eight messages in 14 s once a minute. In every fourth burst the fifth and sixth
/// are its text (ITU-R M.1371, annex 9).
constexpr int kBurstLength = 8;
/// From a fall until the beacon of one of a crew has a fix.
constexpr Duration kFirstFix = 50s;

/// ITU-R M.1371, annex 1, tables 1 and 2.
Duration reportInterval(const Craft& craft, int status, const Pose& pose)
{
    switch (craft.ais) {
    case Ais::ClassA:
        if (status == ais::kStatusAnchored || status == ais::kStatusMoored) {
            return 3min;
        }
        if (std::abs(pose.turnDegPerMin) > 10) {
            return pose.speedKn > 14 ? 2s : 3s;
        }
        return pose.speedKn > 14 ? 6s : 10s;
    case Ais::ClassB:
        return pose.speedKn > 2 ? 30s : 180s;
    case Ais::Aid:
    case Ais::VirtualAid:
        return 3min;
    default:
        return 10s;
    }
}

ais::Message movingReport(int type, Mmsi mmsi, const Pose& pose, Time time)
{
    return {.type = type,
            .mmsi = mmsi,
            .position = pose.position,
            .speedKn = pose.speedKn,
            .courseDeg = pose.courseDeg,
            .accurate = true,
            .second = static_cast<int>(time.time_since_epoch() / 1s % 60)};
}

ais::Message positionReport(const Craft& craft, int status, const Pose& pose, Time time)
{
    ais::Message message = movingReport(1, *craft.mmsi, pose, time);
    switch (craft.ais) {
    case Ais::None:
    case Ais::ClassA:
        message.type = pose.speedKn > 1 ? 1 : 3;
        message.status = status;
        message.headingDeg = static_cast<int>(std::lround(pose.headingDeg)) % 360;
        message.turnDegPerMin = std::abs(pose.turnDegPerMin) > 5 ? pose.turnDegPerMin : 0;
        break;
    case Ais::ClassB:
        message.type = 18;
        message.carrierSense = true;
        break;
    case Ais::Aid:
    case Ais::VirtualAid:
        message.type = 21;
        message.name = craft.name;
        message.aidType = craft.type;
        message.virtualAid = craft.ais == Ais::VirtualAid;
        break;
    case Ais::BaseStation:
        message.type = 4;
        message.time = time;
        break;
    case Ais::Aircraft:
        message.type = 9;
        message.altitudeM = kAircraftAltitudeM;
        break;
    }
    return message;
}

/// Beam, draught and the antenna's place follow from the length, in a ship's usual proportions.
ais::Message staticReport(const Craft& craft)
{
    const int halfBeamM = 2 + craft.lengthM / 15;
    const int toSternM = craft.lengthM / 4;
    return {.type = craft.ais == Ais::ClassA ? 5 : 24,
            .mmsi = *craft.mmsi,
            .name = craft.name,
            .callSign = craft.callSign,
            .destination = craft.destination,
            .shipType = craft.type,
            .dimensions = ais::Dimensions{craft.lengthM - toSternM, toSternM, halfBeamM, halfBeamM},
            .draughtM = 1.5 + craft.lengthM / 28.0};
}

class AisPart : public Part {
public:
    using Part::Part;

    void happen(const Event& event) override
    {
        if (event.kind != Event::Kind::Overboard && event.kind != Event::Kind::Sink &&
            event.kind != Event::Kind::Missing) {
            return;
        }
        const Casualty* casualty = world().casualty(event.who);
        const Craft* craft = world().scenario.find(event.who);
        std::optional<Mmsi> mmsi = event.beacon;
        if (!mmsi && casualty->hand && std::cmp_less(*casualty->hand, craft->crew.size())) {
            mmsi = craft->crew[static_cast<std::size_t>(*casualty->hand)].beacon;
        }
        if (mmsi) {
            world().name(mmsi->toString(), event.who);
            world().aisBeacons.push_back(
                {*mmsi, casualty, world().now + (event.beacon ? 0s : kFirstFix)});
        }
    }

    void step() override
    {
        if (world().elapsed() < -kHistory) {
            return;
        }
        while (m_due.size() < world().bodies.size()) {
            const Time first = world().now + 1s * (m_due.size() % 30);
            m_due.push_back({first, first + 4s});
        }
        for (std::size_t index = 0; index < m_due.size(); ++index) {
            transmit(world().bodies[index], m_due[index]);
        }
        for (const AisBeacon& beacon : world().aisBeacons) {
            transmit(beacon);
        }
    }

private:
    struct Due {
        Time position;
        Time particulars;
        bool wasOffRoute = false;
    };

    void transmit(const Body& body, Due& due)
    {
        const Craft& craft = body.craft;
        const Time now = world().now;
        const bool isOffRoute = body.offRoute.has_value();
        const bool isOnTheGround = body.isUnit && craft.ais == Ais::Aircraft && !isOffRoute;
        if (craft.ais == Ais::None || body.isSunk || now < body.aisOffUntil || isOnTheGround) {
            return;
        }
        if (std::exchange(due.wasOffRoute, isOffRoute) != isOffRoute || now >= due.position) {
            const Pose pose = world().poseOf(body);
            const int status = isOffRoute && !body.isFixed ? kUnderWay : craft.status;
            send(positionReport(craft, status, pose, now), &body);
            due.position = now + reportInterval(craft, status, pose);
        }
        // A vessel of a recording has its particulars from there.
        if (craft.ais <= Ais::ClassB && now >= due.particulars && !body.isRecorded) {
            ais::Message message = staticReport(craft);
            send(message, &body);
            if (message.type == 24) {
                message.name.clear(); // Which makes it part B.
                send(message, &body);
            }
            due.particulars = now + kStaticInterval;
        }
    }

    void transmit(const AisBeacon& beacon)
    {
        const Duration on = world().now - beacon.from;
        const auto place = on % 1min / 2s;
        if (beacon.casualty->recoveredAt || on < 0s || on % 2s != 0s || place >= kBurstLength) {
            return;
        }
        const bool isText = on / 1min % 4 == 0 && (place == 4 || place == 5);
        const Offset velocity = beacon.casualty->velocityMs;
        ais::Message message = movingReport(isText ? 14 : 1, beacon.mmsi,
                                            {beacon.casualty->position,
                                             search::lengthOf(velocity) / search::kMsPerKnot,
                                             search::bearingOf(velocity)},
                                            world().now);
        message.status = ais::kStatusBeaconActive;
        constexpr std::array texts{"SART ACTIVE", "MOB ACTIVE", "EPIRB ACTIVE"};
        message.text =
            texts.at(static_cast<std::size_t>(beacon.mmsi.beaconKind().value_or(BeaconKind::Mob)));
        send(message, nullptr, beacon.casualty->position);
    }

    /// A boat's low aerial hears a beacon in the water only from near by.
    void send(const ais::Message& message, const Body* sender, std::optional<Position> low = {})
    {
        constexpr double lowReachM = kMetresPerNm;
        m_sequence = (m_sequence + 1) % 10;
        for (const std::string& part :
             ais::encode(message, m_sequence % 2 == 0 ? 'A' : 'B', m_sequence)) {
            for (const Seat seat : {Seat::Shore, Seat::Bridge}) {
                const Body* ship = world().shipOf(seat);
                const bool isTooFar =
                    low && seat == Seat::Bridge && ship != nullptr &&
                    localDistanceM(*low, world().poseOf(*ship).position) > lowReachM;
                if ((sender == nullptr || sender != ship) && !isTooFar) {
                    world().hear(seat, {"nmea", kAisLink, {}, part});
                }
            }
        }
    }

    std::vector<Due> m_due;
    int m_sequence = 0;
};

} // namespace

std::unique_ptr<Part> makeAis(World& world)
{
    return std::make_unique<AisPart>(world);
}

} // namespace watchdeck::training
