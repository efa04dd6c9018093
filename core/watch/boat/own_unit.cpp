#include "core/watch/boat/own_unit.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/base_unit/crew_note.h"

namespace watchdeck {

namespace {

using base_unit::CrewNote;
using base_unit::Event;
using base_unit::Heading;
using vessel::BaseUnit;
using Kind = vessel::Indication::Kind;

struct UnitRemembers {
    static constexpr std::string_view kKind = "own_unit";
    BaseUnit::Memory memory;

    static void fields(auto& self, auto& field) { BaseUnit::Memory::fields(self.memory, field); }
};

std::string bytesOf(const CrewNote& note)
{
    return encode(toText(note));
}

std::string nameOf(int number, const BoatContext& context)
{
    const Member* member = context.crew.find(number);
    std::string bytes;
    for (const CrewNote& note :
         base_unit::nameNotes(number, member != nullptr ? member->name : "")) {
        bytes += bytesOf(note);
    }
    if (member != nullptr && member->skipper) {
        bytes += bytesOf({CrewNote::Kind::Skipper, number});
    }
    // A name takes back the word that the number is borrowed.
    const Call* call = context.boat.callFor({Event::Mob, number});
    return call != nullptr && call->marked ? bytes + bytesOf({CrewNote::Kind::Marked, number})
                                           : bytes;
}

CrewNote timeNoteOf(const Call& call)
{
    CrewNote note{.kind = CrewNote::Kind::Panicked,
                  .device = call.heading.number,
                  .timeOfDay = call.beganAt - std::chrono::floor<std::chrono::days>(call.beganAt)};
    if (call.heading.event != Event::Panic) {
        note.kind =
            call.heading.event == Event::Mob ? CrewNote::Kind::Fell : CrewNote::Kind::Pressed;
    }
    return note;
}

} // namespace

OwnUnit::OwnUnit(const BoatContext& context, Post& post)
    : m_context(context)
    , m_post(post)
{
    Hub& hub = context.hub;
    hub.add(*this);
    hub.applies<UnitRemembers>([this](const UnitRemembers& fact) { m_memory = fact.memory; });
    if (hasShore()) {
        // What a modem brings is then an order, and not another vessel's report.
        hub.decodes("base-unit", [this](const Frame& frame) { return receive(frame); });
    }
}

bool OwnUnit::hasShore() const
{
    return m_context.baseUnit() == Settings::Boat::Unit::Watchdeck;
}

Result<void> OwnUnit::run(const std::function<Result<void>(BaseUnit&)>& work)
{
    if (!hasShore()) {
        return {};
    }
    const Settings::Monitoring& periods = m_context.hub.settings().monitoring;
    const auto& own = m_context.tracks.ownShip().fix;
    std::optional<vessel::Fix> fix;
    if (own) {
        fix = {own->position, own->speedKn.value_or(0), own->courseDeg.value_or(0)};
    }
    BaseUnit unit({periods.reportInterval, periods.roundTrip}, m_memory, own ? own->time : Time(),
                  fix);
    auto result = work(unit);
    m_context.hub.record(UnitRemembers{unit.memory()});
    for (const std::string& payload : unit.takePayloads()) {
        for (std::size_t at = 0; at < payload.size(); at += base_unit::kMessageBytes) {
            const std::string bytes = payload.substr(at, base_unit::kMessageBytes);
            const auto message =
                std::get<base_unit::PositionMessage>(base_unit::decode(bytes).front());
            // The shore counts the crew for the voyage that a `start` begins.
            m_post.sendAshore(message.heading.event == Event::Start
                                  ? bytes + counts()
                                  : notesFor(message.heading) + bytes);
        }
    }
    for (const vessel::Indication& indication : unit.takeIndications()) {
        show(indication);
    }
    return result;
}

std::string OwnUnit::counts() const
{
    const auto persons = m_context.boat.state().counted();
    const auto count = [](std::string_view what, int number) {
        return encode(base_unit::TextMessage{.text = fmt::format("{} {}", what, number)});
    };
    return persons ? count("POB", *persons) + count("PSDIU", m_context.crew.devicesInUse()) : "";
}

std::string OwnUnit::notesFor(Heading heading) const
{
    const Call* call = m_context.boat.callFor(heading);
    if (call == nullptr) {
        return "";
    }
    std::string bytes = bytesOf({CrewNote::Kind::Attend}) + counts();
    if (call->marked) {
        bytes += bytesOf({CrewNote::Kind::Marked, heading.number});
    } else if (heading.event != Event::Panic) {
        bytes += nameOf(heading.number, m_context);
    }
    bytes += bytesOf(timeNoteOf(*call));
    return call->back ? bytes + bytesOf({CrewNote::Kind::Back, heading.number}) : bytes;
}

Result<void> OwnUnit::receive(const Frame& frame)
{
    m_context.hub.publish(LinkCarried{frame.link});
    if (frame.from.starts_with('+') && frame.from != m_context.hub.settings().boat.shoreNumber) {
        return fail("a text message from {}, which is not the shore's number, is ignored",
                    printable(frame.from, 40));
    }
    if (frame.bytes.empty()) {
        return {};
    }
    if (const auto order = base_unit::decodeOrder(frame.bytes);
        order && order->kind == base_unit::Order::Kind::Attended) {
        const auto heading = Heading::fromCode(order->code);
        const Call* call = heading ? m_context.boat.callFor(*heading) : nullptr;
        if (call == nullptr || order->text != base_unit::clockDigits(call->beganAt)) {
            return {}; // It is for an earlier call, and a gateway has held it.
        }
    }
    return run([&](BaseUnit& unit) { return unit.receive(m_context.now(), frame.bytes); });
}

void OwnUnit::hearOfCall(const vessel::Indication& indication)
{
    if (const Call* open = m_context.boat.callFor(indication.heading)) {
        Call call = *open;
        call.received = true;
        call.attended = call.attended || indication.kind == Kind::Attended;
        m_context.boat.setCall(call);
    }
}

void OwnUnit::show(const vessel::Indication& indication)
{
    const Kind kind = indication.kind;
    if (kind == Kind::Acknowledged || kind == Kind::Attended) {
        hearOfCall(indication);
    } else if (kind == Kind::Text) {
        const Member* member = m_context.crew.find(indication.device.value_or(-1));
        BoatText text{.fromShore = true, .text = indication.text};
        if (member != nullptr) {
            text.to = member->name + (textDevice(*member, text.text) ? "" : say(" (tell them)"));
        } else if (indication.device) {
            text.to = say("device {}", *indication.device);
        }
        m_context.boat.addText(std::move(text));
    } else if (kind <= Kind::StopFailed) {
        BoatState state = m_context.boat.state();
        state.shore = kind <= Kind::Stopped ? ShoreWord::Acknowledged : ShoreWord::NoAnswer;
        m_context.boat.set(std::move(state));
    }
    if (kind == Kind::Started) {
        std::string names = counts(); // The tags have been heard by now.
        for (const auto& [number, member] : m_context.crew.all()) {
            const std::string name = nameOf(number, m_context);
            if ((names + name).size() >
                vessel::Terminal::kMessagesInPayload * base_unit::kMessageBytes) {
                m_post.sendAshore(std::exchange(names, {}));
            }
            names += name;
        }
        if (!names.empty()) {
            m_post.sendAshore(names);
        }
    }
}

void OwnUnit::tellPassage()
{
    std::ignore = run([&](BaseUnit& unit) {
        m_context.boat.state().atSea ? unit.start(m_context.now()) : unit.stop(m_context.now());
        return Result<void>();
    });
}

void OwnUnit::tellPersons()
{
    if (hasShore() && m_context.boat.state().atSea && m_context.boat.state().persons) {
        m_post.sendAshore(counts());
    }
}

void OwnUnit::tellCrew(int number)
{
    if (hasShore() && m_context.boat.state().atSea) {
        m_post.sendAshore(nameOf(number, m_context));
    }
}

void OwnUnit::tellCall(const Call& call, const Call* before)
{
    if (before != nullptr && before->position == call.position && before->back == call.back &&
        before->beganAt == call.beganAt) {
        return;
    }
    const Time now = m_context.now();
    const Alert& alert = *m_context.alerts.find(call.alert);
    std::ignore = run([&](BaseUnit& unit) {
        if (call.heading.event != Event::Mob || !call.position) {
            return unit.raise(now, call.heading);
        }
        const Duration fixAge =
            alert.since.value_or(alert.raisedAt) - alert.positionAt.value_or(now);
        return unit.raiseAt(now, call.heading.number, *call.position, std::max(fixAge, 0ms));
    });
}

void OwnUnit::endCall(const Call& call)
{
    std::ignore = run([&](BaseUnit& unit) {
        unit.close(m_context.now(), call.heading);
        if (call.heading.event == Event::Mob && !unit.distress().empty()) {
            m_post.sendAshore(bytesOf({CrewNote::Kind::Closed, call.heading.number}));
        }
        return Result<void>();
    });
}

Result<void> OwnUnit::textShore(const std::string& text)
{
    if (!hasShore()) {
        return fail("this vessel has no base unit to reach the shore");
    }
    m_post.sendAshore(base_unit::encodeLongText(text));
    return {};
}

Result<void> OwnUnit::textDevice(const Member& member, const std::string& text)
{
    if (member.worn != Worn::TwoWay) {
        return fail("{} has no device that can show a text", member.name);
    }
    if (member.talk.texts.size() >= Talk::kMaxTexts) {
        return fail("{} texts already wait for {}", Talk::kMaxTexts, member.name);
    }
    Talk talk = member.talk;
    talk.texts.push_back(text.substr(0, base_unit::Order::kMaxTextBytes));
    m_context.crew.setTalk(member, std::move(talk));
    return {};
}

std::optional<Time> OwnUnit::nextDeadline() const
{
    return hasShore() ? m_memory.nextDeadline() : std::nullopt;
}

void OwnUnit::onDeadline()
{
    std::ignore = run([&](BaseUnit& unit) {
        unit.advanceTo(m_context.now());
        return Result<void>();
    });
}

void OwnUnit::shiftTimes(Duration by)
{
    m_memory.shiftTimes(by);
}

void OwnUnit::save(Snapshot& snapshot) const
{
    if (hasShore()) {
        snapshot.add(UnitRemembers{m_memory});
    }
}

} // namespace watchdeck
