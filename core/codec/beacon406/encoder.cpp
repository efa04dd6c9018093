#include "core/codec/beacon406/bit_fields.h"
#include "core/codec/beacon406/message.h"

#include <cmath>

namespace watchdeck::beacon406 {
namespace {

/// The nearest quarter of a degree from `sign` to `last`, and what remains from `offset`.
void setStandardAngle(BitFields& bits, double degrees, int sign, int last, int offset)
{
    const auto quarters = std::lround(std::abs(degrees) * 4);
    const auto fours = std::lround(std::abs(degrees) * 900) - 225 * quarters;
    bits.set(sign, sign, degrees < 0);
    bits.set(sign + 1, last, quarters);
    bits.set(offset, offset, fours >= 0);
    bits.set(offset + 1, offset + 5, std::abs(fours) / 15);
    bits.set(offset + 6, offset + 9, std::abs(fours) % 15);
}

void setFineAngle(BitFields& bits, double degrees, int sign, int last)
{
    bits.set(sign, sign, degrees < 0);
    bits.set(sign + 1, last, std::lround(std::abs(degrees) * 32768));
}

} // namespace

std::string encodeFirstGeneration(const EpirbCoding& epirb)
{
    BitFields bits(144);
    bits.set(1, 24, epirb.selfTest ? kSelfTestSync : kNormalSync);
    bits.set(25, 26, 0b10);
    bits.set(27, 36, epirb.mmsi.value / 1'000'000);
    bits.set(37, 40, 0b0010);
    bits.set(41, 60, epirb.mmsi.value % 1'000'000);
    bits.set(61, 64, epirb.beaconNumber);
    bits.set(107, 112, 0b1101'1'1); // Its own receiver, and a homer on 121.5 MHz.
    if (epirb.position) {
        setStandardAngle(bits, epirb.position->lat, 65, 74, 113);
        setStandardAngle(bits, epirb.position->lon, 75, 85, 123);
    } else {
        bits.set(65, 85, 0x0FFBFF);
        bits.set(113, 132, 0b1'00000'1111'1'00000'1111);
    }
    bits.setParity(25, kBch1);
    bits.setParity(107, kBch2);
    return bits.hex(1, 144);
}

std::string encodeSecondGeneration(const EpirbCoding& epirb)
{
    constexpr std::uint64_t kOnes = ~std::uint64_t{0};
    BitFields bits(250);
    bits.set(1, 16, epirb.tac);
    bits.set(17, 30, epirb.serial);
    bits.set(31, 40, epirb.mmsi.value / 1'000'000);
    bits.set(41, 41, 1); // A homer.
    bits.set(43, 43, epirb.testProtocol);
    if (epirb.position) {
        setFineAngle(bits, epirb.position->lat, 44, 66);
        setFineAngle(bits, epirb.position->lon, 67, 90);
    } else {
        bits.set(44, 66, 0b0'1111111'000001111100000);
        bits.set(67, 90, 0b0'11111111'111110000011111);
    }
    bits.set(91, 93, 1); // An MMSI, and no AIS transmitter.
    bits.set(94, 123, epirb.mmsi.value);
    bits.set(124, 137, 10'922);
    bits.set(138, 140, 1); // An EPIRB.
    if (epirb.cancellation) {
        bits.set(155, 200, kOnes);
        bits.set(201, 202, 0b10); // By the user.
    } else {
        bits.set(141, 154, kOnes);
        bits.set(165, 175, epirb.position ? 0 : kOnes); // The age of the fix.
        bits.set(176, 193, kOnes);                      // No altitude and no dilutions.
        bits.set(196, 198, 5);                          // A full battery.
        bits.set(199, 200, epirb.position.has_value());
    }
    bits.setParity(1, kSecondGenerationBch);

    BitFields padded(252);
    padded.set(1, 1, epirb.selfTest);
    padded.set(3, bits.range(1, 250));
    return padded.hex(1, 252);
}

} // namespace watchdeck::beacon406
