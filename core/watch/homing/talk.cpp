#include "core/watch/homing/talk.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/homing/store.h"
#include "core/watch/outputs/written.h"

namespace watchdeck::homing {

Talk::Talk(const Context& context, Alarms& alarms)
    : m_context(context)
    , m_alarms(alarms)
{
    context.hub.add(*this);
    context.hub.obeys<SendReply>([this](const SendReply& command) { return reply(command); });
    context.hub.obeys<SendText>([this](const SendText& command) { return text(command); });
    context.hub.obeys<Wake>([this](const Wake& command) { return wake(command); });
}

Result<void> Talk::requireScanner() const
{
    for (const auto& [link, scanner] : m_context.state.scanners) {
        if (m_context.now() - scanner.at < Scanner::kLostAfter) {
            return {};
        }
    }
    return fail("no link can reach a beacon: add or mend a \"Bluetooth search beacons\" link");
}

Result<const Quarry*> Talk::beaconNamed(const std::string& name) const
{
    return m_context.find(name).and_then([&](const Quarry* quarry) -> Result<const Quarry*> {
        if (!quarry->heard.isBeacon()) {
            return fail("{} is known only by its bearings, and cannot hear us", quarry->id());
        }
        return quarry;
    });
}

Result<void> Talk::reply(const SendReply& command)
{
    const auto quarry = beaconNamed(command.subject);
    if (!quarry) {
        return fail(quarry.error());
    }
    return (command.stop ? Result<void>() : requireScanner()).map([&] {
        if ((*quarry)->handling.isReplying == command.stop) {
            m_context.hub.record(Noted{(*quarry)->id(), command.stop
                                                            ? say("Stopped replying.")
                                                            : say("Replying: you are found.")});
        }
        speak(**quarry, !command.stop);
    });
}

Result<void> Talk::text(const SendText& command)
{
    const auto found = beaconNamed(command.subject);
    if (!found) {
        return fail(found.error());
    }
    const Quarry& quarry = **found;
    // Its number must differ from the one that the beacon shows, and from one still on its way.
    int number = nextTextNumber(quarry.heard.textSeen);
    for (const Text& earlier : quarry.texts) {
        if (earlier.stage != Text::Stage::Received) {
            number = nextTextNumber(earlier.number);
        }
    }
    number = number == quarry.heard.textSeen ? nextTextNumber(number) : number;
    return cutText(command.text, number, true)
        .and_then([&](const auto&) { return requireScanner(); })
        .map([&] {
            endText(quarry, Text::Stage::Undelivered);
            m_context.hub.record(Text{quarry.id(), Text::Stage::Sending, number, m_context.now(),
                                      std::string(trim(command.text))});
            speak(quarry, quarry.handling.isReplying);
        });
}

Result<void> Talk::wake(const Wake& command)
{
    return (command.stop ? Result<void>() : requireScanner()).map([&] {
        if (m_context.state.waking.sendAt.has_value() == command.stop) {
            m_context.hub.record(Noted{"", command.stop ? say("Stopped waking silent beacons.")
                                                        : say("Waking silent beacons.")});
        }
        callAll(!command.stop);
    });
}

void Talk::hear(const Quarry& quarry, const TextPart& part)
{
    std::erase_if(m_joiners,
                  [&](const auto& each) { return m_context.state.find(each.first) == nullptr; });
    const auto words = m_joiners[quarry.id()].add(part);
    if (!words) {
        return;
    }
    const Text* last = quarry.lastText(Text::Stage::Received);
    if (last == nullptr || last->number != part.number || last->words != *words) {
        m_context.hub.record(
            Text{quarry.id(), Text::Stage::Received, part.number, m_context.now(), *words});
        if (quarry.handling.isClosed) {
            // They still have something to say, so the alert was closed too soon.
            m_context.hub.record(Handling{.id = quarry.id()});
            m_alarms.hear(quarry.heard, std::nullopt);
        }
        m_alarms.refresh(quarry);
    }
    speak(quarry, quarry.handling.isReplying);
}

void Talk::checkText(const Quarry& quarry)
{
    const Text* text = quarry.lastText(Text::Stage::Sending);
    if (text != nullptr && text->number == quarry.heard.textSeen) {
        endText(quarry, Text::Stage::Delivered);
    }
}

void Talk::endText(const Quarry& quarry, Text::Stage stage)
{
    if (const Text* sending = quarry.lastText(Text::Stage::Sending)) {
        Text text = *sending;
        text.stage = stage;
        m_context.hub.record(std::move(text));
    }
}

void Talk::speak(const Quarry& quarry, bool isReplying)
{
    const Time now = m_context.now();
    const std::uint32_t beacon = parseBeaconId(quarry.id()).value_or(0);
    const Text* received = quarry.lastText(Text::Stage::Received);
    send(beacon, Reply{.isFound = isReplying,
                       .searcher = ownId(),
                       .textSeen = received != nullptr ? received->number : 0});
    const Text* text = quarry.lastText(Text::Stage::Sending);
    if (text != nullptr && now - text->at >= kTextPatience) {
        endText(quarry, Text::Stage::Undelivered);
        text = nullptr;
    }
    if (text != nullptr) {
        for (const TextPart& part :
             cutText(text->words, text->number, true).value_or(std::vector<TextPart>())) {
            send(beacon, part);
        }
    }
    Handling handling = quarry.handling;
    handling.isReplying = isReplying;
    handling.sendAt = isReplying || text != nullptr ? std::optional(now + kRepeat) : std::nullopt;
    m_context.hub.record(std::move(handling));
}

void Talk::callAll(bool isOn)
{
    send(kEveryBeacon, Reply{.wakes = isOn, .searcher = ownId()});
    m_context.hub.record(Waking{isOn ? std::optional(m_context.now() + kRepeat) : std::nullopt});
}

void Talk::send(std::uint32_t beacon, std::variant<Call, Reply, TextPart> body) const
{
    const auto counter = static_cast<std::uint16_t>(m_context.now().time_since_epoch() / 100ms);
    const std::string line = fmt::format(
        "SEND {}\n", toUpper(toHex(encode({beacon, counter, 0, kHopLimit, std::move(body)}))));
    for (const auto& [link, scanner] : m_context.state.scanners) {
        if (m_context.now() - scanner.at < Scanner::kLostAfter) {
            m_context.hub.record(Written{.link = link, .text = line});
        }
    }
}

std::uint32_t Talk::ownId() const
{
    const Settings& settings = m_context.hub.settings();
    const std::string& mmsi = settings.boat.mmsi.empty() ? settings.gmdss.mmsi : settings.boat.mmsi;
    return static_cast<std::uint32_t>(parseInteger(mmsi).value_or(0));
}

std::optional<Time> Talk::nextDeadline() const
{
    std::optional<Time> next = m_context.state.waking.sendAt;
    for (const auto& [id, quarry] : m_context.state.quarries) {
        next = earliest(next, quarry.handling.sendAt);
    }
    return next;
}

void Talk::onDeadline()
{
    const auto isDue = [&](std::optional<Time> time) { return time && *time <= m_context.now(); };
    if (isDue(m_context.state.waking.sendAt)) {
        callAll(true);
    }
    for (const auto& [id, quarry] : m_context.state.quarries) {
        if (isDue(quarry.handling.sendAt)) {
            speak(quarry, quarry.handling.isReplying);
        }
    }
}

} // namespace watchdeck::homing
