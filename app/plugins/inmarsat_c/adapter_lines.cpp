#include "app/plugins/inmarsat_c/adapter_lines.h"

#include "core/base/text.h"
#include "core/base/time.h"
#include "core/codec/base_unit/message.h"

#include <QTimeZone>
#include <algorithm>
#include <cmath>

namespace watchdeck::plugin::inmarsat {

using namespace base_unit;

Result<Envelope> readReport(const std::vector<std::string_view>& fields)
{
    const auto field = [&](std::size_t at) { return at < fields.size() ? trim(fields[at]) : ""; };
    const std::string word = toUpper(field(0));
    const bool isDistress = word == "DISTRESS";
    if (!isDistress && word != "POS" && word != "ANSWER") {
        return fail("\"{}\" is not POS, ANSWER, DISTRESS, OK or FAIL", printable(word, 20));
    }
    if (!isDistress && (field(1).size() != 9 || !isDigits(field(1)))) {
        return fail("the terminal's number \"{}\" is not nine digits", printable(field(1), 20));
    }
    const auto time = parseIsoTime(field(2));
    const auto lat = parseNumber(field(3));
    const auto lon = parseNumber(field(4));
    const bool isPlaced = lat && lon && Position{*lat, *lon}.isValid();
    // A distress alert goes on with whatever can be read.
    if (!isDistress && !time) {
        return fail("the time \"{}\" is not like 2026-03-14T03:00:00Z", printable(field(2), 30));
    }
    if (!isDistress && !isPlaced && !(field(3).empty() && field(4).empty())) {
        return fail("the position is not decimal degrees of latitude and longitude");
    }
    PositionMessage message{
        .heading = {word == "POS" ? Event::Report : Event::PollResponse},
        .position = isPlaced ? std::optional(Position{*lat, *lon}) : std::nullopt,
        .speedKmh = static_cast<int>(
            std::lround(std::clamp(parseNumber(field(5)).value_or(0), 0.0, 100.0) * kKmhPerKnot)),
        .courseDeg = static_cast<int>(
                         std::lround(std::clamp(parseNumber(field(6)).value_or(0), 0.0, 360.0))) %
                     360,
        .validFix = isPlaced};
    if (isDistress) {
        message.heading.event = Event::Panic;
    }
    Envelope envelope{.from = 'C' + QString::fromStdString(printable(field(1), 20)),
                      .bytes = QByteArray::fromStdString(encode(message))};
    if (time) {
        envelope.sentAt =
            QDateTime::fromMSecsSinceEpoch(time->time_since_epoch().count(), QTimeZone::utc());
        envelope.reference = QString::fromStdString(formatIsoTime(*time));
    }
    return envelope;
}

Result<std::string> writeOrder(const Parcel& parcel)
{
    return decodeOrder(parcel.bytes.toStdString())
        .and_then([&](Order order) -> Result<std::string> {
            const std::string about =
                fmt::format("{},{}", parcel.id, parcel.to.mid(1).toStdString());
            std::ranges::replace_if(order.text, [](char c) { return c < ' '; }, ' ');
            switch (order.kind) {
            case Order::Kind::Poll:
                return fmt::format("POLL,{}\r\n", about);
            case Order::Kind::Interval:
                return fmt::format("INTERVAL,{},{}\r\n", about, order.intervalS);
            case Order::Kind::Text:
                return fmt::format("TEXT,{},{}\r\n", about, order.text);
            case Order::Kind::Acknowledge:
            case Order::Kind::Attended:
                return "";
            default:
                return fail("an Inmarsat-C terminal cannot be shut down or woken");
            }
        });
}

} // namespace watchdeck::plugin::inmarsat
