#pragma once

#include "core/codec/urgency.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace watchdeck {

/// What gateways carry. It comes in whole messages, and so is not among protocols().
inline constexpr const char* kGatewayProtocol = "base-unit";

/// What the link host must know of a protocol that comes as a stream.
struct Protocol {
    /// A frame's place in a message of several frames.
    struct Part {
        std::string sequence;
        bool isFirst = false;
        bool isLast = false;
    };

    std::string_view name;
    Urgency (*urgency)(std::string_view frame);
    /// The first part of the text that proves itself a whole message, or nothing. It rescues
    /// messages from a line that has no end.
    std::string_view (*findMessage)(std::string_view text);
    std::optional<Part> (*findPart)(std::string_view frame);

    enum class Framing {
        Lines,
        Packets,  ///< Those of core/codec/wire. Each is handed on as a line of hexadecimal.
        Messages, ///< Lines, gathered up to the last of a SIT 185 message.
        Ignored,  ///< The link is only written to.
    };
    Framing framing = Framing::Lines;
    /// A vessel's own: the watch judges its silence by rules of its own, or not at all.
    bool isOnBoard = false;
    /// It may bring nothing for weeks, so by default its silence raises no alarm.
    bool isSeldomHeard = false;
    std::size_t maxLineBytes = 4096;
    /// A link may hand over whole messages, and learn when each is on disk.
    bool takesDocuments = false;
};

[[nodiscard]] std::span<const Protocol> protocols();
/// Null if this build has no such protocol.
[[nodiscard]] const Protocol* findProtocol(std::string_view name);

} // namespace watchdeck
