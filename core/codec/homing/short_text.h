#pragma once

#include "core/codec/homing/advert.h"

#include <array>
#include <vector>

namespace watchdeck::homing {

inline constexpr std::size_t kMaxTextBytes = TextPart::kBytes * TextPart::kMostParts;

[[nodiscard]] constexpr int nextTextNumber(int number)
{
    return number % 15 + 1;
}

[[nodiscard]] Result<std::vector<TextPart>> cutText(std::string_view text, int number,
                                                    bool isForBeacon);

/// Joins parts that come in any order, and any number of times.
class TextJoiner {
public:
    /// The text, each time that a part completes it.
    [[nodiscard]] std::optional<std::string> add(const TextPart& part);

private:
    std::array<std::optional<TextPart>, TextPart::kMostParts> m_parts;
};

} // namespace watchdeck::homing
