#include "app/cli/decode_base_unit.h"

#include "core/base/fields.h"
#include "core/base/text.h"
#include "core/codec/base_unit/message.h"

#include <algorithm>

namespace watchdeck {
namespace {

using namespace base_unit;
using namespace std::string_view_literals;

std::optional<std::string> payloadOf(std::string_view line)
{
    line = trim(line);
    return fromHex(line.starts_with("0x") || line.starts_with("0X") ? line.substr(2) : line);
}

void write(const PositionMessage& message, RecordWriter& field)
{
    const auto [event, number] = message.heading;
    field("message", enumName(event));
    if (event == Event::Report || event == Event::Beacon) {
        field("sequence", number);
    } else if (event == Event::Psd || event == Event::Mob) {
        field("device", number);
    } else if (event == Event::Input || event == Event::InputAlert) {
        field("input", number);
    }
    if (message.position) {
        field.flat(std::optional(rounded(*message.position)));
    }
    field("speed_kmh", message.speedKmh);
    field("course_deg", message.courseDeg);
    field("valid_fix", std::optional(message.validFix));
    if (!message.validFix) {
        field("hours_since_fix", message.hoursSinceFix);
    }
}

void write(const TextMessage& message, RecordWriter& field)
{
    field("message", "text"sv);
    field("priority", message.priority);
    field("canned", message.canned);
    field("text", message.text);
}

void write(const DictionaryMessage& message, RecordWriter& field)
{
    std::string words;
    for (const int word : message.words) {
        words += fmt::format("{}{}", words.empty() ? "" : ",", word);
    }
    field("message", "dictionary"sv);
    field("priority", message.priority);
    field("canned", message.canned);
    field("words", words);
}

void write(const BadMessage& message, RecordWriter& field)
{
    field("reason", message.reason);
    field("hex", toHex(message.bytes));
    if (message.distress) {
        field("distress", enumName(message.distress->event));
    }
}

bool isBad(const Message& message)
{
    return std::holds_alternative<BadMessage>(message);
}

class BaseUnitDecoder : public LineDecoder {
public:
    void decode(std::string_view line, std::size_t number, Records& records) override
    {
        if (trim(line).starts_with('#')) {
            return;
        }
        const auto payload = payloadOf(line);
        if (!payload) {
            records.error(number, fmt::format("\"{}\" is not pairs of hexadecimal digits",
                                              printable(trim(line), 40)));
            return;
        }
        for (const Message& message : base_unit::decode(*payload)) {
            records.add(isBad(message) ? "error" : "base_unit", number, [&](RecordWriter& field) {
                std::visit([&](const auto& each) { write(each, field); }, message);
            });
        }
    }

    void finish(Records& /*records*/) override {}
};

} // namespace

bool looksLikeBaseUnit(std::string_view line)
{
    const auto payload = payloadOf(line);
    return payload && !payload->empty() && std::ranges::none_of(decode(*payload), isBad);
}

std::unique_ptr<LineDecoder> makeBaseUnitDecoder()
{
    return std::make_unique<BaseUnitDecoder>();
}

} // namespace watchdeck
