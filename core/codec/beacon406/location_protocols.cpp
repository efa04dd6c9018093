#include "core/base/language.h"
#include "core/codec/beacon406/generations.h"

#include <array>

namespace watchdeck::beacon406 {
namespace {

/// Where a family of protocols keeps its position. Each field starts with its sign.
struct Layout {
    int south = 0;
    int west = 0;
    std::uint32_t noPosition = 0;
    int stepSeconds = 0;
    int latOffset = 0;
    int lonOffset = 0;
    int maxOffsetMinutes = 0;

    [[nodiscard]] int minuteBits() const { return lonOffset - latOffset - 5; }
};

constexpr Layout kStandard{65, 75, 0x0FFBFF, 900, 113, 123, 30};
constexpr Layout kNational{59, 72, 0x3F81FE0, 120, 113, 120, 3};
constexpr Layout kReturnLink{67, 76, 0x3FDFF, 1800, 115, 124, 15};

struct Protocol {
    std::string_view name;
    BeaconType type;
    const Layout* layout;
};

using enum BeaconType;
/// By code.
constexpr auto kProtocols = std::to_array<Protocol>({
    {"spare", Unknown, nullptr},
    {"spare", Unknown, nullptr},
    {"std_mmsi", Epirb, &kStandard},
    {"std_address", Elt, &kStandard},
    {"std_elt", Elt, &kStandard},
    {"std_operator", Elt, &kStandard},
    {"std_epirb", Epirb, &kStandard},
    {"std_plb", Plb, &kStandard},
    {"nat_elt", Elt, &kNational},
    {"elt_dt", EltDt, &kReturnLink},
    {"nat_epirb", Epirb, &kNational},
    {"nat_plb", Plb, &kNational},
    {"std_ssas", ShipSecurity, &kStandard},
    {"rls", Unknown, &kReturnLink},
    {"std_test", Unknown, &kStandard},
    {"nat_test", Unknown, &kNational},
});

const Protocol& protocolOf(const BitFields& bits)
{
    return kProtocols.at(bits.number(37, 40));
}

void readMmsi(int lastSixDigits, Message& message)
{
    if (lastSixDigits > 999'999) {
        withhold(message, say("the MMSI: the beacon is coded with too many digits"));
        return;
    }
    message.mmsi = Mmsi{static_cast<std::uint32_t>(message.country * 1'000'000 + lastSixDigits)};
}

void readStandardIdentity(const BitFields& bits, Message& message)
{
    if (message.protocol == "std_mmsi") {
        readMmsi(bits.number(41, 60), message);
        message.beaconNumber = std::to_string(bits.number(61, 64));
    } else if (message.shipSecurity) {
        readMmsi(bits.number(41, 60), message);
    } else if (message.protocol == "std_address") {
        message.aircraftAddress = bits.hex(41, 64);
    } else if (message.protocol == "std_operator") {
        message.aircraftOperator = bits.letters(41);
        message.serial = bits.number(56, 64);
    } else if (!message.testProtocol) {
        message.tac = bits.number(41, 50);
        message.serial = bits.number(51, 64);
    }
}

void readReturnLinkIdentity(const BitFields& bits, Message& message)
{
    const bool hasMmsi = bits.all(43, 46, true);
    const int code = bits.number(41, 42);
    const int type = hasMmsi && code == 0 ? 1 : code;
    message.type = std::array{Elt, Epirb, Plb, Unknown}.at(type);
    message.testProtocol = type == 3;
    message.details.push_back(
        {"beacon_type", std::string(std::array{"elt", "epirb", "plb", "test"}.at(type))});
    if (hasMmsi) {
        readMmsi(bits.number(47, 66), message);
        message.beaconNumber = type == 1 ? std::to_string(code) : "";
    } else {
        message.tac = std::array{2000, 1000, 3000, 0}.at(type) + bits.number(43, 52);
        message.serial = bits.number(53, 66);
    }
}

void readTrackingIdentity(const BitFields& bits, Message& message)
{
    message.testProtocol = bits.all(43, 66, false) || bits.all(43, 66, true);
    const int type = bits.number(41, 42);
    if (type == 0) {
        message.aircraftAddress = bits.hex(43, 66);
    } else if (type == 1) {
        message.aircraftOperator = bits.letters(43);
        message.serial = bits.number(58, 66);
    } else if (type == 2) {
        message.tac = bits.number(43, 52);
        message.serial = bits.number(53, 66);
    }
}

bool hasOffsets(const BitFields& bits)
{
    const Protocol& protocol = protocolOf(bits);
    if (protocol.type == EltDt) {
        return bits.number(113, 114) != 0;
    }
    return protocol.layout != &kNational || bits.flag(110);
}

void readTrackingState(const BitFields& bits, Message& message)
{
    constexpr int kCancelledOffset = 0b0'1111'0000;
    message.cancellation =
        bits.number(67, 85) == 0b1'11111010'1'111111010 && bits.number(107, 114) == 0b00111100 &&
        bits.number(115, 123) == kCancelledOffset && bits.number(124, 132) == kCancelledOffset;
    if (message.cancellation) {
        return;
    }
    message.details.push_back({"activation", bits.number(107, 108)});
    message.details.push_back({"altitude_code", bits.number(109, 112)});
    message.details.push_back({"freshness", bits.number(113, 114)});
    if (bits.number(113, 117) == 0 && bits.letters(118) != "ZGA") {
        message.aircraftOperator = bits.letters(118);
    }
}

void readEquipment(const BitFields& bits, Message& message)
{
    const bool returnLink = message.protocol == "rls";
    const int source = returnLink ? 107 : 111;
    message.details.push_back({"internal_source", bits.flag(source)});
    message.details.push_back(
        {"homing", std::string(bits.flag(source + 1) ? "121.5" : "none_or_other")});
    if (returnLink) {
        message.details.push_back({"rls_bits", bits.binary(109, 114)});
    }
}

/// In seconds of arc, away from the equator or the prime meridian.
std::optional<int> offsetAt(const BitFields& bits, const Layout& layout, int sign)
{
    const int last = sign + layout.minuteBits();
    const int minutes = bits.number(sign + 1, last);
    const int fours = bits.number(last + 1, last + 4);
    if (fours == 15 || minutes > layout.maxOffsetMinutes) {
        return std::nullopt;
    }
    return (bits.flag(sign) ? 1 : -1) * (60 * minutes + 4 * fours);
}

void readPosition(const BitFields& bits, const Layout& layout, bool offsets, Message& message)
{
    const auto coarse = [&](int sign, int last) {
        if (&layout != &kNational) {
            return bits.number(sign + 1, last) * layout.stepSeconds;
        }
        return 3600 * bits.number(sign + 1, last - 5) + 120 * bits.number(last - 4, last);
    };
    const int lat = coarse(layout.south, layout.west - 1);
    const int lon = coarse(layout.west, 85);
    const auto north = offsets ? offsetAt(bits, layout, layout.latOffset) : std::nullopt;
    const auto east = offsets ? offsetAt(bits, layout, layout.lonOffset) : std::nullopt;
    if (lat > 90 * 3600 || lon > 180 * 3600 || lat + north.value_or(0) > 90 * 3600) {
        return;
    }
    const auto degrees = [&](int sign, int seconds) {
        return (bits.flag(sign) ? -seconds : seconds) / 3600.0;
    };
    message.position = {degrees(layout.south, lat + north.value_or(0)),
                        degrees(layout.west, lon + east.value_or(0))};
    if (!message.position->isValid()) {
        message.position->lon = wrapLongitude(message.position->lon);
    }
    message.resolutionM = (north && east ? 4 : layout.stepSeconds) * kMetresPerDegree / 3600;
}

} // namespace

bool fitsLocationProtocol(const BitFields& bits)
{
    const Protocol& protocol = protocolOf(bits);
    if (protocol.layout == &kStandard) {
        return bits.number(107, 110) == 0b1101 && !bits.all(114, 118, true) &&
               !bits.all(124, 128, true);
    }
    if (protocol.layout == &kNational) {
        return bits.number(107, 109) == 0b110;
    }
    return protocol.type == EltDt ? bits.number(107, 108) != 3 : bits.number(109, 110) != 0;
}

void readLocationProtocol(const BitFields& bits, bool second, Message& message)
{
    const Protocol& protocol = protocolOf(bits);
    message.protocol = protocol.name;
    message.type = protocol.type;
    message.shipSecurity = protocol.type == ShipSecurity;
    message.testProtocol = protocol.name.ends_with("_test");
    if (protocol.layout == nullptr) {
        message.hexId = bits.hex(26, 85);
        withhold(message, say("identity and position: the protocol code is not in use"));
        return;
    }
    BitFields id = bits;
    id.set(protocol.layout->south, 85, protocol.layout->noPosition);
    message.hexId = id.hex(26, 85);

    if (protocol.layout == &kStandard) {
        readStandardIdentity(bits, message);
    } else if (protocol.layout == &kNational) {
        message.serial = bits.number(41, 58);
    } else {
        (protocol.type == EltDt ? readTrackingIdentity : readReturnLinkIdentity)(bits, message);
    }
    if (second) {
        (protocol.type == EltDt ? readTrackingState : readEquipment)(bits, message);
    }
    if (message.form != Form::Id) {
        readPosition(bits, *protocol.layout, second && hasOffsets(bits), message);
    }
}

} // namespace watchdeck::beacon406
