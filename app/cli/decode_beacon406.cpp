#include "app/cli/decode_beacon406.h"

#include "core/base/text.h"
#include "core/codec/beacon406/message.h"

#include <cmath>

namespace watchdeck {
namespace {

using namespace beacon406;
using namespace std::string_view_literals;

void write(const Message& message, RecordWriter& field)
{
    constexpr auto kForms = std::to_array<std::string_view>(
        {"id", "short", "long", "long_truncated", "message", "message_no_bch"});
    field("hex", message.hex);
    field("hex_id", message.hexId23.empty() ? message.hexId : message.hexId23);
    field("hex_id15", message.hexId23.empty() ? ""sv : message.hexId);
    field("gen", message.generation);
    field("form", kForms.at(static_cast<std::size_t>(message.form)));
    field("country", message.country);
    field("country_name", message.countryName);
    field("protocol", message.protocol);
    field("beacon", message.type == BeaconType::Unknown ? ""sv : typeName(message.type));
    field("mmsi", message.mmsi);
    field("call_sign", message.callSign);
    field("registration", message.registration);
    field("aircraft_address", message.aircraftAddress);
    field("operator", message.aircraftOperator);
    field("beacon_number", message.beaconNumber);
    field("tac", message.tac);
    field("serial", message.serial);
    if (message.position) {
        field.flat(std::optional(rounded(*message.position)));
        field("resolution_m", std::int64_t{std::lround(message.resolutionM)});
    }
    field("test_protocol", message.testProtocol);
    field("calibration", message.calibration);
    field("ship_security", message.shipSecurity);
    field("cancellation", message.cancellation);
    field("nature", message.nature);
    for (const Detail& detail : message.details) {
        std::visit([&](const auto& value) { field(detail.key, std::optional(value)); },
                   detail.value);
    }
    field("corrected", message.corrected == message.hex ? ""sv : message.corrected);
    field("at_correction_limit", message.atCorrectionLimit);
    field("withheld", message.withheld);
}

class Beacon406Decoder : public LineDecoder {
public:
    void decode(std::string_view line, std::size_t number, Records& records) override
    {
        if (trim(line).empty() || trim(line).starts_with('#')) {
            return;
        }
        if (const auto message = decodeHex(line)) {
            records.add("beacon406", number, [&](RecordWriter& field) { write(*message, field); });
        } else {
            records.error(number, message.error().message);
        }
    }

    void finish(Records& /*records*/) override {}
};

double roundedTo(double value, double stepsInOne)
{
    return std::round(value * stepsInOne) / stepsInOne + 0.0; // Never -0.
}

} // namespace

void addBurst(const receiver::Burst& burst, std::size_t number, Records& records)
{
    using receiver::Signal;
    const auto message = decodeHex(burst.hex);
    records.add(message ? "beacon406" : "error", number, [&](RecordWriter& field) {
        if (message) {
            write(*message, field);
        } else {
            field("reason", "a burst was heard, but it is cut short or has too many errors"sv);
        }
        const std::array names{"discriminator"sv, "sideband"sv, "iq"sv};
        field("signal", names.at(static_cast<std::size_t>(burst.signal)));
        field("bit1_at_s", roundedTo(burst.startS, 1000));
        if (burst.signal == Signal::Discriminator) {
            field("channel", burst.channel);
        } else {
            field("offset_hz", roundedTo(burst.offsetHz, 1));
        }
        field("bit_rate_hz", roundedTo(burst.bitRate, 10));
        field("bits_corrected", burst.bitsCorrected);
    });
}

bool looksLikeBeacon406(std::string_view line)
{
    const auto message = decodeHex(line);
    if (!message || trim(line).starts_with('#')) {
        return false;
    }
    if (message->form == Form::Id) { // It has no check, and an IMEI has 15 digits too.
        return !message->countryName.empty() && !isDigits(message->hex) &&
               message->hex.starts_with(message->hexId);
    }
    return message->bitsCorrected <= 2 || message->hex.starts_with("FFFE") ||
           message->generation == 2;
}

std::unique_ptr<LineDecoder> makeBeacon406Decoder()
{
    return std::make_unique<Beacon406Decoder>();
}

} // namespace watchdeck
