#include "core/watch/crew/enrolment.h"

#include "core/base/text.h"
#include "core/codec/ble/sighting.h"

#include <algorithm>

namespace watchdeck {

namespace {

using base_unit::Event;
using base_unit::kDevices;

Worn wornAs(std::string_view identity)
{
    if (identity.starts_with("ibeacon")) {
        return Worn::IBeacon;
    }
    return identity.starts_with("eddystone") ? Worn::Eddystone : Worn::Tag;
}

} // namespace

Enrolment::Enrolment(const BoatContext& context)
    : m_context(context)
{
    context.obeys<Enrol>([this](const Enrol& command) { return enrol(command); });
    context.obeys<RemoveCrew>([this](const RemoveCrew& command) {
        return atLeisure(command.device).and_then([&](const Member* it) { return remove(*it); });
    });
    context.obeys<WatchDevice>([this](const WatchDevice& command) {
        return atLeisure(command.device).and_then([&](const Member* member) {
            return watch(*member, command.watched);
        });
    });
}

Result<const Member*> Enrolment::atLeisure(int number) const
{
    const Member* member = m_context.crew.find(number);
    if (member == nullptr) {
        return fail("nobody has device {}", number);
    }
    if (m_context.alertOn(*member, "mob") != nullptr ||
        m_context.alertOn(*member, "psd") != nullptr) {
        return fail("{} has an alarm open; close that first", member->name);
    }
    return member;
}

Result<Registration> Enrolment::begin(const Enrol& command) const
{
    if (command.device && (*command.device < 0 || *command.device >= kDevices)) {
        return fail("a device's number is from 0 to {}", kDevices - 1);
    }
    for (int number = 0; number < kDevices; ++number) {
        const Member* member = m_context.crew.find(number);
        if (command.device == number && member != nullptr) {
            return static_cast<const Registration&>(*member);
        }
        // A MOB mark borrows a number for as long as it is open.
        if (command.device.value_or(number) == number && member == nullptr &&
            m_context.boat.callFor({Event::Mob, number}) == nullptr) {
            return Registration{number};
        }
    }
    return fail("no number is free; a vessel can have {} devices", kDevices);
}

Result<void> Enrolment::giveDevice(Registration& entry, const std::string& typed) const
{
    const auto serial = serialIn(trim(typed));
    auto identity =
        serial ? Result<std::string>(identityOfSerial(*serial)) : ble::tidyIdentity(typed);
    identity = trim(typed).empty() ? "" : identity;
    if (!identity) {
        return fail(identity.error());
    }
    if (*identity == entry.identity) {
        return {};
    }
    if (const Member* other = m_context.crew.wearing(*identity)) {
        return fail("{} already has that device", other->name);
    }
    if (m_context.isDisplay() && !serial && !identity->empty()) {
        return fail("a hardware base unit hears only its own devices, and no tags");
    }
    if (const auto free = atLeisure(entry.number); !free && m_context.crew.find(entry.number)) {
        return fail(free.error());
    }
    const auto& nearby = m_context.crew.nearby();
    const auto near = std::ranges::find(nearby, *identity, &Nearby::identity);
    entry.identity = *identity;
    entry.worn = near != nearby.end() ? near->worn : wornAs(*identity);
    if (serial || identity->empty()) {
        entry.worn = serial ? Worn::TwoWay : Worn::Nothing;
    }
    return {};
}

Result<void> Enrolment::giveBeacon(Registration& entry, const std::string& typed) const
{
    entry.beacon.reset();
    if (trim(typed).empty()) {
        return {};
    }
    const auto mmsi = Mmsi::parse(trim(typed));
    if (!mmsi || !mmsi->beaconKind()) {
        return fail("an AIS beacon's MMSI has nine digits and begins with 972, 970 or 974");
    }
    for (const auto& [number, other] : m_context.crew.all()) {
        if (number != entry.number && other.beacon == *mmsi) {
            return fail("{} already has that beacon", other.name);
        }
    }
    entry.beacon = *mmsi;
    return {};
}

Result<void> Enrolment::enrol(const Enrol& command)
{
    auto entry = begin(command);
    if (!entry) {
        return fail(entry.error());
    }
    entry->name = trim(command.name.value_or(entry->name));
    entry->skipper = command.skipper.value_or(entry->skipper);
    if (!Registration::isName(entry->name)) {
        return fail("a name is one line of 1 to {} bytes", Registration::kMaxNameBytes);
    }
    auto given = command.identity ? giveDevice(*entry, *command.identity) : Result<void>();
    given = given && command.beacon ? giveBeacon(*entry, *command.beacon) : given;
    return given.map([&] {
        m_context.crew.enrol(*entry);
        m_context.hub.publish(CrewListed{entry->number});
    });
}

Result<void> Enrolment::remove(const Member& member)
{
    const int number = member.number;
    for (const Alert& alert : m_context.alerts.select([&](const Alert& open) {
             return open.subject == kCrew && open.instance == std::to_string(number);
         })) {
        m_context.alerts.withdraw(alert.type, alert.subject, alert.instance);
    }
    m_context.crew.remove(member);
    m_context.hub.publish(CrewListed{number});
    return {};
}

Result<void> Enrolment::watch(const Member& member, bool watched)
{
    if (m_context.isDisplay() ? member.isWatched()
                              : !member.isTag() && member.contact.reach == Reach::Linked) {
        return fail("a two-way device is watched for as long as it is switched on");
    }
    if (!watched || !member.isWatched()) {
        Contact contact = member.contact;
        contact.stoodDown = !watched;
        contact.dueAshore = false;
        if (!m_context.isDisplay()) {
            contact.reach = watched ? Reach::Waiting : Reach::Off;
        }
        m_context.crew.setContact(member, std::move(contact));
    }
    return {};
}

} // namespace watchdeck
