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

std::string eventWords(base_unit::Event event)
{
    // In English they are the names of the wire protocol.
    constexpr auto words = std::to_array<std::string_view>(
        {phrase("poll_response"), phrase("stop"), phrase("start"), phrase("power_off"),
         phrase("power_on"), phrase("command_done"), phrase("all_clear"), phrase("panic"),
         phrase("report"), phrase("beacon"), phrase("psd"), phrase("mob"), phrase("input"),
         phrase("input_alert")});
    static_assert(words == enumNames(base_unit::Event{}));
    return translated(words.at(static_cast<std::size_t>(event)));
}

std::string wordsForShore(std::string_view payload)
{
    std::string words;
    for (const base_unit::Message& message : base_unit::decode(payload)) {
        words += words.empty() ? "" : ", ";
        if (const auto* position = std::get_if<base_unit::PositionMessage>(&message)) {
            words += eventWords(position->heading.event);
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
        const std::string event = eventWords(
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
