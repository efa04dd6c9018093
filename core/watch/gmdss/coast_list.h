#pragma once

#include "core/watch/gmdss/sea_areas.h"

namespace watchdeck::gmdss {

struct CoastList {
    static constexpr std::size_t kMaxBytes = 4'000'000;

    std::vector<CoastStation> stations;
    std::vector<std::string> problems; ///< One for each row that was left out, with its line.
};

/// A CSV file of coast stations. It fails only if it gives none.
[[nodiscard]] Result<CoastList> readCoastList(std::string_view bytes);

} // namespace watchdeck::gmdss
