#pragma once

#include "core/base/result.h"
#include "core/geo/position.h"

#include <cstdint>
#include <optional>
#include <variant>

/// Iridium Short Burst Data over DirectIP, from the SBD Developers Guide 3.0. MO is from the
/// modem, MT is to it.
namespace watchdeck::sbd {

/// The revision and the length of what follows.
inline constexpr std::size_t kPreambleBytes = 3;
/// The longest message that the known elements make.
inline constexpr std::size_t kMaxMessageBytes = kPreambleBytes + 2008;
inline constexpr std::size_t kMaxMoPayloadBytes = 1960;
inline constexpr std::size_t kMaxMtPayloadBytes = 1890;
/// The disposition flag that makes the client id, from 1 to 65535, the MTMSN.
inline constexpr std::uint16_t kAssignMtmsn = 0x0020;

/// The network's estimate of where the modem is.
struct Location {
    Position position;
    std::uint32_t cepKm = 0; ///< Holds the truth four times in five.

    bool operator==(const Location&) const = default;
};

struct MoMessage {
    std::uint32_t cdr = 0;
    std::string imei;
    int sessionStatus = 0;
    int momsn = 0;
    int mtmsn = 0; ///< 0 unless a delivery was tried.
    Time time;
    std::optional<Location> location; ///< Left out if it is out of range.
    std::optional<std::string> payload;

    bool operator==(const MoMessage&) const = default;
    [[nodiscard]] bool succeeded() const { return sessionStatus <= 2; }
};

struct MoConfirmation {
    bool success = true;

    bool operator==(const MoConfirmation&) const = default;
};

struct MtMessage {
    std::uint32_t clientId = 0;
    std::string imei;
    std::uint16_t flags = 0;
    std::optional<std::string> payload;
    std::optional<int> priority;

    bool operator==(const MtMessage&) const = default;
};

struct MtConfirmation {
    std::uint32_t clientId = 0;
    std::string imei;
    std::uint32_t autoId = 0;
    int status = 0; ///< The place in the modem's queue, or negative if it was refused.

    bool operator==(const MtConfirmation&) const = default;
};

using Message = std::variant<MoMessage, MoConfirmation, MtMessage, MtConfirmation>;

/// The size of the message that starts a stream, preamble included; empty until the preamble has
/// come. An error if the stream is not DirectIP, or the message is over kMaxMessageBytes.
[[nodiscard]] Result<std::optional<std::size_t>> messageSize(std::string_view stream);
/// Exactly one message. Its elements may come in any order, and unknown ones are skipped.
[[nodiscard]] Result<Message> decode(std::string_view bytes);

/// An IMEI is cut or padded to 15 characters, and a payload cut to its limit.
[[nodiscard]] std::string encode(const MoMessage& message);
[[nodiscard]] std::string encode(const MoConfirmation& message);
[[nodiscard]] std::string encode(const MtMessage& message);
[[nodiscard]] std::string encode(const MtConfirmation& message);

[[nodiscard]] std::string sessionStatusWords(int status);
[[nodiscard]] std::string mtStatusWords(int status);

} // namespace watchdeck::sbd
