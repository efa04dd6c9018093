#include "core/watch/cases/situation.h"

#include "core/base/language.h"
#include "core/watch/cases/wording.h"
#include "core/watch/tracks/tracks.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

/// The run is lengthened in steps of this, so that it is seldom made again.
constexpr Duration kHorizonStep = 6h;
/// A beacon floats deep, and feels the wind about as little as an upright swimmer.
constexpr std::string_view kBeaconLike = "PIW-2";

void correct(const Case& whole, Estimate& estimate)
{
    const Link& link = *findItem(whole.links, whole.beacon->link);
    const auto fixes = whole.trailOf(link.id);
    search::DriftRun& run = estimate.run;
    const bool isWith = whole.beacon->isWithCasualty;
    if (isWith && !fixes.empty()) {
        run.start.track = {fixes.back()};
        run.start.positionErrorNm = std::max(link.errorNm, 0.05);
        estimate.beaconNote =
            say("It starts from the beacon's fix of {}Z. ", formatHourMinute(fixes.back().time));
    }
    const auto found = search::correctionFrom(
        fixes, link.errorNm, *search::findObject(isWith ? run.start.object : kBeaconLike),
        run.environment, run.start.currentErrorKn);
    if (!found) {
        estimate.beaconNote += say("The beacon corrects nothing: {}.", found.error().message);
        return;
    }
    run.currentShiftMs = found->shiftMs;
    run.start.currentErrorKn = found->currentErrorKn;
    if (!run.environment.current.isKnown()) {
        run.environment.current.typed = {{}}; // The whole of it is the shift.
    }
    estimate.beaconNote += say(
        "The beacon has drifted {:.2f} kn towards {:03.0f}° for {}, which adds {:.2f} kn towards "
        "{:03.0f}° to the current.",
        search::lengthOf(found->observedMs) / search::kMsPerKnot,
        search::bearingOf(found->observedMs), formatDuration(found->over),
        search::lengthOf(found->shiftMs) / search::kMsPerKnot, search::bearingOf(found->shiftMs));
}

/// One cloud is of one object, so a call from elsewhere has no probability under it.
std::string strayWords(const Case& whole, const search::Start& start)
{
    const search::Waypoint& first = start.track.front();
    for (const Link& link : whole.links) {
        const auto trail = whole.trailOf(link.id);
        if (trail.empty() || link.type == "overdue" || trail.back().time < first.time - 10min) {
            continue;
        }
        const Time then =
            std::clamp(start.track.back().time, trail.front().time, trail.back().time);
        const double awayNm =
            localDistanceM(search::positionAt(trail, then), start.track.back().position) /
            kMetresPerNm;
        const double reachNm = 3 * (start.positionErrorNm + link.errorNm) +
                               2 * search::toHours(abs(then - start.track.back().time));
        if (awayNm > reachNm && start.track.size() == 1) {
            return say("The drift does not follow \"{}\", which is {:.1f} NM from its "
                       "start. Split it off to search for both.",
                       link.title, awayNm);
        }
    }
    return {};
}

} // namespace

search::Environment environmentOf(const Case& whole)
{
    search::Environment environment;
    environment.wind.typed = whole.conditions.wind;
    environment.current.typed = whole.conditions.current;
    for (const search::Field& field : whole.forecasts) {
        (field.medium == search::Medium::Wind ? environment.wind : environment.current).forecast =
            field;
    }
    return environment;
}

search::Start startOf(const Case& whole)
{
    search::Start start = whole.start;
    for (const Link& link : whole.links) {
        if (const auto trail = whole.trailOf(link.id); start.track.empty() && !trail.empty()) {
            start.track = {trail.front()};
            start.positionErrorNm = std::max(start.positionErrorNm, link.errorNm);
        }
    }
    return start;
}

Result<Estimate> estimateOf(const Case& whole, Time now)
{
    if (whole.isAshore) {
        return fail("Nothing drifts: the casualty is ashore.");
    }
    Estimate estimate{{startOf(whole), environmentOf(whole)}};
    search::DriftRun& run = estimate.run;
    if (run.start.track.empty()) {
        return fail("No position is known. Give the drift a start.");
    }
    if (whole.beacon) {
        correct(whole, estimate);
    }
    estimate.warning = strayWords(whole, run.start);
    const Time first = run.start.track.front().time;
    const Time latest = std::max(whole.closedAt.value_or(now), run.start.track.back().time);
    run.until = first + 24h + ((latest - first) / kHorizonStep + 1) * kHorizonStep;
    return estimate;
}

Result<search::Window> windowOf(const Case& whole, Time now, double reachNm)
{
    const search::Start start = startOf(whole);
    if (start.track.empty()) {
        return fail("Give the drift a start first: the forecast is cut out round it.");
    }
    const search::Waypoint& first = start.track.front();
    double farthestM = 0;
    for (const search::Waypoint& point : start.track) {
        farthestM = std::max(farthestM, rangeBearing(first.position, point.position).rangeM);
    }
    return search::Window{
        first.position, reachNm * kMetresPerNm + farthestM, first.time,
        std::min(std::max(now, first.time) + 54h, first.time + search::DriftRun::kLongest)};
}

Width sweepWidthOf(const Case& whole, const Assignment& assignment, Time time)
{
    if (assignment.sweepWidthNm) {
        return {*assignment.sweepWidthNm, say("{:.2f} NM, as typed", *assignment.sweepWidthNm)};
    }
    const auto last = whole.lastKnown();
    const search::Forcing wind = environmentOf(whole).wind;
    const Time covered =
        wind.forecast ? std::clamp(time, wind.forecast->times.front(), wind.forecast->times.back())
                      : time;
    const auto windMs = wind.at(last ? last->position : Position(), covered);
    const Conditions& conditions = whole.conditions;
    // To a tenth, so that a typed 15 kn is not more than 15 after its trip through metres.
    const double windKn =
        std::round(10 * search::lengthOf(windMs.value_or(Offset())) / search::kMsPerKnot) / 10;
    const search::SweepWidth width =
        search::sweepWidth(search::findObject(whole.start.object)->size, assignment.unit.craft,
                           assignment.unit.searchKn,
                           {conditions.visibilityNm.value_or(kAssumedVisibilityNm), windKn,
                            conditions.seaM.value_or(0), assignment.isTired});
    const std::string assumed =
        joined({conditions.visibilityNm ? "" : say("visibility {:g} NM", kAssumedVisibilityNm),
                windMs || conditions.seaM ? "" : say("a slight sea")},
               say(" and "));
    return {width.nm(), width.words() + say(", by day") +
                            (assumed.empty() ? "" : say(", ASSUMING {}", assumed))};
}

std::vector<search::Sweep> sweepsOf(const Case& whole, Time now)
{
    std::vector<search::Sweep> sweeps;
    sweeps.reserve(whole.searches.size());
    for (const Search& each : whole.searches) {
        sweeps.push_back(each.sweep);
    }
    for (const Assignment& each : whole.assignments) {
        if (const auto trail = whole.trailOf(each.id); trail.size() > 1) {
            sweeps.push_back(
                {sweepWidthOf(whole, each, now).nm, {trail.begin(), trail.end()}, true});
        }
    }
    return sweeps;
}

std::optional<Position> whereIs(const Watch& watch, const Assignment& assignment, Time now)
{
    const auto& mmsi = assignment.unit.mmsi;
    if (const Target* target = mmsi ? watch.tracks().find(*mmsi) : nullptr;
        target != nullptr && target->fix &&
        (!target->isLost(now) || target->fix->time > assignment.since)) {
        return target->fix->position;
    }
    return assignment.from ? assignment.from : assignment.unit.base;
}

std::optional<search::Searcher> searcherOf(const Watch& watch, const Case& whole,
                                           const Assignment& assignment, Time now)
{
    const auto position = whereIs(watch, assignment, now);
    if (!position) {
        return std::nullopt;
    }
    const RescueUnit& unit = assignment.unit;
    const Time called = assignment.state == Assignment::State::Tasked ? assignment.since : now;
    const bool isAtBase = unit.base && localDistanceM(*unit.base, *position) < kMetresPerNm / 2;
    const Time underWay = called + (isAtBase ? unit.readiness : 0s);
    // One that is not heard has been on its way since it was due to leave.
    const Target* target = unit.mmsi ? watch.tracks().find(*unit.mmsi) : nullptr;
    const bool isReckoned = isAtBase && (target == nullptr || !target->fix || target->isLost(now));
    search::Searcher searcher{*position,
                              isReckoned ? underWay : std::max(now, underWay),
                              unit.transitKn,
                              unit.searchKn,
                              sweepWidthOf(whole, assignment, now).nm,
                              underWay + (unit.base ? unit.endurance * 9 / 10
                                                    : unit.endurance), // A tenth is the reserve.

                              unit.base,
                              assignment.longestSearch};
    if (const auto last = whole.lastKnown(); last && searcher.setsOut < now) {
        const std::array passage{
            search::Waypoint{searcher.setsOut, *position},
            search::Waypoint{searcher.arrivalAt(last->position), last->position}};
        searcher.position = search::positionAt(passage, now);
        searcher.setsOut = now;
    }
    return searcher;
}

} // namespace watchdeck::cases
