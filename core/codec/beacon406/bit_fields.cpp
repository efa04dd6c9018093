#include "core/codec/beacon406/bit_fields.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::beacon406 {
namespace {

/// By code.
constexpr std::string_view kBaudot =
    R"(?5?9??????4?80??3????6?/-2??71???T?O HNM?LRGIPCVEZDBSYFXAWJ?UQK?)";
static_assert(kBaudot.size() == 64);

} // namespace

Bits bitsOf(std::string_view hex)
{
    Bits bits;
    bits.reserve(4 * hex.size());
    for (const char digit : hex) {
        const int value = digit <= '9' ? digit - '0' : digit - 'A' + 10;
        for (int bit = 3; bit >= 0; --bit) {
            bits.push_back(value >> bit & 1);
        }
    }
    return bits;
}

int BitFields::number(int first, int last) const
{
    int value = 0;
    for (const std::uint8_t bit : range(first, last)) {
        value = value << 1 | bit;
    }
    return value;
}

bool BitFields::all(int first, int last, bool value) const
{
    return std::ranges::all_of(range(first, last), [&](auto bit) { return (bit != 0) == value; });
}

std::string BitFields::binary(int first, int last) const
{
    std::string digits;
    for (const std::uint8_t bit : range(first, last)) {
        digits += bit != 0 ? '1' : '0';
    }
    return digits;
}

std::string BitFields::baudot(int first, int last) const
{
    std::string text;
    for (int at = first; at < last; at += 6) {
        text += kBaudot.at(number(at, at + 5));
    }
    return std::string(trim(text));
}

std::string BitFields::letters(int first) const
{
    std::string text;
    for (int at = first; at < first + 15; at += 5) {
        text += kBaudot.at(32 + number(at, at + 4));
    }
    return std::string(trim(text));
}

std::span<const std::uint8_t> BitFields::range(int first, int last) const
{
    return std::span(m_bits).subspan(first - 1, last - first + 1);
}

std::span<std::uint8_t> BitFields::range(int first, int last)
{
    return std::span(m_bits).subspan(first - 1, last - first + 1);
}

void BitFields::set(int first, int last, std::uint64_t value)
{
    for (int bit = last; bit >= first; --bit, value >>= 1) {
        m_bits.at(bit - 1) = value & 1U;
    }
}

void BitFields::set(int first, std::span<const std::uint8_t> bits)
{
    std::ranges::copy(bits, m_bits.begin() + first - 1);
}

void BitFields::setParity(int first, const Code& code)
{
    const int parity = first + code.dataBits;
    set(parity, parity + code.parityBits - 1, code.parity(range(first, parity - 1)));
}

} // namespace watchdeck::beacon406
