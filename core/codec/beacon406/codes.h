#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

/// Cospas-Sarsat 406 MHz beacons, by C/S T.001 (first generation) and T.018 (second).
namespace watchdeck::beacon406 {

/// One bit a byte, in the order of transmission.
using Bits = std::vector<std::uint8_t>;

/// Bits 1 to 24 of a first-generation burst.
inline constexpr std::uint32_t kNormalSync = 0xFFFE2F;
inline constexpr std::uint32_t kSelfTestSync = 0xFFFED0;

/// A shortened, systematic BCH code.
struct Code {
    int dataBits = 0;
    int parityBits = 0;
    std::uint64_t generator = 0;
    int corrects = 0;

    [[nodiscard]] constexpr int length() const { return dataBits + parityBits; }

    /// The parity of these data bits, the first of it highest.
    [[nodiscard]] constexpr std::uint64_t parity(std::span<const std::uint8_t> data) const
    {
        std::uint64_t remainder = 0;
        for (const std::uint8_t bit : data) {
            remainder = remainder << 1 ^ std::uint64_t{bit} << parityBits;
            remainder ^= (remainder >> parityBits) != 0 ? generator : 0;
        }
        return remainder;
    }

    [[nodiscard]] Bits encode(std::span<const std::uint8_t> data) const
    {
        Bits word(data.begin(), data.end());
        const std::uint64_t check = parity(data);
        for (int bit = parityBits - 1; bit >= 0; --bit) {
            word.push_back(check >> bit & 1U);
        }
        return word;
    }
};

inline constexpr Code kBch1{61, 21, 0x26D9E3, 3};
inline constexpr Code kBch2{26, 12, 0x1539, 2};
inline constexpr Code kSecondGenerationBch{202, 48, 0x1C7EB85DF3C97, 6};

/// In capitals. The number of bits must divide by four.
[[nodiscard]] inline std::string hexOf(std::span<const std::uint8_t> bits)
{
    std::string hex;
    for (std::size_t at = 0; at + 4 <= bits.size(); at += 4) {
        hex += "0123456789ABCDEF"[bits[at] << 3 | bits[at + 1] << 2 | bits[at + 2] << 1 |
                                  bits[at + 3]];
    }
    return hex;
}

/// Each arm of a second-generation burst has this many chips, in one second.
inline constexpr int kChips = 38'400;
inline constexpr int kChipsInBit = 256;
inline constexpr int kPreambleChips = 6'400;

enum class Arm { I, Q };

/// The spreading code of one arm, as bits.
[[nodiscard]] inline Bits spreadingCode(Arm arm, bool selfTest)
{
    const std::uint32_t normal = arm == Arm::I ? 0x000001 : 0x1AC1FC;
    const std::uint32_t test = arm == Arm::I ? 0x52C9F0 : 0x3CE928;
    std::uint32_t state = selfTest ? test : normal;
    Bits chips(kChips);
    for (std::uint8_t& chip : chips) {
        chip = state & 1U;
        state = state >> 1 | ((state ^ state >> 18) & 1U) << 22;
    }
    return chips;
}

} // namespace watchdeck::beacon406
