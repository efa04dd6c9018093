#include "core/watch/outgoing/outgoing.h"

#include "core/base/text.h"

namespace watchdeck {

namespace {

LogLine lineAbout(const Outgoing& message, const std::string& more)
{
    return {"sent", message.to,
            (message.name.empty() ? "" : "To " + message.name + ": ") + message.words() + more};
}

} // namespace

std::string Outgoing::words() const
{
    using base_unit::Order;
    const auto order = base_unit::decodeOrder(fromHex(hex).value_or(""));
    if (!order) {
        return hex;
    }
    switch (order->kind) {
    case Order::Kind::Acknowledge:
        return fmt::format(
            "Acknowledgement of {}",
            enumName(
                base_unit::Heading::fromCode(order->code).value_or(base_unit::Heading{}).event));
    case Order::Kind::Poll:
        return "Poll";
    case Order::Kind::Interval:
        return "Interval " + formatDuration(std::chrono::seconds(order->intervalS));
    case Order::Kind::ShutDown:
        return "Shut down";
    case Order::Kind::Wake:
        return "Wake";
    case Order::Kind::Text:
        break;
    }
    return order->code == Order::kBaseUnit
               ? fmt::format("Text \"{}\"", order->text)
               : fmt::format("Text \"{}\" for device {}", order->text, order->code);
}

LogLine Sent::describe() const
{
    return lineAbout(message, message.attempt > 1 ? fmt::format(", try {}", message.attempt) : "");
}

LogLine SendFailed::describe() const
{
    return lineAbout(message, " failed: " + message.detail);
}

} // namespace watchdeck
