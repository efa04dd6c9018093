#pragma once

#include "core/base/fields.h"
#include "core/training/scenario.h"
#include "core/watch/input.h"

namespace watchdeck::training {

/// Something that the trainee or the instructor does. It is one of a command, a ring, an event or
/// a step of the tour.
struct Move {
    Duration at{}; ///< From the start.
    std::optional<Command> command;
    bool isOtherSeat = false; ///< The command is for the watch at which the trainee does not sit.
    std::string ring;
    std::optional<Event> event; ///< It happens at once, or at its own time if that is later.
    std::optional<int> tour;    ///< The trainee goes on to this step.
};

/// One line of JSON, without the line end. docs/training.md has the format.
[[nodiscard]] std::string toJson(const Move& move);
[[nodiscard]] Result<Move> parseMove(const JsonValue& json);

} // namespace watchdeck::training
