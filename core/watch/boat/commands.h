#pragma once

// What a bridge can do about its own voyage.

#include <optional>
#include <string>

namespace watchdeck {

/// With no `persons`, the crew is asked for their number.
struct PutToSea {
    static constexpr std::string_view kName = "put_to_sea";
    std::optional<int> persons;

    static void fields(auto& self, auto& field) { field("persons", self.persons); }
};

struct EnterPort {
    static constexpr std::string_view kName = "enter_port";

    static void fields(auto& /*self*/, auto& /*field*/) {}
};

struct CountPersons {
    static constexpr std::string_view kName = "set_persons";
    int persons = 0;

    static void fields(auto& self, auto& field) { field.required("persons", self.persons); }
};

struct Panic {
    static constexpr std::string_view kName = "panic";

    static void fields(auto& /*self*/, auto& /*field*/) {}
};

/// To a personal device, or with none to the shore.
struct BridgeText {
    static constexpr std::string_view kName = "bridge_text";
    std::string text;
    std::optional<int> device;

    static void fields(auto& self, auto& field)
    {
        field.required("text", self.text);
        field("device", self.device);
    }
};

} // namespace watchdeck
