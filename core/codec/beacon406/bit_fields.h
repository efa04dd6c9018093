#pragma once

#include "core/codec/beacon406/codes.h"

#include <string_view>

namespace watchdeck::beacon406 {

/// The text must be hexadecimal digits in capitals.
[[nodiscard]] Bits bitsOf(std::string_view hex);

/// A message's bits, numbered from 1 as the standards do. A range includes both its ends.
class BitFields {
public:
    explicit BitFields(std::size_t count)
        : m_bits(count)
    {
    }

    [[nodiscard]] bool flag(int bit) const { return number(bit, bit) != 0; }
    /// At most 31 bits.
    [[nodiscard]] int number(int first, int last) const;
    [[nodiscard]] bool all(int first, int last, bool value) const;
    [[nodiscard]] std::string binary(int first, int last) const;
    [[nodiscard]] std::string hex(int first, int last) const { return hexOf(range(first, last)); }
    /// Modified Baudot without its padding, six bits a character. An unknown code is `?`.
    [[nodiscard]] std::string baudot(int first, int last) const;
    /// Three letters of five bits.
    [[nodiscard]] std::string letters(int first) const;

    [[nodiscard]] std::span<const std::uint8_t> range(int first, int last) const;
    [[nodiscard]] std::span<std::uint8_t> range(int first, int last);

    void set(int first, int last, std::uint64_t value);
    void set(int first, std::span<const std::uint8_t> bits);
    /// Of the code word that starts at `first`.
    void setParity(int first, const Code& code);

private:
    Bits m_bits;
};

} // namespace watchdeck::beacon406
