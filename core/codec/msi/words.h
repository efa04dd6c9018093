#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

namespace watchdeck::msi {

using Words = std::vector<std::string_view>;

/// Runs of capitals, digits, `/` and error marks. A point or comma between digits stays inside.
[[nodiscard]] Words wordsOf(std::string_view text);

[[nodiscard]] inline bool isOneOf(std::string_view word,
                                  std::initializer_list<std::string_view> all)
{
    return std::ranges::find(all, word) != all.end();
}

} // namespace watchdeck::msi
