#include "core/search/survival.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace watchdeck::search {

std::string Survival::words() const
{
    return fmt::format(
        "Unprotected: exhausted in {}; survival {}{}. Guidance only: with a suit, a large body or "
        "partly out of the water, people have lived 75 h. It is never a reason to stop.",
        exhaustion, expected,
        recordedHours > 0 ? fmt::format(", and about {:.0f} h is on record", recordedHours) : "");
}

Survival survivalIn(double waterC)
{
    struct Band {
        double upToC;
        const char* exhaustion;
        const char* expected;
    };
    // The table of the United States SAR Task Force.
    constexpr auto bands = std::to_array<Band>({{0, "under 15 min", "up to 45 min"},
                                                {4, "15-30 min", "30-90 min"},
                                                {10, "30-60 min", "1-3 h"},
                                                {16, "1-2 h", "1-6 h"},
                                                {21, "2-7 h", "2-40 h"},
                                                {27, "3-12 h", "from 3 h, with no upper limit"},
                                                {1e9, "more than 12 h", "not limited by cold"}});
    const Band& band = *std::ranges::lower_bound(bands, std::min(waterC, 99.0), {}, &Band::upToC);
    const double t = std::max(waterC, 0.0);
    return {band.exhaustion, band.expected, t <= 20 ? 0.0547 * t * t + 0.5048 * t + 1.3604 : 0};
}

} // namespace watchdeck::search
