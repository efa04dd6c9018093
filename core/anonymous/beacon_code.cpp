#include "core/anonymous/beacon_code.h"

#include "core/anonymous/free_text.h"
#include "core/codec/beacon406/bit_fields.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/sit185/message.h"

// Bits are numbered as in C/S T.001 and T.018, and lie where the decoder reads them.

namespace watchdeck::anonymous {

namespace {

using beacon406::BitFields;
using beacon406::Form;
using beacon406::Message;

constexpr int kBaudotBlank = 0b100100;
constexpr int kBcdBlank = 0b1010;

int baudotOf(char character)
{
    BitFields probe(6);
    for (int code = 0; code < 64; ++code) {
        probe.set(1, 6, static_cast<std::uint64_t>(code));
        if (probe.baudot(1, 6) == std::string(1, character)) {
            return code;
        }
    }
    return kBaudotBlank;
}

/// Replaces the identity in one message.
struct Recoder {
    StandIns& standIns;
    const Message& message;
    BitFields bits;

    void put(int first, int last, std::int64_t value)
    {
        bits.set(first, last, static_cast<std::uint64_t>(value));
    }

    void putBaudot(int first, int last, std::string_view text)
    {
        for (std::size_t index = 0; first < last; first += 6, ++index) {
            put(first, first + 5, index < text.size() ? baudotOf(text[index]) : kBaudotBlank);
        }
    }

    void replace(int first, int last)
    {
        const auto original = static_cast<std::uint32_t>(bits.number(first, last));
        if (!bits.all(first, last, true)) {
            put(first, last, standIns.bits(original, last - first + 1));
        }
    }

    [[nodiscard]] std::uint32_t lastSixOfMmsi() const
    {
        return standIns.mmsi(*message.mmsi).value % 1'000'000;
    }

    void recodeUserProtocol()
    {
        const std::string sign = standIns.callSign(message.callSign + message.registration);
        if (message.mmsi) {
            putBaudot(40, 75, fmt::format("{:06}", lastSixOfMmsi()));
        } else if (message.protocol == "user_maritime") {
            putBaudot(40, 75, sign);
        } else if (message.protocol == "user_aviation") {
            putBaudot(40, 81, sign);
        } else if (message.protocol == "user_call_sign") {
            putBaudot(40, 63, sign);
            for (int digit = 0; digit < 3; ++digit) {
                const std::size_t index = 4U + static_cast<std::size_t>(digit);
                put(64 + 4 * digit, 67 + 4 * digit,
                    index < sign.size() ? sign[index] - '0' : kBcdBlank);
            }
        } else if (message.protocol == "user_serial") {
            const int last = message.aircraftAddress.empty() ? 63 : 67;
            replace(44, last);
            replace(last + 1, message.tac ? 73 : 83);
        } else {
            replace(40, 62);
            replace(63, 85);
        }
        if (message.protocol == "user_national" && message.form == Form::Long) {
            put(107, 132, 1); // What a country keeps here is not known. All zeros would be a loss.
            bits.setParity(107, beacon406::kBch2);
        }
    }

    void recodeLocationProtocol()
    {
        const bool isReturnLink = message.protocol == "rls";
        if (message.mmsi) {
            put(isReturnLink ? 47 : 41, isReturnLink ? 66 : 60, lastSixOfMmsi());
        } else if (isReturnLink || message.protocol == "elt_dt") {
            replace(43, 66);
        } else {
            replace(41, message.protocol.starts_with("nat_") ? 58 : 64);
        }
    }

    [[nodiscard]] std::string firstGeneration()
    {
        const int digits = static_cast<int>(message.corrected.size());
        const int firstOfMessage = digits == 28 || digits == 36 ? 1 : 25;
        const int first = message.form == Form::Id ? 26 : firstOfMessage;
        bits.set(first, beacon406::bitsOf(message.corrected));
        if (bits.flag(26)) {
            recodeUserProtocol();
        } else {
            recodeLocationProtocol();
        }
        bits.setParity(25, beacon406::kBch1);
        return bits.hex(first, first + 4 * digits - 1);
    }

    [[nodiscard]] std::string secondGeneration()
    {
        // A message has two bits before those that are sent.
        const bool isId = message.form == Form::Id;
        const int serial = isId ? 31 : 19;
        const int vessel = isId ? 49 : 96;
        bits.set(1, beacon406::bitsOf(message.corrected));
        replace(serial, serial + 13);
        const int kind = bits.number(vessel - 3, vessel - 1);
        if (message.corrected.size() == 15) {
            put(vessel, vessel + 11, 0);
        } else if (kind == 1) {
            put(vessel, vessel + 29, message.mmsi ? standIns.mmsi(*message.mmsi).value : 111'111);
            if (const auto digits = message.detail<int>("epirb_ais_last4")) {
                put(vessel + 30, vessel + 43, standIns.beaconDigits(*digits));
            }
        } else if (kind == 2 || kind == 3) {
            putBaudot(vessel, vessel + 41,
                      standIns.callSign(message.callSign + message.registration));
        } else {
            replace(vessel, vessel + 23);
            put(vessel + 24, vessel + 43, 0);
        }
        if (message.detail<std::string>("rotating_hex")) {
            put(161, 204, 0);
        }
        bits.setParity(3, beacon406::kSecondGenerationBch);
        return bits.hex(1, 4 * static_cast<int>(message.corrected.size()));
    }
};

} // namespace

std::optional<std::string> rewriteBeaconCode(StandIns& standIns, std::string_view text)
{
    const auto message = beacon406::decodeHex(text);
    if (!message) {
        return std::nullopt;
    }
    const std::string whole =
        standIns.wholeBeaconId(message->hexId23.empty() ? message->hexId : message->hexId23);
    if (message->form == Form::Id && whole.size() > message->hex.size()) {
        // Fifteen digits end inside the vessel's identity, whose stand-in depends on all of it.
        return rewriteBeaconId(standIns, whole).substr(0, message->hex.size());
    }
    Recoder recoder{standIns, *message, BitFields(252)};
    return message->generation == 1 ? recoder.firstGeneration() : recoder.secondGeneration();
}

std::string rewriteBeaconId(StandIns& standIns, std::string_view hex)
{
    auto standIn = rewriteBeaconCode(standIns, hex);
    return standIn ? std::move(*standIn) : standIns.code(hex);
}

std::optional<std::string> rewriteAlertMessages(StandIns& standIns, std::string_view text)
{
    auto messages = sit185::parse(text);
    if (!messages) {
        return std::nullopt;
    }
    std::string out;
    for (sit185::Message& message : *messages) {
        // These may hold a serial number, a registration or the last digits of an MMSI.
        message.beaconType.clear();
        message.reference.clear();
        message.hexId = rewriteBeaconId(standIns, message.hexId);
        message.callSign = standIns.callSign(message.callSign);
        const auto mmsi = Mmsi::parse(message.mmsi);
        message.mmsi = mmsi ? standIns.mmsi(*mmsi).toString() : "";
        for (std::string* words : {&message.remarks, &message.emergency, &message.homing,
                                   &message.activation, &message.title}) {
            *words = rewriteText(standIns, *words);
        }
        out += sit185::write(message);
    }
    return out;
}

} // namespace watchdeck::anonymous
