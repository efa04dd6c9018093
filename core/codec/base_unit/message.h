#pragma once

#include "core/base/result.h"
#include "core/codec/urgency.h"
#include "core/geo/position.h"

#include <array>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

/// The messages between a vessel's base unit and the shore. docs/base-unit.md has the bytes.
namespace watchdeck::base_unit {

inline constexpr std::size_t kMessageBytes = 11;
inline constexpr int kSequences = 32;
/// Personal devices on one vessel, numbered from 0.
inline constexpr int kDevices = 16;
inline constexpr double kKmhPerKnot = kMetresPerNm / 1000;

enum class Event {
    PollResponse,
    Stop,
    Start,
    PowerOff,
    PowerOn,
    CommandDone,
    AllClear,
    Panic,
    Report,
    Beacon,
    Psd,
    Mob,
    Input,
    InputAlert
};

constexpr auto enumNames(Event)
{
    return std::to_array<std::string_view>(
        {"poll_response", "stop", "start", "power_off", "power_on", "command_done", "all_clear",
         "panic", "report", "beacon", "psd", "mob", "input", "input_alert"});
}

/// What a position message is about.
struct Heading {
    Event event = Event::Report;
    int number = 0; ///< The sequence, device or input, if the event has one.

    bool operator==(const Heading&) const = default;
    /// Priority, type and data as one byte, which is how an acknowledgement names it.
    [[nodiscard]] std::uint8_t code() const;
    [[nodiscard]] static std::optional<Heading> fromCode(std::uint8_t code);
    /// Panic, beacon, personal device, man overboard, or an input's alert.
    [[nodiscard]] bool isDistress() const;

    static void fields(auto& self, auto& field)
    {
        field.required("event", self.event);
        field("number", self.number);
    }
};

struct PositionMessage {
    Heading heading;
    /// With no valid fix it is the last known one, and empty if there never was one.
    std::optional<Position> position;
    int speedKmh = 0;
    int courseDeg = 0;
    bool validFix = true;
    int hoursSinceFix = 0; ///< 7 is seven or more.
};

struct TextMessage {
    static constexpr std::size_t kLength = 12;
    bool priority = false;
    int canned = 0; ///< 0 is free text. Otherwise the text is its values, with commas.
    std::string text;
};

struct DictionaryMessage {
    bool priority = false;
    int canned = 0;
    std::vector<int> words; ///< Up to six, each from 1 to 4095.
};

/// Bytes that are no message.
struct BadMessage {
    std::string bytes;
    std::string reason;
    std::optional<Heading> distress; ///< Set if its first two bytes say so.
};

using Message = std::variant<PositionMessage, TextMessage, DictionaryMessage, BadMessage>;

/// Each message of a payload, judged alone.
[[nodiscard]] std::vector<Message> decode(std::string_view payload);
/// Values are clamped, and a text is put in capitals and cut to fit.
[[nodiscard]] std::string encode(const PositionMessage& message);
[[nodiscard]] std::string encode(const TextMessage& message);
[[nodiscard]] std::string encode(const DictionaryMessage& message);
/// Never routine: each message is paid for, and its absence is an alarm.
[[nodiscard]] Urgency urgency(std::string_view payload);

/// Shore to vessel.
struct Order {
    /// In the order of their first byte, from 01.
    enum class Kind { Acknowledge, Poll, Interval, ShutDown, Wake, Text, Attended };
    static constexpr std::uint8_t kBaseUnit = 0xFF;
    /// With its two bytes of header, a text fits an SMS and the smallest Iridium message.
    static constexpr std::size_t kMaxTextBytes = 133;

    Kind kind = Kind::Poll;
    /// Acknowledge and Attended: a Heading's. Text: the device, or kBaseUnit.
    std::uint8_t code = 0;
    int intervalS = 0;
    std::string text;

    bool operator==(const Order&) const = default;
};

constexpr auto enumNames(Order::Kind)
{
    return std::to_array<std::string_view>(
        {"acknowledge", "poll", "interval", "shut_down", "wake", "text", "attended"});
}

[[nodiscard]] std::string encode(const Order& order);
[[nodiscard]] Result<Order> decodeOrder(std::string_view payload);

} // namespace watchdeck::base_unit
