#include "core/watch/monitoring/unit_feed.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>

namespace watchdeck {

namespace {

using namespace base_unit;

constexpr std::size_t kMaxSenderBytes = 40;

/// FNV-1a. Marks are stored, so this may never change.
class Mark {
public:
    Mark& add(std::string_view bytes)
    {
        for (const char c : bytes) {
            mix(static_cast<std::uint8_t>(c));
        }
        return add(std::ssize(bytes));
    }

    Mark& add(std::int64_t number)
    {
        for (int shift = 0; shift < 64; shift += 8) {
            mix(static_cast<std::uint8_t>(number >> shift));
        }
        return *this;
    }

    [[nodiscard]] std::uint32_t value() const { return m_value; }

private:
    void mix(std::uint8_t byte) { m_value = (m_value ^ byte) * 16777619U; }

    std::uint32_t m_value = 2166136261U;
};

void addMarks(UnitHeard& heard, const Postmark& postmark, std::string_view payload)
{
    if (!postmark.reference.empty()) {
        heard.mark = Mark().add(payload).add(postmark.reference).value();
    } else if (postmark.counter && postmark.sentAt) {
        heard.mark = Mark()
                         .add(payload)
                         .add(*postmark.counter)
                         .add(postmark.sentAt->time_since_epoch().count())
                         .value();
    }
    if (postmark.counter && !payload.empty()) {
        heard.routeFreeMark = Mark().add(payload).add(*postmark.counter).value();
    }
}

/// The same record again, or the same session of the modem by another route.
bool hasComeBefore(const UnitHeard& heard, const Unit& unit)
{
    const auto isKnown = [&](std::optional<std::uint32_t> mark) {
        return mark && std::ranges::find(unit.marks, *mark) != unit.marks.end();
    };
    return isKnown(heard.mark) || (heard.link != unit.link && isKnown(heard.routeFreeMark));
}

bool isOfUse(const Message& message)
{
    const auto* bad = std::get_if<BadMessage>(&message);
    return bad == nullptr || bad->distress;
}

} // namespace

UnitFeed::UnitFeed(const FleetContext& context)
    : m_context(context)
{
    context.hub.decodes("base-unit", [this](const Frame& frame) { return receive(frame); });
}

std::string UnitFeed::senderOf(const Frame& frame) const
{
    const std::string_view from = trim(frame.from);
    if (from.starts_with('+') || isInmarsatAddress(from)) {
        if (const Vessel* vessel = m_context.fleet.find(std::string(from))) {
            return vessel->unitId();
        }
    }
    return from.empty() ? "unknown" : printable(from, kMaxSenderBytes);
}

Result<void> UnitFeed::receive(const Frame& frame)
{
    Hub& hub = m_context.hub;
    static const Postmark none;
    const Postmark& postmark = frame.postmark ? *frame.postmark : none;
    const Time now = hub.now();
    const bool isTimed = postmark.sentAt && now - *postmark.sentAt <= kMaxDelay;
    UnitHeard heard{senderOf(frame), frame.link, isTimed ? std::min(*postmark.sentAt, now) : now,
                    !frame.bytes.empty()};
    addMarks(heard, postmark, frame.bytes);
    if (postmark.position && postmark.position->isValid() && postmark.radiusKm > 0) {
        heard.coarse = {heard.sentAt, rounded(*postmark.position), *postmark.radiusKm};
    }
    hub.publish(LinkCarried{frame.link});
    const Unit* known = m_context.units.find(heard.subject);
    if (known != nullptr && hasComeBefore(heard, *known)) {
        return {};
    }

    const bool isSound = postmark.failure.empty() || urgency(frame.bytes) == Urgency::Distress;
    const std::vector<Message> messages =
        decode(std::string_view(frame.bytes).substr(0, isSound ? kMaxPayloadBytes : 0));
    Result<void> outcome;
    const auto refuse = [&](std::string_view bytes, const std::string& reason) {
        hub.record(MessageRefused{heard.subject, toHex(bytes), reason});
        outcome = outcome ? fail("{} from {}: {}", toHex(bytes), heard.subject, reason) : outcome;
    };
    for (const Message& message : messages) {
        if (const auto* bad = std::get_if<BadMessage>(&message)) {
            refuse(bad->bytes, bad->reason);
        }
    }
    if (frame.bytes.size() > kMaxPayloadBytes) {
        refuse(frame.bytes.substr(kMaxPayloadBytes, kMessageBytes),
               say("the payload is longer than {} bytes", kMaxPayloadBytes));
    }
    if (known == nullptr && !messages.empty() && std::ranges::none_of(messages, isOfUse)) {
        return outcome;
    }
    if (known == nullptr && m_context.units.all().size() >= Units::kMaxUnits &&
        urgency(frame.bytes) != Urgency::Distress) {
        refuse(frame.bytes, say("{} units are known, which is the limit", Units::kMaxUnits));
        return outcome;
    }

    hub.record(heard);
    const Unit& unit = known != nullptr ? *known : m_context.units.all().back();
    if (!postmark.failure.empty()) {
        m_context.log(unit, "failed_session",
                      say("tried to send, and failed: {}", printable(postmark.failure)));
    } else if (postmark.delivered) {
        m_context.post.markDelivered(unit.id, *postmark.delivered);
    }
    for (const Message& message : messages) {
        std::visit(
            [&]<class T>(const T& each) {
                hub.publish(FromUnit<T>{each, unit, frame.link, heard.sentAt, isTimed});
            },
            message);
        if (const auto* position = std::get_if<PositionMessage>(&message)) {
            acknowledge(unit, position->heading, frame.link);
        } else if (const auto* bad = std::get_if<BadMessage>(&message);
                   bad != nullptr && bad->distress) {
            acknowledge(unit, *bad->distress, frame.link);
        }
    }
    return outcome;
}

void UnitFeed::acknowledge(const Unit& unit, Heading heading, const std::string& link)
{
    const Event event = heading.event;
    const bool isDue = event == Event::Beacon
                           ? !unit.beacon || !unit.beacon->settled
                           : heading.isDistress() || event == Event::Start ||
                                 event == Event::Stop || event == Event::AllClear;
    if (isDue) {
        m_context.post.send(unit.id, {Order::Kind::Acknowledge, heading.code()},
                            {.replyLink = link});
    }
}

} // namespace watchdeck
