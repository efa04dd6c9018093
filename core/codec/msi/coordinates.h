#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace watchdeck::msi {

/// A latitude or a longitude in a text.
struct Coordinate {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool isLatitude = false;
    std::optional<double> degrees; ///< Empty if it is damaged or impossible.
};

/// All that have degrees and minutes, in a text of capitals.
[[nodiscard]] std::vector<Coordinate> findCoordinates(std::string_view text);

} // namespace watchdeck::msi
