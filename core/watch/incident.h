#pragma once

#include "core/base/fields.h"
#include "core/watch/input.h"

namespace watchdeck {

/// One line of an incident file. With `timeIfAbsent`, `t` may be left out.
[[nodiscard]] Result<Input> parseInput(std::string_view line,
                                       std::optional<Time> timeIfAbsent = std::nullopt);

/// The line that parseInput() reads back, without the line end.
void appendJson(std::string& text, const Input& input);

template <class T>
[[nodiscard]] Command makeCommand(const T& command, std::string operatorName = {})
{
    return {std::string(T::kName), *JsonValue::parse(toJson(command)), std::move(operatorName)};
}

} // namespace watchdeck
