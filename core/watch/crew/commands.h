#pragma once

// What a bridge can do about its crew. `device` is from 0 to 15.

#include "core/watch/crew/member.h"

namespace watchdeck {

/// Adds a person, or changes the one whose `device` is given. What is left out is kept.
struct Enrol {
    static constexpr std::string_view kName = "enrol";
    std::optional<int> device;
    std::optional<std::string> name;
    std::optional<std::string> identity; ///< Empty for no device.
    std::optional<bool> skipper;
    std::optional<std::string> beacon; ///< An MMSI; empty for none.

    static void fields(auto& self, auto& field)
    {
        field("device", self.device);
        field("name", self.name);
        field("identity", self.identity);
        field("skipper", self.skipper);
        field("beacon", self.beacon);
    }
};

struct RemoveCrew {
    static constexpr std::string_view kName = "remove_crew";
    int device = 0;

    static void fields(auto& self, auto& field) { field.required("device", self.device); }
};

/// Stands a device down, or watches it again.
struct WatchDevice {
    static constexpr std::string_view kName = "watch_device";
    int device = 0;
    bool watched = false;

    static void fields(auto& self, auto& field)
    {
        field.required("device", self.device);
        field.required("watched", self.watched);
    }
};

} // namespace watchdeck
