#include "core/codec/base_unit/message.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::base_unit {

namespace {

constexpr int kControlText = 2;
constexpr int kControlDictionary = 3;
constexpr int kControlPosition = 9;
constexpr int kDescriptor = 1;
constexpr int kWords = 6;
constexpr int kHundredthsPerDegree = 6000;

/// The codes of an event, which run from `first` for as many as it has numbers.
struct Codes {
    int first;
    int count;
};

constexpr auto kCodes = std::to_array<Codes>({{0x00, 1},
                                              {0x01, 1},
                                              {0x03, 1},
                                              {0x04, 1},
                                              {0x05, 1},
                                              {0x06, 1},
                                              {0x82, 1},
                                              {0x88, 1},
                                              {0x20, 32},
                                              {0xA0, 32},
                                              {0xC0, 16},
                                              {0xD0, 16},
                                              {0x60, 32},
                                              {0xE0, 32}});

/// One message's 88 bits, read or written from the most significant.
class Bits {
public:
    explicit Bits(std::string_view bytes = {})
    {
        std::ranges::copy(bytes.substr(0, kMessageBytes), m_bytes.begin());
    }

    int take(int width)
    {
        const int shift = 24 - m_at % 8 - width;
        const auto at = static_cast<std::size_t>(std::exchange(m_at, m_at + width) / 8);
        return (m_bytes[at] << 16 | m_bytes[at + 1] << 8 | m_bytes[at + 2]) >> shift &
               ((1 << width) - 1);
    }

    Bits& put(int value, int width)
    {
        const int placed = std::clamp(value, 0, (1 << width) - 1) << (24 - m_at % 8 - width);
        const auto at = static_cast<std::size_t>(std::exchange(m_at, m_at + width) / 8);
        for (std::size_t byte = 0; byte < 3; ++byte) {
            m_bytes[at + byte] |= static_cast<std::uint8_t>(placed >> (16 - 8 * byte));
        }
        return *this;
    }

    [[nodiscard]] std::string bytes() const
    {
        return {m_bytes.begin(), m_bytes.begin() + kMessageBytes};
    }

private:
    std::array<std::uint8_t, kMessageBytes + 2> m_bytes{};
    int m_at = 0;
};

Result<double> takeAngle(Bits& bits, int degreeBits, int most, std::string_view name)
{
    const bool negative = bits.take(1) != 0;
    const int degrees = bits.take(degreeBits);
    const int minutes = bits.take(6);
    const int hundredths = bits.take(7);
    const int total = degrees * kHundredthsPerDegree + minutes * 100 + hundredths;
    if (minutes > 59 || hundredths > 99 || total > most * kHundredthsPerDegree) {
        return fail("the {} is out of range: {} degrees, {} minutes, {} hundredths", name, degrees,
                    minutes, hundredths);
    }
    return static_cast<double>(negative ? -total : total) / kHundredthsPerDegree;
}

void putAngle(Bits& bits, double degrees, int degreeBits)
{
    const auto total = static_cast<int>(std::lround(std::abs(degrees) * kHundredthsPerDegree));
    bits.put(degrees < 0 && total > 0 ? 1 : 0, 1).put(total / kHundredthsPerDegree, degreeBits);
    bits.put(total / 100 % 60, 6).put(total % 100, 7);
}

Result<Message> takePosition(Bits& bits)
{
    const int code = bits.take(8);
    const auto heading = Heading::fromCode(static_cast<std::uint8_t>(code));
    if (!heading) {
        return fail("priority {}, type {} and data {} mean nothing", code >> 7, code >> 5 & 3,
                    code & 31);
    }
    if (const int descriptor = bits.take(8); descriptor != kDescriptor) {
        return fail("the descriptor is {}, not {}", descriptor, kDescriptor);
    }
    const auto lat = takeAngle(bits, 7, 90, say("latitude"));
    const auto lon = takeAngle(bits, 8, 180, say("longitude"));
    if (!lat || !lon) {
        return fail(lat ? lon.error() : lat.error());
    }
    PositionMessage message{*heading,     rounded({*lat, *lon}), bits.take(8),
                            bits.take(9), bits.take(1) != 0,     bits.take(3)};
    if (message.courseDeg > 360) {
        return fail("the course is out of range: {} degrees", message.courseDeg);
    }
    message.courseDeg %= 360;
    if (!message.validFix && message.position == Position{}) {
        message.position.reset();
    }
    return message;
}

Message takeText(Bits& bits)
{
    TextMessage message{bits.take(1) != 0, bits.take(7)};
    for (std::size_t index = 0; index < TextMessage::kLength; ++index) {
        const int value = bits.take(6);
        message.text += static_cast<char>(value < 32 ? value + 64 : value);
    }
    message.text =
        std::string(trim(std::string_view(message.text).substr(0, message.text.find('@'))));
    return message;
}

Message takeWords(Bits& bits)
{
    DictionaryMessage message{bits.take(1) != 0, bits.take(7)};
    for (int index = 0; index < kWords; ++index) {
        if (const int word = bits.take(12); word != 0) {
            message.words.push_back(word);
        }
    }
    return message;
}

Result<Message> decodeOne(std::string_view bytes)
{
    if (bytes.size() < kMessageBytes) {
        return fail("a message has {} bytes, and this has {}", kMessageBytes, bytes.size());
    }
    Bits bits(bytes);
    switch (const int control = bits.take(4)) {
    case kControlPosition:
        return takePosition(bits);
    case kControlText:
        return takeText(bits);
    case kControlDictionary:
        return takeWords(bits);
    default:
        return fail("the control code {} is unknown", control);
    }
}

std::optional<Heading> distressIn(std::string_view bytes)
{
    Bits bits(bytes);
    if (bytes.size() < 2 || bits.take(4) != kControlPosition) {
        return std::nullopt;
    }
    const auto heading = Heading::fromCode(static_cast<std::uint8_t>(bits.take(8)));
    return heading && heading->isDistress() ? heading : std::nullopt;
}

} // namespace

std::uint8_t Heading::code() const
{
    const Codes codes = kCodes.at(static_cast<std::size_t>(event));
    return static_cast<std::uint8_t>(codes.first + (number & (codes.count - 1)));
}

std::optional<Heading> Heading::fromCode(std::uint8_t code)
{
    for (std::size_t event = 0; event < kCodes.size(); ++event) {
        if (const int number = code - kCodes[event].first;
            number >= 0 && number < kCodes[event].count) {
            return Heading{static_cast<Event>(event), number};
        }
    }
    return std::nullopt;
}

bool Heading::isDistress() const
{
    return (code() & 0x80) != 0 && event != Event::AllClear;
}

std::vector<Message> decode(std::string_view payload)
{
    std::vector<Message> messages;
    for (std::size_t at = 0; at < payload.size(); at += kMessageBytes) {
        const std::string_view bytes = payload.substr(at, kMessageBytes);
        if (auto message = decodeOne(bytes)) {
            messages.push_back(std::move(*message));
        } else {
            messages.emplace_back(
                BadMessage{std::string(bytes), message.error().message, distressIn(bytes)});
        }
    }
    return messages;
}

std::string encode(const PositionMessage& message)
{
    Bits bits;
    bits.put(kControlPosition, 4).put(message.heading.code(), 8).put(kDescriptor, 8);
    putAngle(bits, message.position.value_or(Position{}).lat, 7);
    putAngle(bits, message.position.value_or(Position{}).lon, 8);
    bits.put(message.speedKmh, 8).put(message.courseDeg % 360, 9);
    return bits.put(message.validFix && message.position ? 1 : 0, 1)
        .put(message.hoursSinceFix, 3)
        .bytes();
}

std::string encode(const TextMessage& message)
{
    Bits bits;
    bits.put(kControlText, 4).put(message.priority ? 1 : 0, 1).put(message.canned, 7);
    for (const char c : toUpper(message.text).substr(0, TextMessage::kLength)) {
        bits.put(c >= ' ' && c <= '_' && c != '@' ? c & 63 : '?', 6);
    }
    return bits.bytes();
}

std::string encode(const DictionaryMessage& message)
{
    Bits bits;
    bits.put(kControlDictionary, 4).put(message.priority ? 1 : 0, 1).put(message.canned, 7);
    for (std::size_t index = 0; index < std::min<std::size_t>(kWords, message.words.size());
         ++index) {
        bits.put(message.words[index], 12);
    }
    return bits.bytes();
}

Urgency urgency(std::string_view payload)
{
    for (std::size_t at = 0; at < payload.size(); at += kMessageBytes) {
        if (distressIn(payload.substr(at, kMessageBytes))) {
            return Urgency::Distress;
        }
    }
    return Urgency::Normal;
}

std::string encode(const Order& order)
{
    std::string bytes(1, static_cast<char>(static_cast<int>(order.kind) + 1));
    if (order.kind == Order::Kind::Acknowledge || order.kind == Order::Kind::Attended ||
        order.kind == Order::Kind::Text) {
        bytes += static_cast<char>(order.code);
    } else if (order.kind == Order::Kind::Interval) {
        bytes += {static_cast<char>(order.intervalS >> 8), static_cast<char>(order.intervalS)};
    }
    return order.kind == Order::Kind::Text || order.kind == Order::Kind::Attended
               ? bytes + order.text
               : bytes;
}

Result<Order> decodeOrder(std::string_view payload)
{
    constexpr auto sizes = std::to_array<std::size_t>({2, 1, 3, 1, 1, 2, 2});
    const auto byte = [&](std::size_t at) { return static_cast<std::uint8_t>(payload[at]); };
    if (payload.empty() || byte(0) < 1 || byte(0) > sizes.size()) {
        return fail("{} is no order", toHex(payload));
    }
    Order order{static_cast<Order::Kind>(byte(0) - 1)};
    const std::size_t size = sizes.at(byte(0) - 1U);
    // An officer's acknowledgement may name the time of the call, in six digits.
    const bool hasTime = order.kind == Order::Kind::Attended && payload.size() == size + 6 &&
                         isDigits(payload.substr(size));
    if (order.kind == Order::Kind::Text ? payload.size() < size
                                        : payload.size() != size && !hasTime) {
        return fail("the order {} has the wrong length", toHex(payload));
    }
    if (order.kind == Order::Kind::Interval) {
        order.intervalS = byte(1) << 8 | byte(2);
    } else if (size == 2) {
        order.code = byte(1);
        order.text = payload.substr(2);
    }
    return order;
}

} // namespace watchdeck::base_unit
