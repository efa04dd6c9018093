#pragma once

#include "core/base/result.h"
#include "core/geo/position.h"

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

/// Framed messages on a boat's own wires and radios. docs/wire.md has the bytes.
namespace watchdeck::wire {

inline constexpr std::uint8_t kVersion = 1;
/// Version, type, sequence, payload and checksum, before escaping.
inline constexpr std::size_t kMaxBodyBytes = 200;

struct Packet {
    std::uint8_t type = 0;
    std::uint8_t sequence = 0;
    std::string payload;
};

/// CRC-16/CCITT-FALSE.
[[nodiscard]] std::uint16_t crc(std::string_view bytes);
/// With its checksum, escapes and delimiters: what goes on the wire.
[[nodiscard]] std::string frame(const Packet& packet);
/// Checks a body that Deframer has cut out.
[[nodiscard]] Result<Packet> parseBody(std::string_view body);
/// The same for a body in hexadecimal, which is how links hand it to the watch.
[[nodiscard]] Result<Packet> parseHexBody(std::string_view hex);

/// Cuts a stream into bodies. Noise costs the frame that it touches and no other.
class Deframer {
public:
    [[nodiscard]] std::vector<std::string> add(std::string_view bytes);
    [[nodiscard]] bool isIdle() const { return m_body.empty() && !m_isEscaped; }

private:
    std::string m_body;
    bool m_isEscaped = false;
};

/// A message is a struct with a `kType`, and a `layout(self, io)` that lists its members for both
/// of the next two classes.
class Writer {
public:
    template <std::integral T>
    void operator()(T value)
    {
        for (std::size_t byte = sizeof(T); byte-- > 0;) {
            m_bytes += static_cast<char>(static_cast<std::uint64_t>(value) >> (8 * byte));
        }
    }

    /// Absent is FF.
    void operator()(std::optional<std::uint8_t> value) { (*this)(value.value_or(0xFF)); }
    void operator()(const std::optional<Position>& position);
    /// Text runs to the end.
    void operator()(const std::string& text) { m_bytes += text; }

    /// One byte, from its lowest bit.
    template <class... Flags>
    void flags(Flags... each)
    {
        unsigned byte = 0;
        unsigned bit = 0;
        ((byte |= (each ? 1U : 0U) << bit++), ...);
        (*this)(static_cast<std::uint8_t>(byte));
    }

    [[nodiscard]] std::string take() { return std::move(m_bytes); }

private:
    std::string m_bytes;
};

class Reader {
public:
    explicit Reader(std::string_view bytes)
        : m_bytes(bytes)
    {
    }

    template <std::integral T>
    void operator()(T& value)
    {
        value = static_cast<T>(take(sizeof(T)));
    }

    void operator()(std::optional<std::uint8_t>& value);
    void operator()(std::optional<Position>& position);
    /// What is not UTF-8 is made printable.
    void operator()(std::string& text);

    template <class... Flags>
    void flags(Flags&... each)
    {
        const std::uint64_t byte = take(1);
        unsigned bit = 0;
        ((each = (byte >> bit++ & 1U) != 0), ...);
    }

    [[nodiscard]] bool ranShort() const { return m_ranShort; }

private:
    [[nodiscard]] std::uint64_t take(std::size_t count);

    std::string_view m_bytes;
    bool m_ranShort = false;
};

template <class T>
[[nodiscard]] Packet pack(const T& message, std::uint8_t sequence = 0)
{
    Writer writer;
    T::layout(message, writer);
    return {T::kType, sequence, writer.take()};
}

/// Bytes beyond the known members are ignored, which is how a message can grow.
template <class T>
[[nodiscard]] Result<T> unpack(const Packet& packet)
{
    T message{};
    Reader reader(packet.payload);
    T::layout(message, reader);
    if (packet.type != T::kType || reader.ranShort()) {
        return fail("a message of type {:02X} is too short at {} bytes", packet.type,
                    packet.payload.size());
    }
    return message;
}

} // namespace watchdeck::wire
