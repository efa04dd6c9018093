#include "app/cli/decode_sbd.h"

#include "core/base/text.h"
#include "core/codec/sbd/direct_ip.h"

namespace watchdeck {
namespace {

using namespace std::string_view_literals;

void writePayload(const std::optional<std::string>& payload, RecordWriter& field)
{
    field("payload_hex", toLower(toHex(payload.value_or(""))));
}

void write(const sbd::MoMessage& message, RecordWriter& field)
{
    field("message", "mo"sv);
    field("cdr", std::int64_t{message.cdr});
    field("imei", message.imei);
    field("session_status", message.sessionStatus);
    field("status_text", sbd::sessionStatusWords(message.sessionStatus));
    field("momsn", message.momsn);
    field("mtmsn", message.mtmsn);
    field("time", std::int64_t{message.time.time_since_epoch() / 1s});
    field("time_utc", message.time);
    if (message.location) {
        field.flat(std::optional(rounded(message.location->position)));
        field("cep_km", std::int64_t{message.location->cepKm});
    }
    writePayload(message.payload, field);
}

void write(const sbd::MoConfirmation& message, RecordWriter& field)
{
    field("message", "mo-confirmation"sv);
    field("status", message.success ? 1 : 0);
}

void write(const sbd::MtMessage& message, RecordWriter& field)
{
    field("message", "mt"sv);
    field("client_id_hex", fmt::format("{:08x}", message.clientId));
    field("imei", message.imei);
    field("flags", int{message.flags});
    field("priority", message.priority);
    writePayload(message.payload, field);
}

void write(const sbd::MtConfirmation& message, RecordWriter& field)
{
    field("message", "mt-confirmation"sv);
    field("client_id_hex", fmt::format("{:08x}", message.clientId));
    field("imei", printable(message.imei));
    field("auto_id", std::int64_t{message.autoId});
    field("status", message.status);
    field("status_text", sbd::mtStatusWords(message.status));
}

} // namespace

bool looksLikeSbd(LineReader& reader)
{
    if (!reader.peek().starts_with('\x01')) {
        return false;
    }
    const std::string_view start = reader.peek(sbd::kPreambleBytes + 1);
    return start.size() > sbd::kPreambleBytes && sbd::messageSize(start) &&
           "\x01\x02\x03\x05\x41\x42\x44\x46"sv.find(start.back()) != std::string_view::npos;
}

Result<void> decodeSbd(LineReader& reader, Records& records)
{
    if (reader.peek().empty() && reader.status()) {
        return fail("{} is empty", reader.name());
    }
    for (std::size_t number = 1; !reader.peek().empty(); ++number) {
        const auto size = sbd::messageSize(reader.peek(sbd::kPreambleBytes));
        if (!size) {
            if (number == 1 && !reader.peek().starts_with('\x01')) {
                return fail("cannot read {}: {}", reader.name(), size.error().message);
            }
            // Only its length shows where the next message starts.
            records.error(number, size.error().message + "; the rest of the file is not read");
            break;
        }
        const std::string_view bytes = reader.peek(size->value_or(sbd::kPreambleBytes));
        if (const auto message = sbd::decode(bytes)) {
            records.add("sbd", number, [&](RecordWriter& field) {
                std::visit([&](const auto& each) { write(each, field); }, *message);
            });
        } else {
            records.error(number, message.error().message);
        }
        reader.skip(bytes.size());
    }
    return reader.status();
}

} // namespace watchdeck
