#include "core/watch/crew/crew.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/training/world/world.h"
#include "core/vessel/personal_device.h"
#include "core/watch/boat/commands.h"
#include "core/watch/crew/commands.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/outputs/written.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

/// The crew is on board this long before the start, and is counted once every device is heard.
constexpr Duration kMusterAt = -2min;
constexpr Duration kCountAt = kMusterAt + 10s;
constexpr std::uint32_t kFirstSerial = 0x5D000001;

/// What a bridge hears of its crew's devices and tags.
class CrewPart : public Part {
public:
    explicit CrewPart(World& world)
        : Part(world)
        , m_ship(world.shipOf(Seat::Bridge))
    {
    }

    void happen(const Event& event) override
    {
        if (m_ship == nullptr || event.who != m_ship->craft.name) {
            return;
        }
        const auto number = static_cast<std::size_t>(event.number.value_or(0));
        if (event.kind == Event::Kind::Panic) {
            world().tell(Seat::Bridge, Panic{}, "crew");
        } else if (event.kind == Event::Kind::Button && number < m_worn.size() &&
                   m_worn[number].device) {
            m_worn[number].device->setButton(world().now, false);
            m_worn[number].device->setButton(world().now, true);
        }
    }

    void hear(Seat seat, const Fact& fact) override
    {
        const auto* written = seat == Seat::Bridge ? fact.as<Written>() : nullptr;
        if (written == nullptr) {
            return;
        }
        for (const std::string& body : wire::Deframer().add(fromHex(written->hex).value_or(""))) {
            const auto packet = wire::parseBody(body);
            for (std::size_t number = 0; packet && number < m_worn.size(); ++number) {
                if (m_worn[number].device && isAboard(number)) {
                    m_worn[number].device->receive(world().now, *packet);
                }
            }
        }
    }

    void step() override
    {
        if (m_ship == nullptr || world().elapsed() < kMusterAt) {
            return;
        }
        pass("tags", "bluetooth", "SCAN");
        if (world().elapsed() == kMusterAt) {
            muster();
        } else if (world().elapsed() == kCountAt) {
            world().tell(Seat::Bridge, CountPersons{m_ship->craft.persons});
        }
        for (std::size_t number = 0; number < m_worn.size(); ++number) {
            transmit(m_worn[number], isAboard(number));
        }
    }

private:
    struct Worn {
        std::optional<vessel::PersonalDevice> device;
        std::string address; ///< Of a tag.
        std::string advertisement;
        int signalDbm = 0;
    };

    [[nodiscard]] bool isAboard(std::size_t number) const
    {
        return std::ranges::none_of(world().casualties, [&](const Casualty& each) {
            return each.about == m_ship->craft.name &&
                   std::cmp_equal(each.hand.value_or(-1), number) && !each.recoveredAt;
        });
    }

    void pass(const char* protocol, const char* link, std::string bytes)
    {
        world().hear(Seat::Bridge, {protocol, link, {}, std::move(bytes)});
    }

    void advertise(const Worn& tag, double signalDbm)
    {
        pass("tags", "bluetooth",
             fmt::format(verbatim("ADV {} random {:.0f} {}"), tag.address, signalDbm,
                         tag.advertisement));
    }

    void muster()
    {
        world().name(std::string(kCrew), m_ship->craft.name);
        world().name(std::string(kKeySubject), m_ship->craft.name);
        for (std::uint32_t number = 0; const Hand& hand : m_ship->craft.crew) {
            Worn& worn = m_worn.emplace_back();
            const bool isEven = number % 2 == 0;
            if (hand.wearsTag) {
                worn.address = fmt::format("C2:00:00:00:00:{:02X}", number + 1);
                // An iBeacon and an Eddystone in turn.
                worn.advertisement =
                    isEven ? fmt::format("1AFF4C000215{}0001{:04X}C5", std::string(32, '7'), number)
                           : "1116AAFE20000B4A" + std::string(20, '0');
                worn.signalDbm = isEven ? -66 : -78;
                advertise(worn, -40);
            } else {
                worn.device.emplace(kFirstSerial + number);
                worn.device->setBattery(world().now, isEven ? 92 : 64);
                worn.device->switchOn(world().now);
            }
            world().tell(
                Seat::Bridge,
                Enrol{static_cast<int>(number), hand.name,
                      hand.wearsTag ? worn.address : identityOfSerial(kFirstSerial + number), false,
                      hand.beacon ? hand.beacon->toString() : ""});
            ++number;
        }
        world().tell(Seat::Bridge, PutToSea{});
    }

    void transmit(Worn& worn, bool isInReach)
    {
        if (worn.device) {
            worn.device->advanceTo(world().now);
            for (const wire::Packet& packet : worn.device->takePackets()) {
                if (isInReach) {
                    pass("psd", "devices",
                         toHex(wire::Deframer().add(wire::frame(packet)).front()));
                }
            }
        } else if (isInReach && m_random.chance(0.9)) {
            advertise(worn, worn.signalDbm + m_random.between(-4.0, 4.0));
        }
    }

    const Body* m_ship;
    std::vector<Worn> m_worn;
    simulation::Random m_random{1};
};

} // namespace

std::unique_ptr<Part> makeCrew(World& world)
{
    return std::make_unique<CrewPart>(world);
}

} // namespace watchdeck::training
