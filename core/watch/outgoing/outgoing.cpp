#include "core/watch/outgoing/outgoing.h"

#include "core/base/language.h"
#include "core/base/text.h"

namespace watchdeck {

namespace {

LogLine lineAbout(const Outgoing& message, const std::string& more)
{
    return {"sent", message.to,
            (message.name.empty() ? "" : say("To {}: ", message.name)) + message.words() + more};
}

std::string wordsForShore(std::string_view payload)
{
    std::string words;
    for (const base_unit::Message& message : base_unit::decode(payload)) {
        words += words.empty() ? "" : ", ";
        if (const auto* position = std::get_if<base_unit::PositionMessage>(&message)) {
            words += enumName(position->heading.event);
        } else if (const auto* text = std::get_if<base_unit::TextMessage>(&message)) {
            words += '"' + text->text + '"';
        }
    }
    return words;
}

} // namespace

bool Outgoing::goesFirst() const
{
    return isForShore() ? base_unit::urgency(fromHex(hex).value_or("")) == Urgency::Distress
                        : kind == base_unit::Order::Kind::Acknowledge;
}

std::string Outgoing::words() const
{
    using base_unit::Order;
    if (isForShore()) {
        return wordsForShore(fromHex(hex).value_or(""));
    }
    const auto order = base_unit::decodeOrder(fromHex(hex).value_or(""));
    if (!order) {
        return hex;
    }
    switch (order->kind) {
    case Order::Kind::Acknowledge:
    case Order::Kind::Attended: {
        const std::string_view event = enumName(
            base_unit::Heading::fromCode(order->code).value_or(base_unit::Heading{}).event);
        return order->kind == Order::Kind::Attended
                   ? say("An officer's acknowledgement of {}", event)
                   : say("Acknowledgement of {}", event);
    }
    case Order::Kind::Poll:
        return say("Poll");
    case Order::Kind::Interval:
        return say("Interval {}", formatDuration(std::chrono::seconds(order->intervalS)));
    case Order::Kind::ShutDown:
        return say("Shut down");
    case Order::Kind::Wake:
        return say("Wake");
    case Order::Kind::Text:
        break;
    }
    return order->code == Order::kBaseUnit
               ? say("Text \"{}\"", order->text)
               : say("Text \"{}\" for device {}", order->text, order->code);
}

LogLine Sent::describe() const
{
    return lineAbout(message, message.attempt > 1 ? say(", try {}", message.attempt) : "");
}

LogLine SendFailed::describe() const
{
    return lineAbout(message, say(" failed: {}", message.detail));
}

} // namespace watchdeck
