#pragma once

#include "core/search/effort.h"

#include <atomic>

namespace watchdeck::search {

/// What a unit can give to a search.
struct Searcher {
    Position position;
    Time setsOut;
    double transitKn = 10;
    double searchKn = 10;
    double sweepWidthNm = 0;
    Time doneBy;                  ///< Its endurance ends then.
    std::optional<Position> home; ///< Where it must be by that time.
    Duration longestSearch = 3h;

    [[nodiscard]] Time arrivalAt(Position place) const;
    /// Closer legs than this could not be steered, or would add nothing.
    [[nodiscard]] double leastSpacingNm() const;
    /// When it must leave a place.
    [[nodiscard]] Time departureFrom(Position place) const;
};

struct Sortie {
    Pattern pattern;
    Time commences;
};

/// A pattern for each unit that has time to search, placed so that together they are as likely as
/// can be found to succeed. The same arguments give the same plan.
[[nodiscard]] std::vector<std::optional<Sortie>> plan(const Cloud& cloud,
                                                      std::span<const float> weights,
                                                      std::span<const Searcher> searchers,
                                                      const std::atomic<bool>* cancelled = nullptr);

} // namespace watchdeck::search
