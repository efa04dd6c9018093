#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/beacon406/generations.h"

#include <algorithm>
#include <array>

namespace watchdeck::beacon406 {
namespace {

using Names = std::initializer_list<std::string_view>;

constexpr auto kNaturesAtSea = std::to_array<std::string_view>(
    {phrase("unspecified distress"), phrase("fire or explosion"), phrase("flooding"),
     phrase("collision"), phrase("grounding"), phrase("listing, in danger of capsizing"),
     phrase("sinking"), phrase("disabled and adrift"), phrase("abandoning ship")});
constexpr auto kOtherNatures = std::to_array<std::string_view>(
    {phrase("fire"), phrase("medical help needed"), phrase("disabled")});

std::string nameAt(Names names, int index)
{
    return std::string(names.begin()[index]);
}

void readMaritime(const BitFields& bits, Message& message)
{
    const std::string identity = bits.baudot(40, 75);
    if (identity.size() == 6 && isDigits(identity)) {
        message.mmsi = Mmsi{static_cast<std::uint32_t>(std::int64_t{message.country} * 1'000'000 +
                                                       *parseInteger(identity))};
    } else {
        message.callSign = identity;
    }
}

void readCallSign(const BitFields& bits, Message& message)
{
    std::string sign = bits.baudot(40, 63);
    for (int at = 64; at < 76; at += 4) {
        sign += std::string_view("0123456789 ?????").at(bits.number(at, at + 3));
    }
    message.callSign = trim(sign);
}

void readSerial(const BitFields& bits, Message& message)
{
    using enum BeaconType;
    const int type = bits.number(40, 42);
    message.type = std::array{Elt, Elt, Epirb, Elt, Epirb, Unknown, Plb, Unknown}.at(type);
    message.details.push_back(
        {"serial_type", nameAt({"elt", "elt_operator", "epirb_float_free", "elt_address",
                                "epirb_non_float_free", "spare", "plb", "spare"},
                               type)});
    if (type == 0b011) {
        message.aircraftAddress = bits.hex(44, 67);
        message.beaconNumber = std::to_string(bits.number(68, 73));
    } else if (type == 0b001) {
        message.aircraftOperator = bits.baudot(44, 61);
        message.serial = bits.number(62, 73);
    } else if (message.type != Unknown) {
        message.serial = bits.number(44, 63);
    }
    if (bits.flag(43)) {
        message.tac = bits.number(74, 83);
    }
}

std::string natureOf(const BitFields& bits, BeaconType type)
{
    if (type == BeaconType::Epirb) {
        const int code = bits.number(109, 112);
        return code > 8 ? "" : std::string(kNaturesAtSea.at(code));
    }
    std::string words;
    for (int bit = 109; bit <= 111; ++bit) {
        if (bits.flag(bit)) {
            words += words.empty() ? "" : ", ";
            words += kOtherNatures.at(bit - 109);
        }
    }
    return words;
}

void readEmergency(const BitFields& bits, Message& message)
{
    message.details.push_back({"auto_activation", bits.flag(108)});
    if (bits.flag(107)) {
        message.details.push_back({"emergency_bits", bits.binary(109, 112)});
        message.nature = natureOf(bits, message.type);
    }
}

void readPosition(const BitFields& bits, Message& message)
{
    message.details.push_back({"internal_source", bits.flag(107)});
    const auto angle = [&](int sign, int last) {
        const int minutes = 60 * bits.number(sign + 1, last - 4) + 4 * bits.number(last - 3, last);
        return (bits.flag(sign) ? -minutes : minutes) / 60.0;
    };
    const Position position{angle(108, 119), angle(120, 132)};
    if (position.isValid() && !bits.all(116, 119, true) && !bits.all(129, 132, true)) {
        message.position = position;
        message.resolutionM = 4 * kMetresPerNm;
    }
}

} // namespace

std::string natureWords(std::string_view nature)
{
    if (std::ranges::count(kNaturesAtSea, nature) > 0) {
        return translated(nature);
    }
    std::string words;
    for (const std::string_view part : split(nature, ',')) {
        if (std::ranges::count(kOtherNatures, trim(part)) == 0) {
            return std::string(nature);
        }
        words.append(words.empty() ? "" : ", ").append(translated(trim(part)));
    }
    return words;
}

void readUserProtocol(const BitFields& bits, bool second, Message& message)
{
    const int code = bits.number(37, 39);
    message.protocol = nameAt({"user_orbitography", "user_aviation", "user_maritime", "user_serial",
                               "user_national", "spare", "user_call_sign", "user_test"},
                              code);
    switch (code) {
    case 0b001:
        message.type = BeaconType::Elt;
        message.registration = bits.baudot(40, 81);
        message.beaconNumber = std::to_string(bits.number(82, 83));
        break;
    case 0b010:
    case 0b110:
        message.type = BeaconType::Epirb;
        (code == 0b010 ? readMaritime : readCallSign)(bits, message);
        message.beaconNumber = bits.baudot(76, 81);
        break;
    case 0b011:
        readSerial(bits, message);
        break;
    case 0b111:
        message.testProtocol = true;
        break;
    case 0b000:
        message.type = BeaconType::System;
        message.calibration = true;
        message.withheld.clear();
        return;
    default:
        return;
    }
    if (!message.testProtocol) {
        message.details.push_back(
            {"homing", nameAt({"none", "121.5", "sart", "other"}, bits.number(84, 85))});
        if (message.form == Form::Short) {
            readEmergency(bits, message);
        }
    }
    if (second) {
        readPosition(bits, message);
    }
}

} // namespace watchdeck::beacon406
