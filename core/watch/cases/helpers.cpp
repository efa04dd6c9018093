// helpersFor(), of situation.h.

#include "core/base/language.h"
#include "core/codec/ais/names.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/situation.h"
#include "core/watch/cases/wording.h"
#include "core/watch/tracks/tracks.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

constexpr double kFarthestNm = 150;
constexpr std::size_t kMostVessels = 30;
/// For a vessel that has not been seen to make more than a drift.
constexpr double kAssumedKn = 7;
constexpr double kUnderWayKn = 3;
constexpr Duration kCastingOff = 20min;
constexpr Duration kLongestSilence = 15min;

// ITU-R M.1371, navigational status.
constexpr int kAtAnchor = 1;
constexpr int kNotUnderCommand = 2;
constexpr int kMoored = 5;
constexpr int kAground = 6;

search::Craft craftOf(const Target& target)
{
    if (target.kind == TargetKind::Aircraft) {
        return search::Craft::Helicopter;
    }
    if (target.particulars.shipType >= 60) {
        return search::Craft::Ship;
    }
    return target.kind == TargetKind::ClassB ? search::Craft::Boat : search::Craft::Vessel;
}

Helper helperOf(const Target& target, Time now)
{
    const TargetFix& fix = *target.fix;
    double bestKn = fix.speedKn.value_or(0);
    for (const TrackPoint& point : target.track.points()) {
        bestKn = std::max(bestKn, point.speedKn().value_or(0));
    }
    const bool isAircraft = target.kind == TargetKind::Aircraft;
    const bool isAssumed = bestKn < kUnderWayKn;
    const double knots = isAssumed ? kAssumedKn : std::min(bestKn, isAircraft ? 300.0 : 50.0);
    const bool isFast =
        (fix.status == kAtAnchor || fix.status == kMoored) && !(fix.speedKn >= kUnderWayKn);
    const int type = target.particulars.shipType.value_or(0);
    return {
        {.name = target.label(),
         .craft = craftOf(target),
         .mmsi = target.mmsi,
         .callSign = target.particulars.callSign,
         .transitKn = knots,
         .searchKn = std::min(knots, isAircraft ? 90.0 : 12.0),
         .endurance = isAircraft ? 2h : 6h,
         .readiness = isFast ? kCastingOff : 0s},
        fix.position,
        false,
        {},
        joined({ais::shipTypeName(type), isFast ? ais::statusName(*fix.status) : "",
                isAssumed ? say("speed assumed") : "",
                target.isLost(now) ? say("last heard {} ago", formatDuration(now - fix.time)) : ""},
               ", ")};
}

bool canHelp(const Target& target, const Case& whole, Time now)
{
    // Own ship is the first help for its own crew.
    return (target.isVessel() || target.kind == TargetKind::Aircraft) && target.fix &&
           now - target.fix->time < kLongestSilence && target.fix->status != kNotUnderCommand &&
           target.fix->status != kAground &&
           (target.mmsi != whole.casualty.mmsi ||
            search::findObject(whole.start.object)->size == search::Size::Person);
}

std::string busyWords(const Watch& watch, const Case& whole, const RescueUnit& unit)
{
    for (const CaseId id : watch.cases().open()) {
        for (const Assignment& each : watch.cases().find(id)->assignments) {
            if (id != whole.id && each.state == Assignment::State::Tasked &&
                each.unit.isSame(unit)) {
                return say("TASKED IN CASE {}", id);
            }
        }
    }
    return {};
}

} // namespace

std::vector<Helper> helpersFor(const Watch& watch, const Case& whole,
                               std::span<const search::Waypoint> datum, Time now)
{
    std::vector<Helper> helpers;
    if (datum.empty()) {
        return helpers;
    }
    const std::vector<RescueUnit>& own = watch.cases().units();
    for (const RescueUnit& unit : own) {
        if (const auto position = whereIs(watch, {.unit = unit, .since = now}, now);
            position && !unit.isOffService) {
            helpers.push_back({unit, *position, true, {}, wordsOf(unit.craft)});
            if (!unit.base || localDistanceM(*unit.base, *position) >= kMetresPerNm / 2) {
                helpers.back().unit.readiness = 0s;
            }
        }
    }
    const Position here = search::positionAt(datum, now);
    std::vector<std::pair<double, Helper>> near;
    const auto consider = [&](const Target& target) {
        const double rangeM = target.fix ? localDistanceM(here, target.fix->position) : 0;
        if (rangeM <= kFarthestNm * kMetresPerNm && canHelp(target, whole, now) &&
            std::ranges::count(own, target.mmsi, &RescueUnit::mmsi) == 0) {
            Helper helper = helperOf(target, now);
            near.emplace_back(rangeM / helper.unit.transitKn, std::move(helper));
        }
    };
    consider(watch.tracks().ownShip());
    std::ranges::for_each(watch.tracks().targets(), consider);
    const auto kept = near.begin() + std::min<std::ptrdiff_t>(std::ssize(near), kMostVessels);
    std::ranges::partial_sort(near, kept, {}, [](const auto& each) { return each.first; });
    std::transform(near.begin(), kept, std::back_inserter(helpers),
                   [](const auto& each) { return each.second; });
    for (Helper& helper : helpers) {
        const Time meets = search::meetingTime(helper.position, now + helper.unit.readiness,
                                               helper.unit.transitKn, datum);
        helper.meets = {meets, search::positionAt(datum, meets)};
        const std::string busy = busyWords(watch, whole, helper.unit);
        helper.isBusy = !busy.empty();
        helper.note = joined({busy, helper.note}, ", ");
    }
    std::ranges::stable_sort(helpers, {}, [](const Helper& helper) { return helper.meets.time; });
    return helpers;
}

} // namespace watchdeck::cases
