#include "core/base/language.h"
#include "core/codec/beacon406/bch.h"
#include "core/codec/beacon406/generations.h"

#include <algorithm>
#include <array>

namespace watchdeck::beacon406 {
namespace {

constexpr int kNoMmsi = 111'111;
constexpr int kNoAisIdentity = 10'922;
constexpr int kFirstSystemTac = 65'521;

/// The fields of an ID in its order, each as its first and last bit in a message.
constexpr auto kIdFields = std::to_array<std::pair<int, int>>({{1, 30}, {43, 43}, {91, 137}});

std::string idOf(const BitFields& bits)
{
    BitFields id(92);
    id.set(1, 1, 1);
    id.set(2, bits.range(31, 40));
    id.set(12, 14, 0b101);
    int at = 15;
    for (const auto& [first, last] : kIdFields) {
        id.set(at, bits.range(first, last));
        at += last - first + 1;
    }
    return id.hex(1, 92);
}

void readVessel(const BitFields& bits, Message& message)
{
    switch (bits.number(91, 93)) {
    case 1:
        if (const int mmsi = bits.number(94, 123); mmsi > 999'999'999) {
            withhold(message, say("the MMSI: the beacon is coded with too many digits"));
        } else if (mmsi != kNoMmsi) {
            message.mmsi = Mmsi{static_cast<std::uint32_t>(mmsi)};
        }
        if (const int ais = bits.number(124, 137); ais != kNoAisIdentity) {
            message.details.push_back({"epirb_ais_last4", ais});
        }
        break;
    case 2:
        message.callSign = bits.baudot(94, 135);
        break;
    case 3:
        message.registration = bits.baudot(94, 135);
        break;
    case 4:
        message.aircraftAddress = bits.hex(94, 117);
        message.aircraftOperator = bits.all(118, 132, false) ? "" : bits.letters(118);
        break;
    case 5:
        message.aircraftOperator = bits.letters(94);
        message.details.push_back({"operator_serial", bits.number(109, 120)});
        break;
    default:
        break;
    }
}

/// Fifteen digits end inside the vessel's identity.
void readIdentity(const BitFields& bits, bool whole, Message& message)
{
    message.generation = 2;
    message.protocol = "sgb";
    const std::string id = idOf(bits);
    message.hexId = id.substr(0, 15);
    message.tac = bits.number(1, 16);
    message.serial = bits.number(17, 30);
    message.country = bits.number(31, 40);
    message.testProtocol = bits.flag(43);
    message.calibration = *message.tac >= kFirstSystemTac;
    message.type = message.calibration ? BeaconType::System : BeaconType::Unknown;
    message.details.push_back({"test", message.testProtocol});
    message.details.push_back({"vessel_id_type", bits.number(91, 93)});
    if (whole) {
        message.hexId23 = id;
        readVessel(bits, message);
    } else if (bits.number(91, 93) != 0) {
        withhold(message, say("the vessel's identity: it needs all 23 digits of the ID"));
    }
}

Result<Message> decodeId(std::string_view hex)
{
    BitFields id(92);
    id.set(1, bitsOf(hex));
    if (!id.flag(1) || id.number(12, 14) != 0b101) {
        return fail("{} has 23 digits but lacks the fixed bits of a second-generation ID", hex);
    }
    BitFields bits(137);
    bits.set(31, id.range(2, 11));
    int at = 15;
    for (const auto& [first, last] : kIdFields) {
        bits.set(first, id.range(at, at + last - first));
        at += last - first + 1;
    }
    Message message;
    readIdentity(bits, hex.size() == 23, message);
    return message;
}

void readPosition(const BitFields& bits, Message& message)
{
    const auto angle = [&](int sign, int last) {
        const int steps = bits.number(sign + 1, last);
        return (bits.flag(sign) ? -steps : steps) / 32768.0;
    };
    if (const Position position{angle(44, 66), angle(67, 90)}; position.isValid()) {
        message.position = position;
        message.resolutionM = kMetresPerDegree / 32768;
    }
}

void readRotatingField(const BitFields& bits, Message& message)
{
    const auto number = [&](std::string_view key, int first, int last) {
        message.details.push_back({key, bits.number(first, last)});
    };
    const auto flag = [&](std::string_view key, int bit) {
        message.details.push_back({key, bits.flag(bit)});
    };
    const int field = bits.number(155, 158);
    number("rotating_field", 155, 158);
    if (field <= 1 && !bits.all(176, 185, true)) {
        message.details.push_back({"altitude_m", 16 * bits.number(176, 185) - 400});
    }
    switch (field) {
    case 0:
        number("elapsed_h", 159, 164);
        number("fix_age_min", 165, 175);
        number("hdop_code", 186, 189);
        number("vdop_code", 190, 193);
        number("activation", 194, 195);
        number("battery_code", 196, 198);
        number("gnss_status", 199, 200);
        break;
    case 1:
        if (!bits.all(159, 175, true)) {
            number("fix_time_s", 159, 175);
        }
        number("trigger", 186, 189);
        number("gnss_status", 190, 191);
        number("flight_battery_code", 192, 193);
        break;
    case 2:
        flag("rls_accepts_automatic", 161);
        flag("rls_accepts_manual", 162);
        number("rls_provider", 167, 169);
        flag("rls_received_automatic", 170);
        flag("rls_received_manual", 171);
        number("rls_echo", 172, 191);
        break;
    case 4:
        number("rls_provider", 159, 161);
        number("question_set", 162, 166);
        flag("rls_received_automatic", 167);
        message.details.push_back({"answer_bits", bits.binary(170, 202)});
        break;
    case 15:
        // Both of its marks, since a false cancellation would lose a distress.
        message.cancellation = bits.all(141, 154, false) && bits.all(159, 200, true);
        number("deactivation", 201, 202);
        break;
    default:
        message.details.push_back({"rotating_hex", bits.hex(159, 202)});
    }
}

void readMessage(const BitFields& bits, Message& message)
{
    using enum BeaconType;
    readIdentity(bits, true, message);
    const int type = bits.number(138, 140);
    message.type = std::array{Elt, Epirb, Plb, EltDt, Unknown, Unknown, Unknown, System}.at(type);
    message.calibration = message.calibration || message.type == System;
    constexpr std::array kTypes{"elt",   "epirb", "plb",   "elt_dt",
                                "spare", "spare", "spare", "system"};
    message.details.push_back({"beacon_type", std::string(kTypes.at(type))});
    message.details.push_back({"homing_active", bits.flag(41)});
    message.details.push_back({"rls", bits.flag(42)});
    readPosition(bits, message);
    readRotatingField(bits, message);
}

bool hasFixedBits(const BitFields& bits)
{
    return bits.all(141, 154, true) || bits.all(141, 154, false);
}

/// Some programs put the two spare bits last. The code is cyclic, so such a message can pass its
/// check with every field out of place, and only the fixed bits tell the two ways apart.
bool isPaddedAtEnd(const Bits& given)
{
    BitFields bits(252);
    bits.set(1, given);
    return bits.all(251, 252, false) && bits.all(141, 154, true) && !bits.all(155, 156, true) &&
           kSecondGenerationBch.parity(bits.range(1, 250)) == 0;
}

} // namespace

Result<Message> decodeSecondGeneration(std::string_view hex)
{
    if (hex.size() <= 23) {
        return decodeId(hex);
    }
    Bits given = bitsOf(hex);
    if (hex.size() == 63 && isPaddedAtEnd(given)) {
        std::ranges::rotate(given, given.end() - 2);
    }
    BitFields bits(250);
    bits.set(1, std::span(given).subspan(2));

    Message message;
    message.selfTest = given[0] == 1 && given[1] == 0;
    if (message.selfTest) {
        message.details.push_back({"self_test", true});
    }
    if (hex.size() == 51) {
        if (!hasFixedBits(bits)) {
            return fail("bits 141 to 154 are not all ones or all zeros, and 51 digits have no "
                        "parity to correct them; check the digits");
        }
        message.form = Form::MessageNoBch;
        bits.setParity(1, kSecondGenerationBch);
        message.details.push_back({"bch", bits.hex(203, 250)});
    } else {
        const auto errors = correct(kSecondGenerationBch, bits.range(1, 250));
        if (!errors || (*errors > 0 && !hasFixedBits(bits))) {
            return fail("the message has more than 6 errors, so identity and position are "
                        "withheld; check the digits");
        }
        message.form = Form::Message;
        message.bitsCorrected = *errors;
        message.atCorrectionLimit = *errors == kSecondGenerationBch.corrects;
        message.details.push_back({"bch_ok", true});
        message.details.push_back({"bch_errors", *errors});
        std::ranges::copy(bits.range(1, 250), given.begin() + 2);
        message.corrected = hexOf(given);
    }
    if (bits.all(1, 202, false)) {
        return fail("bits 1 to 202 are all zero, which is no beacon's message");
    }
    readMessage(bits, message);
    return message;
}

} // namespace watchdeck::beacon406
