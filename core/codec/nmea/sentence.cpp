#include "core/codec/nmea/sentence.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

namespace watchdeck::nmea {

namespace {

constexpr auto kNone = std::string_view::npos;

// Every byte of every feed passes through here, so text is examined eight bytes at a time.
using Word = std::uint64_t;
static_assert(std::endian::native == std::endian::little);

Word wordAt(std::string_view text, std::size_t at)
{
    Word word = 0;
    std::memcpy(&word, text.data() + at, sizeof word);
    return word;
}

/// The top bit of each byte that is `c`.
Word matches(Word word, char c)
{
    constexpr Word ones = 0x0101010101010101;
    constexpr Word low = ones * 0x7F;
    word ^= ones * static_cast<unsigned char>(c);
    return ~(((word & low) + low) | word | low);
}

/// Moves `at` back over words that hold no start character, and returns their checksum.
unsigned skipBack(std::string_view text, std::size_t from, std::size_t& at)
{
    Word sum = 0;
    for (; at - from >= sizeof(Word); at -= sizeof(Word)) {
        const Word word = wordAt(text, at - sizeof(Word));
        if ((matches(word, '$') | matches(word, '!')) != 0) {
            break;
        }
        sum ^= word;
    }
    sum ^= sum >> 32;
    sum ^= sum >> 16;
    return (sum ^ sum >> 8) & 0xFF;
}

/// Any two characters may be the talker (`=I` is in service); letters or digits follow.
bool startsWithAddress(std::string_view body)
{
    const auto isPlain = [](char c) { return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); };
    const std::string_view address = body.substr(0, body.substr(0, 16).find(','));
    return address.size() >= 3 && address.size() < 16 && address[0] > ' ' && address[1] > ' ' &&
           std::ranges::all_of(address.substr(2), isPlain);
}

} // namespace

unsigned checksum(std::string_view bytes)
{
    unsigned sum = 0;
    for (const char c : bytes) {
        sum ^= static_cast<unsigned char>(c);
    }
    return sum;
}

std::optional<unsigned> writtenChecksum(std::string_view text)
{
    const auto digit = [](char c) {
        const auto decimal = static_cast<unsigned>(c - '0');
        const auto letter = static_cast<unsigned>((c | 0x20) - 'a');
        if (decimal < 10) {
            return decimal;
        }
        return letter < 6 ? letter + 10 : 256;
    };
    const unsigned value = text.size() < 2 ? 256 : digit(text[0]) << 4 | digit(text[1]);
    return value < 256 ? std::optional(value) : std::nullopt;
}

std::optional<Found> findSentence(std::string_view text)
{
    // Working back from each checksum finds the start that it belongs to, however many broken
    // starts come before.
    for (std::size_t from = 0, star = text.find('*'); star != kNone;
         from = star + 1, star = text.find('*', from)) {
        const auto written = writtenChecksum(text.substr(star + 1));
        if (!written) {
            continue;
        }
        std::size_t at = star;
        unsigned sum = *written ^ skipBack(text, from, at);
        while (at-- > from) {
            const char c = text[at];
            if (sum == 0 && (c == '$' || c == '!')) {
                const std::string_view body = text.substr(at + 1, star - at - 1);
                if (startsWithAddress(body)) {
                    return Found{text.substr(0, at), body, text.substr(star + 3)};
                }
            }
            sum ^= static_cast<unsigned char>(c);
        }
    }
    return std::nullopt;
}

Error diagnose(std::string_view text)
{
    const auto start = text.find_first_of("$!");
    if (start == kNone) {
        return {say("not an NMEA sentence: \"{}\"", printable(trim(text), 40))};
    }
    text.remove_prefix(start + 1);
    const std::string address = printable(text.substr(0, text.find_first_of(",*")), 10);
    const auto star = text.find('*');
    const auto written = star == kNone ? std::nullopt : writtenChecksum(text.substr(star + 1));
    if (!written) {
        return {say("{} is cut short or has no checksum", address)};
    }
    const unsigned actual = checksum(text.substr(0, star));
    if (actual == *written) {
        return {say("\"{}\" is not the address of a sentence", address)};
    }
    return {say("{} has checksum {:02X}, but its contents give {:02X}", address, *written, actual)};
}

Fields::Fields(std::string_view body)
    : m_body(body)
{
    std::size_t count = 0;
    const auto endField = [&](std::size_t at) {
        if (count < kMaxFields) {
            m_starts[++count] = static_cast<unsigned>(at + 1);
        }
    };
    std::size_t at = 0;
    for (; at + sizeof(Word) <= body.size(); at += sizeof(Word)) {
        for (Word commas = matches(wordAt(body, at), ','); commas != 0; commas &= commas - 1) {
            endField(at + static_cast<std::size_t>(std::countr_zero(commas)) / 8);
        }
    }
    for (; at < body.size(); ++at) {
        if (body[at] == ',') {
            endField(at);
        }
    }
    endField(body.size());
    m_size = count;
}

} // namespace watchdeck::nmea
