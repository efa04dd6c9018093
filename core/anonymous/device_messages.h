#pragma once

#include "core/anonymous/stand_ins.h"
#include "core/codec/wire/packet.h"

/// What base units, personal devices and tags send.
namespace watchdeck::anonymous {

/// From a vessel to the shore. Bytes that were no message are still none, and say nothing more.
[[nodiscard]] std::string rewritePayload(StandIns& standIns, std::string_view payload);
/// From the shore to a vessel. Empty if it is no order.
[[nodiscard]] std::optional<std::string> rewriteOrder(StandIns& standIns, std::string_view bytes);

/// The number by which devices know our base unit. It follows from the boat's name.
struct Home {
    std::uint32_t original = 0;
    std::uint32_t standIn = 0;
};

/// Empty if its type is not known, or it is too short.
[[nodiscard]] std::optional<wire::Packet> rewritePacket(StandIns& standIns,
                                                        const wire::Packet& packet, Home home = {});

/// A line of the `tags` protocol, with only what the watch reads of the advertisement.
[[nodiscard]] std::optional<std::string> rewriteSighting(StandIns& standIns, std::string_view line);

} // namespace watchdeck::anonymous
