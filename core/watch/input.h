#pragma once

#include "core/base/json_value.h"
#include "core/base/time.h"

#include <string>
#include <variant>

namespace watchdeck {

/// One line or message as a link received it.
struct Frame {
    std::string protocol;
    std::string link;
    std::string from; ///< The peer or sender, if the link has several.
    std::string bytes;
};

/// Who may give a command.
enum class Issuer { Officer, Station };

/// Something the watch is told to do, by an officer or by the station itself.
struct Command {
    std::string name;
    JsonValue arguments; ///< An object.
    std::string operatorName;
};

/// All that the watch is ever told. Its facts are a function of these alone.
struct Input {
    Time time;
    std::variant<Frame, Command> content;
};

} // namespace watchdeck
