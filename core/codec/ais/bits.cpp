#include "core/codec/ais/bits.h"

#include <algorithm>

namespace watchdeck::ais {

namespace {

constexpr std::uint8_t kInvalid = 64;

constexpr auto kSixBits = [] {
    std::array<std::uint8_t, 256> values{};
    values.fill(kInvalid);
    for (std::uint8_t value = 0; value < 64; ++value) {
        values.at(value + (value < 40 ? 48U : 56U)) = value;
    }
    return values;
}();

} // namespace

Bits::Bits(std::string_view payload, int fillBits)
{
    if (payload.size() > kMaxCharacters) {
        return;
    }
    m_size = std::max(0, static_cast<int>(payload.size()) * 6 - fillBits);
    unsigned seen = 0;
    const auto sixBits = [&](char c) {
        const unsigned value = kSixBits[static_cast<unsigned char>(c)];
        seen |= value;
        return value;
    };
    auto* word = m_words.data();
    for (; payload.size() >= 5; payload.remove_prefix(5)) {
        *word++ = sixBits(payload[0]) << 24 | sixBits(payload[1]) << 18 |
                  sixBits(payload[2]) << 12 | sixBits(payload[3]) << 6 | sixBits(payload[4]);
    }
    word[0] = word[1] = 0;
    for (std::size_t at = 0; at < payload.size(); ++at) {
        *word |= sixBits(payload[at]) << (24 - 6 * at);
    }
    m_valid = (seen & kInvalid) == 0;
}

void Bits::appendText(std::string& out, int offset, int characters) const
{
    for (; characters > 0; --characters, offset += 6) {
        const int value = number(offset, 6);
        if (value == 0) {
            return;
        }
        out += static_cast<char>(value < 32 ? value + 64 : value);
    }
}

std::string Bits::text(int offset, int characters) const
{
    // Padding is skipped first, so that a short name stays within the string's own storage.
    while (characters > 0 && number(offset + (characters - 1) * 6, 6) == ' ') {
        --characters;
    }
    std::string out;
    appendText(out, offset, characters);
    out.erase(out.find_last_not_of(' ') + 1);
    return out;
}

std::string Bits::bytes(int offset, int width) const
{
    std::string out;
    for (; width > 0; width -= 8, offset += 8) {
        const int taken = std::min(width, 8);
        out += static_cast<char>(number(offset, taken) << (8 - taken));
    }
    return out;
}

} // namespace watchdeck::ais
