#pragma once

#include "core/base/fields.h"

namespace watchdeck::training {

/// The name of an action that gave up on somebody who was still adrift.
inline constexpr std::string_view kTooSoon = "too_soon";

/// One entry in the timeline of an exercise.
struct Happening {
    enum class Kind { Truth, Alert, Action };

    Duration at{}; ///< From the start.
    Kind kind = Kind::Truth;
    /// `event`, `found`, `recovered`; `alert`, `report`; a command, `task`, `plan` or `ring`.
    std::string name;
    std::string about; ///< Empty if it is about nothing in the scenario.
    std::string text;

    /// `send_dsc:relay` is both that and `send_dsc`.
    [[nodiscard]] bool is(std::string_view step) const
    {
        return name == step || std::string_view(name).substr(0, name.find(':')) == step;
    }

    static void fields(auto& self, auto& field)
    {
        field.required("at_s", self.at);
        field("lane", self.kind);
        field("name", self.name);
        field("about", self.about);
        field("text", self.text);
    }
};

constexpr auto enumNames(Happening::Kind)
{
    return std::to_array<std::string_view>({"truth", "alert", "action"});
}

} // namespace watchdeck::training
