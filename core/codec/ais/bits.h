#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace watchdeck::ais {

/// The bits of one message, most significant first.
class Bits {
public:
    /// Five slots, the most that a station may send, are 178 characters.
    static constexpr std::size_t kMaxCharacters = 256;

    Bits(std::string_view payload, int fillBits);

    /// False if the payload is too long or holds a character outside the six-bit alphabet.
    [[nodiscard]] bool isValid() const { return m_valid; }
    [[nodiscard]] int size() const { return m_size; }
    [[nodiscard]] bool has(int offset, int width) const { return offset + width <= m_size; }

    /// Up to 30 bits. A field that is not wholly present reads as 0.
    [[nodiscard]] int number(int offset, int width) const
    {
        if (!has(offset, width)) {
            return 0;
        }
        const auto at = static_cast<std::size_t>(offset) / 30;
        const std::uint64_t pair = std::uint64_t{m_words[at]} << 34 | std::uint64_t{m_words[at + 1]}
                                                                          << 4;
        return static_cast<int>(pair << (offset % 30) >> (64 - width));
    }

    [[nodiscard]] int signedNumber(int offset, int width) const
    {
        const int sign = 1 << (width - 1);
        return (number(offset, width) ^ sign) - sign;
    }

    [[nodiscard]] bool flag(int offset) const { return number(offset, 1) != 0; }

    /// Appends the six-bit characters that are present, up to the first `@`.
    void appendText(std::string& out, int offset, int characters) const;
    /// The same, without trailing blanks.
    [[nodiscard]] std::string text(int offset, int characters) const;
    [[nodiscard]] std::string bytes(int offset, int width) const;

private:
    /// Five characters in each. Only those that number() can reach are set.
    std::array<std::uint32_t, kMaxCharacters / 5 + 2> m_words;
    int m_size = 0;
    bool m_valid = false;
};

} // namespace watchdeck::ais
