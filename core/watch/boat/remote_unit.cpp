#include "core/watch/boat/remote_unit.h"

#include "core/base/language.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/watch/crew/buttons.h"

#include <algorithm>
#include <utility>

namespace watchdeck {

namespace {

using base_unit::Event;
using base_unit::Heading;

/// An ALARM follows the DEVICE that it is about within a second.
constexpr Duration kAlarmFollows = 2s;

std::uint8_t byteOf(int number)
{
    return static_cast<std::uint8_t>(number);
}

std::optional<double> tenths(std::uint16_t value)
{
    return value == wire::kNoMotion ? std::nullopt : std::optional(value / 10.0);
}

/// True if the device has not been heard since a person closed its alarm.
bool isClosedSilence(const Member& member, Duration silence, Time now)
{
    const Contact& contact = member.contact;
    return contact.reach == Reach::Waiting && contact.closedAt &&
           (silence == 0s || now - silence <= *contact.closedAt + kAlarmFollows);
}

} // namespace

RemoteUnit::RemoteUnit(const BoatContext& context, const Radios& radios, Overboard& overboard)
    : m_context(context)
    , m_radios(radios)
    , m_overboard(overboard)
{
    context.hub.decodes("unit-display", [this](const Frame& frame) -> Result<void> {
        if (!m_context.isDisplay()) {
            return fail("to show a hardware base unit, set base_unit = \"hardware\" under [boat]");
        }
        return wire::parseHexBody(frame.bytes).and_then([&](const wire::Packet& packet) {
            return receive(frame, packet);
        });
    });
}

Result<void> RemoteUnit::receive(const Frame& frame, const wire::Packet& packet)
{
    m_context.hub.publish(LinkCarried{frame.link});
    switch (packet.type) {
    case wire::UnitStatus::kType:
        // Only this shows that the unit is alive: a line with an echo would bring the others.
        return wire::unpack<wire::UnitStatus>(packet).map([&](const auto& status) {
            m_line.hear(frame);
            takeStatus(status, frame.link);
        });
    case wire::DeviceStatus::kType:
        return wire::unpack<wire::DeviceStatus>(packet).map(
            [&](const auto& status) { takeDevice(status, frame.link); });
    case wire::AlarmStatus::kType:
        return wire::unpack<wire::AlarmStatus>(packet).map(
            [&](const auto& status) { takeAlarm(status); });
    case wire::Text::kType:
        return wire::unpack<wire::Text>(packet).map([&](const wire::Text& text) {
            takeText(text, packet.sequence);
            m_context.write(frame.link, frame.from, wire::pack(wire::Receipt{}, packet.sequence));
        });
    case wire::Receipt::kType:
        return wire::unpack<wire::Receipt>(packet).map([&](const wire::Receipt& receipt) {
            m_line.takeReceipt(packet.sequence);
            if (receipt.refused != 0) {
                m_context.alerts.raise({.type = "unit_refused",
                                        .subject = kOwnShip.toString(),
                                        .priority = Priority::Warning,
                                        .title = say("The base unit has refused a command"),
                                        .text = receipt.reason,
                                        .patient = true,
                                        .expiresAt = m_context.now() + 10min});
            }
        });
    default:
        return {};
    }
}

void RemoteUnit::takeStatus(const wire::UnitStatus& status, const std::string& link)
{
    if (const auto boot = std::exchange(m_boot, status.boot); boot != status.boot) {
        m_lastText.reset();
        // A unit that has restarted numbers its alarms afresh.
        for (Call call : boot ? m_context.boat.state().calls : std::vector<Call>()) {
            call.round = 0;
            m_context.boat.setCall(call);
        }
        remind();
    }
    if (status.position) {
        // It ranks below a receiver of the display's own, and stands in for it.
        const nmea::Fix fix{status.position, tenths(status.speedDeciKn),
                            tenths(status.courseDeciDeg)};
        m_context.hub.publish(
            Received<nmea::Fix>{fix, link, verbatim("base unit"), m_context.now(), link});
    }
    status.radioFailed ? m_radios.raise(link) : m_radios.clear(link);
    BoatState state = m_context.boat.state();
    if (!m_line.isWaiting(wire::SetPassage::kType)) {
        state.atSea = status.atSea;
        state.shore = static_cast<ShoreWord>(std::min(status.shore, byteOf(3)));
    }
    if (!m_line.isWaiting(wire::SetPersons::kType)) {
        state.persons = status.persons ? std::optional<int>(*status.persons) : std::nullopt;
        state.personsWanted = status.personsWanted;
    }
    m_context.boat.set(std::move(state));
}

void RemoteUnit::remind()
{
    for (const Call& call : m_context.boat.state().calls) {
        tellCall(call, nullptr);
    }
    for (const auto& [number, member] : m_context.crew.all()) {
        tellCrew(number);
    }
}

const Member& RemoteUnit::memberAt(int number, std::optional<std::uint32_t> serial)
{
    const Member* member = m_context.crew.find(number);
    const std::string identity = serial ? identityOfSerial(*serial) : "";
    if (member == nullptr || (serial && member->identity != identity)) {
        Registration entry{number, say("Device {}", number)};
        if (member != nullptr) {
            entry = static_cast<const Registration&>(*member);
        }
        entry.worn = Worn::TwoWay;
        entry.identity = identity;
        m_context.crew.enrol(entry);
    }
    return *m_context.crew.find(number);
}

void RemoteUnit::takeDevice(const wire::DeviceStatus& status, const std::string& link)
{
    Signal signal{.link = link, .batteryPercent = status.battery};
    signal.dbm = status.signalDbm != 0 ? std::optional<int>(status.signalDbm) : std::nullopt;
    if (!status.device) {
        m_context.crew.offer({identityOfSerial(status.serial), Worn::TwoWay, {}, signal});
        return;
    }
    if (*status.device >= base_unit::kDevices || status.reach > static_cast<int>(Reach::Off) ||
        m_line.isWaiting(wire::Register::kType,
                         std::string(1, static_cast<char>(*status.device)))) {
        return;
    }
    const Member& member = memberAt(*status.device, status.serial);
    Contact contact = member.contact;
    contact.signal = std::move(signal);
    contact.heardAt = contact.countFrom = m_context.now() - status.silentS * 1s;
    contact.reach = static_cast<Reach>(status.reach);
    const bool isHeard = contact.reach == Reach::Linked || contact.reach == Reach::Back;
    const bool isMissing = m_context.alertOn(member, "mob") != nullptr;
    if (isHeard) {
        contact.stoodDown = false;
    }
    if (isHeard && status.silentS * 1s <= kAlarmFollows) {
        Alert here;
        m_context.placeAtOwnShip(here);
        contact.place = here.position;
        contact.placeAt = here.positionAt;
    }
    if (isMissing) {
        contact.reach = isHeard ? Reach::Back : Reach::Overboard;
    } else if (contact.reach == Reach::Overboard &&
               isClosedSilence(member, status.silentS * 1s, m_context.now())) {
        contact.reach = Reach::Waiting;
    }
    m_context.crew.setContact(member, contact);
    // The ALARM has the better position, but a person is not left to its coming.
    if (!isMissing && contact.reach == Reach::Overboard &&
        m_context.now() - member.contact.since >= kAlarmFollows) {
        m_overboard.raise(member, {contact.countFrom, contact.place, contact.placeAt});
    }
}

const Alert* RemoteUnit::raise(Heading heading, const wire::AlarmStatus& status, bool isAnother)
{
    if (heading.event == Event::Panic) {
        raisePanic(m_context, isAnother);
        return m_context.alerts.find("panic", kOwnShip.toString());
    }
    if (heading.event != Event::Psd && heading.event != Event::Mob) {
        return nullptr;
    }
    const Member& member = memberAt(heading.number, std::nullopt);
    if (heading.event == Event::Psd) {
        raiseButton(m_context, member, isAnother);
    } else {
        const Time since = m_context.now() - status.ageS * 1s;
        m_overboard.raise(member, {since, status.position, since, isAnother});
    }
    return m_context.alertOn(member, enumName(heading.event));
}

void RemoteUnit::takeAlarm(const wire::AlarmStatus& status)
{
    const auto heading = Heading::fromCode(status.code);
    const auto isClosing = [&](std::uint8_t round) {
        return m_line.isWaiting(wire::CloseAlarm::kType,
                                wire::pack(wire::CloseAlarm{status.code, round}).payload);
    };
    if (!heading || isClosing(status.round) || isClosing(0)) {
        return;
    }
    const Call* open = m_context.boat.callFor(*heading);
    const Member* member = m_context.crew.find(heading->number);
    // A number that only a mark has used can tell of nobody else.
    const bool isAnother = open != nullptr && open->round != 0 &&
                           std::cmp_not_equal(open->round, status.round) &&
                           (!open->marked || member != nullptr);
    const bool isKnown = open != nullptr && !isAnother;
    const Alert* alert =
        isKnown ? m_context.alerts.find(open->alert) : raise(*heading, status, isAnother);
    if (alert == nullptr) {
        return;
    }
    Call call = isKnown ? *open
                        : Call{.heading = *heading,
                               .alert = alert->id,
                               .beganAt = beginningOf(*alert),
                               .position = alert->position};
    // Until it has taken our RAISE, the unit's position may be the older one.
    if (isKnown && heading->event == Event::Mob && !call.marked && member != nullptr &&
        status.position &&
        !m_line.isWaiting(wire::RaiseAlarm::kType,
                          std::string(1, static_cast<char>(status.code)))) {
        m_overboard.move(*member, *status.position);
        call.position = alert->position == status.position ? status.position : call.position;
    }
    call.round = status.round;
    call.received = status.received || status.attended;
    call.attended = status.attended;
    m_context.boat.setCall(call);
    // A man overboard is closed by a person at the display, whatever is done at the unit.
    if (status.cancelled && heading->event != Event::Mob) {
        cancelCall(m_context, alert);
    }
}

void RemoteUnit::takeText(const wire::Text& text, std::uint8_t sequence)
{
    if (std::exchange(m_lastText, sequence) != sequence) {
        const Member* member = text.device ? m_context.crew.find(*text.device) : nullptr;
        m_context.boat.addText(
            {.fromShore = true, .to = member != nullptr ? member->name : "", .text = text.text});
    }
}

void RemoteUnit::tellPassage()
{
    m_line.send(wire::pack(wire::SetPassage{byteOf(m_context.boat.state().atSea ? 1 : 0)}), 0);
}

void RemoteUnit::tellPersons()
{
    m_line.send(wire::pack(wire::SetPersons{byteOf(m_context.boat.state().persons.value_or(0))}),
                0);
}

void RemoteUnit::tellCrew(int number)
{
    wire::Register entry{byteOf(number)};
    if (const Member* member = m_context.crew.find(number)) {
        if (member->worn == Worn::TwoWay && member->identity.empty()) {
            return; // Known only from an alarm so far.
        }
        entry = {byteOf(number), serialIn(member->identity).value_or(0), member->skipper,
                 base_unit::sendableName(member->name)};
    }
    m_line.send(wire::pack(entry), 1);
}

void RemoteUnit::tellCall(const Call& call, const Call* /*before*/)
{
    const Alert& alert = *m_context.alerts.find(call.alert);
    const auto ageS = (m_context.now() - alert.since.value_or(alert.raisedAt)) / 1s;
    m_line.send(wire::pack(wire::RaiseAlarm{
                    call.heading.code(), call.seen, call.marked, call.position,
                    static_cast<std::uint16_t>(std::clamp<std::int64_t>(ageS, 0, 0xFFFF))}),
                1);
}

void RemoteUnit::endCall(const Call& call)
{
    m_line.send(wire::pack(wire::CloseAlarm{call.heading.code(), byteOf(call.round)}), 1);
}

Result<void> RemoteUnit::sendText(const wire::Text& text)
{
    if (m_line.isFull()) {
        return fail("too much waits for the base unit, which does not answer");
    }
    m_line.send(wire::pack(text), std::nullopt);
    return {};
}

Result<void> RemoteUnit::textShore(const std::string& text)
{
    return sendText({std::nullopt, base_unit::sendable(text)});
}

Result<void> RemoteUnit::textDevice(const Member& member, const std::string& text)
{
    return sendText({byteOf(member.number), text});
}

} // namespace watchdeck
