#include "core/codec/sms/pdu.h"

#include "core/base/text.h"

#include <array>

namespace watchdeck::sms {
namespace {

constexpr std::size_t kMaxDigits = 20;
constexpr unsigned kHasHeader = 0x40;

/// Past the end it gives zeros, and remembers that it did.
struct Reader {
    std::string_view rest;
    bool isCutShort = false;

    std::string_view bytes(std::size_t count)
    {
        isCutShort = isCutShort || count > rest.size();
        const std::string_view taken = rest.substr(0, count);
        rest.remove_prefix(taken.size());
        return taken;
    }

    unsigned byte()
    {
        const std::string_view taken = bytes(1);
        return taken.empty() ? 0 : static_cast<unsigned char>(taken.front());
    }
};

/// Digits are stored two to a byte, the first in the low half.
std::string swapPairs(std::string digits)
{
    for (std::size_t at = 0; at + 1 < digits.size(); at += 2) {
        std::swap(digits[at], digits[at + 1]);
    }
    return digits;
}

std::optional<Time> readTime(Reader& in)
{
    std::array<int, 6> field{};
    bool isDecimal = true;
    for (int& value : field) {
        const unsigned byte = in.byte();
        isDecimal = isDecimal && (byte & 15) < 10 && byte >> 4 < 10;
        value = static_cast<int>((byte & 15) * 10 + (byte >> 4));
    }
    const unsigned zone = in.byte();
    const Duration ahead = 15min * static_cast<int>((zone & 7) * 10 + (zone >> 4));
    const auto local = makeTime(2000 + field[0], field[1], field[2], field[3], field[4], field[5]);
    if (!local || !isDecimal) {
        return std::nullopt;
    }
    return (zone & 8) != 0 ? *local + ahead : *local - ahead;
}

/// 3GPP 23.038, 4: the general groups without compression, and the group of message classes.
bool isEightBit(unsigned coding)
{
    return (coding & 0xAC) == 0x04 || (coding & 0xFC) == 0xF4;
}

std::optional<Part> readPart(std::string_view header)
{
    for (Reader in{header}; !in.rest.empty();) {
        const unsigned id = in.byte();
        Reader element{in.bytes(in.byte())};
        if (id != 0 && id != 8) { // Joined messages, with a reference of 8 or 16 bits.
            continue;
        }
        const unsigned high = id == 8 ? element.byte() : 0;
        Part part{static_cast<int>(high << 8 | element.byte()), static_cast<int>(element.byte()),
                  static_cast<int>(element.byte())};
        if (!element.isCutShort && part.number >= 1 && part.number <= part.total) {
            part.offset =
                static_cast<std::size_t>(part.number - 1) * (kMaxDataBytes - 1 - header.size());
            return part;
        }
    }
    return std::nullopt;
}

} // namespace

Result<Delivered> decodeDeliver(std::string_view pdu)
{
    Reader in{pdu};
    in.bytes(in.byte());
    const unsigned first = in.byte();
    if ((first & 3) != 0) {
        return fail("it is not an incoming message");
    }
    const std::size_t digits = in.byte();
    const unsigned numbering = in.byte() & 0x70;
    const std::string number = swapPairs(toHex(in.bytes((digits + 1) / 2))).substr(0, digits);
    in.byte(); // The protocol identifier.
    const unsigned coding = in.byte();
    Delivered message{(numbering == 0x10 ? "+" : "") + number, readTime(in)};
    if (in.isCutShort) {
        return fail("it is cut short");
    }
    if (numbering == 0x50 || !isDigits(number) || digits > kMaxDigits) {
        return fail("its sender is not a telephone number");
    }
    if (!isEightBit(coding)) {
        return fail("it is a text from {}, not 8-bit data", message.sender);
    }
    // Data that is cut short is passed on, since its first bytes may say distress.
    Reader data{in.bytes(in.byte())};
    if ((first & kHasHeader) != 0) {
        message.part = readPart(data.bytes(data.byte()));
    }
    message.data = data.rest;
    return message;
}

Result<std::string> encodeSubmit(std::string_view to, std::string_view data)
{
    if (!to.starts_with('+') || !isDigits(to.substr(1)) || to.size() > kMaxDigits + 1) {
        return fail("\"{}\" is not an international telephone number", printable(to, 40));
    }
    if (data.size() > kMaxDataBytes) {
        return fail("{} bytes do not fit an SMS, which holds {}", data.size(), kMaxDataBytes);
    }
    const std::string digits(to.substr(1));
    const std::string head =
        fmt::format("000100{:02X}91{}0004{:02X}", digits.size(),
                    swapPairs(digits.size() % 2 == 0 ? digits : digits + 'F'), data.size());
    return fromHex(head).value_or("").append(data);
}

Result<std::string> encodeText(std::string_view to, std::string_view text)
{
    constexpr std::size_t mostCharacters = 160;
    std::string packed;
    std::size_t count = 0;
    for (; !text.empty() && count < mostCharacters; ++count) {
        const char c = text.front();
        const bool isShared =
            c >= ' ' && c <= 'z' && std::string_view("$@[\\]^_`").find(c) == std::string_view::npos;
        const unsigned bits = static_cast<unsigned>(isShared ? c : '?') << (count * 7 % 8);
        packed.resize((count * 7 + 14) / 8);
        packed[count * 7 / 8] = static_cast<char>(packed[count * 7 / 8] | (bits & 0xFFU));
        packed.back() = static_cast<char>(packed.back() | bits >> 8U);
        text.remove_prefix(std::max<std::size_t>(utf8Length(text), 1));
    }
    return encodeSubmit(to, packed).map([&](std::string pdu) {
        const std::size_t length = pdu.size() - packed.size() - 1;
        pdu[length - 1] = 0; // The coding: the default alphabet.
        pdu[length] = static_cast<char>(count);
        return pdu;
    });
}

} // namespace watchdeck::sms
