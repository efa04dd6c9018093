#include "core/codec/ais/decoder.h"

#include "core/codec/ais/bits.h"
#include "core/codec/ais/link_management.h"

#include <cmath>

namespace watchdeck::ais {

namespace {

/// The fewest bits accepted, by type. Real stations leave off spare bits and the radio state;
/// anything shorter is noise that happened to pass a checksum.
constexpr std::array<int, 28> kLeastBits{0,  149, 149, 149, 149, 420, 88, 70, 56,  148,
                                         70, 149, 72,  70,  40,  88,  92, 80, 148, 305,
                                         70, 268, 145, 154, 154, 40,  60, 95};

constexpr int kRestOfText = Bits::kMaxCharacters;

template <class Number>
std::optional<Number> below(Number value, Number limit)
{
    return value < limit ? std::optional(value) : std::nullopt;
}

std::optional<int> unlessZero(int value)
{
    return value != 0 ? std::optional(value) : std::nullopt;
}

Mmsi mmsiAt(const Bits& bits, int offset)
{
    return {static_cast<std::uint32_t>(bits.number(offset, 30))};
}

/// Longitude, then latitude one bit narrower. "Not available" is out of range, like damage.
std::optional<Position> positionAt(const Bits& bits, int offset, int width, double perDegree)
{
    const Position position{bits.signedNumber(offset + width, width - 1) / perDegree,
                            bits.signedNumber(offset, width) / perDegree};
    return position.isValid() ? std::optional(rounded(position)) : std::nullopt;
}

void readFix(const Bits& bits, int offset, Message& message)
{
    message.accurate = bits.flag(offset);
    message.position = positionAt(bits, offset + 1, 28, 600000);
}

/// Speed, fix, course, heading and second lie in the same order for classes A and B.
void readMotion(const Bits& bits, int offset, Message& message)
{
    message.speedKn = below(bits.number(offset, 10) / 10.0, 102.25);
    readFix(bits, offset + 10, message);
    message.courseDeg = below(bits.number(offset + 66, 12) / 10.0, 360.0);
    message.headingDeg = below(bits.number(offset + 78, 9), 360);
    message.second = below(bits.number(offset + 87, 6), 60);
}

std::optional<Dimensions> dimensionsAt(const Bits& bits, int offset)
{
    if (bits.number(offset, 30) == 0) {
        return std::nullopt;
    }
    return Dimensions{bits.number(offset, 9), bits.number(offset + 9, 9),
                      bits.number(offset + 18, 6), bits.number(offset + 24, 6)};
}

void readClassA(const Bits& bits, Message& message)
{
    message.status = bits.number(38, 4);
    if (const int turn = bits.signedNumber(42, 8); turn != -128) {
        message.turnDirection = (turn > 0 ? 1 : 0) - (turn < 0 ? 1 : 0);
        if (std::abs(turn) < 127) {
            message.turnDegPerMin = std::round(turn * std::abs(turn) / (4.733 * 4.733) * 100) / 100;
        }
    }
    readMotion(bits, 50, message);
    message.manoeuvre = unlessZero(bits.number(143, 2));
    message.raim = bits.flag(148);
}

void readBaseStation(const Bits& bits, Message& message)
{
    if (const int second = bits.number(72, 6); second < 60) {
        message.time = makeTime(bits.number(38, 14), bits.number(52, 4), bits.number(56, 5),
                                bits.number(61, 5), bits.number(66, 6), second);
    }
    readFix(bits, 78, message);
    message.epfd = unlessZero(bits.number(134, 4));
    message.raim = bits.flag(148);
}

std::string etaAt(const Bits& bits, int offset)
{
    const int month = bits.number(offset, 4);
    const int day = bits.number(offset + 4, 5);
    const int hour = bits.number(offset + 9, 5);
    const int minute = bits.number(offset + 14, 6);
    if (month < 1 || month > 12 || day < 1) {
        return {};
    }
    return hour < 24 && minute < 60
               ? fmt::format("{:02}-{:02} {:02}:{:02}", month, day, hour, minute)
               : fmt::format("{:02}-{:02}", month, day);
}

void readVoyage(const Bits& bits, Message& message)
{
    message.imo = unlessZero(bits.number(40, 30));
    message.callSign = bits.text(70, 7);
    message.name = bits.text(112, 20);
    message.shipType = unlessZero(bits.number(232, 8));
    message.dimensions = dimensionsAt(bits, 240);
    message.epfd = unlessZero(bits.number(270, 4));
    message.eta = etaAt(bits, 274);
    if (const int draught = bits.number(294, 8); draught != 0) {
        message.draughtM = draught / 10.0;
    }
    message.destination = bits.text(302, 20);
}

void readAircraft(const Bits& bits, Message& message)
{
    message.altitudeM = below(bits.number(38, 12), 4095);
    message.speedKn = below<double>(bits.number(50, 10), 1023);
    readFix(bits, 60, message);
    message.courseDeg = below(bits.number(116, 12) / 10.0, 360.0);
    message.second = below(bits.number(128, 6), 60);
    message.raim = bits.flag(147);
}

void readExtendedClassB(const Bits& bits, Message& message)
{
    readMotion(bits, 46, message);
    message.name = bits.text(143, 20);
    message.shipType = unlessZero(bits.number(263, 8));
    message.dimensions = dimensionsAt(bits, 271);
    message.epfd = unlessZero(bits.number(301, 4));
    message.raim = bits.flag(305);
}

void readAid(const Bits& bits, Message& message)
{
    message.aidType = unlessZero(bits.number(38, 5));
    bits.appendText(message.name, 43, 20);
    if (message.name.size() == 20) {
        bits.appendText(message.name, 272, 14);
    }
    message.name.erase(message.name.find_last_not_of(' ') + 1);
    readFix(bits, 163, message);
    message.dimensions = dimensionsAt(bits, 219);
    message.epfd = unlessZero(bits.number(249, 4));
    message.second = below(bits.number(253, 6), 60);
    message.offPosition = bits.flag(259);
    message.raim = bits.flag(268);
    message.virtualAid = bits.flag(269);
}

Result<void> readStatic(const Bits& bits, Message& message)
{
    const int part = bits.number(38, 2);
    if (part > 1) {
        return fail("AIS type 24 has no part {}", part);
    }
    message.part = part == 0 ? 'A' : 'B';
    if (part == 0) {
        message.name = bits.text(40, 20);
        return {};
    }
    message.shipType = unlessZero(bits.number(40, 8));
    message.vendor = bits.text(48, 3);
    message.callSign = bits.text(90, 7);
    if (message.mmsi.value / 10'000'000 != 98) {
        message.dimensions = dimensionsAt(bits, 132);
    } else if (bits.number(132, 30) != 0) {
        message.motherShip = mmsiAt(bits, 132);
    }
    return {};
}

void readLongRange(const Bits& bits, Message& message)
{
    message.accurate = bits.flag(38);
    message.raim = bits.flag(39);
    message.status = bits.number(40, 4);
    message.position = positionAt(bits, 44, 18, 600);
    message.speedKn = below<double>(bits.number(79, 6), 63);
    message.courseDeg = below<double>(bits.number(85, 9), 360);
}

Binary binaryBetween(const Bits& bits, int start, int end, bool identified)
{
    Binary binary;
    if (identified) {
        binary.dac = bits.number(start, 10);
        binary.fid = bits.number(start + 10, 6);
        start += 16;
    }
    binary.bitCount = end - start;
    binary.bytes = bits.bytes(start, binary.bitCount);
    return binary;
}

Result<void> readSlotBinary(const Bits& bits, Message& message)
{
    const bool addressed = bits.flag(38);
    const bool identified = bits.flag(39);
    const int start = addressed ? 70 : 40;
    const int end = bits.size() - (message.type == 26 ? 20 : 0); // Less the radio state.
    if (end < start + (identified ? 16 : 0)) {
        return fail("AIS type {} is too short for its header: {} bits", message.type, bits.size());
    }
    if (addressed) {
        message.addressee = mmsiAt(bits, 40);
    }
    message.binary = binaryBetween(bits, start, end, identified);
    return {};
}

Result<void> readBody(const Bits& bits, Message& message)
{
    switch (message.type) {
    case 1:
    case 2:
    case 3:
        readClassA(bits, message);
        break;
    case 4:
    case 11:
        readBaseStation(bits, message);
        break;
    case 5:
        readVoyage(bits, message);
        break;
    case 6:
        message.addressee = mmsiAt(bits, 40);
        message.binary = binaryBetween(bits, 72, bits.size(), true);
        break;
    case 8:
        message.binary = binaryBetween(bits, 40, bits.size(), true);
        break;
    case 9:
        readAircraft(bits, message);
        break;
    case 10:
        message.addressee = mmsiAt(bits, 40);
        break;
    case 12:
        message.addressee = mmsiAt(bits, 40);
        message.text = bits.text(72, kRestOfText);
        break;
    case 14:
        message.text = bits.text(40, kRestOfText);
        break;
    case 17:
        message.position = positionAt(bits, 40, 18, 600);
        message.binary = binaryBetween(bits, 80, bits.size(), false);
        break;
    case 18:
        readMotion(bits, 46, message);
        message.carrierSense = bits.flag(141);
        message.raim = bits.flag(147);
        break;
    case 19:
        readExtendedClassB(bits, message);
        break;
    case 21:
        readAid(bits, message);
        break;
    case 24:
        return readStatic(bits, message);
    case 25:
    case 26:
        return readSlotBinary(bits, message);
    case 27:
        readLongRange(bits, message);
        break;
    default:
        message.details = readLinkManagement(bits, message.type);
    }
    return {};
}

} // namespace

Result<void> decode(std::string_view payload, int fillBits, Message& message)
{
    const Bits bits(payload, fillBits);
    if (!bits.isValid()) {
        return payload.size() > Bits::kMaxCharacters
                   ? fail("the AIS payload is longer than {} characters", Bits::kMaxCharacters)
                   : fail("the AIS payload holds a character outside the six-bit alphabet");
    }
    if (bits.size() < 38) {
        return fail("the AIS payload is too short: {} bits", bits.size());
    }
    message.type = bits.number(0, 6);
    if (message.type < 1 || message.type > 27) {
        return fail("there is no AIS message type {}", message.type);
    }
    if (bits.size() < kLeastBits[static_cast<std::size_t>(message.type)]) {
        return fail("AIS type {} is too short: {} bits", message.type, bits.size());
    }
    message.repeat = bits.number(6, 2);
    message.mmsi = mmsiAt(bits, 8);
    return readBody(bits, message);
}

} // namespace watchdeck::ais
