#pragma once

#include "core/search/drift.h"
#include "core/search/effort.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::search {

/// From kOrigin at kStart, in a wind from the south and no current, with nothing uncertain.
inline DriftRun steadyRun(std::string object, double windMs, Duration lasts)
{
    DriftRun run{{std::move(object), {{kStart, kOrigin}}, 0, 0, 0}};
    run.environment.wind.typed = {{{}, 180, windMs / kMsPerKnot}};
    run.environment.current.typed = {{}};
    run.until = kStart + lasts;
    run.particles = 20'000;
    return run;
}

inline Offset offsetOf(Position position)
{
    const auto [rangeM, bearingDeg] = rangeBearing(kOrigin, position);
    return along(bearingDeg, rangeM);
}

} // namespace watchdeck::search
