#include "core/search/survival.h"
#include "core/base/language.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace watchdeck::search {

std::string Survival::words() const
{
    return say(
        "Unprotected: exhausted in {}; survival {}{}. Guidance only: with a suit, a large body or "
        "partly out of the water, people have lived 75 h. It is never a reason to stop.",
        exhaustion, expected,
        recordedHours > 0 ? say(", and about {:.0f} h is on record", recordedHours) : "");
}

Survival survivalIn(double waterC)
{
    struct Band {
        double upToC;
        const char* exhaustion;
        const char* expected;
    };
    // The table of the United States SAR Task Force.
    constexpr auto bands =
        std::to_array<Band>({{0, phrase("under 15 min"), phrase("up to 45 min")},
                             {4, verbatim("15-30 min"), verbatim("30-90 min")},
                             {10, verbatim("30-60 min"), "1-3 h"},
                             {16, "1-2 h", "1-6 h"},
                             {21, "2-7 h", "2-40 h"},
                             {27, "3-12 h", phrase("from 3 h, with no upper limit")},
                             {1e9, phrase("more than 12 h"), phrase("not limited by cold")}});
    const Band& band = *std::ranges::lower_bound(bands, std::min(waterC, 99.0), {}, &Band::upToC);
    const double t = std::max(waterC, 0.0);
    return {translated(band.exhaustion), translated(band.expected),
            t <= 20 ? 0.0547 * t * t + 0.5048 * t + 1.3604 : 0};
}

} // namespace watchdeck::search
