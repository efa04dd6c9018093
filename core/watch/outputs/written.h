#pragma once

#include "core/watch/fact.h"

namespace watchdeck {

/// Bytes for something on board. Only a live station has links, so from a replay, the demonstration
/// or an exercise they go nowhere.
struct Written {
    static constexpr std::string_view kKind = "written";
    std::string link;
    std::string peer;
    /// One or the other.
    std::string text;
    std::string hex;

    static void fields(auto& self, auto& field)
    {
        field.required("link", self.link);
        field("to", self.peer);
        field("text", self.text);
        field("hex", self.hex);
    }
};

} // namespace watchdeck
