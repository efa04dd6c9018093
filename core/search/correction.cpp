#include "core/search/correction.h"

#include <algorithm>

namespace watchdeck::search {

namespace {

/// The error of a current does not stay the same, so no measure of it removes more than this.
constexpr double kLeastErrorPart = 0.4;
constexpr int kLooks = 24;

Result<Offset> flowAt(const Forcing& forcing, Position position, Time time)
{
    const auto flow = forcing.at(position, time);
    if (!flow && forcing.isKnown()) {
        return fail("the forecast does not cover the beacon's track");
    }
    return flow.value_or(Offset());
}

} // namespace

Result<Correction> correctionFrom(std::span<const Waypoint> fixes, double fixErrorNm,
                                  const Object& object, const Environment& environment,
                                  double currentErrorKn)
{
    while (fixes.size() > 2 && fixes.back().time - fixes[1].time >= Correction::kLongest) {
        fixes = fixes.subspan(1);
    }
    if (fixes.empty() || fixes.back().time - fixes.front().time < Correction::kShortest) {
        return fail("it needs {} minutes of fixes", Correction::kShortest / 1min);
    }
    Correction found{.over = fixes.back().time - fixes.front().time};
    found.observedMs =
        localOffset(fixes.front().position, fixes.back().position) * (1 / toSeconds(found.over));
    if (lengthOf(found.observedMs) > Correction::kFastestKn * kMsPerKnot) {
        return fail("it makes {:.0f} kn, which is no drift",
                    lengthOf(found.observedMs) / kMsPerKnot);
    }
    Offset modelledMs;
    for (int look = 0; look < kLooks; ++look) {
        const Time time = fixes.front().time + found.over * (2 * look + 1) / (2 * kLooks);
        const Position position = positionAt(fixes, time);
        const auto wind = flowAt(environment.wind, position, time);
        const auto current = flowAt(environment.current, position, time);
        if (!wind || !current) {
            return fail(wind ? current.error() : wind.error());
        }
        const double part = object.downwind.slope +
                            object.downwind.offset / std::max(lengthOf(*wind), kFadeBelowMs);
        modelledMs = modelledMs + (*current + *wind * (part / 100)) * (1.0 / kLooks);
    }
    const double priorKn =
        environment.current.isKnown() ? currentErrorKn : DriftRun::kUnknownCurrentKn;
    const double measuredKn = std::numbers::sqrt2 * fixErrorNm / toHours(found.over);
    const double gain = priorKn * priorKn / (priorKn * priorKn + measuredKn * measuredKn + 1e-12);
    found.shiftMs = (found.observedMs - modelledMs) * gain;
    found.currentErrorKn = priorKn * std::max(std::sqrt(1 - gain), kLeastErrorPart);
    return found;
}

} // namespace watchdeck::search
