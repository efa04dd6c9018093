#pragma once

#include "core/base/result.h"

#include <string_view>
#include <vector>

namespace watchdeck {

/// A piece of a written position.
struct PositionToken {
    enum class Kind { Number, Hemisphere, Label, Separator };

    Kind kind = Kind::Number;
    char letter = 0; ///< N, S, E or W. A label has N for latitude and E for longitude.

    double value = 0;
    std::size_t wholeDigits = 0;
    bool hasFraction = false;
    char sign = 0;
    int unit = -1;       ///< If marked: 0 for degrees, 1 for minutes, 2 for seconds.
    bool joined = false; ///< Tied to the number before by a dash or a colon.
};

/// With `decimalComma`, a comma between digits is a decimal point rather than a separator.
[[nodiscard]] Result<std::vector<PositionToken>> tokenisePosition(std::string_view text,
                                                                  bool decimalComma);

/// The refusal for a text that is nothing like a position.
[[nodiscard]] tl::unexpected<Error> notAPosition();

} // namespace watchdeck
