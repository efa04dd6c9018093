#pragma once

#include <array>
#include <string_view>

namespace watchdeck {

enum class LinkState {
    Starting,  ///< The first attempt is under way.
    Listening, ///< Waiting for a peer.
    Connected,
    Down, ///< Failed, and being retried.
    Off,  ///< Switched off or removed.
};

constexpr auto enumNames(LinkState)
{
    return std::to_array<std::string_view>({"starting", "listening", "connected", "down", "off"});
}

} // namespace watchdeck
