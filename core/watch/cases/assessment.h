#pragma once

#include "core/search/probability.h"
#include "core/watch/cases/case.h"

#include <map>

namespace watchdeck::cases {

/// What the drift model makes of a case at one time. It is worked out again whenever it is wanted,
/// and never stored.
struct Assessment {
    /// Of one pattern, given that those before it in the case find nothing.
    struct Odds {
        double containment = 0;
        double success = 0;
        bool outlastsDrift = false; ///< Part of it lies beyond the drift's end, and does not count.
    };

    Time at;
    Position datum; ///< The mean.
    search::ProbabilityMap map;
    double stranded = 0;
    double searched = 0;      ///< The chance that the effort so far would have found the casualty.
    std::map<int, Odds> odds; ///< By assignment.

    [[nodiscard]] double plannedSuccess() const
    {
        double sum = 0;
        for (const auto& [id, each] : odds) {
            sum += each.success;
        }
        return sum;
    }
};

} // namespace watchdeck::cases
