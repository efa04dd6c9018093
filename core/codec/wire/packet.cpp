#include "core/codec/wire/packet.h"

#include "core/base/text.h"

#include <cmath>
#include <utility>

namespace watchdeck::wire {

namespace {

// RFC 1055.
constexpr char kEnd = '\xC0';
constexpr char kEscape = '\xDB';
constexpr char kEscapedEnd = '\xDC';
constexpr char kEscapedEscape = '\xDD';

constexpr std::size_t kHeaderBytes = 3;
constexpr std::size_t kCrcBytes = 2;
constexpr std::int32_t kNoAngle = 0x7FFFFFFF;
constexpr double kUnitsPerDegree = 1e7;

} // namespace

std::uint16_t crc(std::string_view bytes)
{
    unsigned value = 0xFFFF;
    for (const char byte : bytes) {
        value ^= unsigned{static_cast<std::uint8_t>(byte)} << 8;
        for (int bit = 0; bit < 8; ++bit) {
            value = (value & 0x8000) != 0 ? value << 1 ^ 0x1021 : value << 1;
        }
    }
    return static_cast<std::uint16_t>(value);
}

std::string frame(const Packet& packet)
{
    std::string body{static_cast<char>(kVersion), static_cast<char>(packet.type),
                     static_cast<char>(packet.sequence)};
    body += packet.payload;
    Writer check;
    check(crc(body));
    std::string bytes(1, kEnd);
    for (const char byte : body + check.take()) {
        if (byte == kEnd || byte == kEscape) {
            bytes += {kEscape, byte == kEnd ? kEscapedEnd : kEscapedEscape};
        } else {
            bytes += byte;
        }
    }
    return bytes + kEnd;
}

Result<Packet> parseBody(std::string_view body)
{
    if (body.size() < kHeaderBytes + kCrcBytes || body.size() > kMaxBodyBytes) {
        return fail("a frame has from {} to {} bytes; this is noise, or the speed is wrong",
                    kHeaderBytes + kCrcBytes, kMaxBodyBytes);
    }
    if (crc(body) != 0) {
        return fail("the frame's checksum is wrong");
    }
    const auto byte = [&](std::size_t at) { return static_cast<std::uint8_t>(body[at]); };
    if (byte(0) != kVersion) {
        return fail("the frame is of version {}, and this program speaks version {}", byte(0),
                    kVersion);
    }
    return Packet{byte(1), byte(2),
                  std::string(body.substr(kHeaderBytes, body.size() - kHeaderBytes - kCrcBytes))};
}

Result<Packet> parseHexBody(std::string_view hex)
{
    const auto body = fromHex(hex);
    return body ? parseBody(*body) : fail("\"{}\" is not hexadecimal", printable(hex, 40));
}

std::vector<std::string> Deframer::add(std::string_view bytes)
{
    std::vector<std::string> bodies;
    for (const char byte : bytes) {
        const bool wasEscaped = std::exchange(m_isEscaped, byte == kEscape);
        if (byte == kEnd) {
            if (!m_body.empty()) {
                bodies.push_back(std::exchange(m_body, {}));
            }
        } else if (m_isEscaped || m_body.size() > kMaxBodyBytes) {
            continue;
        } else if (wasEscaped) {
            m_body += byte == kEscapedEnd ? kEnd : kEscape;
        } else {
            m_body += byte;
        }
    }
    return bodies;
}

void Writer::operator()(const std::optional<Position>& position)
{
    for (const auto angle : {&Position::lat, &Position::lon}) {
        (*this)(position
                    ? static_cast<std::int32_t>(std::lround((*position).*angle * kUnitsPerDegree))
                    : kNoAngle);
    }
}

void Reader::operator()(std::optional<std::uint8_t>& value)
{
    const auto byte = static_cast<std::uint8_t>(take(1));
    value = byte == 0xFF ? std::nullopt : std::optional(byte);
}

void Reader::operator()(std::optional<Position>& position)
{
    const auto angle = [this] { return static_cast<std::int32_t>(take(4)) / kUnitsPerDegree; };
    const Position read{angle(), angle()};
    position = read.isValid() ? std::optional(read) : std::nullopt;
}

void Reader::operator()(std::string& text)
{
    text = isUtf8(m_bytes) ? std::string(m_bytes) : printable(m_bytes);
    m_bytes = {};
}

std::uint64_t Reader::take(std::size_t count)
{
    m_ranShort = m_ranShort || m_bytes.size() < count;
    std::uint64_t value = 0;
    for (const char byte : m_bytes.substr(0, count)) {
        value = value << 8 | static_cast<std::uint8_t>(byte);
    }
    m_bytes.remove_prefix(std::min(count, m_bytes.size()));
    return value;
}

} // namespace watchdeck::wire
