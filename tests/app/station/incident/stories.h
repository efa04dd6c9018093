#pragma once

#include "core/watch/input.h"
#include "core/watch/settings.h"

namespace watchdeck {

/// A made-up watch in which every protocol carries somebody's name or number.
struct Story {
    Settings settings;
    std::vector<Input> inputs;
    /// Whatever would give anyone away, in capitals.
    std::vector<std::string> secrets;
    /// All have been heard by then, and some alerts are open.
    Time middle;

    [[nodiscard]] static Story ashore();
    [[nodiscard]] static Story aboard();
};

} // namespace watchdeck
