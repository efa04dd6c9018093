#include "ui/cases/reckoning.h"

#include "core/base/language.h"
#include "core/watch/cases/wording.h"
#include "ui/cases/land.h"

#include <QThread>

#include <algorithm>

namespace watchdeck {

namespace {

/// Enough to learn how far the cloud goes, and so how much coast to read.
constexpr std::size_t kScouts = 512;

bool isSame(const search::Forcing& a, const search::Forcing& b)
{
    const auto samples = [](const search::Forcing& forcing) {
        return forcing.forecast ? forcing.forecast->samples.values : nullptr;
    };
    return a.typed == b.typed && samples(a) == samples(b);
}

bool isSame(const search::DriftRun& a, const search::DriftRun& b)
{
    return a.start == b.start && a.until == b.until &&
           isSame(a.environment.wind, b.environment.wind) &&
           isSame(a.environment.current, b.environment.current) &&
           a.currentShiftMs.east == b.currentShiftMs.east &&
           a.currentShiftMs.north == b.currentShiftMs.north;
}

Result<search::Cloud> driftToShore(search::DriftRun run, const std::atomic<bool>& cancelled)
{
    search::DriftRun scouts = run;
    scouts.particles = kScouts;
    return search::drift(scouts).and_then([&](const search::Cloud& rough) {
        const auto land = landAround(rough);
        run.land = land ? &*land : nullptr;
        run.cancelled = &cancelled;
        run.threads = static_cast<unsigned>(std::max(QThread::idealThreadCount(), 1));
        auto cloud = search::drift(run);
        if (cloud && !land) {
            cloud->warnings.push_back(say(
                "Nothing strands, since the coastline cannot be read: {}.", land.error().message));
        }
        return cloud;
    });
}

void weigh(Reckoning& next)
{
    next.weights = search::evenWeights(*next.cloud);
    next.assessment.searched = 0;
    for (const search::Sweep& sweep : next.sweeps) {
        next.assessment.searched += search::discount(*next.cloud, sweep, next.weights);
    }
    search::normalise(next.weights);
    next.datum = search::meanTrack(*next.cloud, next.weights);
}

void judgePlans(const cases::Case& whole, Reckoning& next)
{
    std::vector<float> left = next.weights;
    next.assessment.odds.clear();
    for (std::size_t index = 0; const cases::Assignment& each : whole.assignments) {
        const search::Sweep& plan = next.plans[index++];
        if (!plan.track.empty()) {
            const Time end = plan.track.back().time;
            next.assessment.odds[each.id] = {
                search::containment(*next.cloud, next.weights, *each.pattern,
                                    plan.track.front().time, end),
                search::discount(*next.cloud, plan, left), end > next.cloud->end() + 1min};
        }
    }
}

} // namespace

std::string Reckoning::warnings() const
{
    std::vector<std::string> all = cloud ? cloud->warnings : std::vector{problem};
    all.push_back(estimate.warning);
    return cases::joined(all, " ");
}

cases::Assessment Reckoning::assessedAt(Time time) const
{
    cases::Assessment other = assessment;
    other.at = std::clamp(time, cloud->start, cloud->end());
    other.datum = search::positionAt(datum, other.at);
    other.map = search::mapOf(*cloud, weights, other.at);
    other.stranded = search::strandedPart(*cloud, weights, other.at);
    return other;
}

search::Sweep stillToSail(const cases::Case& whole, const cases::Assignment& each, Time now)
{
    if (!each.pattern) {
        return {};
    }
    search::Sweep plan{cases::sweepWidthOf(whole, each, *each.commences).nm,
                       search::sailed(*each.pattern, *each.commences, each.unit.searchKn)};
    if (const auto trail = whole.trailOf(each.id);
        !trail.empty() && trail.back().time > *each.commences) {
        const Time counted = std::min(trail.back().time, now);
        const search::Waypoint here{counted, search::positionAt(plan.track, counted)};
        std::erase_if(plan.track,
                      [&](const search::Waypoint& point) { return point.time <= counted; });
        plan.track.insert(plan.track.begin(), here);
    }
    return plan;
}

std::shared_ptr<const Reckoning> reckon(const cases::Case& whole, Time now, Time shownAt,
                                        const Reckoning* last, const std::atomic<bool>& cancelled)
{
    const auto refusal = [&](const Error& error) {
        return std::make_shared<Reckoning>(Reckoning{whole.id, error.message});
    };
    const auto estimate = cases::estimateOf(whole, now);
    if (!estimate) {
        return refusal(estimate.error());
    }
    bool isKept = last != nullptr && last->cloud && isSame(last->estimate.run, estimate->run);
    const auto next = std::make_shared<Reckoning>(isKept ? *last : Reckoning());
    next->id = whole.id;
    next->estimate = *estimate;
    if (!isKept) {
        auto cloud = driftToShore(estimate->run, cancelled);
        if (!cloud) {
            return refusal(cloud.error());
        }
        next->cloud = std::make_shared<search::Cloud>(std::move(*cloud));
    }
    next->sweeps = cases::sweepsOf(whole, now);
    isKept = isKept && next->sweeps == last->sweeps;
    if (!isKept) {
        weigh(*next);
    }
    next->plans.clear();
    for (const cases::Assignment& each : whole.assignments) {
        next->plans.push_back(stillToSail(whole, each, now));
    }
    if (!isKept || next->plans != last->plans) {
        judgePlans(whole, *next);
    }
    next->assessment = next->assessedAt(shownAt);
    return next;
}

} // namespace watchdeck
